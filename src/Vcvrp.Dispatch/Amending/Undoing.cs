using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>Takes back the latest amendment that still stands. Batches and departures that have come since stay.</summary>
internal static class Undoing
{
    public static async Task ApplyAsync(ProposedWave wave, string amendmentId)
    {
        var (work, waveId) = (wave.Work, wave.Row.WaveId);
        var latest = await work.Db.Amendments.Where(row => row.WaveId == waveId && row.Reversal != null)
            .OrderByDescending(row => row.Ordinal).FirstOrDefaultAsync(work.Cancellation);
        if (latest?.AmendmentId != amendmentId)
        {
            wave.Refuse("$.undo", "undo-conflict", $"'{amendmentId}' is not the latest amendment of wave '{waveId}' that still stands. "
                + (latest is null ? "None does." : $"Undo '{latest.AmendmentId}' first: {string.Join(' ', latest.Changes)}"));
            return;
        }

        var reversal = StoredJson.ReadOwn<Reversal>(latest.Reversal!);
        var (before, now) = (reversal.Overrides, wave.Overrides);

        // Batches that came meanwhile may disagree with the earlier ones on the departure or the site, so neither is left to them.
        var hasLaterBatches = wave.Row.Batches.Exists(batch => batch.WaveStamp > latest.WaveStamp);
        wave.Overrides = before with
        {
            DepartAt = hasLaterBatches && now.DepartAt is not null ? before.DepartAt ?? reversal.DepartAt ?? now.DepartAt : before.DepartAt,
            ReplacesSite = before.ReplacesSite || (hasLaterBatches && now.ReplacesSite),
            Draft = null,
            DraftVersion = null,
        };
        if (!hasLaterBatches)
        {
            await StartFromEarlierPlanAsync(wave, latest, before);
        }

        if (latest.SiteHash is { } hash)
        {
            (wave.Site, wave.ChangesSite) = (new(reversal.SiteId, hash, await work.SiteAsync(hash), []), true);
        }

        await DispatchAgainAsync(wave, latest, reversal);
        wave.Changes.Add($"Undid: {string.Join(' ', latest.Changes)}");
    }

    /// <summary>A replan likes to keep the last plan's trips, which would keep what is being undone.</summary>
    private static async Task StartFromEarlierPlanAsync(ProposedWave wave, AmendmentRow undone, WaveOverrides before)
    {
        var plan = await wave.Work.PlanAsync(undone.WaveId, undone.BaseVersion);
        wave.Overrides = wave.Overrides with { Draft = before.Draft ?? plan?.Trips, DraftVersion = before.DraftVersion ?? plan?.Version };
    }

    private static async Task DispatchAgainAsync(ProposedWave wave, AmendmentRow undone, Reversal reversal)
    {
        if (reversal.Departures.Count == 0)
        {
            return;
        }

        var (waveId, since) = (undone.WaveId, undone.AmendedAt);
        var later = await wave.Work.Db.Dispatches.Where(row => row.WaveId == waveId && row.DispatchedAt > since)
            .Select(row => row.TripId).ToListAsync(wave.Work.Cancellation);
        List<Trip> recalled = [.. reversal.Departures.Select(departure => departure.Trip)];
        var rival = wave.Dispatched.Find(gone => later.Contains(gone.TripId) && recalled.Exists(trip => Compete(trip, gone)));
        if (rival is not null)
        {
            wave.Refuse("$.undo", "undo-conflict",
                $"Trip {rival.TripId} has left since the recall, with the same truck or orders. Dispatch from the newest plan instead.");
        }

        wave.Departures.AddRange(reversal.Departures);

        static bool Compete(Trip one, Trip other) => (one.Truck is not null && one.Truck == other.Truck)
            || one.Load.Select(LineKey.Of).Intersect(other.Load.Select(LineKey.Of)).Any();
    }
}
