namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A unit id on a trip that has left. It outlasts the order, which may be revised away.</summary>
internal sealed record DispatchedUnitRow
{
    /// <summary>From <see cref="Contracts.UnitIds.Key"/>.</summary>
    public required string UnitKey { get; init; }

    public required string Destination { get; init; }

    public required string WaveId { get; init; }

    public required string TripId { get; init; }
}
