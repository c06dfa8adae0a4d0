using System.Diagnostics;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Vcvrp.Solver.Model;

namespace Vcvrp.Benchmarks;

/// <summary>OR-Tools routing as its guide sets it up, on a problem of one vehicle type, a limit on count, and whole deliveries.</summary>
internal static class OrToolsRouting
{
    /// <returns>The time and cost of each improvement.</returns>
    public static List<(double Seconds, double Cost)> Solve(Problem problem, double seconds)
    {
        if (problem.VehicleTypes is not [{ Hold: { HasDecks: false, MaxUnits: < Measures.Unlimited } } type] || problem.IsTimed)
        {
            throw new NotSupportedException(
                $"'{problem.Request.BatchId}' needs exactly one vehicle type, with maxItems and no decks, and no times.");
        }

        var clock = Stopwatch.StartNew();
        int[] places = [Place.Depot, .. problem.Demands.Select(demand => demand.Place)];
        long[] units = [0, .. problem.Demands.Select(demand => demand.Quantity)];
        using var indices = new RoutingIndexManager(
            places.Length, (int)Math.Min(type.Available, 3 + 1.2 * units.Sum() / type.Hold.MaxUnits), Place.Depot);
        using var model = new RoutingModel(indices);
        var metres = Array.ConvertAll(
            places, from => Array.ConvertAll(places, to => to == Place.Depot && !type.Returns ? 0L : problem.Legs.Distance(from, to)));
        model.SetArcCostEvaluatorOfAllVehicles(model.RegisterTransitMatrix(metres));
        model.AddDimension(model.RegisterUnaryTransitVector(units), 0, type.Hold.MaxUnits, true, "units");

        var curve = new List<(double Seconds, double Cost)>();
        model.AddAtSolutionCallback(() =>
        {
            if (model.CostVar().Value() * type.CostPerMetre is var cost && (curve.Count == 0 || cost < curve[^1].Cost))
            {
                curve.Add((clock.Elapsed.TotalSeconds, cost));
            }
        });
        var parameters = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        parameters.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.PathCheapestArc;
        parameters.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        parameters.TimeLimit = Duration.FromTimeSpan(TimeSpan.FromSeconds(seconds) - clock.Elapsed);
        model.SolveWithParameters(parameters);
        return curve;
    }
}
