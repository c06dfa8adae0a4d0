namespace Vcvrp.Contracts;

/// <summary>A saved plan, which never changes. Exchange <c>dispatch-plan-ready</c>.</summary>
public sealed record DispatchPlanReady : Plan
{
    public required Guid PlanId { get; init; }

    public required string WaveId { get; init; }

    /// <summary>From 1. Subscribers keep the highest of a wave.</summary>
    public required int Version { get; init; }

    /// <summary>The <see cref="PlanId"/> of the version before.</summary>
    public Guid? Supersedes { get; init; }

    public required IReadOnlyList<BatchRevision> Batches { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    /// <summary>How the trips differ from the version before, if there is one.</summary>
    public TripChanges? Changes { get; init; }

    /// <summary>True where the plan was too large for the broker: its trips are left out, and are at <see cref="PlanUrl"/>.</summary>
    public bool? TripsOmitted { get; init; }

    /// <summary>Where to fetch the whole plan, if <see cref="TripsOmitted"/>.</summary>
    public string? PlanUrl { get; init; }
}
