using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Planning;

internal sealed partial class WavePlanner(
    Store store, WaveSolver solver, DispatchMetrics metrics, TimeProvider time, ILogger<WavePlanner> logger)
    : IWavePlanner
{
    public async Task PlanAsync(string waveId, CancellationToken cancellation = default)
    {
        if (!StorableText.IsKey(waveId) || await store.RunAsync(work => PlanningJob.LoadAsync(work, waveId), cancellation) is not { } job)
        {
            return;
        }

        using var span = DispatchTracing.Start("plan wave", ActivityKind.Internal, job.Wave.Origin)?.SetTag("vcvrp.wave_id", waveId);
        Plan plan;
        try
        {
            LogSolving(waveId, job.Wave.Version + 1);
            plan = await solver.SolveAsync(job, cancellation);
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            span?.SetStatus(ActivityStatusCode.Error, fault.Message);
            await FailAsync(waveId, job.Wave.Fingerprint, fault.Message, fault, cancellation);
            return;
        }

        var version = new PlanVersion(job, plan);
        if (await SaveAsync(version, waveId, cancellation) is { } saved)
        {
            span?.SetTag("vcvrp.plan_id", saved.PlanId).SetTag("vcvrp.version", saved.Version);
            metrics.Planned(saved.Summary, time.GetUtcNow().UtcDateTime - job.Wave.RequestedAt!.Value);
            LogPlanned(waveId, saved.Version, saved.PlanId, saved.Summary.Vehicles, saved.Summary.UnassignedUnits, job.Wave.CorrelationId);
        }
    }

    public Task GiveUpAsync(string waveId, string reason, CancellationToken cancellation = default) =>
        StorableText.IsKey(waveId) ? FailAsync(waveId, fingerprint: null, reason, fault: null, cancellation) : Task.CompletedTask;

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

    [LoggerMessage(LogLevel.Error, "Wave {WaveId} could not be planned; its orders stay stored: {Reason}")]
    private partial void LogFailed(Exception? fault, string waveId, string reason);
}
