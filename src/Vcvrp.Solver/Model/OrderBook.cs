using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>A request's lines, added up and in the order first given.</summary>
internal sealed class OrderBook
{
    private readonly IReadOnlyList<OrderLine> orders;
    private readonly Dictionary<(string, string, string), Line> byKey;
    private readonly HashSet<(string, string, string)> keysOfMixedTerms = [];
    private readonly Dictionary<((string, string, string) Key, string UnitId), Line> separated = [];

    public OrderBook(IReadOnlyList<OrderLine> orders)
    {
        this.orders = orders;
        byKey = new(orders.Count);
        foreach (var order in orders)
        {
            var key = KeyOf(order);
            if (!byKey.TryGetValue(key, out var line))
            {
                Lines.Add(byKey[key] = line = new Line(order));
            }
            else if (TermsOf(order) != TermsOf(line.Source))
            {
                keysOfMixedTerms.Add(key);
            }

            line.Quantity += order.Quantity;
            line.UnitIds.AddRange(order.UnitIds ?? []);
        }
    }

    public List<Line> Lines { get; private set; } = [];

    public Line? Find(LoadRow row) =>
        separated.Count > 0 && row.UnitIds is [var id, ..] && separated.TryGetValue((Line.KeyOf(row), id), out var part)
            ? part
            : byKey.GetValueOrDefault(Line.KeyOf(row));

    /// <summary>Leaves out the lines for any other destination.</summary>
    public void NarrowTo(IReadOnlySet<string> destinations) =>
        Lines = Lines.FindAll(line => destinations.Contains(line.Source.Destination));

    /// <summary>
    /// Parts each line whose named units have times, priorities or origins of their own. What has been dispatched is deducted before
    /// this, since a unit serves its order on whatever terms it left.
    /// </summary>
    public void SeparateByTerms()
    {
        if (keysOfMixedTerms.Count > 0)
        {
            var mixed = orders.Where(order => keysOfMixedTerms.Contains(KeyOf(order))).ToLookup(KeyOf);
            Lines = [.. Lines.SelectMany(line => mixed.Contains(KeyOf(line.Source)) ? Part(line, mixed[KeyOf(line.Source)]) : [line])];
        }
    }

    private static (string, string, string) KeyOf(OrderLine order) => (order.OrderId, order.Destination, order.ItemType);

    private static (int, DateTimeOffset?, DateTimeOffset?, double?, double?, string?) TermsOf(OrderLine order) =>
        (order.Priority ?? 0, order.DueBy, order.ReadyAt, order.LateCost, order.HoldCost, order.Origin);

    private List<Line> Part(Line whole, IEnumerable<OrderLine> sources)
    {
        var (key, open, parts) = (KeyOf(whole.Source), whole.UnitIds.ToHashSet(), new List<Line>());
        foreach (var alike in sources.GroupBy(TermsOf))
        {
            var part = new Line(alike.First());
            part.UnitIds.AddRange(alike.SelectMany(order => order.UnitIds ?? []).Where(open.Contains));
            part.UnitIds.ForEach(id => separated[(key, id)] = part);

            // Units with no ids cannot be told apart, so they are all of one part.
            var hasUnnamed = alike.Any(order => order.UnitIds is null or []);
            part.Quantity = part.UnitIds.Count + (hasUnnamed ? whole.Quantity - whole.UnitIds.Count : 0);
            if (hasUnnamed || parts.Count == 0)
            {
                byKey[key] = part;
            }

            parts.Add(part);
        }

        return parts;
    }
}
