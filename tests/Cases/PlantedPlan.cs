namespace Vcvrp.Cases;

/// <summary>A seeded request built around a plan that delivers everything. Its trips ignore distance, so cost is no guide.</summary>
internal sealed class PlantedPlan
{
    private const double ServiceMinutes = 10;
    private const double ReloadMinutes = 15;
    private const double ReloadCost = 20;
    private const int TripsPerTruck = 3;
    private const int HiredType = 1;
    private static readonly DateTimeOffset Departure = PlantedTimes.Departure;

    private readonly Random random;
    private readonly PlantedRules rules;
    private readonly PlantedLoading loading;
    private readonly PlantedFleet fleet;
    private readonly PlantedTimes times;
    private readonly IPlantedHold[] holds;
    private readonly (int X, int Y)[] points;
    private readonly int[] depots;
    private readonly bool returns;
    private readonly Dictionary<(int Type, int Number), PlantedVehicle> trucks = [];
    private readonly List<PlantedTrip> trips = [];

    public PlantedPlan(
        int seed, int stops, PlantedRules rules, PlantedLoading loading = PlantedLoading.None, PlantedHours hours = PlantedHours.None,
        PlantedFleet fleet = PlantedFleet.None)
    {
        (random, this.rules, this.loading, this.fleet) = (new Random(seed), rules, loading, fleet);
        times = new PlantedTimes(hours, random);
        var radius = hours == PlantedHours.None ? 60 : 300;
        var types = Has(PlantedRules.MixedFleet) ? 3 : HasDecks && Has(PlantedLoading.Positions) ? 2 : 1;
        holds = [.. Enumerable.Range(0, types).Select(Hold)];
        depots = Has(PlantedFleet.Depots) ? [0, stops + 1, stops + 2] : [0];
        var others = Enumerable.Range(1, stops + depots.Length - 1);
        points = [(0, 0), .. others.Select(_ => (random.Next(-radius, radius + 1), random.Next(-radius, radius + 1)))];
        returns = random.Next(2) == 0;
        var routes = Enumerable.Range(1, stops).Chunk(random.Next(3, 7)).ToList();
        foreach (var places in routes)
        {
            var isShared = Has(PlantedRules.SharedStops) && trips.Count > 0 && random.Next(2) == 0;
            AddTrip(isShared ? [.. places, Pick(trips[^1].Stops)] : places, isLastOfType: trips.Count + types >= routes.Count);
        }

        Request = BuildRequest();
    }

    public PlanRequest Request { get; }

    /// <summary>Of the planted plan.</summary>
    public double Cost => trips.SelectMany(trip => trip.Legs).Sum(leg => Kilometres(leg.From, leg.To))
        + ReloadCost * trips.Sum(trip => trip.Reloads);

    private bool HasDecks => Has(PlantedRules.Decks) || Has(PlantedLoading.DeckAccess);

    private static string Name(int place) => place == 0 ? "yard" : $"D{place}";

    private bool Has(PlantedRules rule) => rules.HasFlag(rule);

    private bool Has(PlantedLoading rule) => loading.HasFlag(rule);

    private bool Has(PlantedFleet rule) => fleet.HasFlag(rule);

    private bool HasTrucks(int type) => Has(PlantedFleet.Trucks) && type != HiredType;

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private double Kilometres(int from, int to) =>
        Math.Round(double.Hypot(points[from].X - points[to].X, points[from].Y - points[to].Y), 3);

    private double MinutesPerUnit(int type) => holds[type] is PlantedFreight ? 0.25 : 4;

    private IPlantedHold Hold(int type)
    {
        IPlantedHold? cars = Has(PlantedLoading.Positions) && !(HasDecks && type == 1) ? new PlantedPositions(type, loading)
            : HasDecks ? new PlantedDecks(type, loading)
            : null;
        return Has(PlantedLoading.LoadFactors) ? new PlantedFactors(type, cars) : cars ?? new PlantedFreight(type);
    }

    private void AddTrip(int[] stops, bool isLastOfType)
    {
        var type = trips.Count % holds.Length;
        var load = holds[type].Fill(random);
        var cuts = Enumerable.Range(1, load.Units.Length - 1).OrderBy(_ => random.Next()).Take(stops.Length - 1).Order();
        int[] bounds = [0, .. cuts, load.Units.Length];
        stops = stops[..(bounds.Length - 1)];
        int[] reloads = [.. bounds.Zip(bounds.Skip(1), load.Reloads)];

        var depot = depots.Length > 1 ? Pick(depots) : 0;
        var (truck, made) = Math.DivRem(trips.Count / holds.Length, TripsPerTruck);
        var vehicle = HasTrucks(type) ? Truck(type, truck) : new PlantedVehicle(depot, returns ? depot : null, times.Driver(type));
        int[] path = vehicle.GoOn(depot, stops, isLast: !HasTrucks(type) || isLastOfType || made == TripsPerTruck - 1);
        ItemType[][] cargo = [.. bounds.Zip(bounds.Skip(1), (first, end) => load.Units[first..end])];

        // At the default speed a kilometre takes a minute.
        var calls = stops.Select(
            (place, stop) => (Kilometres(path[stop + 1], place), ServiceMinutes + ReloadMinutes * reloads[stop], cargo[stop].Length));
        var schedule = times.Drive(
            vehicle.Driver, Kilometres(path[0], depot), MinutesPerUnit(type), [.. calls], driveHome: Kilometres(stops[^1], path[^1]));
        trips.Add(new PlantedTrip(type, depot, stops, [.. path.Zip(path.Skip(1))], schedule, cargo, reloads.Sum()));
    }

    private PlantedVehicle Truck(int type, int number)
    {
        if (!trucks.TryGetValue((type, number), out var truck))
        {
            var start = random.Next(2) == 0 ? Pick(depots) : random.Next(points.Length);
            int? end = random.Next(3) == 0 ? random.Next(points.Length) : returns ? start : null;
            trucks[(type, number)] = truck = new PlantedVehicle(start, end, times.Driver(type));
        }

        return truck;
    }

    private PlanRequest BuildRequest()
    {
        var types = trips.GroupBy(trip => trip.Type)
            .Select(used => times.Around(VehicleType(used), used.Key, MinutesPerUnit(used.Key), [.. used.Select(trip => trip.Times)]))
            .ToArray();
        var hasRatio = types.Length > 1;
        var ratio = (double)trips.Count(trip => trip.Type == 1) / trips.Count(trip => trip.Type == 0) + 0.001;
        var orders = trips.Index().SelectMany(trip => Orders(trip.Index, trip.Item).Select(line => times.Around(line, trip.Item.Times)));
        return new PlanRequest
        {
            BatchId = "planted",
            DepartAt = Departure,
            Orders = [.. orders.SelectMany(WithHolding).OrderBy(_ => random.Next())],
            Site = new Site
            {
                Depot = Name(0),
                Depots = depots.Length > 1 ? [.. depots[1..].Select(Name)] : null,
                Trucks = trucks.Count == 0 ? null
                    : [.. trucks.Select((truck, index) => truck.Value.AsTruck($"K{index}", $"V{truck.Key.Type}", Name))],
                TimeZone = times.TimeZone,
                Gap = PlantedDecks.Gap,
                ItemTypes = Has(PlantedLoading.Positions) ? PlantedCars.Weighed
                    : holds[0] is PlantedFreight ? [PlantedFreight.Crate]
                    : PlantedCars.Models,
                VehicleTypes = types,
                FleetRatios = hasRatio ? [new() { Types = ["V1"], Of = ["V0"], Max = ratio }] : null,
                Locations = [.. points.Select((_, place) => Location(place, types))],
                Matrix = Has(PlantedRules.SparseMatrix) ? Matrix() : null,
            },
        };
    }

    private VehicleType VehicleType(IGrouping<int, PlantedTrip> used) => holds[used.Key].Equip(new()
    {
        Id = $"V{used.Key}",
        Available = used.Key == HiredType || HasTrucks(used.Key) ? null : used.Count(),
        ReturnsToDepot = returns,
        MaxStops = Has(PlantedRules.RouteLimits) ? used.Max(trip => trip.Stops.Length) : null,
        MaxDistance = Has(PlantedRules.RouteLimits) ? used.Max(trip => trip.Legs.Sum(leg => Kilometres(leg.From, leg.To))) + 0.1 : null,
        ReloadCost = Has(PlantedLoading.Reloads) ? ReloadCost : null,
        ReloadMinutes = Has(PlantedLoading.Reloads) ? ReloadMinutes : null,
        MaxReloads = Has(PlantedLoading.Reloads) ? used.Max(trip => trip.Reloads) : null,
    });

    private IEnumerable<OrderLine> Orders(int number, PlantedTrip trip) =>
        from stop in Enumerable.Range(0, trip.Stops.Length)
        from units in trip.Cargo[stop].CountBy(unit => unit.Id)
        select new OrderLine
        {
            OrderId = $"SO{number}",
            Destination = Name(trip.Stops[stop]),
            ItemType = units.Key,
            Quantity = units.Value,
            Splittable = !Has(PlantedRules.WholeLines),
            Priority = Has(PlantedRules.Priorities) ? random.Next(3) : null,
            DueBy = Has(PlantedRules.DueTimes) ? Departure.AddMinutes(trip.Times.Arrivals[stop] + random.Next(1, 16)) : null,
            Origin = depots.Length > 1 && random.Next(5) > 0 ? Name(trip.Depot) : null,
        };

    private OrderLine[] WithHolding(OrderLine line) => (Has(PlantedFleet.Holding) ? random.Next(6) : -1) switch
    {
        0 => [line with { HoldCost = Pick([0.0, 5, 500]) }],
        1 or 2 => [line, line with { OrderId = $"{line.OrderId}+", Priority = 9, HoldCost = 5000 }],
        _ => [line],
    };

    private Location Location(int place, VehicleType[] types)
    {
        var location = new Location { Id = Name(place), X = points[place].X, Y = points[place].Y };
        var visitors = trips.FindAll(trip => trip.Stops.Contains(place));
        if (visitors.Count == 0)
        {
            return location;
        }

        List<double> opens = [.. visitors.Select(trip => trip.Times.Arrivals[Array.IndexOf(trip.Stops, place)])];
        if (random.Next(5) == 0)
        {
            opens.Add(random.Next(400));
        }

        var windows = opens.Select(minute => new TimeWindow
        {
            From = Departure.AddMinutes(minute - random.Next(1, 11)),
            To = Departure.AddMinutes(minute + random.Next(1, 11)),
        });
        var barsOthers = types.Length > 1 && random.Next(5) == 0;
        location = location with
        {
            ServiceMinutes = ServiceMinutes,
            Windows = Has(PlantedRules.Windows) ? [.. windows] : null,
            VehicleTypes = barsOthers ? [.. visitors.Select(trip => $"V{trip.Type}").Distinct()] : null,
            MaxVisits = Has(PlantedRules.SharedStops) ? visitors.Count : null,
        };
        return times.Around(location, opens);
    }

    private TravelMatrix Matrix()
    {
        var (planted, density) = (trips.SelectMany(trip => trip.Legs).ToHashSet(), Pick([0.03, 0.1, 0.25]));
        double? Cell(int from, int to) =>
            from == to || planted.Contains((from, to)) || random.NextDouble() < density ? Kilometres(from, to) : null;
        return new TravelMatrix { Distances = [.. points.Select((_, from) => points.Select((_, to) => Cell(from, to)).ToArray())] };
    }

    private sealed record PlantedTrip(
        int Type, int Depot, int[] Stops, (int From, int To)[] Legs, PlantedTimes.Schedule Times, ItemType[][] Cargo, int Reloads);
}
