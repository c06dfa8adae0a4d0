using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Control;

/// <summary>A write that is stored, and whose sender wants its plan.</summary>
/// <param name="WaveId">The wave that it went to.</param>
/// <param name="Version">The lowest that can reflect it, if its receipt names one.</param>
/// <param name="VersionIsCertain">Whether that version does reflect it, even if its solve was under way.</param>
public sealed record AwaitedWrite(string WaveId, int? Version, bool VersionIsCertain = false);

/// <summary>How a wait ended. With nothing set, the wave has no batch and so no plan is coming.</summary>
public sealed record WaitResult(DispatchPlanReady? Plan = null, string? Failure = null, bool WaveIsDeleted = false);

/// <summary>Waits by looking at the wave's row, so it does not matter which worker makes the plan.</summary>
public sealed class PlanWaiter
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(250);

    private readonly Store store;
    private readonly TimeProvider time;

    internal PlanWaiter(Store store, TimeProvider time) => (this.store, this.time) = (store, time);

    /// <summary>Waits until it is cancelled, and through an outage of the database.</summary>
    public async Task<WaitResult> WaitAsync(AwaitedWrite write, CancellationToken cancellation)
    {
        var wait = new Wait(write);
        for (var pause = FirstPause; ; pause = pause * 1.5 < LongestPause ? pause * 1.5 : LongestPause)
        {
            try
            {
                if (await store.RunAsync(wait.LookAsync, cancellation) is { } result)
                {
                    return result;
                }
            }
            catch (StoreUnavailableException)
            {
                // The write is safe, and its plan follows when the database is back.
            }

            await Task.Delay(pause, time, cancellation);
        }
    }

    private sealed class Wait(AwaitedWrite write)
    {
        private static readonly WaitResult Deleted = new(WaveIsDeleted: true);

        /// <summary>The wave as it was first seen after the write.</summary>
        private WaveRow? written;

        /// <summary>A line of the wave's log. It goes with the wave, which tells a new wave of the same id from this one.</summary>
        private Guid? witness;

        public async Task<WaitResult?> LookAsync(UnitOfWork work)
        {
            var log = work.Db.Messages.Where(message => message.WaveId == write.WaveId);
            witness ??= await log.Select(message => (Guid?)message.MessageId).FirstOrDefaultAsync(work.Cancellation);
            if (await work.WaveAsync(write.WaveId) is not { } wave
                || (witness is { } id && !await log.AnyAsync(message => message.MessageId == id, work.Cancellation)))
            {
                return Deleted;
            }

            written ??= wave;
            if (wave.PlanId is { } planId && (wave.State == WaveState.Planned || NewestPlanReflectsWrite(wave, written)))
            {
                return await work.PlanAsync(planId) is { } plan ? new(plan) : Deleted;
            }

            return wave.State == WaveState.Planning ? null : new(Failure: wave.Failure);
        }

        /// <summary>
        /// For a wave that has changed again, and under a steady stream always has. The lowest version may come from a solve that
        /// began before the write, but the solve for the next began after it.
        /// </summary>
        private bool NewestPlanReflectsWrite(WaveRow wave, WaveRow written)
        {
            var lowest = write.Version ?? written.Version + 1;
            var hadTheSameInputs = wave.PlannedFingerprint == written.Fingerprint && wave.PlannedAmendments == written.Amendments
                && wave.PlannedDispatchedTrips >= written.DispatchedTrips;
            return wave.Version > lowest || (wave.Version == lowest && (write.VersionIsCertain || hadTheSameInputs));
        }
    }
}
