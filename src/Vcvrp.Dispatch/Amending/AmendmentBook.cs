using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>Writes an amendment that nothing can refuse any more, whether it has just been decided or comes from the log.</summary>
internal static class AmendmentBook
{
    /// <param name="work">Takes the changes.</param>
    /// <param name="wave">With its batches.</param>
    /// <param name="amendment">As it was sent.</param>
    /// <param name="record">What it came to.</param>
    /// <param name="site">The site that the record names, if any.</param>
    /// <param name="origin">For the plans that follow.</param>
    public static async Task<Receipt> EnterAmendmentAsync(
        this UnitOfWork work, WaveRow wave, WaveAmended amendment, AmendmentRecord record, WaveSite? site, Origin origin)
    {
        var before = WaveInputs.Of(wave);
        var recalled = await work.StrikeDeparturesAsync(wave, record.RecalledTrips, origin);
        await work.EnterDeparturesAsync(wave, record.Departures, origin);
        if (amendment.Undo is { } undoneId && await work.AmendmentAsync(wave.WaveId, undoneId) is { } undone)
        {
            (undone.IsUndone, undone.Reversal) = (true, null);
        }

        var reversal = new Reversal(before.Overrides, recalled, before.Request.DepartAt, wave.SiteId);
        work.Db.Amendments.Add(new AmendmentRow
        {
            WaveId = wave.WaveId,
            Ordinal = record.Ordinal,
            AmendmentId = amendment.AmendmentId,
            ContentHash = HashOf(amendment),
            BaseVersion = wave.Version,
            WaveStamp = wave.Stamp,
            Changes = [.. record.Changes.Select(StorableText.Sentence)],
            Reversal = amendment.Undo is null ? StoredJson.WriteOwn(reversal) : null,
            SiteHash = site is null ? null : wave.SiteHash,
            AmendedAt = work.Now,
        });
        await (site?.PinAsync(work, wave) ?? Task.CompletedTask);
        (wave.Amendments, wave.Overrides) = (record.Ordinal, StoredJson.WriteOwn(record.Overrides));
        wave.NextTripNumber = record.Overrides.Pins.Aggregate(wave.NextTripNumber, (next, pin) => TripNumbering.Past(pin.Trip, next));

        // A draft is of this store's plans, so it means nothing to another.
        var logged = record with { Overrides = record.Overrides with { Draft = null, DraftVersion = null } };
        return work.PlanOnceFounded(wave, origin) with
        {
            Outcome = Outcome.Accepted,
            Effect = new(record.Changes),
            LoggedBody = StoredJson.Bytes(amendment with { Site = null, Recorded = StoredJson.WriteOwn(logged) }),
        };
    }

    public static Task<AmendmentRow?> AmendmentAsync(this UnitOfWork work, string waveId, string amendmentId) =>
        work.Db.Amendments.FirstOrDefaultAsync(row => row.WaveId == waveId && row.AmendmentId == amendmentId, work.Cancellation);

    /// <summary>Of what it asks for. A sender that tries again may have looked at the wave anew.</summary>
    public static string HashOf(WaveAmended amendment) =>
        StoredJson.Hash(amendment with { BaseVersion = null, AfterAmendment = null, Recorded = null });
}
