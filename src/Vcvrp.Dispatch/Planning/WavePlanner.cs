using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Vcvrp.Dispatch.Legs;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Planning;

internal sealed partial class WavePlanner(
    Store store, WaveSolver solver, WaveRoads roads, DispatchMetrics metrics, TimeProvider time, ILogger<WavePlanner> logger)
    : IWavePlanner
{
    public Task PlanAsync(string waveId, CancellationToken cancellation = default) => PlanAsync(waveId, SolveLane.Lengthy, cancellation);

    public async Task PlanAsync(string waveId, SolveLane lane, CancellationToken cancellation = default)
    {
        if (!StorableText.IsKey(waveId) || await store.RunAsync(work => TakeJobAsync(work, waveId, lane), cancellation) is not { } job)
        {
            return;
        }

        using var span = DispatchTracing.Start("plan wave", ActivityKind.Internal, job.Wave.Origin)?.SetTag("vcvrp.wave_id", waveId);

        // A truck leaving as planned is no reason to disturb those that are being loaded.
        var version = job.Unchanged is { } same ? new(job, same) : await SolveAsync(job, span, cancellation);
        if (version is not null
            && await OnceStoreIsUpAsync(() => store.RunInTurnAsync(waveId, version.SaveAsync, cancellation), cancellation) is { } saved)
        {
            span?.SetTag("vcvrp.plan_id", saved.PlanId).SetTag("vcvrp.version", saved.Version);
            metrics.Planned(saved.Summary, time.GetUtcNow().UtcDateTime - job.Wave.RequestedAt!.Value);
            var (summary, held) = (saved.Summary, saved.Summary.HeldUnits ?? 0);
            LogPlanned(waveId, saved.Version, saved.PlanId, summary.Vehicles, summary.UnassignedUnits - held, held, job.Wave.CorrelationId);
        }
    }

    public Task GiveUpAsync(string waveId, string reason, CancellationToken cancellation = default) =>
        StorableText.IsKey(waveId) ? FailAsync(waveId, fingerprint: null, reason, fault: null, cancellation) : Task.CompletedTask;

    /// <summary>Marks the wave failed, unless a <paramref name="fingerprint"/> is given and the wave has changed since.</summary>
    public Task<bool> FailAsync(string waveId, string? fingerprint, string reason, Exception? fault, CancellationToken cancellation) =>
        store.RunInTurnAsync(
            waveId,
            async work =>
            {
                if (await work.WaveAsync(waveId) is not { State: WaveState.Planning } wave)
                {
                    return false;
                }

                if (fingerprint is null || fingerprint == wave.Fingerprint)
                {
                    await PlanningFailure.RecordAsync(work, wave, reason);
                }
                else
                {
                    work.StartOver(wave); // What came meanwhile may have mended it.
                }

                await work.SaveAsync();
                metrics.PlanFailed();
                LogFailed(fault, waveId, reason);
                return true;
            },
            cancellation);

    /// <summary>Unset if the wave is not waiting for a plan, as after a redelivery, or waits for legs, or has outgrown the lane.</summary>
    private static async Task<PlanningJob?> TakeJobAsync(UnitOfWork work, string waveId, SolveLane lane)
    {
        if (await work.WaveWithBatchesAsync(waveId) is not { State: WaveState.Planning, WaitingFor: null } wave)
        {
            return null;
        }

        if (wave.Lane <= lane)
        {
            return await PlanningJob.LoadAsync(work, wave);
        }

        work.SendPlanWave(wave, work.Now);
        await work.SaveAsync();
        return null;
    }

    /// <returns>Unset if the wave has gone to wait for legs, has failed, or no longer wants the plan.</returns>
    private async Task<PlanVersion?> SolveAsync(PlanningJob job, Activity? span, CancellationToken cancellation)
    {
        var waveId = job.Wave.WaveId;
        if (await roads.FromStoreAsync(job, doubtsOldDenials: !job.Wave.HasSoughtLegs, cancellation) is not { } routed)
        {
            await store.ChangeWaveAsync(
                waveId, wave => wave is { State: WaveState.Planning, WaitingFor: null },
                (work, wave) => work.RequestLegs(wave, WaveWait.Legs), cancellation);
            return null;
        }

        await using var watch = new SolveWatch(store, time, job, cancellation);
        try
        {
            LogSolving(waveId, job.Wave.Version + 1);
            var plan = await solver.SolveAsync(
                job, routed.Request, reason => Recovered(waveId, reason, fault: null), watch.CutShort, cancellation);
            return watch.IsUnwanted
                ? null
                : new(job, await OnceStoreIsUpAsync(() => roads.AddLegsAsync(routed, plan, cancellation), cancellation));
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            span?.SetStatus(ActivityStatusCode.Error, fault.Message);
            if (PlanningFailure.Fallback(job, routed.Request.Site!, fault.Message) is not { } fallback)
            {
                await FailAsync(waveId, job.Wave.Fingerprint, fault.Message, fault, cancellation);
                return null;
            }

            Recovered(waveId, fault.Message, fault);
            return new(job, fallback) { IsFallback = true };
        }
    }

    private void Recovered(string waveId, string reason, Exception? fault)
    {
        metrics.PlanFailed();
        LogRecovered(fault, waveId, reason);
    }

    /// <summary>For what follows a solve, which is too dear to drop.</summary>
    private async Task<T> OnceStoreIsUpAsync<T>(Func<Task<T>> action, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return await action();
            }
            catch (StoreUnavailableException)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), time, cancellation);
            }
        }
    }

    [LoggerMessage(LogLevel.Debug, "Solving wave {WaveId} for version {Version}")]
    private partial void LogSolving(string waveId, int version);

    [LoggerMessage(
        LogLevel.Information,
        "Saved version {Version} of wave {WaveId} as {PlanId}: {Vehicles} vehicles, "
        + "{UnassignedUnits} units unassigned, {HeldUnits} held, correlation {CorrelationId}")]
    private partial void LogPlanned(
        string waveId, int version, Guid planId, int vehicles, int unassignedUnits, int heldUnits, string? correlationId);

    [LoggerMessage(LogLevel.Error, "The solver failed on wave {WaveId}, which gets the last valid plan: {Reason}")]
    private partial void LogRecovered(Exception? fault, string waveId, string reason);

    [LoggerMessage(LogLevel.Error, "Wave {WaveId} could not be planned; its orders stay stored: {Reason}")]
    private partial void LogFailed(Exception? fault, string waveId, string reason);
}
