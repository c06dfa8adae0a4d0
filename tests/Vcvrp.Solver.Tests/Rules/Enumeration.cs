namespace Vcvrp.Solver.Tests.Rules;

/// <summary>The best plan of a tiny request, by trying every combination of what vehicles can do. No two lines may share a key.</summary>
internal sealed class Enumeration
{
    // A state counts, in four bits each, the units delivered of each line, the trips of each type, the visits of each place and
    // the uses of each truck. So adding a vehicle to a plan is adding two numbers.
    private const int Bits = 4;
    private readonly PlanRequest request;
    private readonly PossibleTrips possible;
    private readonly IReadOnlyList<VehicleType> vehicles;
    private readonly IReadOnlyList<Truck> trucks;
    private readonly Location[] limitedPlaces;
    private readonly int[] limits;

    private Enumeration(PlanRequest request, Overlooked overlooked)
    {
        this.request = request;
        possible = new PossibleTrips(request, overlooked);
        vehicles = request.Site!.VehicleTypes;
        trucks = request.Site.Trucks ?? [];
        limitedPlaces = [.. (request.Site.Locations ?? []).Where(place => place.MaxVisits is not null)];
        limits =
        [
            .. request.Orders.Select(line => line.Quantity),
            .. vehicles.Select(vehicle => vehicle.Available ?? int.MaxValue),
            .. limitedPlaces.Select(place => place.MaxVisits!.Value),
            .. trucks.Select(_ => 1),
        ];
        Assert.True(limits.Length * Bits <= 64 && request.Orders.Sum(line => line.Quantity) < 1 << Bits, "Too large to enumerate.");
    }

    public static Score Best(PlanRequest request, Overlooked overlooked = Overlooked.Nothing) =>
        new Enumeration(request, overlooked).Search();

    private static int Count(ulong state, int field) => (int)(state >> (field * Bits)) & ((1 << Bits) - 1);

    private static ulong One(int field) => 1UL << (field * Bits);

    private Score Search()
    {
        var loads = Loads().ToList();
        var choices = HiredTrips(loads).Concat(trucks.SelectMany((_, truck) => Duties(truck, loads))).ToList();
        var best = ScoreOf(0, 0, 0);
        Dictionary<ulong, double> costs = new() { [0] = 0 };
        for (var used = 1; costs.Count > 0; used++)
        {
            Dictionary<ulong, double> next = [];
            foreach (var (state, cost) in costs)
            {
                foreach (var (added, price) in choices.Where(choice => CanAdd(state, choice.State)))
                {
                    next[state + added] = Math.Min(cost + price, next.GetValueOrDefault(state + added, double.MaxValue));
                }
            }

            costs = next;
            foreach (var (state, cost) in costs.Where(entry => KeepsRatios(entry.Key)))
            {
                best = ScoreOf(state, used, cost) is var score && score.IsBetterThan(best) ? score : best;
            }
        }

        return best;
    }

    private IEnumerable<(ulong State, double Cost)> HiredTrips(List<(ulong State, List<OrderLine> Units)> loads) =>
        from type in vehicles.Index()
        where trucks.All(truck => truck.VehicleType != type.Item.Id)
        from load in loads
        let cost = possible.Cheapest(type.Item, load.Units)
        where cost is not null
        select (load.State + One(request.Orders.Count + type.Index), cost.Value);

    /// <summary>Each set of loads that the truck can deliver, a trip for each.</summary>
    private IEnumerable<(ulong State, double Cost)> Duties(int truck, List<(ulong State, List<OrderLine> Units)> loads)
    {
        var duties = new PossibleDuties(request, possible, trucks[truck]);
        var oneTrip = One(request.Orders.Count + vehicles.Index().Single(type => type.Item.Id == duties.Type.Id).Index);
        var trips = loads.Select(load => (State: load.State + oneTrip, Ways: possible.Rounds(duties.Type, load.Units)))
            .Where(trip => trip.Ways.Length > 0).ToList();

        IEnumerable<(ulong State, Round[][] Loads)> Sets(int first, ulong state, Round[][] chosen) =>
            from next in Enumerable.Range(first, trips.Count - first)
            where CanAdd(state, trips[next].State)
            let set = (State: state + trips[next].State, Loads: (Round[][])[.. chosen, trips[next].Ways])
            from larger in Sets(next, set.State, set.Loads).Prepend(set)
            select larger;

        return
            from set in Sets(0, One(limits.Length - trucks.Count + truck), [])
            let cost = duties.Cheapest(set.Loads)
            where cost is not null
            select (set.State, cost.Value);
    }

    /// <summary>With the visits that each takes.</summary>
    private IEnumerable<(ulong State, List<OrderLine> Units)> Loads()
    {
        IEnumerable<ulong> loads = [0];
        foreach (var (field, line) in request.Orders.Index())
        {
            var counts = line.Splittable == false ? [0, line.Quantity] : Enumerable.Range(0, line.Quantity + 1);
            loads = loads.SelectMany(_ => counts, (load, count) => load + (One(field) * (ulong)count));
        }

        foreach (var load in loads.Skip(1))
        {
            var units = request.Orders.SelectMany((line, field) => Enumerable.Repeat(line, Count(load, field))).ToList();
            ulong visits = limitedPlaces.Index().Where(place => units.Any(unit => unit.Destination == place.Item.Id))
                .Aggregate(0UL, (sum, place) => sum + One(request.Orders.Count + vehicles.Count + place.Index));
            yield return (load + visits, units);
        }
    }

    private bool CanAdd(ulong state, ulong trip)
    {
        int field = 0;
        while (field < limits.Length && Count(state, field) + Count(trip, field) <= limits[field])
        {
            field++;
        }

        return field == limits.Length;
    }

    private bool KeepsRatios(ulong state)
    {
        int Used(IReadOnlyList<string> types) =>
            vehicles.Index().Where(type => types.Contains(type.Item.Id)).Sum(type => Count(state, request.Orders.Count + type.Index));

        return (request.Site!.FleetRatios ?? []).All(ratio => Used(ratio.Types) <= (ratio.Max * Used(ratio.Of)) + 1e-9);
    }

    private Score ScoreOf(ulong state, int used, double cost)
    {
        int Left(OrderLine line, int field) => line.Quantity - Count(state, field);
        return Score.Of(request, Left, used, cost + request.Orders.Select((line, field) => (line.HoldCost ?? 0) * Left(line, field)).Sum());
    }
}
