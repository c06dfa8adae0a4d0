namespace Vcvrp.Dispatch;

public enum MessageKind
{
    OrderBatchReceived,
    SiteUpdated,
    ReplanRequested,
    TripDispatched,

    /// <summary>From one worker to any other: a wave's inputs are newer than its plan. The body is the wave's id.</summary>
    PlanWave,
    DispatchPlanReady,
    OrderBatchRejected,

    /// <summary>Like <see cref="PlanWave"/>, for a wave that needs legs which the store lacks.</summary>
    FetchLegs,
    WaveAmended,
}
