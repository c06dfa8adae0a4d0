namespace Vcvrp.Contracts;

/// <summary>Units of one order line that stay behind.</summary>
public sealed record UnassignedLine
{
    public required string OrderId { get; init; }

    public required string Destination { get; init; }

    public required string ItemType { get; init; }

    public required int Quantity { get; init; }

    public IReadOnlyList<string>? UnitIds { get; init; }

    public required UnassignedReason Reason { get; init; }

    /// <summary>A sentence with the figures and the remedy.</summary>
    public string? Detail { get; init; }
}
