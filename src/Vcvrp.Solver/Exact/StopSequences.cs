using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Every order in which each vehicle type can visit each set of a few places. A set is a bit for each entry of <see cref="Places"/>.
/// </summary>
internal sealed class StopSequences
{
    private readonly Problem problem;
    private readonly List<Sequence>?[,] sequences;
    private readonly bool shortestOnly;

    /// <param name="problem">With few places.</param>
    /// <param name="shortestOnly">Enough for a relaxation. Due times, or a load that depends on the order, may need a longer one.</param>
    public StopSequences(Problem problem, bool shortestOnly)
    {
        (this.problem, this.shortestOnly) = (problem, shortestOnly);
        Places = problem.Destinations();
        sequences = new List<Sequence>[problem.VehicleTypes.Length, 1 << Places.Length];
        foreach (var type in problem.VehicleTypes.Where(type => type.Available > 0))
        {
            Extend(type, RouteLabel.AtDepot, new int[Places.Length], new long[Places.Length], set: 0);
        }
    }

    public int[] Places { get; }

    public int Bit(int place) => 1 << Array.IndexOf(Places, place);

    /// <summary>The shortest first.</summary>
    public IReadOnlyList<Sequence> Of(VehicleType type, int set) => sequences[type.Index, set] ?? [];

    private void Extend(VehicleType type, in RouteLabel route, int[] stops, long[] starts, int set)
    {
        for (var next = 0; next < Places.Length && route.Stops < type.MaxStops; next++)
        {
            if ((set >> next & 1) != 0 || (problem.Places[Places[next]].AllowedTypes & type.Bit) == 0)
            {
                continue;
            }

            var extended = problem.Evaluator.Extend(route, Places[next]);
            if (extended is { MissingLegs: 0, TimeWarp: 0 })
            {
                (stops[route.Stops], starts[route.Stops]) = (Places[next], extended.Times.Start);
                Keep(type, extended, stops, starts, set | 1 << next);
                Extend(type, extended, stops, starts, set | 1 << next);
            }
        }
    }

    private void Keep(VehicleType type, in RouteLabel route, int[] stops, long[] starts, int set)
    {
        var (distance, violations) = problem.Evaluator.Finish(type, route);
        if (!violations.IsFeasible)
        {
            return;
        }

        var known = sequences[type.Index, set] ??= [];
        var rank = known.Count;
        while (rank > 0 && known[rank - 1].Distance > distance)
        {
            rank--;
        }

        if (rank == 0 || !shortestOnly)
        {
            known.RemoveRange(0, shortestOnly ? known.Count : 0);
            known.Insert(rank, new Sequence(stops[..route.Stops], starts[..route.Stops], distance));
        }
    }

    internal sealed record Sequence(int[] Stops, long[] Starts, long Distance)
    {
        /// <summary>Whether it stops at the demand's place, and by its due time.</summary>
        public bool Serves(Demand demand) => Array.IndexOf(Stops, demand.Place) is >= 0 and var stop && Starts[stop] <= demand.Due;
    }
}
