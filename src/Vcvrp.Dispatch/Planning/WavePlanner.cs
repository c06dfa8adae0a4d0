using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Planning;

internal sealed partial class WavePlanner(
    Store store, WaveSolver solver, DispatchMetrics metrics, TimeProvider time, ILogger<WavePlanner> logger)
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
        PlanVersion version;
        try
        {
            LogSolving(waveId, job.Wave.Version + 1);
            version = new(job, await solver.SolveAsync(job, reason => Recovered(waveId, reason, fault: null), cancellation));
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            span?.SetStatus(ActivityStatusCode.Error, fault.Message);
            if (PlanningFailure.Fallback(job, fault.Message) is not { } fallback)
            {
                await FailAsync(waveId, job.Wave.Fingerprint, fault.Message, fault, cancellation);
                return;
            }

            Recovered(waveId, fault.Message, fault);
            version = new(job, fallback) { IsFallback = true };
        }

        if (await SaveAsync(version, waveId, cancellation) is { } saved)
        {
            span?.SetTag("vcvrp.plan_id", saved.PlanId).SetTag("vcvrp.version", saved.Version);
            metrics.Planned(saved.Summary, time.GetUtcNow().UtcDateTime - job.Wave.RequestedAt!.Value);
            LogPlanned(waveId, saved.Version, saved.PlanId, saved.Summary.Vehicles, saved.Summary.UnassignedUnits, job.Wave.CorrelationId);
        }
    }

    public Task GiveUpAsync(string waveId, string reason, CancellationToken cancellation = default) =>
        StorableText.IsKey(waveId) ? FailAsync(waveId, fingerprint: null, reason, fault: null, cancellation) : Task.CompletedTask;

    /// <summary>Unset if the wave is not waiting for a plan, as after a redelivery, or has outgrown the lane.</summary>
    private static async Task<PlanningJob?> TakeJobAsync(UnitOfWork work, string waveId, SolveLane lane)
    {
        if (await work.WaveWithBatchesAsync(waveId) is not { State: WaveState.Planning } wave)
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

    private void Recovered(string waveId, string reason, Exception? fault)
    {
        metrics.PlanFailed();
        LogRecovered(fault, waveId, reason);
    }

    private async Task<DispatchPlanReady?> SaveAsync(PlanVersion version, string waveId, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return await store.RunInTurnAsync(waveId, version.SaveAsync, cancellation);
            }
            catch (StoreUnavailableException)
            {
                await Task.Delay(TimeSpan.FromSeconds(1), time, cancellation);
            }
        }
    }

    private Task<bool> FailAsync(string waveId, string? fingerprint, string reason, Exception? fault, CancellationToken cancellation) =>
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
                    work.RequestPlan(wave); // What came meanwhile may have mended it.
                }

                await work.SaveAsync();
                metrics.PlanFailed();
                LogFailed(fault, waveId, reason);
                return true;
            },
            cancellation);

    [LoggerMessage(LogLevel.Debug, "Solving wave {WaveId} for version {Version}")]
    private partial void LogSolving(string waveId, int version);

    [LoggerMessage(
        LogLevel.Information,
        "Saved version {Version} of wave {WaveId} as {PlanId}: {Vehicles} vehicles, "
        + "{UnassignedUnits} units unassigned, correlation {CorrelationId}")]
    private partial void LogPlanned(string waveId, int version, Guid planId, int vehicles, int unassignedUnits, string? correlationId);

    [LoggerMessage(LogLevel.Error, "The solver failed on wave {WaveId}, which gets the last valid plan: {Reason}")]
    private partial void LogRecovered(Exception? fault, string waveId, string reason);

    [LoggerMessage(LogLevel.Error, "Wave {WaveId} could not be planned; its orders stay stored: {Reason}")]
    private partial void LogFailed(Exception? fault, string waveId, string reason);
}
