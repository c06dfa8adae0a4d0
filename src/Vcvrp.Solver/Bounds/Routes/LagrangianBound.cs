using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// Turns any prices into a bound: their value, less the most that a plan's trips could earn at them. So it holds however far column
/// generation has got. Prices are first lowered where a route earns much, which costs the bound less than that profit would.
/// </summary>
internal static class LagrangianBound
{
    /// <param name="generation">Its prices are changed, and its trips are kept.</param>
    /// <param name="upperBound">The cost of some plan.</param>
    /// <param name="corrections">After this, prices are taken as they are.</param>
    /// <param name="deadline">After this, there is no bound.</param>
    public static double? Prove(PriceAndCut generation, double upperBound, Deadline corrections, Deadline deadline)
    {
        var (master, pricing) = (generation.Master, generation.Pricing);
        var profits = new List<(Block Block, double Profit)>();
        var trips = master.Blocks.SelectMany(block => block.Columns).ToDictionary(column => column, column => column.Trips);
        foreach (var block in master.Blocks.TakeWhile(_ => !deadline.HasPassed))
        {
            master.Isolate(block);
            var (profit, column) = pricing.Prove(block);
            for (var tries = 0; column is not null && tries < generation.Parameters.MostCorrections && !corrections.HasPassed; tries++)
            {
                master.Add(block, column);
                master.Balance(block);
                master.Tighten(block);
                master.Balance(block);
                master.Balance(block);
                (profit, column) = pricing.Prove(block);
            }

            profits.Add((block, profit));
        }

        double? bound = profits.Count == master.Blocks.Length ? master.DualValue - MostProfit(profits, upperBound) : null;
        master.Resume(trips);
        return bound;
    }

    /// <summary>The best plan spends no more than the upper bound, and at worst spends it all on the most profitable trips.</summary>
    private static double MostProfit(List<(Block Block, double Profit)> profits, double money)
    {
        var total = 0.0;
        foreach (var (block, profit) in profits.OrderBy(entry => entry.Block.LeastCost / entry.Profit))
        {
            var trips = block.LeastCost > 0 ? Math.Clamp(money / block.LeastCost, 0, block.MostTrips) : block.MostTrips;
            (money, total) = (money - trips * block.LeastCost, total + trips * profit);
        }

        return total;
    }
}
