using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds;

/// <summary>
/// The bound by column generation. It looks for a price on each unit such that no trip earns more from its load than it costs.
/// Every plan then costs at least what its units are priced at.
/// </summary>
/// <remarks>It is over before tiered compilation would have caught up, so its inner loops ask to be optimised at once.</remarks>
internal static class RouteBound
{
    /// <summary>
    /// These only forbid trips, make them dearer or limit the fleet. A unit that may be held is priced no higher than its hold cost.
    /// </summary>
    private const Rules CoveredRules = Rules.Capacity | Rules.Decks | Rules.TimeWindows | Rules.RouteLimits | Rules.FleetLimits
        | Rules.SiteDependencies | Rules.VisitLimits | Rules.UnsplittableLines | Rules.Priorities
        | Rules.Positions | Rules.DeckAccess | Rules.Reloads | Rules.LoadFactors | Rules.WorkingTimes | Rules.TimeCosts
        | Rules.Holding;

    /// <summary>Whether it holds for a problem, and can price its routes.</summary>
    public static bool Covers(Problem problem)
    {
        if (!problem.UsesOnly(CoveredRules) || problem.Demands.Length == 0 || problem.Legs is not { HasTable: true, IsComplete: true })
        {
            return false;
        }

        var items = Array.ConvertAll(problem.Demands, demand => problem.Items[demand.Item]);
        var smallest = new Cargo(1, items.Min(item => item.Weight), items.Min(item => item.Length), Hash: 0);
        var mostUnits = Math.Min(problem.Ordered.Units, problem.VehicleTypes.Max(type => type.Hold.Spare(default, smallest)));
        return mostUnits <= problem.Parameters.RouteBound.MostUnits;
    }

    /// <summary>Whether it is also worth its share of a solve's effort. It takes all lines as splittable, so it needs some to be.</summary>
    public static bool Suits(Problem problem, Effort effort)
    {
        var (parameters, destinations) = (problem.Parameters.RouteBound, problem.Destinations().Length);
        var needed = parameters.LeastWork + Math.Pow(problem.Places.Length, 3) / 16
            + (double)destinations * problem.VehicleTypes.Length * (parameters.LeastWorkPerBlock + 4 * problem.Demands.Length);
        var allowed = effort.Iterations * parameters.WorkPerIteration ?? effort.Deadline.Remaining.TotalSeconds * parameters.WorkPerSecond;
        var hasChoices = problem.HasLayouts || problem.Demands.Sum(demand => (long)demand.Parts) > destinations;
        return hasChoices && needed <= parameters.Share * allowed && Covers(problem);
    }

    /// <param name="generation">On a problem that it <see cref="Covers"/>. It is run here.</param>
    /// <param name="upperBound">The cost of some plan that delivers all.</param>
    /// <param name="effort">Of the whole solve.</param>
    /// <returns>No plan that delivers all costs less. Null if the time ran out before the proof.</returns>
    public static double? Prove(PriceAndCut generation, double upperBound, Effort effort)
    {
        generation.Run();
        var deadline = effort.Deadline.Share(generation.Parameters.MostProofShare);
        return LagrangianBound.Prove(generation, upperBound, corrections: deadline.Share(0.7), deadline);
    }
}
