using Vcvrp.Contracts;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Trucks;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Roads;

namespace Vcvrp.Dispatch.Planning;

/// <summary>A solved plan on its way to becoming its wave's next version.</summary>
internal sealed class PlanVersion(PlanningJob job, Plan solved)
{
    private readonly Guid planId = Guid.CreateVersion7();
    private readonly Origin origin = job.Wave.Origin.UnderCurrentSpan();
    private readonly TripNumbering numbered = TripNumbering.Apply(solved.Trips, job.PublishedTrips, job.Wave.NextTripNumber);
    private DispatchPlanReady? attempted;

    /// <summary>Little happens to a wave during an instant solve, so the first try at saving does not read it again.</summary>
    private bool isLikelyUnchanged = job.Wave.Lane == SolveLane.Instant;

    /// <summary>The solver failed and this is the last plan again, so the wave's next message tries anew.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Saves the plan with its event, unless events have overtaken it.</summary>
    public async Task<DispatchPlanReady?> SaveAsync(UnitOfWork work)
    {
        var wave = isLikelyUnchanged ? work.AssumeUnchanged(job.Wave) : await work.WaveAsync(job.Wave.WaveId);
        isLikelyUnchanged = false;
        if (wave?.PlanId == planId)
        {
            return attempted; // An earlier commit went through although it threw.
        }

        if (!job.IsWantedBy(wave))
        {
            return null;
        }

        var isOvertaken = wave.Amendments != job.Wave.Amendments || (wave.Stamp != job.Wave.Stamp && await job.IsOvertakenAsync(work));
        if (isOvertaken || (await Departures.LoadAsync(work, wave)).Freeze(solved with { Trips = numbered.Trips }) is not { } plan)
        {
            // A truck left during the solve, or the dispatcher spoke, and this plan would overrule that.
            if (isOvertaken || wave.DispatchedTrips > job.Wave.DispatchedTrips)
            {
                work.StartOver(wave);
            }
            else
            {
                await PlanningFailure.RecordAsync(work, wave, "The solver's plan lacks a trip that has left.");
            }

            await work.SaveAsync();
            return null;
        }

        var hasTrucks = TruckBookings.AreNeededBy(plan) || TruckBookings.AreNeededBy(job.Previous);
        await using var turn = hasTrucks ? await work.LockUntilSavedAsync(TruckBookings.Lock) : null;
        if (hasTrucks)
        {
            plan = TruckWarnings.Renew(plan, await work.BookTrucksAsync(wave, job.Wave.SiteId, plan.Trips), job.Request);
        }

        // A replan has asked for a whole solve since the job was loaded, or since this one was stopped.
        var owesSolve = job.Unchanged is not null
            ? wave.PlannedFingerprint is null
            : solved.Summary.StopReason == StopReason.Cancelled && wave.StoppedVersion is null;
        attempted = Announce(plan, work.Now);
        var row = Row(attempted);
        work.Append(row);
        work.SendPlan(planId, origin);
        (wave.PlanId, wave.Version, wave.PlannedAt) = (planId, attempted.Version, work.Now);
        wave.NextTripNumber = Math.Max(wave.NextTripNumber, numbered.NextNumber);
        (wave.PlannedFingerprint, wave.PlannedDispatchedTrips) = (owesSolve ? null : job.Wave.Fingerprint, wave.DispatchedTrips);
        await SettleAmendmentsAsync(work, wave, plan);
        if (job.Unchanged is null)
        {
            wave.PlannedMapVersion = RoadRouter.IsNeededBy(job.Site) ? work.MapVersion : null;
        }

        work.Settle(wave);
        row.InputsAt = wave.PlanIsCurrent ? work.Now : job.LoadedAt;
        if (!wave.PlanIsCurrent)
        {
            work.RequestPlan(wave);
        }

        wave.PlannedFingerprint = IsFallback ? null : wave.PlannedFingerprint;
        await work.SaveAsync();
        return attempted;
    }

    private async Task SettleAmendmentsAsync(UnitOfWork work, WaveRow wave, Plan plan)
    {
        if (wave.Amendments == 0)
        {
            return;
        }

        (wave.PlannedAmendments, wave.Overrides) = (wave.Amendments, StoredJson.WriteOwn(job.Inputs.Overrides.After(plan)));
        if (job.SiteHash != job.Wave.SiteHash)
        {
            await work.KeepSiteAsync(job.SiteHash, job.Site);
        }
    }

    private DispatchPlanReady Announce(Plan plan, DateTime now) => new()
    {
        PlanId = planId,
        WaveId = job.Wave.WaveId,
        Version = job.Wave.Version + 1,
        Supersedes = job.Wave.PlanId,
        Batches = job.Inputs.Batches,
        CreatedAt = new DateTimeOffset(now),
        Changes = job.Previous is null ? null : TripComparison.Between(job.Previous.Trips, plan.Trips),
        Summary = plan.Summary,
        Trips = plan.Trips,
        Unassigned = plan.Unassigned,
        AlreadyDispatched = plan.AlreadyDispatched,
        Warnings = plan.Warnings,
    };

    private PlanRow Row(DispatchPlanReady plan) => new()
    {
        PlanId = planId,
        WaveId = plan.WaveId,
        Version = plan.Version,
        Supersedes = plan.Supersedes,
        CreatedAt = plan.CreatedAt.UtcDateTime,
        Vehicles = plan.Summary.Vehicles,
        Units = plan.Summary.Units,
        UnassignedUnits = plan.Summary.UnassignedUnits,
        Distance = plan.Summary.Distance,
        Cost = plan.Summary.Cost,
        Summary = StoredJson.Write(plan.Summary),
        Document = StoredJson.Write(plan),
        Request = StoredJson.Write(job.Inputs.Request),
        SiteHash = job.SiteHash,
    };
}
