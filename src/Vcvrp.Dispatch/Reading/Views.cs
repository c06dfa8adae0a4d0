using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Reading;

/// <summary>Some of the <paramref name="Total"/> matches.</summary>
public sealed record Page<T>(IReadOnlyList<T> Items, int Total);

public sealed record WaveOverview
{
    public required string WaveId { get; init; }

    public required WaveState State { get; init; }

    /// <summary>Why, in the state <see cref="WaveState.Failed"/>.</summary>
    public required string? Failure { get; init; }

    /// <summary>Unset where nothing but the solve stands between the wave and its plan.</summary>
    public required WaveWait? WaitingFor { get; init; }

    /// <summary>Unset where the batches bring their site with them.</summary>
    public required string? SiteId { get; init; }

    public required DateTimeOffset UpdatedAt { get; init; }

    public required int DispatchedTrips { get; init; }

    public required IReadOnlyList<BatchOverview> Batches { get; init; }

    public required PlanOverview? NewestPlan { get; init; }

    /// <summary>Unset for a wave that has never been amended.</summary>
    public WaveAmendments? Amendments { get; init; }

    /// <summary>The last rejection of each batch that has not been accepted since, newest first.</summary>
    public required IReadOnlyList<Rejection> Rejections { get; init; }
}

public sealed record BatchOverview(string BatchId, int Revision, bool Cancelled, DateTimeOffset ReceivedAt);

public sealed record PlanOverview(Guid PlanId, string WaveId, int Version, DateTimeOffset CreatedAt, PlanSummary Summary);

public sealed record Rejection(string BatchId, int Revision, DateTimeOffset RejectedAt, IReadOnlyList<RequestError> Errors)
{
    /// <summary>Unset where the batch named none that can be stored.</summary>
    public string? WaveId { get; init; }
}

/// <param name="Plan">As it was published.</param>
/// <param name="Request">The wave's merged orders and options, with the site, that it was planned from.</param>
/// <param name="DispatchedTripIds">Those of its trips that have left by now.</param>
/// <param name="NewestPlanId">The wave's newest plan, which may be this one.</param>
public sealed record StoredPlan(DispatchPlanReady Plan, PlanRequest Request, IReadOnlyList<string> DispatchedTripIds, Guid NewestPlanId);

public sealed record SiteOverview(string SiteId, int Revision, DateTimeOffset UpdatedAt);
