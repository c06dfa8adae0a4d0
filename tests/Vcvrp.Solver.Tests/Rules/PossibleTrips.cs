using Vcvrp.Solver.Checking;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What one vehicle can lawfully do, found by trying every layout and every order of stops. Uses none of the solver.</summary>
internal sealed class PossibleTrips(PlanRequest request, Overlooked overlooked = Overlooked.Nothing)
{
    private const double Tolerance = 1e-6;
    private readonly SiteIndex site = new(request.Site!);

    /// <summary>Null where windows and due times are all that time decides.</summary>
    public TripTimes? Times { get; } = TripTimes.AreNeededFor(request) ? new(request, overlooked) : null;

    public static double Price(VehicleType vehicle, double kilometres, int stops) =>
        (vehicle.FixedCost ?? 0) + ((vehicle.CostPerDistance ?? 1) * kilometres) + ((vehicle.CostPerStop ?? 0) * stops);

    /// <summary>The least cost of carrying these units, one entry each, on one hired vehicle; null if it cannot.</summary>
    public double? Cheapest(VehicleType vehicle, IReadOnlyList<OrderLine> units)
    {
        if (Layouts(vehicle, units) is not { Exist: true } layouts)
        {
            return null;
        }

        var routes =
            from round in Routes(units)
            let distance = Along([round.Depot, .. round.Stops, .. Home(vehicle, round)])?.Kilometres
            where distance is not null && !(distance > vehicle.MaxDistance + Tolerance)
            let cost = Price(vehicle, distance.Value, round.Stops.Length)
            orderby cost
            select (Round: round, Cost: cost);

        // Reloads and time only add to a route's cost, so a route that is dearer without them cannot win.
        double? least = null;
        foreach (var (round, cost) in routes.TakeWhile(route => !(route.Cost >= least)))
        {
            least = new[] { least, cost + LeastExtra(vehicle, round, layouts) }.Min();
        }

        return least;
    }

    /// <summary>Every depot, order of stops and way to reload with which the vehicle can hold these units and unload them.</summary>
    public Round[] Rounds(VehicleType vehicle, IReadOnlyList<OrderLine> units) => Layouts(vehicle, units) is { Exist: true } layouts
        ? [.. Routes(units).Where(round => Along([round.Depot, .. round.Stops]) is not null)
            .SelectMany(round => WaysToReload(vehicle, round, layouts), (round, reloads) => round with { Reloads = reloads })]
        : [];

    /// <summary>Null where a leg has no way.</summary>
    public Drive? Along(IReadOnlyList<string> path)
    {
        Drive? sum = default(Drive);
        for (var place = 1; place < path.Count && sum is { } soFar; place++)
        {
            sum = Leg(path[place - 1], path[place]) is { } leg ? new(soFar.Kilometres + leg.Kilometres, soFar.Minutes + leg.Minutes) : null;
        }

        return sum;
    }

    public TripTimes.Trip Timed(VehicleType vehicle, string start, Round round)
    {
        var calls = round.Stops.Select((id, stop) => new TripTimes.Stop(
            site.Location(id), MinutesTo(round, stop), Reloading(vehicle, round, stop),
            [.. round.Units.Where(unit => unit.Destination == id)]));
        return new TripTimes.Trip(start == round.Depot ? 0 : Leg(start, round.Depot)!.Value.Minutes, [.. calls]);
    }

    private static string[] Home(VehicleType vehicle, Round round) => vehicle.ReturnsToDepot == true ? [round.Depot] : [];

    private static double Reloading(VehicleType vehicle, Round round, int stop) => round.Reloads[stop] * (vehicle.ReloadMinutes ?? 0);

    /// <summary>Ends at a layout that needs no reload, since no other is as good.</summary>
    private static List<int[]> WaysToReload(VehicleType vehicle, Round round, ILayouts layouts)
    {
        var allowed = vehicle.MaxReloads ?? (vehicle.ReloadCost is null ? 0 : int.MaxValue);
        List<int[]> ways = [];
        foreach (var reloads in layouts.For(round.Stops).Select(layout => layout.Reloads(round.Stops)))
        {
            if (reloads.Sum() == 0)
            {
                return [reloads];
            }

            if (reloads.Sum() <= allowed && !ways.Exists(way => way.SequenceEqual(reloads)))
            {
                ways.Add(reloads);
            }
        }

        return ways;
    }

    private IEnumerable<Round> Routes(IReadOnlyList<OrderLine> units) =>
        from depot in site.Depots
        where units.All(unit => (unit.Origin ?? depot) == depot)
        from stops in Permutations.Of(units.Select(unit => unit.Destination).Distinct().ToArray())
        select new Round(units, depot, stops, new int[stops.Length]);

    private ILayouts? Layouts(VehicleType vehicle, IReadOnlyList<OrderLine> units)
    {
        string[] stops = [.. units.Select(unit => unit.Destination).Distinct()];
        var isBarred = stops.Length > vehicle.MaxStops
            || stops.Any(stop => !site.HasPlace(stop) || site.Location(stop)?.VehicleTypes?.Contains(vehicle.Id) == false)
            || !units.All(unit => site.ItemTypes.ContainsKey(unit.ItemType));
        return isBarred ? null : Stow(vehicle, [.. units.Select(unit => new CargoUnit(site.ItemTypes[unit.ItemType], unit.Destination))]);
    }

    private ILayouts? Stow(VehicleType vehicle, CargoUnit[] units)
    {
        double Share(CargoUnit unit) =>
            1 / vehicle.LoadFactors!.FirstOrDefault(factor => factor.ItemType == unit.Item.Id)?.Units ?? double.PositiveInfinity;
        var isOverloaded = units.Length > vehicle.MaxItems
            || units.Sum(unit => unit.Item.Weight) > vehicle.MaxWeight
            || (vehicle.LoadFactors is { Count: > 0 } && units.Sum(Share) > 1 + 1e-9);
        return isOverloaded ? null
            : vehicle.Positions is { Count: > 0 } ? new PositionLayouts(vehicle, units, overlooked)
            : new DeckLayouts(vehicle, units, site.Site.Gap ?? 0);
    }

    /// <summary>The least that a route's reloads, hours and late units cost; null if no layout and no schedule will do.</summary>
    private double? LeastExtra(VehicleType vehicle, Round round, ILayouts layouts) => TimeCost(vehicle, round) is null ? null
        : WaysToReload(vehicle, round, layouts)
            .Min(reloads => ((vehicle.ReloadCost ?? 0) * reloads.Sum()) + TimeCost(vehicle, round with { Reloads = reloads }));

    private double? TimeCost(VehicleType vehicle, Round round) => Times is null
        ? IsInTime(vehicle, round) ? 0 : null
        : Times.Cheapest(
            vehicle, null, [Timed(vehicle, round.Depot, round)], Along([round.Stops[^1], .. Home(vehicle, round)])!.Value.Minutes);

    private double MinutesTo(Round round, int stop) =>
        Leg(stop == 0 ? round.Depot : round.Stops[stop - 1], round.Stops[stop])!.Value.Minutes;

    private bool IsInTime(VehicleType vehicle, Round round)
    {
        double? minute = 0;
        for (var stop = 0; stop < round.Stops.Length && minute is not null; stop++)
        {
            minute = Leaves(round.Stops[stop], round.Units, minute.Value + MinutesTo(round, stop)) + Reloading(vehicle, round, stop);
        }

        return minute is not null;
    }

    private Drive? Leg(string from, string to) =>
        site.Leg(from, to) is { Kilometres: < RequestLimits.NoWayKilometres, Minutes: < RequestLimits.NoWayMinutes } leg ? leg : null;

    private double? Leaves(string stop, IReadOnlyList<OrderLine> units, double comes)
    {
        double? Minute(DateTimeOffset? time) => (time - request.DepartAt)?.TotalMinutes;
        var place = site.Location(stop);
        double? starts = place?.Windows is { Count: > 0 } windows
            ? windows.Min(window => comes <= Minute(window.To) + Tolerance ? Math.Max(comes, Minute(window.From)!.Value) : (double?)null)
            : comes;
        var late = units.Any(unit => unit.Destination == stop && starts > Minute(unit.DueBy) + Tolerance);
        return late ? null : starts + (place?.ServiceMinutes ?? 0);
    }
}
