using Vcvrp.Contracts;
using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// For few destinations and many units. Column generation gives a bound. Then, if a lane has few possible loads, an integer program
/// over all of them gives the plan and the proof; if it has many, a <see cref="LaneSearch"/> rounds the relaxation.
/// </summary>
internal sealed class LaneMethod(LaneScope scope, Incumbent incumbent, Effort effort)
{
    private readonly Problem problem = scope.Problem;
    private readonly LaneParameters parameters = scope.Problem.Parameters.Lanes;
    private readonly LaneProofs proofs = new(scope.Problem, incumbent, scope.StopSets);

    public static bool Suits(Problem problem, Effort effort)
    {
        var parameters = problem.Parameters.Lanes;
        if (!problem.UsesOnly(LaneModel.CoveredRules) || !problem.Legs.IsComplete || effort.Iterations < parameters.FewestLaneIterations)
        {
            return false;
        }

        var isAllLanes = problem.VehicleTypes.All(type => type.Hold.HasDecks) && problem.Demands.All(demand => demand.Splittable);
        var hasLongItems = problem.Items.All(item => item.Length >= parameters.ShortestLaneItem);
        var places = problem.Destinations().Length;
        return isAllLanes && hasLongItems && places > 0 && places <= parameters.MostLanePlaces;
    }

    public static void Run(Problem problem, Incumbent incumbent, Effort effort)
    {
        var scope = new LaneScope(problem, StopSet.All(problem), new LaneKinds(problem), new LengthGrades(problem, spacing: 0));
        if (incumbent.IsOptimal(problem.Objective) || effort.Deadline.HasPassed || scope.StopSets.Length == 0)
        {
            return;
        }

        try
        {
            new LaneMethod(scope, incumbent, effort).Run();
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException)
        {
            // OR-Tools has no native library for some platforms. The search plans there alone, with a looser bound.
        }
    }

    /// <summary>Whether it has left the cost so far above its bound that column generation over routes may do better.</summary>
    public static bool FellShort(Problem problem, Incumbent incumbent) =>
        problem.Objective == Objective.Cost && incumbent.LowerBound < (1 - problem.Parameters.Lanes.MostGap) * incumbent.Best.Cost;

    private void Run()
    {
        var (kinds, stock) = (scope.Kinds, problem.UnitsByItem());
        var loads = Enumerable.Range(0, kinds.Count).Select(kind => kinds.FullLoads(kind, stock, parameters.MostLoadsToList))
            .OfType<List<int[]>>().ToArray();
        var (largest, isListed) = (StopSet.All(problem, ignoresCost: true), loads.Length == kinds.Count);
        var chosen = Math.Min(scope.StopSets.Length, parameters.StopSetsToChooseFrom);
        var blocks = isListed ? scope.StopSets.Length : Math.Max(largest.Length, chosen);
        var (rows, pricingWork) = (blocks * (problem.Items.Length + kinds.Count), blocks * kinds.PricingWork);
        if (rows > parameters.MostLaneRows || pricingWork > parameters.MostLanePricingWork)
        {
            return;
        }

        using var byVehicles = new LaneModel(scope with { StopSets = largest }, Objective.Vehicles, isInteger: false);
        var fewest = Relax(byVehicles, Objective.Vehicles, double.PositiveInfinity);
        if (isListed)
        {
            using var byCost = new LaneModel(scope, Objective.Cost, isInteger: false);
            Relax(byCost, Objective.Cost, proofs.MostVehicles);
            new Branching(scope, incumbent, effort, loads).Run();
        }
        else if (fewest > 0 && byVehicles.Shortfall < ColumnGeneration.Precision)
        {
            using var search = new LaneSearch(scope, incumbent, effort, byVehicles);
            search.Run(fewest.Value);
        }
    }

    /// <returns>The relaxation's value, if it was solved.</returns>
    private double? Relax(LaneModel model, Objective goal, double mostVehicles)
    {
        model.LimitVehicles(mostVehicles);
        var bound = ColumnGeneration.Bound(model, effort.Deadline.Share(0.6));
        if (bound is not null)
        {
            proofs.Record(goal, bound.Value, mostVehicles);
        }

        return bound;
    }
}
