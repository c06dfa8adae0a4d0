using Vcvrp.Contracts;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Planning;

internal static class TripComparison
{
    /// <summary>A new trip counts as a change of an old one if it carries at least half of that one's units.</summary>
    public static TripChanges Between(IReadOnlyList<Trip> before, IReadOnlyList<Trip> after)
    {
        var gone = before.ExceptBy(after.Select(trip => trip.TripId), trip => trip.TripId).ToList();
        var come = after.ExceptBy(before.Select(trip => trip.TripId), trip => trip.TripId).ToList();
        var carriers = gone.SelectMany(Cargo, (trip, cargo) => (cargo.Key, Trip: trip, Units: cargo.Value)).ToLookup(entry => entry.Key);
        var candidates =
            from trip in come
            from overlap in Cargo(trip)
                .SelectMany(cargo => carriers[cargo.Key], (cargo, old) => (old.Trip, Units: Math.Min(cargo.Value, old.Units)))
                .GroupBy(shared => shared.Trip.TripId, (_, shared) => (shared.First().Trip, Units: shared.Sum(part => part.Units)))
            where overlap.Units * 2 >= overlap.Trip.Load.Sum(row => row.Quantity)
            orderby overlap.Units descending, overlap.Trip.Truck == trip.Truck descending
            select new ChangedTrip(trip.TripId, overlap.Trip.TripId);

        var paired = new HashSet<string>();
        var changed = new List<ChangedTrip>();
        foreach (var pair in candidates.Where(pair => !paired.Contains(pair.TripId) && !paired.Contains(pair.Replaces)))
        {
            paired.UnionWith([pair.TripId, pair.Replaces]);
            changed.Add(pair);
        }

        List<string> retimed =
            [.. from trip in after join old in before on trip.TripId equals old.TripId where IsRetimed(old, trip) select trip.TripId];
        return new([.. come.Select(trip => trip.TripId).Except(paired)], changed, [.. gone.Select(trip => trip.TripId).Except(paired)])
        {
            Retimed = retimed.Count > 0 ? retimed : null,
        };
    }

    private static bool IsRetimed(Trip before, Trip after) =>
        (StartOf(before) is { } was && StartOf(after) is { } now && was != now)
        || (after.End is not null && before.Timeline?[^1].To != after.Timeline?[^1].To)
        || !before.Stops.Select(stop => stop.Arrival).SequenceEqual(after.Stops.Select(stop => stop.Arrival));

    /// <summary>Unset for a trip of format version 1, which tells only its arrivals.</summary>
    private static DateTimeOffset? StartOf(Trip trip) => trip.Timeline is [var first, ..] ? first.From : trip.DepartAt;

    private static IEnumerable<KeyValuePair<LineKey, int>> Cargo(Trip trip) =>
        trip.Load.AggregateBy(LineKey.Of, 0, (units, row) => units + row.Quantity);
}
