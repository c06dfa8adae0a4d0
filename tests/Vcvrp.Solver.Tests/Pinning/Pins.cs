using System.Text.Json;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Pinning;

internal static class Pins
{
    /// <summary>These trips as they stand, with those pinned that say so.</summary>
    public static PlanHistory History(this IReadOnlyList<Trip> trips, params Trip[] dispatched) => new()
    {
        Previous = trips,
        Pinned = [.. trips.Where(trip => trip.Pinned == true)],
        Dispatched = dispatched,
        NextTripNumber = 1000,
    };

    public static Trip[] Pinning(this IEnumerable<Trip> trips, Func<Trip, bool> isPinned) =>
        [.. trips.Select(trip => isPinned(trip) ? trip with { Pinned = true } : trip)];

    public static UnitMove Move(string unitId, string toTrip) => new() { UnitId = unitId, ToTrip = toTrip };

    public static UnitMove Move(this OrderLine line, int quantity, string toTrip) =>
        new() { OrderId = line.OrderId, Destination = line.Destination, ItemType = line.ItemType, Quantity = quantity, ToTrip = toTrip };

    /// <summary>A line of cars with these ids.</summary>
    public static OrderLine Cars(string destination, params string[] ids) => Given.Order(destination, ids.Length) with { UnitIds = ids };

    /// <summary>A trip of <see cref="Given.TruckType"/> with a row for each line, which stops in their order.</summary>
    public static Trip TripOf(string id, params OrderLine[] lines) => new()
    {
        TripId = id,
        VehicleType = Given.TruckType.Id,
        Distance = 0,
        Stops = [.. lines.Select(line => line.Destination).Distinct().Select(place => new TripStop { Location = place })],
        Load = [.. lines.Select(line => new LoadRow
        {
            OrderId = line.OrderId,
            Destination = line.Destination,
            ItemType = line.ItemType,
            Quantity = line.Quantity,
            UnitIds = line.UnitIds,
        })],
    };

    public static Trip Pin(string id, params OrderLine[] lines) => TripOf(id, lines) with { Pinned = true };

    public static Trip By(this Trip trip, Truck truck) => trip with { Truck = truck.Id, VehicleType = truck.VehicleType };

    /// <summary>Its id, a star if it is pinned, and its stops with their units, such as <c>T1* A×3 B×1</c>.</summary>
    public static string Outline(this Trip trip) => $"{trip.TripId}{(trip.Pinned == true ? "*" : "")} "
        + string.Join(' ', trip.Stops.Select(
            stop => $"{stop.Location}×{trip.Load.Where(row => row.Destination == stop.Location).Sum(row => row.Quantity)}"));

    /// <summary>All that a pin fixes.</summary>
    public static string Substance(this Trip trip) => JsonSerializer.Serialize(new
    {
        trip.TripId,
        trip.VehicleType,
        trip.Truck,
        Depot = trip.Depot ?? "yard",
        Stops = trip.Stops.Select(stop => stop.Location),
        Load = trip.Load.SelectMany(row => Enumerable.Range(0, row.Quantity), (row, unit) =>
            $"{row.OrderId} {row.Destination} {row.ItemType} {row.UnitIds?.ElementAtOrDefault(unit)} "
            + $"{row.Position} {row.Deck} {row.Lane} {row.Offset}"),
    });

    public static IEnumerable<string> PinnedSubstance(this IEnumerable<Trip> trips) =>
        trips.Where(trip => trip.Pinned == true).Select(Substance).Order();
}
