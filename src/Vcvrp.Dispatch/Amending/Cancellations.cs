using Vcvrp.Contracts;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>The parts of an amendment that cancel and restore units.</summary>
internal static class Cancellations
{
    public static void Apply(ProposedWave wave, WaveAmended amendment)
    {
        if (amendment.RestoreUnits is { Count: > 0 } toRestore)
        {
            Restore(wave, toRestore);
        }

        if (amendment.CancelUnits is { Count: > 0 } toCancel)
        {
            Cancel(wave, toCancel);
        }
    }

    private static void Restore(ProposedWave wave, IReadOnlyList<UnitSelection> selections)
    {
        var cancelled = new UnitStock(wave.Overrides.Cancelled);
        var ordered = wave.Inputs.Request.Orders.SelectMany(line => line.UnitIds ?? []).ToHashSet(UnitIds.Comparer);
        foreach (var (index, selection) in selections.Index())
        {
            if (!cancelled.TryTake(selection) && !(selection.UnitId is { } id && ordered.Contains(id)))
            {
                wave.Refuse($"$.restoreUnits[{index}]", "unknown-unit", selection.UnitId is not null
                    ? $"Unit '{selection.UnitId}' is neither cancelled nor ordered in wave '{wave.Row.WaveId}'. Check the id."
                    : $"{Describe(selection)} cannot be restored: {cancelled.Count(selection)} are cancelled. Restore no more than that.");
            }
        }

        wave.Overrides = wave.Overrides with { Cancelled = cancelled.Left };
        wave.Changes.Add($"Restored {Describe(cancelled.Taken, wave.Site.Site)}.");
    }

    private static void Cancel(ProposedWave wave, IReadOnlyList<UnitSelection> selections)
    {
        var tripOf = TripsByUnit(wave.Trips);
        var lines = wave.Inputs.Lines;

        // Where the sender names no unit, those go first that disturb the plan least.
        var open = new UnitStock(lines.NotOn(wave.Dispatched).SelectMany(line => WithdrawnUnits.AllOf(line.Order))
            .OrderBy(units => units.UnitId is { } id && tripOf.TryGetValue(id, out var trip) ? (trip.Pinned == true ? 2 : 1) : 0));
        var cancelled = wave.Overrides.Cancelled.Select(units => units.UnitId).OfType<string>().ToHashSet(UnitIds.Comparer);
        var leftOn = TripsByUnit(wave.Dispatched);
        foreach (var (index, selection) in selections.Index())
        {
            var path = $"$.cancelUnits[{index}]";
            if (open.TryTake(selection) || (selection.UnitId is not null && cancelled.Contains(selection.UnitId)))
            {
                continue;
            }

            if (selection.UnitId is not { } id)
            {
                wave.Refuse(path, "unknown-unit",
                    $"{Describe(selection)} cannot be cancelled: the wave has {open.Count(selection)} that have not left. "
                    + "Cancel no more than that, or recall a trip first.");
            }
            else if (leftOn.TryGetValue(id, out var trip))
            {
                wave.Refuse(path, "trip-dispatched", $"Unit '{id}' has left on trip {trip.TripId}. Recall that trip first.");
            }
            else
            {
                wave.Refuse(path, "unknown-unit", WhyMissing(wave, id));
            }
        }

        var all = wave.Overrides.Cancelled.Concat(open.Taken.Select(lines.Counted));
        wave.Overrides = wave.Overrides with { Cancelled = new UnitStock(all).Left };
        wave.Changes.Add($"Cancelled {Describe(open.Taken, wave.Site.Site)}.");
        wave.Warnings.AddRange(open.Taken.Select(units => units.UnitId).OfType<string>().Select(tripOf.GetValueOrDefault)
            .Where(trip => trip?.Pinned == true).Select(trip => $"Trip {trip!.TripId} loses a unit, and with it its pin.").Distinct());
    }

    private static string WhyMissing(ProposedWave wave, string unitId) =>
        wave.Overrides.CarriedOut.LastOrDefault(carried => carried.Units.Any(units => UnitIds.Comparer.Equals(units.UnitId, unitId)))
            is { } carried
            ? $"Unit '{unitId}' was carried over to wave '{carried.WaveId}'. Cancel it there."
            : $"Wave '{wave.Row.WaveId}' has no unit '{unitId}'. Check the id, or search the waves for it.";

    private static Dictionary<string, Trip> TripsByUnit(IEnumerable<Trip> trips) => trips
        .SelectMany(trip => trip.Load.SelectMany(row => row.UnitIds ?? []), (trip, id) => (id, trip))
        .DistinctBy(unit => unit.id, UnitIds.Comparer).ToDictionary(UnitIds.Comparer);

    private static string Describe(UnitSelection selection) => LineKey.Of(selection).Describe(selection.Quantity!.Value);

    /// <summary>For a person, who knows a dealer by its name.</summary>
    private static string Describe(List<WithdrawnUnits> taken, Site site)
    {
        var names = (site.Locations ?? []).ToDictionary(place => place.Id, place => place.Name);
        return taken.Count == 0 ? "nothing that was not so already" : Wording.List(
            from units in taken
            let line = units.Line with { Destination = names.GetValueOrDefault(units.Line.Destination) ?? units.Line.Destination }
            select units.UnitId is { } id ? $"{id} ({line.ItemType} for {line.Destination})" : line.Describe(units.Quantity));
    }
}
