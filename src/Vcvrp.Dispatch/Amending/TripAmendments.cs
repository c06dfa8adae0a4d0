using Microsoft.EntityFrameworkCore;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Legs;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Waves;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Amending;

/// <summary>The parts of an amendment that recall and pin trips, and move units between them.</summary>
internal sealed class TripAmendments(ProposedWave wave, WaveRoads roads)
{
    /// <summary>Unset unless units have been moved.</summary>
    public double? CostChange { get; private set; }

    public List<ChangedTrip> Replaced { get; } = [];

    public async Task RecallAsync(IReadOnlyList<string> tripIds)
    {
        var recalled = new List<Trip>();
        foreach (var (index, tripId) in tripIds.Index())
        {
            if (wave.Dispatched.Find(trip => trip.TripId == tripId) is { } gone)
            {
                // A truck that has not made this trip has not made its later ones.
                recalled.AddRange(gone.Truck is null
                    ? [gone]
                    : wave.Dispatched.Where(trip => trip.Truck == gone.Truck).SkipWhile(trip => trip.TripId != tripId));
            }
            else if (Find(tripId, $"$.recallTrips[{index}]") is not null)
            {
                wave.Changes.Add($"Trip {tripId} had not left, so there was nothing to recall.");
            }
        }

        recalled = wave.Dispatched.FindAll(recalled.Contains);
        if (recalled.Count == 0)
        {
            return;
        }

        var (waveId, ids) = (wave.Row.WaveId, recalled.ConvertAll(trip => trip.TripId));
        var messages = await wave.Work.Db.Dispatches.Where(row => row.WaveId == waveId && ids.Contains(row.TripId))
            .Select(row => new TripDispatched { PlanId = row.PlanId, TripId = row.TripId }).ToListAsync(wave.Work.Cancellation);
        wave.Overrides = wave.Overrides with { Recalled = [.. wave.Overrides.Recalled, .. messages] };
        wave.Dispatched.RemoveAll(recalled.Contains);
        wave.RecalledTrips.AddRange(ids);
        wave.Trips.InsertRange(
            0, recalled.Select(trip => TripMarks.Open(trip, wave.Overrides.Pins.Any(pin => pin.Trip.TripId == trip.TripId))));
        wave.Changes.Add($"Recalled {Wording.List(ids)}.");
    }

    public void SetPins(IReadOnlyList<string> tripIds, string field, bool isPinned)
    {
        var found = tripIds.Select((tripId, index) => Find(tripId, $"$.{field}[{index}]")?.TripId).OfType<string>().ToList();
        wave.Trips = wave.Trips.ConvertAll(trip => found.Contains(trip.TripId) ? TripMarks.Open(trip, isPinned) : trip);
        wave.Changes.AddRange(found.Count > 0 ? [$"{(isPinned ? "Pinned" : "Unpinned")} {Wording.List(found)}."] : []);
    }

    public async Task MoveAsync(IReadOnlyList<UnitMove> moves)
    {
        var lines = await wave.StillToDeliverAsync(wave.Inputs.Lines.All);
        var request = wave.Request with { Orders = lines.ConvertAll(line => line.Order) };
        if (await roads.FromStoreAsync(request, wave.Dispatched, doubtsOldDenials: false, wave.Work.Cancellation) is not { } routed)
        {
            wave.Refuse("$.moveUnits", "unknown-legs", "Some legs of the wave are still to be fetched. Move units once it has its plan.");
            return;
        }

        var history = new PlanHistory
        {
            Previous = [.. wave.Dispatched, .. wave.Trips],
            Dispatched = wave.Dispatched,
            Pinned = wave.Trips.FindAll(trip => trip.Pinned == true),
        };
        List<UnitMove> current =
            [.. moves.Select(move => move with { ToTrip = IdToday(move.ToTrip), FromTrip = move.FromTrip is { } id ? IdToday(id) : null })];
        var verdict = TripEditor.Move(routed.Request, history, current, wave.Work.Cancellation);
        wave.Errors.AddRange(verdict.Errors);
        if (verdict.Errors.Count == 0)
        {
            (wave.Trips, CostChange) = ([.. verdict.Trips], verdict.CostChange);
            wave.Changes.AddRange(moves.GroupBy(move => move.ToTrip, (tripId, same) =>
                $"Moved {Wording.List(same.Select(move => move.UnitId ?? LineKey.Of(move).Describe(move.Quantity!.Value)))} to {tripId}."));
        }
    }

    /// <summary>Writes the trips into the overrides. A pinned one whose load no plan has published under its id gets a new id.</summary>
    public void Conclude()
    {
        var (overrides, next) = (wave.Overrides, wave.Row.NextTripNumber);
        var earlier = overrides.Pins.ToDictionary(pin => pin.Trip.TripId);
        var pins = overrides.Pins.Where(pin => wave.Dispatched.Exists(trip => trip.TripId == pin.Trip.TripId)).ToList();
        foreach (var (index, trip) in wave.Trips.Index().Where(entry => entry.Item.Pinned == true).ToList())
        {
            var pin = earlier.GetValueOrDefault(trip.TripId);
            var known = pin?.Trip ?? wave.NewestPlan?.Trips.FirstOrDefault(published => published.TripId == trip.TripId);
            if (known is not null && TripNumbering.HaveSameLoad(known, trip))
            {
                pins.Add(new(trip) { Replaces = pin?.Replaces });
                continue;
            }

            wave.Trips[index] = trip with { TripId = TripNumbering.IdOf(next++) };
            pins.Add(new(wave.Trips[index]) { Replaces = pin?.Replaces ?? trip.TripId });
            Replaced.Add(new(wave.Trips[index].TripId, trip.TripId));
            wave.Changes.Add($"{trip.TripId} becomes {wave.Trips[index].TripId}, which is pinned.");
        }

        var isDraft = overrides.Draft is not null || CostChange is not null;
        wave.Overrides = overrides with { Pins = pins, Draft = isDraft ? wave.Trips : null };
    }

    /// <summary>A sender knows a trip by its id in the newest plan, which a move may have changed since.</summary>
    private string IdToday(string tripId) => wave.Overrides.Pins.FirstOrDefault(pin => pin.Replaces == tripId)?.Trip.TripId ?? tripId;

    private Trip? Find(string tripId, string path)
    {
        var found = wave.Trips.Find(trip => trip.TripId == IdToday(tripId));
        if (found is null && wave.Dispatched.Exists(trip => trip.TripId == tripId))
        {
            wave.Refuse(path, "trip-dispatched", $"Trip {tripId} has left, so it stays as it is. Recall it first.");
        }
        else if (found is null)
        {
            var successor = wave.NewestPlan?.Changes?.Changed.FirstOrDefault(changed => changed.Replaces == tripId);
            wave.Refuse(path, "unknown-trip", $"Wave '{wave.Row.WaveId}' has no trip '{tripId}' now. "
                + (successor is null ? "Name a trip of its newest plan." : $"It was replaced by {successor.TripId}."));
        }

        return found;
    }
}
