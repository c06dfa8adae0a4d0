using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Trucks;

/// <summary>What follows from a truck's making its trips one after another.</summary>
internal static class TruckSequence
{
    /// <summary>
    /// The trips that must have left if this one of the plan has, and are not yet known to. One cannot have, if its truck was on
    /// a trip of another version at the time.
    /// </summary>
    public static IEnumerable<Trip> LeftBefore(Trip trip, Plan plan, IReadOnlyList<Trip> dispatched)
    {
        var ofOtherVersions = dispatched.ExceptBy(plan.Trips.Select(planned => planned.TripId), gone => gone.TripId).ToList();
        return plan.Trips.TakeWhile(earlier => earlier.TripId != trip.TripId)
            .Where(earlier => earlier.Truck is not null && earlier.Truck == trip.Truck)
            .ExceptBy(dispatched.Select(gone => gone.TripId), earlier => earlier.TripId)
            .Where(earlier => !AtTheSameTime(earlier, ofOtherVersions).Any());
    }

    public static IEnumerable<string> WarnOfOverlaps(Trip trip, IReadOnlyList<Trip> dispatched) => AtTheSameTime(trip, dispatched).Select(
        gone => $"Truck '{trip.Truck}' had already left on trip {gone.TripId}, which another version planned for the same time. "
            + "Find out where the truck is and what it carries.");

    /// <summary>Each truck's trips in the order made, which need not be that of their messages. Hired trips keep their places.</summary>
    public static List<Trip> InOrderMade(List<Trip> trips)
    {
        var byTruck = trips.Where(trip => trip.Truck is not null).OrderBy(trip => TruckTimes.Of(trip)?.From)
            .GroupBy(trip => trip.Truck!).ToDictionary(same => same.Key, same => new Queue<Trip>(same));
        return trips.ConvertAll(trip => trip.Truck is { } truck ? byTruck[truck].Dequeue() : trip);
    }

    /// <summary>False if a truck is still to make a trip before one that has left.</summary>
    public static bool HasDispatchedTripsFirst(IEnumerable<Trip> trips) => trips.Where(trip => trip.Truck is not null)
        .GroupBy(trip => trip.Truck).All(same => !same.SkipWhile(trip => trip.Dispatched).Any(trip => trip.Dispatched));

    private static IEnumerable<Trip> AtTheSameTime(Trip trip, IEnumerable<Trip> others) =>
        TruckTimes.Of(trip) is { } times ? others.Where(other => times.Overlaps(TruckTimes.Of(other))) : [];
}
