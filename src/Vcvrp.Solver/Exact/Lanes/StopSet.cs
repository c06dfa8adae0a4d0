using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>A set of places that one trip may serve, with their demands and the vehicle types that have reason to make it.</summary>
internal sealed record StopSet(int[] Demands, TripOption[] Options)
{
    public static StopSet[] All(Problem problem)
    {
        var sequences = new StopSequences(problem, shortestOnly: true);
        var sets = Enumerable.Range(1, (1 << sequences.Places.Length) - 1).ToArray();

        double Cost(VehicleType type, int set) => sequences.Of(type, set) is [var shortest]
            ? CostEvaluator.TripCost(type, shortest.Distance, shortest.Stops.Length)
            : double.PositiveInfinity;

        // By a larger set that costs no more, as on the way down a main road.
        bool IsDominated(VehicleType type, int set) =>
            sets.Any(larger => larger != set && (larger & set) == set && Cost(type, larger) <= Cost(type, set));

        TripOption[] Options(int set) => [.. problem.VehicleTypes
            .Where(type => double.IsFinite(Cost(type, set)) && !IsDominated(type, set))
            .Select(type => new TripOption(type, set, sequences.Of(type, set)[0], Cost(type, set)))];

        int[] Demands(int set) =>
            [.. Enumerable.Range(0, problem.Demands.Length).Where(demand => (sequences.Bit(problem.Demands[demand].Place) & set) != 0)];

        return [.. sets.Select(set => new StopSet(Demands(set), Options(set))).Where(stopSet => stopSet.Options.Length > 0)];
    }
}
