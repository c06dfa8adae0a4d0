using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Units;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Intake;

/// <summary>Decides what a well-formed batch does to its wave. Nothing is changed until nothing can be refused.</summary>
internal sealed class BatchIntake(UnitOfWork work, PlanRequest batch, Arrival arrival)
{
    private const double ConflictWaitSeconds = 2;

    private readonly int revision = batch.Revision ?? 1;

    private bool Cancels => batch.Orders.Count == 0;

    private TimeSpan Patience => TimeSpan.FromSeconds(PatienceSeconds(work.Settings));

    /// <summary>Consumers work side by side, so a batch that a message depends on may be a moment behind it.</summary>
    public static double PatienceSeconds(DispatchSettings settings) => Math.Min(ConflictWaitSeconds, settings.OvertakeWaitSeconds);

    public async Task<Receipt> TakeAsync()
    {
        var batchId = batch.BatchId;
        var home = await work.HomeOfBatchAsync(batchId, otherwise: batch.WaveId ?? batchId);
        var known = home?.Batches.Find(row => row.BatchId == batchId);
        if (known?.Revision > revision)
        {
            return Receipt.Superseded(known.Revision) with { WaveId = known.WaveId };
        }

        if (known is null && revision > 1 && batch.WaveId is null && arrival.MayStillWait(Patience, work.Now))
        {
            return new(Outcome.Deferred, "It waits for an earlier revision, which may name its wave.");
        }

        var waveId = batch.WaveId ?? known?.WaveId ?? batchId;
        var hash = HashIn(waveId);

        // Format version 1 hashed every batch that names no wave under its own id.
        if (known?.Revision == revision && known.ContentHash != hash && known.ContentHash != HashIn(batch.WaveId ?? batchId))
        {
            return Receipt.RevisionConflict(revision);
        }

        if (known?.Revision == revision)
        {
            return await ReplanIntake.AgainstAsync(work, home!, await WaveSite.TodayAsync(work, home!), arrival.Origin);
        }

        var wave = known is null || known.WaveId == waveId ? home : await work.WaveWithBatchesAsync(waveId);
        return await ReplaceAsync(wave ?? new WaveRow { WaveId = waveId }, isNew: wave is null, home, known, hash);
    }

    private string HashIn(string waveId) => StoredJson.Hash(batch with { Revision = revision, WaveId = waveId });

    private async Task<Receipt> ReplaceAsync(WaveRow wave, bool isNew, WaveRow? home, BatchRow? stored, string hash)
    {
        var overrides = WaveOverrides.Of(wave);
        if (await SiteAsync(wave, overrides) is not { } site)
        {
            return Receipt.Rejected(
                "$.siteId", "unknown-site", $"No site '{batch.SiteId}' is stored. Send SiteUpdated, then this batch again.",
                work.Settings.OvertakeWaitSeconds);
        }

        if (!Cancels && WaveRules.Check(wave, overrides, batch, site) is { Count: > 0 } errors)
        {
            return Receipt.Rejected(errors, Patience.TotalSeconds);
        }

        if (isNew)
        {
            work.Db.Waves.Add(wave);
        }

        await site.PinAsync(work, wave);
        var row = stored ?? work.Db.Batches.Add(new BatchRow { BatchId = batch.BatchId, WaveId = wave.WaveId }).Entity;
        var leaving = stored is not null && home != wave ? UnitsLeaving.With(stored) : null;
        Fill(row, wave, hash);
        work.IndexBatch(batch, replaces: stored is not null);
        if (leaving is not null)
        {
            home!.Batches.Remove(row);
            work.InputsChanged(home, arrival.Origin);
        }

        if (!wave.Batches.Contains(row))
        {
            wave.Batches.Add(row);
        }

        var receipt = work.InputsChanged(wave, arrival.Origin) with
        {
            Outcome = Outcome.Accepted,
            Warnings = Cancels ? [] : [.. WaveRules.Overruled(overrides, batch, site)],

            // A replay skips the earlier revision, which alone named the wave.
            LoggedBody = batch.WaveId is null && wave.WaveId != batch.BatchId
                ? StoredJson.Bytes(batch with { WaveId = wave.WaveId })
                : null,
        };
        return leaving is { Units: > 0 } ? receipt with { LeavesWave = leaving, Detail = $"{leaving.Sentence} {receipt.Detail}" } : receipt;
    }

    /// <summary>Nothing may stand in the way of a cancellation, so it leaves the wave's site as it is, and needs none.</summary>
    private async Task<WaveSite?> SiteAsync(WaveRow wave, WaveOverrides overrides)
    {
        var givesWay = CarriedBatch.IsOne(batch.BatchId) && wave.Batches.Exists(row => !row.Cancelled && row.BatchId != batch.BatchId);
        return wave.SiteHash is null || !(Cancels || givesWay || overrides.ReplacesSite)
            ? await WaveSite.NamedAsync(work, batch.Site, batch.SiteId) ?? (Cancels ? WaveSite.Blank : null)
            : Cancels || givesWay ? await WaveSite.PinnedAsync(work, wave)
            : await WaveSite.TodayAsync(work, wave);
    }

    private void Fill(BatchRow row, WaveRow wave, string hash)
    {
        var ids = batch.Orders.SelectMany(line => (line.UnitIds ?? []).Prepend(line.OrderId)).Prepend(batch.BatchId).Prepend(wave.WaveId);
        row.WaveId = wave.WaveId;
        row.Revision = revision;
        row.Cancelled = Cancels;
        row.ContentHash = hash;
        row.Document = StoredJson.Write(batch with { Site = null });
        row.Warnings = [.. arrival.Warnings];
        row.SearchText = string.Join('\n', ids.Distinct()).ToUpperInvariant();
        row.WaveStamp = wave.Stamp;
        row.ReceivedAt = work.Now;
    }
}
