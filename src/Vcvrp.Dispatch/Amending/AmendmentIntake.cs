using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Legs;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>Decides what a well-formed amendment does to its wave. Nothing is changed until nothing can be refused.</summary>
internal sealed class AmendmentIntake(UnitOfWork work, WaveRoads roads, WaveAmended amendment, Arrival arrival)
{
    public async Task<Receipt> TakeAsync()
    {
        var wave = await work.WaveWithBatchesAsync(amendment.WaveId);
        if (wave?.Amendments > 0 && await work.AmendmentAsync(wave.WaveId, amendment.AmendmentId) is { } seen)
        {
            return Repeat(wave, seen);
        }

        if (amendment.Recorded is { } recorded)
        {
            return await ReplayAsync(wave, recorded);
        }

        if (wave?.SiteHash is null)
        {
            return Receipt.UnknownWave(amendment.WaveId, work.Settings);
        }

        return await StaleBaseAsync(wave) ?? await DecideAsync(await ProposedWave.LoadAsync(work, wave));
    }

    private Receipt Repeat(WaveRow wave, AmendmentRow seen)
    {
        var differs = amendment.Recorded is null && seen.ContentHash != AmendmentBook.HashOf(amendment);
        return new(Outcome.Repeated, $"Amendment '{seen.AmendmentId}' has been applied before{(seen.IsUndone ? ", and undone" : "")}.")
        {
            WaveId = wave.WaveId,
            Version = seen.BaseVersion + 1,
            Warnings = differs ? [$"'{seen.AmendmentId}' asked for other changes then, so these were not made. Give them a new id."] : [],
        };
    }

    private async Task<Receipt> ReplayAsync(WaveRow? wave, string recorded)
    {
        if (StoredJson.TryReadOwn<AmendmentRecord>(recorded) is not { } record)
        {
            return Receipt.UnreadableRecord;
        }

        if (record.Ordinal <= (wave?.Amendments ?? 0))
        {
            return Receipt.Rejected("$.recorded", "version-conflict",
                $"Wave '{amendment.WaveId}' has had other amendments, which this record would overwrite. Send it without its record.");
        }

        var site = await WaveSite.NamedAsync(work, record.Site, record.SiteId);
        if (site is null && record.SiteId is not null)
        {
            return Receipt.Rejected("$.siteId", "unknown-site", $"No site '{record.SiteId}' is stored. Replay or send it first.",
                work.Settings.OvertakeWaitSeconds);
        }

        // The wave's batches may be behind it, since only the highest revision of each is replayed.
        wave ??= work.Db.Waves.Add(new WaveRow { WaveId = amendment.WaveId }).Entity;
        record = record with { Overrides = record.Overrides with { SolvedAnewAt = record.Ordinal } };
        return await work.EnterAmendmentAsync(wave, amendment, record, site, arrival.Origin);
    }

    /// <summary>Another amendment counts from the moment that it is stored, although its plan takes seconds more.</summary>
    private async Task<Receipt?> StaleBaseAsync(WaveRow wave)
    {
        if (amendment.BaseVersion is not { } known)
        {
            return null;
        }

        var since = await work.Db.Amendments.Where(row => row.WaveId == wave.WaveId && row.BaseVersion >= known)
            .OrderBy(row => row.Ordinal).Select(row => new { row.AmendmentId, row.Changes }).ToListAsync(work.Cancellation);
        if (wave.Version == known && (since.Count == 0 || since[^1].AmendmentId == amendment.AfterAmendment))
        {
            return null;
        }

        var state = wave.Version == known ? $"has been amended since version {known}" : $"is at version {wave.Version}, not {known}";
        var changes = string.Concat(since.SelectMany(row => row.Changes).TakeLast(5).Select(change => $" {change}"));
        return Receipt.Rejected("$.baseVersion", "version-conflict",
            $"Wave '{wave.WaveId}' {state}.{changes} Look at its newest plan, and send the change again if it still applies.");
    }

    private async Task<Receipt> DecideAsync(ProposedWave wave)
    {
        var (trips, carriedBefore) = (new TripAmendments(wave, roads), wave.Overrides.CarriedOut);
        if (amendment.Undo is { } undone)
        {
            await Undoing.ApplyAsync(wave, undone);
            AmendedRequestCheck.Apply(wave, amendment);
        }
        else
        {
            await ProposeAsync(wave, trips);
        }

        if (wave.Errors.Count == 0)
        {
            var carrying = new CarryingOver(wave, arrival.Origin);
            await (amendment.CarryOver is { } carry ? carrying.SendAsync(carry, amendment.AmendmentId)
                : carriedBefore.Count > wave.Overrides.CarriedOut.Count ? carrying.TakeBackAsync(carriedBefore[^1])
                : Task.CompletedTask);
        }

        if (wave.Errors.Count > 0)
        {
            return Receipt.Rejected(wave.Errors, PatienceFor(wave.Errors[0]));
        }

        var (ordinal, site) = (wave.Row.Amendments + 1, wave.ChangesSite ? wave.Site : null);
        var overrides = wave.Overrides with
        {
            SolvedAnewAt = OnlyPins && trips.Replaced.Count == 0 ? wave.Overrides.SolvedAnewAt : ordinal,
            Warnings = arrival.Warnings,
        };
        var record = new AmendmentRecord(ordinal, overrides, wave.Changes)
        {
            SiteId = site?.SiteId,
            Site = site?.SiteId is null ? site?.Site : null,
            RecalledTrips = wave.RecalledTrips,
            Departures = wave.Departures,
        };
        var receipt = await work.EnterAmendmentAsync(wave.Row, amendment, record, site, arrival.Origin);
        return receipt with
        {
            Detail = $"{string.Join(' ', wave.Changes)} {receipt.Detail}",
            Warnings = wave.Warnings,
            Effect = new(wave.Changes) { CostChange = trips.CostChange, Replaced = trips.Replaced },
        };
    }

    /// <summary>Each part sees what those before it did, so that one amendment can recall a trip and cancel one of its units.</summary>
    private async Task ProposeAsync(ProposedWave wave, TripAmendments trips)
    {
        await SiteChanges.ApplyAsync(wave, amendment);
        if (wave.Errors.Count > 0)
        {
            return;
        }

        await trips.RecallAsync(amendment.RecallTrips ?? []);
        FleetChanges.Apply(wave, amendment);
        trips.SetPins(amendment.UnpinTrips ?? [], "unpinTrips", isPinned: false);
        Cancellations.Apply(wave, amendment);
        trips.SetPins(amendment.PinTrips ?? [], "pinTrips", isPinned: true);
        AmendedRequestCheck.Apply(wave, amendment);
        if (wave.Errors.Count == 0 && amendment.MoveUnits is { Count: > 0 } moves)
        {
            await trips.MoveAsync(moves);
        }

        trips.Conclude();
    }

    /// <summary>Protecting a truck that is being loaded is no reason to disturb the others.</summary>
    private bool OnlyPins => arrival.Warnings.Count == 0 && amendment == new WaveAmended
    {
        WaveId = amendment.WaveId,
        AmendmentId = amendment.AmendmentId,
        BaseVersion = amendment.BaseVersion,
        AfterAmendment = amendment.AfterAmendment,
        PinTrips = amendment.PinTrips,
    };

    /// <summary>Batches have a queue of their own, so the one that brings a unit may be a moment behind.</summary>
    private double PatienceFor(RequestError error) => error.Code switch
    {
        "unknown-site" => work.Settings.OvertakeWaitSeconds,
        "unknown-unit" => BatchIntake.PatienceSeconds(work.Settings),
        _ => 0,
    };
}
