using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Units;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Intake;

/// <summary>A trip as it left, the plan that its message named, and what was noticed.</summary>
internal sealed record Departure(Guid PlanId, Trip Trip, string[] Warnings);

/// <summary>Enters and strikes out a wave's departures, and has the other waves that order the same units planned again.</summary>
internal static class DepartureBook
{
    public static async Task EnterDeparturesAsync(this UnitOfWork work, WaveRow wave, IReadOnlyList<Departure> departures, Origin origin)
    {
        foreach (var (planId, trip, warnings) in departures)
        {
            work.Db.Dispatches.Add(new DispatchRow
            {
                WaveId = wave.WaveId,
                TripId = trip.TripId,
                Ordinal = ++wave.DispatchedTrips,
                PlanId = planId,
                Document = StoredJson.Write(trip with { Dispatched = true, Pinned = null }),
                Warnings = warnings,
                DispatchedAt = work.Now,
            });
            work.IndexDeparture(wave.WaveId, trip.TripId, UnitDelivery.Of([trip]));
            wave.NextTripNumber = TripNumbering.Past(trip, wave.NextTripNumber);
        }

        var units = UnitDelivery.Of(departures.Select(departure => departure.Trip));
        var others = await work.PlannedElsewhereAsync(wave.WaveId, units);
        await work.SolveAgainAsync(others.Where(other => other.Units.Intersect(units).Any()).Select(other => other.WaveId), origin);
    }

    /// <returns>The departures that it struck out.</returns>
    public static async Task<List<Departure>> StrikeDeparturesAsync(
        this UnitOfWork work, WaveRow wave, IReadOnlyList<string> tripIds, Origin origin)
    {
        var rows = tripIds.Count == 0
            ? []
            : await work.Db.Dispatches.Where(row => row.WaveId == wave.WaveId).OrderBy(row => row.Ordinal).ToListAsync(work.Cancellation);
        var struck = rows.FindAll(row => tripIds.Contains(row.TripId));
        work.Db.Dispatches.RemoveRange(struck);
        wave.DispatchedTrips -= struck.Count;
        foreach (var (index, row) in rows.Except(struck).Index())
        {
            row.Ordinal = index + 1;
        }

        var departures = struck.ConvertAll(row => new Departure(row.PlanId, StoredJson.Read<Trip>(row.Document), row.Warnings));
        var units = UnitDelivery.Of(departures.Select(departure => departure.Trip));
        await work.SolveAgainAsync((await work.OrderingElsewhereAsync(wave.WaveId, units)).Select(other => other.WaveId), origin);
        return departures;
    }

    private static async Task SolveAgainAsync(this UnitOfWork work, IEnumerable<string> waveIds, Origin origin)
    {
        foreach (var waveId in waveIds)
        {
            if (await work.WaveAsync(waveId) is { } other)
            {
                other.PlannedFingerprint = null;
                work.PlanOrPublishAgain(other, origin);
            }
        }
    }
}
