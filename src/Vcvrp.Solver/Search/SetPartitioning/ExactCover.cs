using System.Numerics;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>
/// Looks for the cheapest tours that carry each job exactly once, within the fleet and the visits. It always branches on the job
/// that the fewest tours still carry (Knuth's Algorithm X), which on so tight a problem is far quicker than an integer program.
/// </summary>
internal sealed class ExactCover(Problem problem, Column[] columns, long[] mostVehicles, StepLimit limit)
{
    private readonly UInt128[] jobsOf = Array.ConvertAll(columns, column => column.Jobs);
    private readonly long[] wasteOf = Array.ConvertAll(columns, column => column.Waste);
    private readonly int[] typeOf = Array.ConvertAll(columns, column => column.Tour.Type.Index);
    private readonly List<int[]> candidatesByDepth = [];
    private readonly Stack<Tour> chosen = [];
    private readonly int[] used = new int[problem.VehicleTypes.Length];
    private readonly int[] visits = new int[problem.Places.Length];
    private double[] leastShares = [];
    private double ceiling;
    private Tour[]? best;

    /// <param name="jobs">How many there are.</param>
    /// <param name="mostWaste">The room that all tours together may leave.</param>
    /// <param name="costCeiling">Only cheaper covers are of interest.</param>
    public Tour[]? Find(int jobs, double mostWaste, double costCeiling)
    {
        (ceiling, leastShares) = (costCeiling, LeastShares(jobs));
        Cover(UInt128.MaxValue >> (Job.Most - jobs), mostWaste, cost: 0, [.. Enumerable.Range(0, columns.Length)]);
        return best;
    }

    /// <summary>The least that each job costs, if every tour's cost is shared evenly among its jobs.</summary>
    private double[] LeastShares(int jobs)
    {
        var shares = Enumerable.Repeat(double.PositiveInfinity, jobs).ToArray();
        foreach (var column in columns)
        {
            var share = column.Cost / column.JobCount;
            for (var rest = column.Jobs; rest != 0; rest &= rest - 1)
            {
                ref var least = ref shares[(int)UInt128.TrailingZeroCount(rest)];
                least = Math.Min(least, share);
            }
        }

        return shares;
    }

    private void Cover(UInt128 open, double wasteLeft, double cost, ReadOnlySpan<int> candidates)
    {
        if (open == 0)
        {
            if (problem.FleetAllows(used))
            {
                (best, ceiling) = ([.. chosen], cost - ObjectiveValue.Tolerance(cost));
            }

            return;
        }

        limit.Spend(3 * candidates.Length + 20);
        var job = ScarcestJob(open, candidates);
        foreach (var index in candidates)
        {
            if ((jobsOf[index] & job) == 0 || limit.IsReached)
            {
                continue;
            }

            var column = columns[index];
            var (rest, waste) = (open & ~column.Jobs, wasteLeft - column.Waste);
            chosen.Push(column.Tour);
            if (Count(column.Tour, +1) && cost + column.Cost + LeastCost(rest) < ceiling)
            {
                Cover(rest, waste, cost + column.Cost, Compatible(candidates, rest, waste));
            }

            Count(chosen.Pop(), -1);
        }
    }

    private double LeastCost(UInt128 jobs)
    {
        var cost = 0.0;
        for (; jobs != 0 && double.IsFinite(ceiling); jobs &= jobs - 1)
        {
            cost += leastShares[(int)UInt128.TrailingZeroCount(jobs)];
        }

        return cost;
    }

    /// <returns>Its bit.</returns>
    private UInt128 ScarcestJob(UInt128 open, ReadOnlySpan<int> candidates)
    {
        Span<int> carriers = stackalloc int[Job.Most];
        foreach (var column in candidates)
        {
            for (var bits = (ulong)jobsOf[column]; bits != 0; bits &= bits - 1)
            {
                carriers[BitOperations.TrailingZeroCount(bits)]++;
            }

            for (var bits = (ulong)(jobsOf[column] >> 64); bits != 0; bits &= bits - 1)
            {
                carriers[64 + BitOperations.TrailingZeroCount(bits)]++;
            }
        }

        var scarcest = (int)UInt128.TrailingZeroCount(open);
        for (; open != 0; open &= open - 1)
        {
            var job = (int)UInt128.TrailingZeroCount(open);
            scarcest = carriers[job] < carriers[scarcest] ? job : scarcest;
        }

        return UInt128.One << scarcest;
    }

    private ReadOnlySpan<int> Compatible(ReadOnlySpan<int> candidates, UInt128 open, double wasteLeft)
    {
        var depth = chosen.Count - 1;
        if (depth == candidatesByDepth.Count)
        {
            candidatesByDepth.Add(new int[columns.Length]);
        }

        var (kept, count) = (candidatesByDepth[depth], 0);
        limit.Spend(candidates.Length / 4 + 10);
        foreach (var column in candidates)
        {
            if ((jobsOf[column] & ~open) == 0 && wasteOf[column] <= wasteLeft && used[typeOf[column]] < mostVehicles[typeOf[column]])
            {
                kept[count++] = column;
            }
        }

        return kept.AsSpan(0, count);
    }

    /// <returns>Whether the visits were there to take.</returns>
    private bool Count(Tour tour, int sign)
    {
        used[tour.Type.Index] += sign;
        var isWithinLimits = true;
        foreach (var stop in tour.Stops)
        {
            isWithinLimits &= (visits[stop] += sign) <= problem.Places[stop].MaxVisits;
        }

        return isWithinLimits;
    }
}
