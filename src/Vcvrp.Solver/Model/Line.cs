using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>The request's order lines of one order, destination and item type that have the same terms, added up.</summary>
internal sealed class Line(OrderLine first)
{
    public const int None = -1;

    /// <summary>The first of the lines, for the names and terms that they share.</summary>
    public OrderLine Source { get; } = first;

    /// <summary>Units still to plan, which leaves out those that have been dispatched.</summary>
    public int Quantity { get; set; }

    /// <summary>Fewer than <see cref="Quantity"/> where only some of the lines name their units.</summary>
    public List<string> UnitIds { get; } = [];

    /// <summary><see cref="None"/> for an unknown destination.</summary>
    public int Place { get; set; } = None;

    /// <summary>The depot where its units stand; <see cref="None"/> if any will do.</summary>
    public int Origin { get; set; } = None;

    /// <summary><see cref="None"/> for an unknown item type.</summary>
    public int Item { get; set; } = None;

    /// <summary><see cref="None"/> where no plan could deliver any of it.</summary>
    public int Demand { get; set; } = None;

    public LineTimes Times(PlanRequest request) => LineTimes.Of(Source, request.DepartAt ?? default);

    public static (string Order, string Destination, string Item) KeyOf(LoadRow row) => (row.OrderId, row.Destination, row.ItemType);
}
