using Vcvrp.Contracts;

namespace VcvrpWorker.Web.Views;

/// <summary>What it costs to leave each unassigned line behind. A plan gives only the total, so it is looked up in the orders.</summary>
internal static class HoldCosts
{
    /// <summary>For one unit of each of the lines, or null if none has a hold cost.</summary>
    public static List<double?>? Of(IReadOnlyList<UnassignedLine> lines, IEnumerable<OrderLine> orders)
    {
        // Named units of one order may have terms of their own, so they go by their ids.
        var costs = new Dictionary<(string Order, string Destination, string ItemType, string? UnitId), double?>();
        foreach (var order in orders.Where(order => order.HoldCost is not null))
        {
            foreach (var unit in (order.UnitIds ?? []).DefaultIfEmpty())
            {
                costs[(order.OrderId, order.Destination, order.ItemType, unit)] = order.HoldCost;
            }
        }

        double? CostOf(UnassignedLine line) =>
            costs.GetValueOrDefault((line.OrderId, line.Destination, line.ItemType, line.UnitIds is [var id, ..] ? id : null));

        return costs.Count > 0 ? [.. lines.Select(CostOf)] : null;
    }
}
