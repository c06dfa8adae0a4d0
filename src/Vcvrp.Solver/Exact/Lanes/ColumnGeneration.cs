using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Solves the linear relaxation, adding the lane loads that a knapsack finds worth more than their lane.</summary>
internal static class ColumnGeneration
{
    /// <summary>The knapsack rounds values up by about this share, and so the relaxation is solved to within it.</summary>
    public const double Precision = 1e-6;

    /// <returns>A value that no solution is below; null if the program could not be solved.</returns>
    public static double? Bound(LaneModel model, Deadline deadline) =>
        Solve(model, Precision / 10, deadline) ? model.Program.Bound * (1 - Precision) : null;

    /// <param name="model">A linear one.</param>
    /// <param name="tolerance">By what share a load must be worth more than its lane.</param>
    /// <param name="deadline">Ends it with no solution.</param>
    /// <param name="rounds">The most times that loads are added. With a limit, only the stop sets in use get any.</param>
    /// <returns>Whether there is a solution to read.</returns>
    public static bool Solve(LaneModel model, double tolerance, Deadline deadline, int rounds = int.MaxValue)
    {
        for (var round = 0; model.Program.Solve(deadline); round++)
        {
            var blocks = model.Blocks.Where(block => rounds == int.MaxValue || model.IsInUse(block));
            if (round == rounds || blocks.Sum(block => Price(model, block, tolerance)) == 0)
            {
                return true;
            }
        }

        return false;
    }

    private static int Price(LaneModel model, LaneModel.Block block, double tolerance)
    {
        var duals = model.Program.Duals;
        var values = model.Prices(block).OfItems;
        var added = 0;
        foreach (var (kind, (_, load)) in model.Kinds.Price(values, block.StopSet.Stock).Index())
        {
            var lane = -duals[block.LaneRows[kind]];
            var isWorthMore = load.Sum(item => values[item]) > lane * (1 + tolerance) + 1e-9;
            added += isWorthMore && model.AddLoad(block, kind, load, isWhole: false) ? 1 : 0;
        }

        return added;
    }
}
