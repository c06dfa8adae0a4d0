namespace Vcvrp.Contracts;

/// <summary>A vehicle has left, which freezes its trip in every later plan. Exchange <c>trip-dispatched</c>.</summary>
public sealed record TripDispatched
{
    public required Guid PlanId { get; init; }

    public required string TripId { get; init; }

    /// <inheritdoc cref="WaveAmended.Recorded"/>
    public string? Recorded { get; init; }
}
