using System.Text;
using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Trucks;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Control;

/// <summary>Deletes a wave in one transaction. Its stamp makes the deletion, or any writer that races it, start again.</summary>
internal sealed class WaveDeletion(string waveId, bool force, Origin origin)
{
    private Receipt? attempted;

    /// <returns>Unset if there is no such wave.</returns>
    public async Task<Receipt?> RunAsync(UnitOfWork work)
    {
        await using var turn = await work.LockUntilSavedAsync(TruckBookings.Lock);
        if (await work.WaveAsync(waveId) is not { } wave)
        {
            return attempted; // An earlier commit may have gone through although it threw.
        }

        if (wave.DispatchedTrips > 0 && !force)
        {
            var trips = wave.DispatchedTrips == 1 ? "1 dispatched trip" : $"{wave.DispatchedTrips} dispatched trips";
            return Receipt.Rejected(
                "$.waveId",
                "dispatched-conflict",
                $"Wave '{waveId}' has {trips}, and keeps other waves from planning those units again. "
                + "To delete it all the same, give force=true.");
        }

        if (!force && await CarriedBatchAsync(work) is { } carried)
        {
            return Receipt.Rejected(
                "$.waveId",
                "carried-conflict",
                $"Wave '{waveId}' has units that were carried over to it in batch '{carried}', and no other wave would plan them. "
                + "Undo that first, or give force=true.");
        }

        await ReplanWavesThatShareUnitsAsync(work);
        await work.BookTrucksAsync(wave, wave.SiteId, trips: []);
        await DeleteMessagesAsync(work);

        // The database deletes its batches, plans, dispatches, amendments and indexed units with it.
        work.Db.Waves.Remove(wave);
        attempted = new(Outcome.Accepted, $"Wave '{waveId}' is deleted.") { WaveId = waveId };
        await work.SaveAsync();
        return attempted;
    }

    /// <summary>Their sender believes such units to be in another wave, and so would not send them again.</summary>
    private async Task<string?> CarriedBatchAsync(UnitOfWork work) =>
        (await work.Db.Batches.Where(batch => batch.WaveId == waveId && !batch.Cancelled).Select(batch => batch.BatchId)
            .ToListAsync(work.Cancellation)).Find(CarriedBatch.IsOne);

    private async Task DeleteMessagesAsync(UnitOfWork work)
    {
        var (db, body) = (work.Db, Encoding.UTF8.GetBytes(waveId));
        await db.Outbox.Where(message => db.Plans.Any(plan => plan.PlanId == message.PlanId && plan.WaveId == waveId)
                || ((message.Kind == MessageKind.PlanWave || message.Kind == MessageKind.FetchLegs) && message.Body == body))
            .ExecuteDeleteAsync(work.Cancellation);

        // A replay would take a batch's earlier revision, logged under the wave that it came from, for its highest.
        var batchIds = db.Batches.Where(batch => batch.WaveId == waveId).Select(batch => batch.BatchId);
        await db.Messages.Where(message => message.WaveId == waveId
                || (message.Kind == MessageKind.OrderBatchReceived && batchIds.Contains(message.Subject)))
            .ExecuteDeleteAsync(work.Cancellation);
    }

    /// <summary>Those that warn of this wave's units, or leave them out because they have left with it.</summary>
    private async Task ReplanWavesThatShareUnitsAsync(UnitOfWork work)
    {
        var db = work.Db;
        var ownBatches = db.Batches.Where(batch => batch.WaveId == waveId).Select(batch => batch.BatchId);
        var keys = db.OrderedUnits.Where(unit => ownBatches.Contains(unit.BatchId)).Select(unit => unit.UnitKey)
            .Concat(db.DispatchedUnits.Where(unit => unit.WaveId == waveId).Select(unit => unit.UnitKey));
        var batchIds = db.OrderedUnits.Where(unit => keys.Contains(unit.UnitKey)).Select(unit => unit.BatchId);
        var waveIds = db.Batches.Where(batch => batchIds.Contains(batch.BatchId)).Select(batch => batch.WaveId);
        var others = await db.Waves.Where(other => other.WaveId != waveId && waveIds.Contains(other.WaveId)).ToListAsync(work.Cancellation);
        foreach (var other in others)
        {
            if (other.State == WaveState.Planning)
            {
                // Its solve may have seen this wave. No job has this fingerprint, so that solve is followed by another.
                other.Fingerprint = Guid.NewGuid().ToString("N");
                work.Touch(other);
            }
            else if (await WarnsOfWaveAsync(work, other))
            {
                other.PlannedFingerprint = null;
                work.PlanOrPublishAgain(other, origin);
            }
        }
    }

    private async Task<bool> WarnsOfWaveAsync(UnitOfWork work, WaveRow other) =>
        (await PlanFields.WarningsAsync(work, other.WaveId, other.Version))
            .Any(warning => warning.Contains($"in wave '{waveId}'", StringComparison.Ordinal));
}
