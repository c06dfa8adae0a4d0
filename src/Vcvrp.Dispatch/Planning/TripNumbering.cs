using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Planning;

/// <summary>Keeps the promise that a trip id never comes to mean another trip, whatever ids the solver chose.</summary>
internal sealed record TripNumbering(IReadOnlyList<Trip> Trips, int NextNumber)
{
    public static TripNumbering Apply(IReadOnlyList<Trip> trips, IReadOnlyList<Trip> previous, int nextNumber)
    {
        var frozen = trips.Where(IsFixed).Select(trip => trip.TripId).ToHashSet();
        var unclaimed = previous.Where(trip => !frozen.Contains(trip.TripId)).GroupBy(Content, trip => trip.TripId)
            .ToDictionary(twins => twins.Key, twins => twins.ToList());

        // Of several trips with the same content, each keeps its own id before any takes over another's.
        var ids = trips.Select(trip => IsFixed(trip) || Twins(trip)?.Remove(trip.TripId) == true ? trip.TripId : null).ToArray();
        for (var index = 0; index < ids.Length; index++)
        {
            if (ids[index] is null && Twins(trips[index]) is [var twin, ..] twins)
            {
                ids[index] = twin;
                twins.RemoveAt(0);
            }

            ids[index] ??= IdOf(nextNumber++);
        }

        return new([.. trips.Zip(ids, (trip, id) => trip with { TripId = id! })], nextNumber);

        List<string>? Twins(Trip trip) => unclaimed.Count == 0 ? null : unclaimed.GetValueOrDefault(Content(trip));
    }

    public static string IdOf(int number) => string.Create(CultureInfo.InvariantCulture, $"T{number}");

    /// <summary>The next number, raised if need be for a trip that was numbered by an amendment or by another store.</summary>
    public static int Past(Trip trip, int nextNumber) =>
        trip.TripId is ['T', .. var digits] && int.TryParse(digits, CultureInfo.InvariantCulture, out var number) && number < int.MaxValue
            ? Math.Max(nextNumber, number + 1)
            : nextNumber;

    /// <summary>Whether they differ at most in their times and empty runs.</summary>
    public static bool HaveSameLoad(Trip one, Trip other) => Content(one with { Start = other.Start, End = other.End }) == Content(other);

    private static bool IsFixed(Trip trip) => trip.Dispatched || trip.Pinned == true;

    /// <summary>What a driver and a loader act on: the vehicle, its route and what stands where. Not times or costs.</summary>
    private static string Content(Trip trip) => StoredJson.Hash(new Trip
    {
        TripId = "",
        VehicleType = trip.VehicleType,
        Truck = trip.Truck,
        Start = trip.Start,
        Depot = trip.Depot,
        End = trip.End,
        Distance = 0,
        Stops = [.. trip.Stops.Select(stop => new TripStop { Location = stop.Location })],
        Load = [.. trip.Load.Select(row => row with { Late = null })],
    });
}
