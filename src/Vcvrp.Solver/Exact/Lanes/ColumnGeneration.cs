using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Solves the linear relaxation, adding the lane loads that a knapsack finds worth more than their lane.</summary>
internal static class ColumnGeneration
{
    /// <summary>The knapsack rounds values up by about this share, and so the relaxation is solved to within it.</summary>
    public const double Precision = 1e-6;

    /// <returns>Whether no better load exists; null if the program could not be solved.</returns>
    public static bool? Solve(LaneModel model, int[] left, int mostRounds, Deadline deadline)
    {
        for (var round = 0; model.Program.Solve(deadline); round++)
        {
            if (round >= mostRounds)
            {
                return false;
            }

            var added = 0;
            foreach (var block in model.Blocks)
            {
                added += Price(model, block, left);
            }

            if (added == 0)
            {
                return true;
            }
        }

        return null;
    }

    private static int Price(LaneModel model, LaneModel.Block block, int[] left)
    {
        var duals = model.Program.Duals;
        var values = model.ItemValues(block);
        var added = 0;
        foreach (var (kind, (_, load)) in model.Kinds.Price(values, model.Stock(block, left)).Index())
        {
            var lane = -duals[block.LaneRows[kind]];
            var isWorthMore = load.Sum(item => values[item]) > lane * (1 + Precision / 10) + 1e-9;
            added += isWorthMore && model.AddLoad(block, kind, load, isWhole: false) ? 1 : 0;
        }

        return added;
    }
}
