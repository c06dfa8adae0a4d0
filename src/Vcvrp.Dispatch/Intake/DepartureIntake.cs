using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Units;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Intake;

internal static class DepartureIntake
{
    /// <summary>The truck has left whatever the wave has become since, so a trip of any version is taken.</summary>
    public static async Task<Receipt> TakeAsync(UnitOfWork work, TripDispatched departure, Arrival arrival)
    {
        if (await work.PlanAsync(departure.PlanId) is not { } plan || await work.WaveAsync(plan.WaveId) is not { } wave)
        {
            return Receipt.Rejected(
                "$.planId", "unknown-plan", $"No plan {departure.PlanId} is stored. Use the planId of a DispatchPlanReady.");
        }

        if (plan.Trips.FirstOrDefault(trip => trip.TripId == departure.TripId) is not { } trip)
        {
            var named = StorableText.Clean(departure.TripId ?? "", 40);
            var message = $"Version {plan.Version} of wave '{plan.WaveId}' has no trip '{named}'. Name one of its trips.";
            return Receipt.Rejected("$.tripId", "unknown-trip", message) with { WaveId = wave.WaveId };
        }

        if (await work.Db.Dispatches.AnyAsync(row => row.WaveId == wave.WaveId && row.TripId == trip.TripId, work.Cancellation))
        {
            return new(Outcome.Repeated, $"Trip {trip.TripId} has already left.") { WaveId = wave.WaveId, Version = wave.Version };
        }

        var units = UnitDelivery.Of([trip]);
        string[] warnings = [.. UnitWarnings.LeftTwice(await work.DispatchedAsync(units)).Select(StorableText.Sentence)];
        work.Db.Dispatches.Add(new DispatchRow
        {
            WaveId = wave.WaveId,
            TripId = trip.TripId,
            Ordinal = ++wave.DispatchedTrips,
            PlanId = plan.PlanId,
            Document = StoredJson.Write(trip with { Dispatched = true }),
            Warnings = [.. arrival.Warnings, .. warnings],
            DispatchedAt = work.Now,
        });
        work.IndexDeparture(wave.WaveId, trip.TripId, units);
        await ReplanOtherWavesAsync(work, wave.WaveId, units, arrival.Origin);
        return work.PlanOrPublishAgain(wave, arrival.Origin) with { Outcome = Outcome.Accepted, Warnings = warnings };
    }

    /// <summary>A wave that would deliver these units too must drop them.</summary>
    private static async Task ReplanOtherWavesAsync(UnitOfWork work, string waveId, List<UnitDelivery> units, Origin origin)
    {
        foreach (var shared in await work.PlannedElsewhereAsync(waveId, units))
        {
            if (shared.Units.Intersect(units).Any() && await work.WaveAsync(shared.WaveId) is { } other)
            {
                other.PlannedFingerprint = null;
                work.PlanOrPublishAgain(other, origin);
            }
        }
    }
}
