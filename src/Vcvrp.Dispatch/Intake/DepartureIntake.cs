using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;
using Vcvrp.Dispatch.Trucks;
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

        var dispatched = trip.Truck is null ? [] : (await Departures.LoadAsync(work, wave)).Trips;
        List<Trip> earlier = [.. TruckSequence.LeftBefore(trip, plan, dispatched)];
        var warnings = new List<string>();
        foreach (var leaving in earlier.Append(trip))
        {
            var leftTwice = UnitWarnings.LeftTwice(await work.DispatchedAsync(UnitDelivery.Of([leaving])));
            string[] noticed = [.. leftTwice.Concat(TruckSequence.WarnOfOverlaps(leaving, dispatched)).Select(StorableText.Sentence)];
            Record(work, wave, plan.PlanId, leaving, leaving.TripId == trip.TripId ? [.. arrival.Warnings, .. noticed] : noticed);
            warnings.AddRange(noticed);
        }

        await ReplanOtherWavesAsync(work, wave.WaveId, UnitDelivery.Of(earlier.Append(trip)), arrival.Origin);
        var receipt = work.PlanOrPublishAgain(wave, arrival.Origin) with { Outcome = Outcome.Accepted, Warnings = warnings };
        return earlier.Count == 0 ? receipt : receipt with { Detail = $"{AlsoLeft(earlier)} {receipt.Detail}" };
    }

    private static void Record(UnitOfWork work, WaveRow wave, Guid planId, Trip trip, string[] warnings)
    {
        work.Db.Dispatches.Add(new DispatchRow
        {
            WaveId = wave.WaveId,
            TripId = trip.TripId,
            Ordinal = ++wave.DispatchedTrips,
            PlanId = planId,
            Document = StoredJson.Write(trip with { Dispatched = true }),
            Warnings = warnings,
            DispatchedAt = work.Now,
        });
        work.IndexDeparture(wave.WaveId, trip.TripId, UnitDelivery.Of([trip]));
    }

    private static string AlsoLeft(List<Trip> earlier) => earlier is [var only]
        ? $"Truck '{only.Truck}' makes {only.TripId} first, so that is dispatched too."
        : $"Truck '{earlier[0].Truck}' makes {string.Join(", ", earlier.Select(trip => trip.TripId))} first, so those are dispatched too.";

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
