namespace Vcvrp.Contracts;

/// <summary>One unit by its id, or so many units of an order line.</summary>
public record UnitSelection
{
    public string? UnitId { get; init; }

    public string? OrderId { get; init; }

    public string? Destination { get; init; }

    public string? ItemType { get; init; }

    public int? Quantity { get; init; }
}
