using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Bounds;

/// <summary>Every place must be reached by some leg. This is the better bound where few vehicles make many stops.</summary>
internal static class ArrivalBound
{
    /// <summary>
    /// These only forbid trips, make them dearer or limit the fleet, and none lets a required place go unvisited. Other depots and
    /// trucks' starts are among the places that a leg may come from, and a truck pays its fixed cost for each trip.
    /// </summary>
    private const Rules CoveredRules = Rules.Capacity | Rules.Decks | Rules.TimeWindows | Rules.RouteLimits | Rules.FleetLimits
        | Rules.SiteDependencies | Rules.VisitLimits | Rules.UnsplittableLines | Rules.Priorities
        | Rules.Positions | Rules.DeckAccess | Rules.Reloads | Rules.LoadFactors | Rules.WorkingTimes | Rules.TimeCosts
        | Rules.Holding | Rules.Depots | Rules.Trucks;

    public static double Cost(Problem problem, RequiredDemand required, int trips)
    {
        if (!problem.UsesOnly(CoveredRules))
        {
            return 0;
        }

        var (perMetre, perStop) = (problem.VehicleTypes.Min(type => type.CostPerMetre), problem.VehicleTypes.Min(type => type.CostPerStop));
        var metres = required.Whole.Sum(demands => ShortestLegTo(problem.Legs, demands[0].Place));

        // A place where everything may be held is either reached or paid for in full.
        var mayBeRequired = problem.Demands.Where(demand => demand.HoldCost is null).Select(demand => demand.Place).ToHashSet();
        var optional = required.Holdable.Where(demand => !mayBeRequired.Contains(demand.Place)).GroupBy(demand => demand.Place)
            .Sum(place => Math.Min(
                place.Sum(demand => demand.HoldCost * demand.Quantity ?? 0), ShortestLegTo(problem.Legs, place.Key) * perMetre + perStop));

        return trips * problem.VehicleTypes.Min(type => type.FixedCost) + metres * perMetre
            + Math.Max(trips, required.Whole.Length) * perStop + optional;
    }

    /// <returns>0 unless all legs are at hand.</returns>
    private static long ShortestLegTo(Legs legs, int place)
    {
        if (!legs.HasTable || !legs.IsComplete)
        {
            return 0;
        }

        var (from, shortest) = (0, int.MaxValue);
        foreach (var distance in legs.To(place))
        {
            shortest = from++ == place ? shortest : Math.Min(shortest, distance);
        }

        return shortest;
    }
}
