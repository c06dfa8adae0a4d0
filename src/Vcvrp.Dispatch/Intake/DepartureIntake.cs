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
    public static async Task<Receipt> TakeAsync(UnitOfWork work, TripDispatched message, Arrival arrival)
    {
        if (await work.PlanAsync(message.PlanId) is not { } plan || await work.WaveAsync(plan.WaveId) is not { } wave)
        {
            return message.Recorded is not null ? await ReplayAsync(work, message, arrival) : Receipt.Rejected(
                "$.planId", "unknown-plan", $"No plan {message.PlanId} is stored. Use the planId of a DispatchPlanReady.");
        }

        if (plan.Trips.FirstOrDefault(trip => trip.TripId == message.TripId) is not { } trip)
        {
            var named = StorableText.Clean(message.TripId ?? "", 40);
            var fault = $"Version {plan.Version} of wave '{plan.WaveId}' has no trip '{named}'. Name one of its trips.";
            return Receipt.Rejected("$.tripId", "unknown-trip", fault) with { WaveId = wave.WaveId };
        }

        if (await RepeatAsync(work, wave, message) is { } repeat)
        {
            return repeat;
        }

        var dispatched = trip.Truck is null ? [] : (await Departures.LoadAsync(work, wave)).Trips;
        List<Trip> earlier = [.. TruckSequence.LeftBefore(trip, plan, dispatched)];
        var (departures, warnings) = (new List<Departure>(), new List<string>());
        foreach (var leaving in earlier.Append(trip))
        {
            var leftTwice = UnitWarnings.LeftTwice(await work.DispatchedAsync(UnitDelivery.Of([leaving])));
            string[] noticed = [.. leftTwice.Concat(TruckSequence.WarnOfOverlaps(leaving, dispatched)).Select(StorableText.Sentence)];
            departures.Add(new(plan.PlanId, leaving, leaving.TripId == trip.TripId ? [.. arrival.Warnings, .. noticed] : noticed));
            warnings.AddRange(noticed);
        }

        await work.EnterDeparturesAsync(wave, departures, arrival.Origin);
        var receipt = work.PlanOrPublishAgain(wave, arrival.Origin) with
        {
            Outcome = Outcome.Accepted,
            Warnings = warnings,
            LoggedBody = StoredJson.Bytes(message with { Recorded = StoredJson.WriteOwn(new DepartureRecord(wave.WaveId, departures)) }),
        };
        return earlier.Count == 0 ? receipt : receipt with { Detail = $"{AlsoLeft(earlier)} {receipt.Detail}" };
    }

    /// <summary>In a store that never had the plan, the trips are those that the log recorded.</summary>
    private static async Task<Receipt> ReplayAsync(UnitOfWork work, TripDispatched message, Arrival arrival)
    {
        if (StoredJson.TryReadOwn<DepartureRecord>(message.Recorded!) is not { } record || !StorableText.IsKey(record.WaveId))
        {
            return Receipt.UnreadableRecord;
        }

        var wave = await work.WaveWithBatchesAsync(record.WaveId) ?? work.Db.Waves.Add(new WaveRow { WaveId = record.WaveId }).Entity;
        if (await RepeatAsync(work, wave, message) is { } repeat)
        {
            return repeat;
        }

        var gone = (await Departures.LoadAsync(work, wave)).Trips.Select(trip => trip.TripId);
        await work.EnterDeparturesAsync(wave, [.. record.Departures.ExceptBy(gone, departure => departure.Trip.TripId)], arrival.Origin);
        wave.PlannedFingerprint = null;
        return work.PlanOnceFounded(wave, arrival.Origin) with { Outcome = Outcome.Accepted };
    }

    private static async Task<Receipt?> RepeatAsync(UnitOfWork work, WaveRow wave, TripDispatched message)
    {
        var repeat = new Receipt(Outcome.Repeated, $"Trip {message.TripId} has already left.")
        {
            WaveId = wave.WaveId,
            Version = wave.Version,
        };
        if (await work.Db.Dispatches.AnyAsync(row => row.WaveId == wave.WaveId && row.TripId == message.TripId, work.Cancellation))
        {
            return repeat;
        }

        var recalled = $"This dispatch of {message.TripId} has been recalled. If the trip has left since, name the wave's newest plan.";
        return WaveOverrides.Of(wave).Recalled.Contains(message with { Recorded = null })
            ? repeat with { Detail = recalled, Warnings = [recalled] }
            : null;
    }

    private static string AlsoLeft(List<Trip> earlier) => earlier is [var only]
        ? $"Truck '{only.Truck}' makes {only.TripId} first, so that is dispatched too."
        : $"Truck '{earlier[0].Truck}' makes {string.Join(", ", earlier.Select(trip => trip.TripId))} first, so those are dispatched too.";

    private sealed record DepartureRecord(string WaveId, IReadOnlyList<Departure> Departures);
}
