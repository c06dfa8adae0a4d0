namespace Vcvrp.Contracts;

/// <summary>An ordered unit that has already left for its destination, on a trip of another wave.</summary>
public sealed record DispatchedUnit
{
    public required string UnitId { get; init; }

    public required string WaveId { get; init; }

    public required string TripId { get; init; }
}
