using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

internal static class DispatchedTrips
{
    /// <summary>Checks that the plan holds each trip that has left, as it left, and returns the other trips.</summary>
    public static List<Trip> SetApart(IReadOnlyList<Trip> trips, IReadOnlyList<Trip> dispatched, FaultList faults)
    {
        var toFind = dispatched.DistinctBy(trip => trip.TripId).ToDictionary(trip => trip.TripId);
        HashSet<string> ids = [];
        List<Trip> others = [];
        foreach (var trip in trips)
        {
            if (!ids.Add(trip.TripId))
            {
                faults.Add(trip, $"another trip has the same tripId");
            }

            if (!toFind.Remove(trip.TripId, out var original))
            {
                others.Add(trip);
            }
            else if (!IsUnchanged(trip, original))
            {
                faults.Add(trip, $"has been dispatched, and was changed");
            }
            else if (!trip.Dispatched)
            {
                faults.Add(trip, $"has been dispatched, and is not marked so");
            }
        }

        foreach (var trip in toFind.Values)
        {
            faults.Add(trip, $"has been dispatched, and is missing from the plan");
        }

        return others;
    }

    private static bool IsUnchanged(Trip trip, Trip original) =>
        Figures(trip) == Figures(original) && Names(trip) == Names(original)
        && HasSameStops(trip, original) && Match(trip.Load, original.Load, IsSameRow)
        && Match(trip.Timeline, original.Timeline, (a, b) => a == b)
        && Match(trip.Legs, original.Legs, (a, b) => a with { Polyline = b.Polyline } == b);

    private static (double, double, double, double, double) Figures(Trip trip) =>
        (trip.Distance, trip.EmptyDistance ?? 0, trip.Cost, trip.HoursCost ?? 0, trip.LateCost ?? 0);

    private static (string, string?, string?, string?, string?, string?) Names(Trip trip) =>
        (trip.VehicleType, trip.Truck, trip.Driver, trip.Start, trip.Depot, trip.End);

    private static bool HasSameStops(Trip trip, Trip original) =>
        Match(trip.Stops, original.Stops, (a, b) => a with { Via = b.Via } == b && Match(a.Via, b.Via, string.Equals));

    private static bool IsSameRow(LoadRow a, LoadRow b) =>
        a with { UnitIds = b.UnitIds, ReloadedAt = b.ReloadedAt } == b
        && Match(a.UnitIds, b.UnitIds, string.Equals) && Match(a.ReloadedAt, b.ReloadedAt, string.Equals);

    private static bool Match<T>(IReadOnlyList<T>? first, IReadOnlyList<T>? second, Func<T, T, bool> same) =>
        (first?.Count ?? 0) == (second?.Count ?? 0) && (first ?? []).Zip(second ?? [], same).All(match => match);
}
