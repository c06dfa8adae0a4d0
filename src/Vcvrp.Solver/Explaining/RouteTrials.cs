using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Explaining;

/// <summary>Tries routes for a consignment as if there were vehicles and visits to spare.</summary>
internal sealed class RouteTrials(Problem problem, Schedule schedule)
{
    private ILookup<int, Tour>? toursAt;
    private ILookup<int, Demand>? demandsAt;

    // Keeps thousands of hopeless lines from costing seconds. Past it, only direct trips and the plan's own are tried.
    private int detoursLeft = 200_000;

    private ILookup<int, Tour> ToursAt =>
        toursAt ??= schedule.Tours.SelectMany(tour => tour.Stops, (tour, stop) => (tour, stop))
            .ToLookup(visit => visit.stop, visit => visit.tour);

    public int Visits(int place) => ToursAt[place].Count();

    public Outcome Direct(Consignment load, Vehicle[] vehicles)
    {
        var outcome = new Outcome([], null, null);
        foreach (var vehicle in vehicles)
        {
            outcome = Try(outcome, load, vehicle, [load.Place]);
        }

        return outcome;
    }

    /// <summary>
    /// A stop on the way out or home can open a leg that is missing, or be shorter or quicker than the direct one.
    /// Tries the plan's own trips to the place, and one more stop at each place near it.
    /// </summary>
    public Outcome WithOtherStops(Consignment load, Vehicle[] vehicles, Outcome outcome)
    {
        foreach (var tour in ToursAt[load.Place].Where(tour => vehicles.Contains(tour.Vehicle)))
        {
            outcome = Try(outcome, load, tour.Vehicle, tour.Stops);
        }

        // No detour beats a straight line, and on roads none is shorter, though one may be quicker.
        var detourMayHelp = problem.Site.Matrix is not null || (problem.Site.Roads is not null && problem.IsTimed && problem.Legs.HasTable);
        if (!detourMayHelp || detoursLeft <= 0)
        {
            return outcome;
        }

        demandsAt ??= problem.Demands.ToLookup(demand => demand.Place);
        foreach (var other in problem.Legs.Nearest(load.Place).AsSpan(1))
        {
            detoursLeft -= vehicles.Length;
            foreach (var vehicle in vehicles)
            {
                if (vehicle.MaxStops > 1 && !outcome.OnTime.Contains(vehicle) && LatestDue(other, load, vehicle) is { } due)
                {
                    outcome = TryBeside(outcome, load, vehicle, [other, load.Place], other, due);
                    outcome = TryBeside(outcome, load, vehicle, [load.Place, other], other, due);
                }
            }
        }

        return outcome;
    }

    /// <summary>Of the orders for a place that could share the vehicle with the consignment.</summary>
    private long? LatestDue(int place, Consignment load, Vehicle vehicle)
    {
        long? latest = null;
        foreach (var demand in demandsAt![place])
        {
            var cargo = (load.Item.Cargo * load.Units) + (problem.Items[demand.Item].Cargo * (demand.Splittable ? 1 : demand.Quantity));
            if ((demand.Vehicles & vehicle.Bit) != 0 && vehicle.Hold.Covers(cargo))
            {
                latest = Math.Max(latest ?? demand.Due, demand.Due);
            }
        }

        return latest;
    }

    private Outcome TryBeside(Outcome outcome, Consignment load, Vehicle vehicle, ReadOnlySpan<int> stops, int other, long due) =>
        Arrival(vehicle, stops, other) is { } arrival && problem.Places[other].Start(arrival) <= due
            ? Try(outcome, load, vehicle, stops) : outcome;

    private Outcome Try(Outcome outcome, Consignment load, Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        if (Arrival(vehicle, stops, load.Place) is not { } arrival)
        {
            return outcome;
        }

        var earliest = Math.Min(arrival, outcome.Arrival ?? arrival);
        return problem.Places[load.Place].Start(arrival) > load.Due || outcome.OnTime.Contains(vehicle)
            ? outcome with { Arrival = earliest }
            : new Outcome([.. outcome.OnTime, vehicle], earliest, stops.Length == 1 ? null : stops[stops[0] == load.Place ? 1 : 0]);
    }

    /// <summary>When the vehicle comes to one of the stops; null if a leg is missing or the route is beyond its range.</summary>
    private long? Arrival(Vehicle vehicle, ReadOnlySpan<int> stops, int at)
    {
        var (here, distance, now, arrival) = (Place.Depot, 0L, 0L, 0L);
        for (var leg = 0; leg < stops.Length + (vehicle.Returns ? 1 : 0); leg++)
        {
            var next = leg < stops.Length ? stops[leg] : Place.Depot;
            var metres = problem.Legs.Distance(here, next);
            if (metres == Legs.NoWay || (distance += metres) > vehicle.MaxDistance)
            {
                return null;
            }

            now += problem.IsTimed ? problem.Legs.Duration(here, next) : 0;
            arrival = next == at ? now : arrival;
            (here, now) = (next, Math.Min(problem.Places[next].Start(now), Place.Never) + problem.Places[next].Service);
        }

        return arrival;
    }

    /// <param name="OnTime">The types for which some route works.</param>
    /// <param name="Arrival">The earliest by any route that can be driven, on time or not; null if there is none.</param>
    /// <param name="Companion">Another stop of a route that works, if it has one.</param>
    internal readonly record struct Outcome(Vehicle[] OnTime, long? Arrival, int? Companion);
}
