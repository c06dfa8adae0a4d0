using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

internal static class HoldCheck
{
    /// <summary>Returns what the unassigned units cost, whatever their reason.</summary>
    public static double Check(IReadOnlyList<UnassignedLine> unassigned, OrderLedger orders, FaultList faults)
    {
        double cost = 0;
        foreach (var row in unassigned)
        {
            long mayWait = 0;
            foreach (var (line, units) in orders.LinesOf(row))
            {
                if (line.HoldCost is { } rate)
                {
                    (mayWait, cost) = (mayWait + units, cost + (units * rate));
                }
            }

            if (row.Reason == UnassignedReason.Held && mayWait < row.Quantity)
            {
                faults.Add($"unassigned: order '{row.OrderId}' is held, but {row.Quantity - mayWait} of those units have no holdCost");
            }
        }

        return cost;
    }
}
