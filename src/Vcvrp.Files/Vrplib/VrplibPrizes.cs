using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>A prize that is not collected is the cost of holding a customer's units.</summary>
internal static class VrplibPrizes
{
    private const string Section = "PRIZE_SECTION";

    /// <summary>For each unit of each node. Null where the file has no prizes.</summary>
    public static double[]? HoldCosts(VrplibText file, double[][] demands, int[] depots, FaultLog log)
    {
        if (file.Rows(Section, demands.Length, 1) is not { } prizes)
        {
            return null;
        }

        var customers = Enumerable.Range(0, demands.Length).Except(depots).ToList();
        if (customers.FindAll(node => prizes[node][0] is < 0 or > RequestLimits.MaxCost) is [var wrong, ..])
        {
            throw new VrplibException(FaultCodes.OutOfRange,
                $"Row {wrong + 1} of {Section} is {prizes[wrong][0]}. Give a number from 0 to {RequestLimits.MaxCost:N0}.");
        }

        if (customers.FindAll(node => prizes[node][0] > 0 && demands[node][0] == 0) is [var empty, ..])
        {
            throw new VrplibException(FaultCodes.Unsupported,
                $"Row {empty + 1} of {Section} gives a prize of {prizes[empty][0]} for no demand, and a vehicle stops only to unload. "
                + "Give it a demand, or a prize of 0.");
        }

        if (customers.FindAll(node => prizes[node][0] == 0 && demands[node][0] > 0) is [_, ..] free)
        {
            log.Warn($"The prize is 0 for {BenchmarkRequest.Nodes(free)}, so holding that demand costs nothing. "
                + "If a visit is required, give a large prize.");
        }

        return [.. prizes.Zip(demands, (prize, demand) => demand[0] > 0 ? prize[0] / demand[0] : 0)];
    }
}
