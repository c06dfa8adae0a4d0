using Vcvrp.Contracts;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Model;

/// <summary>Turns a valid request into a <see cref="Problem"/>.</summary>
internal static class ProblemBuilder
{
    /// <summary>Opening hours come round again and again, and no dealer wants to wait weeks for the day that saves an hour.</summary>
    private const long MostDelayWithOpeningHours = TimeSpan.MillisecondsPerDay;

    public static Problem Build(PlanRequest request) => Build(request, new OrderBook(request.Orders), [], Deadline.None);

    public static Problem Build(
        PlanRequest request, OrderBook orders, IReadOnlyList<Trip> dispatched, Deadline deadline, ProblemOptions? options = null)
    {
        options ??= new ProblemOptions();
        Trip[] settled = [.. dispatched, .. options.PinnedApart];
        var site = request.Site ?? throw new ArgumentException("The request has no site.", nameof(request));
        var items = site.ItemTypes.Select((type, index) => new Item(index, type, site.Gap ?? 0)).ToArray();
        var gone = settled.CountBy(trip => trip.VehicleType).ToDictionary();
        var rules = RulesInUse.Of(request, site);
        var fleetBuilder = (rules & Rules.Duties) == 0 ? null : new FleetBuilder(site, request.DepartAt ?? default, dispatched);
        VehicleType[] types = [.. site.VehicleTypes.Select((type, index) => new VehicleType(
            index,
            type,
            new Hold(type, items, site.Gap ?? 0),
            gone.GetValueOrDefault(type.Id),
            TimeRules.Of(type, request.DepartAt),
            fleetBuilder?.TripsLeft(type.Id)))];

        orders.SeparateByTerms();
        var roads = site.Roads is null ? null : new RoadGraph(site);
        var calendar = new SiteCalendar(request.DepartAt ?? default, site.TimeZone);
        var places = NumberPlaces(calendar, site, orders, roads, types, settled, fleetBuilder?.Terminals() ?? []);
        var fleet = fleetBuilder?.Build(places, types) ?? Fleet.OfOneDepot;
        NumberItems(orders, items);
        NumberOrigins(orders, places, fleet.Depots);

        var isScheduled = request.DepartAt is not null && (rules & Rules.Scheduled) != 0;
        var hasDeadlines = places.Any(place => place.Windows.Length > 0) || orders.Lines.Any(line => line.Source.DueBy is not null);
        var isTimed = isScheduled || hasDeadlines || fleetBuilder is not null;
        var legs = Legs.Between(places, site, roads, isTimed, deadline, options.NeededLegs);
        var reach = new Reach(legs, fleet.Depots, isTimed);
        var demands = new DemandAggregator(request, places, reach, items, types) { KeepsHopelessLines = options.KeepsHopelessLines }
            .Aggregate(orders.Lines);
        var mostDelay = places.Any(place => SiteCalendar.HasOpeningHours(place.Source)) ? MostDelayWithOpeningHours : Measures.Unlimited;
        var scheduler = new TripScheduler(places, legs, demands, mostDelay);
        var durationLimit = DurationLimit.Of(places, legs, demands, types);
        var needsScheduler = isScheduled && durationLimit?.IsExact != true;
        var ratios = (site.FleetRatios ?? []).Select(ratio => Ratio(ratio, types, gone, options.PinnedApart));
        return new Problem
        {
            Request = request,
            Site = site,
            Objective = request.Options?.Objective ?? Objective.Cost,
            Orders = orders,
            Places = places,
            Legs = legs,
            Reach = reach,
            Items = items,
            VehicleTypes = types,
            Fleet = fleet,
            FleetLimits = [.. Availabilities(types), .. ratios],
            Demands = demands,
            Ordered = demands.Aggregate(default(Cargo), (sum, demand) => sum + items[demand.Item].Cargo * demand.Quantity),
            Levels = demands.Where(demand => demand.HoldCost is null).Select(demand => demand.Level + 1).DefaultIfEmpty().Max(),
            IsTimed = isTimed,
            HasDueTimes = Array.Exists(demands, demand => demand.Due < Measures.Unlimited),
            IsScheduled = isScheduled,
            Evaluator = new RouteEvaluator(places, legs, demands, isTimed, durationLimit, needsScheduler ? scheduler : null),
            Scheduler = scheduler,
            DutyScheduler = new DutyScheduler(demands.Length, mostDelay),
            Calendar = calendar,
            Rules = rules,
            Parameters = Tuning.For(types, places, rules),
        };
    }

    private static Place[] NumberPlaces(
        SiteCalendar calendar,
        Site site,
        OrderBook orders,
        RoadGraph? roads,
        VehicleType[] types,
        Trip[] settled,
        IEnumerable<string> terminals)
    {
        var locations = (site.Locations ?? []).ToDictionary(location => location.Id);
        var visited = settled.SelectMany(trip => trip.Stops).CountBy(stop => stop.Location).ToDictionary();
        bool IsKnown(string id) => locations.ContainsKey(id) || id == site.Depot || roads?.Contains(id) == true;
        Place Terminal(string id) => new() { Id = id, Source = locations.GetValueOrDefault(id), IsTerminal = true };
        var ids = orders.Lines.Select(line => line.Source.Destination).Distinct().Where(IsKnown).ToArray();
        Locality.Sort(ids, locations);

        var numbers = ids.Index().ToDictionary(id => id.Item, id => id.Index + 1);
        orders.Lines.ForEach(line => line.Place = numbers.GetValueOrDefault(line.Source.Destination, Line.None));
        return
        [
            Terminal(site.Depot),
            .. ids.Select(id => locations.TryGetValue(id, out var location)
                ? Destination(location, calendar, types, visited.GetValueOrDefault(id))
                : new Place { Id = id }),
            .. terminals.Where(IsKnown).Select(Terminal),
        ];
    }

    private static Place Destination(Location location, SiteCalendar calendar, VehicleType[] types, int visited) => new()
    {
        Id = location.Id,
        Source = location,
        AllowedTypes = location.VehicleTypes is { } taken
            ? types.Where(type => taken.Contains(type.Source.Id)).Aggregate(0UL, (set, type) => set | type.Bit)
            : ulong.MaxValue,
        MaxVisits = location.MaxVisits is { } visits ? Math.Max(0, visits - visited) : int.MaxValue,
        Service = Measures.Milliseconds(location.ServiceMinutes ?? 0),
        Windows = calendar.WindowsOf(location),
    };

    private static void NumberItems(OrderBook orders, Item[] items)
    {
        var numbers = items.ToDictionary(item => item.Source.Id, item => item.Index);
        foreach (var line in orders.Lines)
        {
            line.Item = numbers.GetValueOrDefault(line.Source.ItemType, Line.None);
        }
    }

    /// <summary>With one depot, an origin says nothing.</summary>
    private static void NumberOrigins(OrderBook orders, Place[] places, int[] depots)
    {
        if (depots.Length > 1)
        {
            var numbers = depots.ToDictionary(depot => places[depot].Id);
            orders.Lines.ForEach(line => line.Origin = line.Source.Origin is { } origin ? numbers[origin] : Line.None);
        }
    }

    private static IEnumerable<FleetLimit> Availabilities(VehicleType[] types) => types
        .Where(limited => limited.Available < int.MaxValue)
        .Select(limited => new FleetLimit([.. types.Select(type => type == limited ? 1.0 : 0.0)], limited.Available));

    private static FleetLimit Ratio(FleetRatio ratio, VehicleType[] types, Dictionary<string, int> gone, IReadOnlyList<Trip> pinned)
    {
        // No plan has this many vehicles, so a larger ratio means the same and would only cost precision.
        var max = Math.Min(ratio.Max, 1e7);
        double Weight(string type) => (ratio.Types.Contains(type) ? 1 : 0) - (ratio.Of.Contains(type) ? max : 0);
        return new FleetLimit([.. types.Select(type => Weight(type.Source.Id))], -gone.Sum(type => Weight(type.Key) * type.Value))
        {
            IsOwed = pinned.Any(trip => Weight(trip.VehicleType) > 0),
        };
    }
}
