namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A unit id in the current revision of a batch.</summary>
internal sealed class OrderedUnitRow
{
    /// <summary>From <see cref="Contracts.UnitIds.Key"/>.</summary>
    public required string UnitKey { get; init; }

    public required string BatchId { get; init; }
}
