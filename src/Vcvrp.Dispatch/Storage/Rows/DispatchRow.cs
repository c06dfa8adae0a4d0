namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A trip that has left.</summary>
internal sealed class DispatchRow
{
    public required string WaveId { get; init; }

    public required string TripId { get; init; }

    /// <summary>Its place among the wave's departures, from 1.</summary>
    public required int Ordinal { get; set; }

    public required Guid PlanId { get; init; }

    public required string Document { get; init; }

    public required string[] Warnings { get; init; }

    public required DateTime DispatchedAt { get; init; }
}
