using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Annealing;

/// <summary>Chooses cooling schedules, scaled to what a small change of the solution costs.</summary>
internal sealed class Temperatures(SearchSpace space, Solution start)
{
    private readonly SolverParameters parameters = space.Parameters;
    private readonly bool isSmooth = space.Splits && space.Problem.VehicleTypes.Length == 1;

    /// <summary>Between the cost of the way to a near neighbour and the average cost of a stop.</summary>
    public double Scale { get; } = TypicalChange(space, start);

    public CoolingSchedule ForRun(double iterationsPerStop)
    {
        var first = isSmooth ? parameters.FirstSplitTemperature : parameters.FirstTemperature;
        return From(first * Math.Min(1, Math.Cbrt(iterationsPerStop / parameters.LongRunIterationsPerStop)));
    }

    public CoolingSchedule ForIntensifying(SeededRandom random) =>
        From((isSmooth ? parameters.IntensifySplitTemperature : parameters.IntensifyTemperature) * random.HalfToDouble());

    public CoolingSchedule ForReheating(SeededRandom random) => From(parameters.ReheatTemperature * random.HalfToDouble());

    public CoolingSchedule Between(double first, double last)
    {
        // A replan must not break up the trips that it is meant to keep.
        first = space.Stability is { Bonus: > 0 and var bonus } ? Math.Min(first, bonus / 2 / Scale) : first;
        return new CoolingSchedule(Scale, first, Math.Min(first / 4, last));
    }

    private static double TypicalChange(SearchSpace space, Solution start)
    {
        var (legs, stride) = (space.Problem.Legs, 1 + space.Deliveries.Length / 200);
        var hop = space.Deliveries.Where((_, index) => index % stride == 0)
            .SelectMany(delivery => legs.Nearest(delivery.Place).Skip(1).Take(5).Select(other => legs.Distance(delivery.Place, other)))
            .Where(distance => distance < Legs.NoWay).DefaultIfEmpty().Average();
        var costOfTrips = start.Cost - start.HoldCost;
        var perStop = costOfTrips > 0 ? costOfTrips / start.Stops : space.TripCost;
        var perHop = start.Tours.Select(tour => CostEvaluator.StopCost(tour.Type, hop)).DefaultIfEmpty().Average();
        var weight = space.Parameters.StopCostWeight;
        return Math.Pow(Math.Clamp(perHop, perStop / 100, perStop), 1 - weight) * Math.Pow(perStop, weight);
    }

    private CoolingSchedule From(double first) =>
        Between(first, space.Splits ? parameters.LastSplitTemperature : parameters.LastTemperature);
}
