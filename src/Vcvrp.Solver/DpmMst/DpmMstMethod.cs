using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.DpmMst;

/// <summary>Dynamic programming over a minimum spanning tree (Zhang, Xiao, Fu and Yang, 2016).</summary>
internal static class DpmMstMethod
{
    public static Solution Solve(Problem problem, int k, Deadline deadline)
    {
        var tree = new SpanningTree(problem, deadline);
        var together = Pack(problem, tree, k, [problem.Levels - 1]);
        if (together.DeliversAll || problem.Levels == 1)
        {
            return together;
        }

        // The paper knows no priorities. When something must stay, the tree is walked once for each, highest first.
        const int MostWalks = 16;
        var inTurn = Pack(problem, tree, k, Enumerable.Range(0, Math.Min(problem.Levels - 1, MostWalks)).Append(problem.Levels - 1));
        return inTurn.IsBetterThan(together) ? inTurn : together;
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
