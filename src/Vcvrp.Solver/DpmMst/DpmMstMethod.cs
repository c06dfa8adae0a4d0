using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.DpmMst;

/// <summary>Dynamic programming over a minimum spanning tree (Zhang, Xiao, Fu and Yang, 2016).</summary>
internal static class DpmMstMethod
{
    public static Solution Solve(Problem problem, int k, Deadline deadline)
    {
        var tree = new SpanningTree(problem, deadline);

        // The paper sends everything, so units that may be held are just the lowest priority.
        var lowest = problem.Demands.Select(demand => demand.Level).DefaultIfEmpty().Max();
        var together = Pack(problem, tree, k, [lowest]);
        if ((together.DeliversAll && together.HeldUnits == 0) || lowest == 0)
        {
            return together;
        }

        // The paper knows no priorities. When something must stay, the tree is walked once for each, highest first.
        const int MostWalks = 16;
        var walks = Enumerable.Range(0, Math.Min(problem.Levels - 1, MostWalks)).Union([problem.Levels - 1, lowest]);
        var inTurn = Pack(problem, tree, k, walks);
        var differInHeld = inTurn.HeldUnits != together.HeldUnits && inTurn.LeftByLevel.AsSpan().SequenceEqual(together.LeftByLevel);
        return (differInHeld ? inTurn.HeldUnits < together.HeldUnits : inTurn.IsBetterThan(together)) ? inTurn : together;
    }

    private static Solution Pack(Problem problem, SpanningTree tree, int k, IEnumerable<int> lowestLevels)
    {
        var packing = new DynamicPacking(problem, k);
        foreach (var level in lowestLevels)
        {
            // Vehicles opened late in a walk may make a ratio allow one that an earlier stage was refused.
            while (packing.Walk(tree, level) && packing.WasRefused)
            {
            }
        }

        return new Solution(problem, packing.Tours());
    }
}
