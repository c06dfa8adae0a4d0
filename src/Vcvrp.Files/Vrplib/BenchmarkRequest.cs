using System.Globalization;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A classic routing problem as a request: nodes named from 0, and one item type that is only counted.</summary>
internal static class BenchmarkRequest
{
    private const string Unit = "unit";

    public static string NodeId(int node) => node.ToString(CultureInfo.InvariantCulture);

    /// <summary>For a message.</summary>
    public static string Nodes(List<int> nodes) => $"node {nodes[0]}{(nodes.Count > 1 ? $" and {nodes.Count - 1:N0} more" : "")}";

    public static Site Site(int depot, IEnumerable<Location> locations, IReadOnlyList<VehicleType> fleet) =>
        new() { Depot = NodeId(depot), Locations = [.. locations], ItemTypes = [new() { Id = Unit }], VehicleTypes = fleet };

    public static PlanRequest Create(
        string name, Site site, IEnumerable<double> demands, bool split, FaultLog log, Func<int, OrderLine, OrderLine>? withTerms = null)
    {
        var orders = new List<OrderLine>();
        foreach (var (node, demand) in demands.Index())
        {
            var id = NodeId(node);
            if (VrplibText.Whole(demand, $"The demand of node {id}") is var quantity and > 0)
            {
                var line = new OrderLine { OrderId = id, Destination = id, ItemType = Unit, Quantity = quantity };
                orders.Add((withTerms?.Invoke(node, line) ?? line) with { Splittable = split ? null : false });
            }
            else if (id != site.Depot && site.Depots?.Contains(id) != true)
            {
                log.Warn($"Node {id} has no demand and is not visited.");
            }
        }

        return new() { BatchId = name, Site = site, Orders = orders };
    }
}
