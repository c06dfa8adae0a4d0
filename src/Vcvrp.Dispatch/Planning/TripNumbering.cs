using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Planning;

/// <summary>Keeps the promise that a trip id never comes to mean another trip, whatever ids the solver chose.</summary>
internal sealed record TripNumbering(IReadOnlyList<Trip> Trips, int NextNumber)
{
    public static TripNumbering Apply(IReadOnlyList<Trip> trips, IReadOnlyList<Trip> previous, int nextNumber)
    {
        var frozen = trips.Where(trip => trip.Dispatched).Select(trip => trip.TripId).ToHashSet();
        var unclaimed = previous.Where(trip => !frozen.Contains(trip.TripId)).GroupBy(Content, trip => trip.TripId)
            .ToDictionary(twins => twins.Key, twins => twins.ToList());

        // Of several trips with the same content, each keeps its own id before any takes over another's.
        var ids = trips.Select(trip => trip.Dispatched || Twins(trip)?.Remove(trip.TripId) == true ? trip.TripId : null).ToArray();
        for (var index = 0; index < ids.Length; index++)
        {
            if (ids[index] is null && Twins(trips[index]) is [var twin, ..] twins)
            {
                ids[index] = twin;
                twins.RemoveAt(0);
            }

            ids[index] ??= string.Create(CultureInfo.InvariantCulture, $"T{nextNumber++}");
        }

        return new([.. trips.Zip(ids, (trip, id) => trip with { TripId = id! })], nextNumber);

        List<string>? Twins(Trip trip) => unclaimed.Count == 0 ? null : unclaimed.GetValueOrDefault(Content(trip));
    }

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
