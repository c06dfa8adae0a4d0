using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>A request's lines, added up and in the order first given.</summary>
internal sealed class OrderBook
{
    private readonly Dictionary<(string, string, string), Line> byKey;

    public OrderBook(IReadOnlyList<OrderLine> orders)
    {
        byKey = new(orders.Count);
        foreach (var order in orders)
        {
            var key = (order.OrderId, order.Destination, order.ItemType);
            if (!byKey.TryGetValue(key, out var line))
            {
                Lines.Add(byKey[key] = line = new Line(order));
            }

            line.Quantity += order.Quantity;
            line.UnitIds.AddRange(order.UnitIds ?? []);
        }
    }

    public List<Line> Lines { get; } = [];

    public Line? Find(LoadRow row) => byKey.GetValueOrDefault(Line.KeyOf(row));
}
