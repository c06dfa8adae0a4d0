namespace Vcvrp.Benchmarks;

/// <summary>Twenty days of seeded orders for one dealer network, with a wave each day. All that is left goes on the last.</summary>
internal sealed class HoldingMonth
{
    private const int Days = 20;
    private const int Dealers = 30;
    private const int MostDaysToWait = 5;
    private const int Iterations = 5000;

    private readonly PlanRequest network;
    private readonly Order[] orders;

    public HoldingMonth(int carsADay, int seed)
    {
        network = new DealerNetwork(Dealers, Cars: Dealers, Seed: seed).Generate();
        var (site, random) = (network.Site!, new Random(-seed - 1000));
        var largest = site.VehicleTypes[0];
        var carLength = site.ItemTypes.Average(model => model.Length + site.Gap).GetValueOrDefault();
        var fullLoad = largest.Decks!.Sum(deck => Math.Floor((deck.Length + site.Gap.GetValueOrDefault()) / carLength));
        orders = [.. Enumerable.Range(0, Days * carsADay).Select(car =>
        {
            var (day, dealer) = (1 + car / carsADay, site.Locations![1 + random.Next(Dealers)]);
            var distance = double.Hypot(dealer.X.GetValueOrDefault(), dealer.Y.GetValueOrDefault());
            var trip = largest.FixedCost + largest.CostPerDistance * distance + largest.CostPerStop;
            var model = site.ItemTypes[random.Next(site.ItemTypes.Count)];
            var line = new OrderLine { OrderId = $"SO{car}", Destination = dealer.Id, ItemType = model.Id, Quantity = 1 };
            return new Order(line, day, Math.Min(Days, day + 1 + random.Next(MostDaysToWait)), trip.GetValueOrDefault() / fullLoad);
        })];
    }

    public Outcome Dispatch(HoldingPolicy policy)
    {
        var (yard, trips, daysWaited) = (new List<Order>(), new List<Trip>(), 0);
        foreach (var day in Enumerable.Range(1, Days))
        {
            yard.AddRange(orders.Where(order => order.Day == day));
            OrderLine[] lines =
                [.. yard.Where(order => order.LastDay == day || !policy.OffersOnlyDue).Select(order => order.Offer(day, policy))];
            var sent = lines.Length == 0 ? [] : Plan(lines).Trips;
            var gone = sent.SelectMany(trip => trip.Load).Select(row => row.OrderId).ToHashSet();
            trips.AddRange(sent);
            yard.RemoveAll(order => gone.Contains(order.Line.OrderId));
            daysWaited += yard.Count;
            if (yard.Find(order => order.LastDay == day) is { } missed)
            {
                throw new InvalidOperationException($"Order {missed.Line.OrderId} did not go on its last day.");
            }
        }

        var fill = trips.Average(trip => trip.Utilization);
        return new Outcome(trips.Sum(trip => trip.Cost), trips.Count, fill, (double)daysWaited / orders.Length);
    }

    private Plan Plan(OrderLine[] lines) =>
        Bench.Search(network with { Orders = lines, Options = new PlanOptions { Iterations = Iterations } }, seconds: 600);

    /// <param name="Cost">Of the trips alone: hold costs only steer the plans.</param>
    /// <param name="Trips">Over all days.</param>
    /// <param name="Fill">The mean of the trips' utilization.</param>
    /// <param name="DaysWaited">The mean for a car.</param>
    internal sealed record Outcome(double Cost, int Trips, double Fill, double DaysWaited);

    private sealed record Order(OrderLine Line, int Day, int LastDay, double Share)
    {
        public OrderLine Offer(int today, HoldingPolicy policy) => today == LastDay
            ? Line
            : Line with { HoldCost = policy.HoldCost(new HoldingPolicy.Waiting(Share, today - Day, LastDay - today)) };
    }
}
