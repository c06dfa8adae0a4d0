using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Roads;

namespace Vcvrp.Dispatch.Legs;

/// <summary>Runs apart from the solves, so that a slow or absent routing server holds up only the waves that need it.</summary>
internal sealed partial class LegFetcher(Store store, WaveRoads roads, WavePlanner planner, ILogger<LegFetcher> logger) : ILegFetcher
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(3);

    public async Task FetchAsync(string waveId, CancellationToken cancellation = default)
    {
        if (!StorableText.IsKey(waveId) || await store.RunAsync(work => TakeJobAsync(work, waveId), cancellation) is not { } job)
        {
            return;
        }

        using var span = DispatchTracing.Start("fetch legs", ActivityKind.Internal, job.Wave.Origin)?.SetTag("vcvrp.wave_id", waveId);
        try
        {
            // The wave may have changed, or another may have fetched its legs.
            var isComplete = await roads.FromStoreAsync(job, doubtsOldDenials: true, cancellation) is not null
                || await roads.FetchAsync(job, cancellation);
            await ChangeAsync(waveId, isComplete ? Resume : (work, wave) => work.RequestLegs(wave, WaveWait.Legs), cancellation);
        }
        catch (RoadsUnavailableException fault)
        {
            // Legs that are merely in doubt are no reason to wait.
            var isComplete = await roads.FromStoreAsync(job, doubtsOldDenials: false, cancellation) is not null;
            await ChangeAsync(
                waveId, isComplete ? Resume : (work, wave) => work.RequestLegs(wave, WaveWait.RoutingServer, RetryPause), cancellation);
            if (!isComplete && job.Wave.WaitingFor != WaveWait.RoutingServer)
            {
                LogWaiting(waveId, fault.Message);
            }
        }
        catch (RoadsRefusedException fault)
        {
            span?.SetStatus(ActivityStatusCode.Error, fault.Message);
            await planner.FailAsync(waveId, job.Wave.Fingerprint, fault.Message, fault: null, cancellation);
        }
    }

    private static async Task<PlanningJob?> TakeJobAsync(UnitOfWork work, string waveId) =>
        await work.WaveWithBatchesAsync(waveId) is { WaitingFor: not null } wave ? await PlanningJob.LoadAsync(work, wave) : null;

    private static void Resume(UnitOfWork work, WaveRow wave)
    {
        wave.HasSoughtLegs = true;
        work.RequestPlan(wave);
    }

    private Task<bool> ChangeAsync(string waveId, Action<UnitOfWork, WaveRow> change, CancellationToken cancellation) =>
        store.ChangeWaveAsync(waveId, wave => wave.WaitingFor is not null, change, cancellation);

    [LoggerMessage(LogLevel.Warning, "Wave {WaveId} waits for the routing server, and is planned when that is back: {Reason}")]
    private partial void LogWaiting(string waveId, string reason);
}
