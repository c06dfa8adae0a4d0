using System.Text.Json;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A line for each trip and empty run, and a point for each place. Geometry that is not latitude and longitude is null.</summary>
internal sealed class GeoJsonExport(Site? site, Utf8JsonWriter json)
{
    private const string RoadCredit = "Roads © OpenStreetMap contributors, https://www.openstreetmap.org/copyright";

    private readonly Dictionary<string, Location> places = site?.Locations?.ToDictionary(place => place.Id) ?? [];
    private bool followsRoads;

    public static bool CanPlace(Site site) => site.Locations?.Any(place => place.Lat is not null) == true;

    public void Write(Plan plan)
    {
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        json.WriteStartArray("features");
        foreach (var trip in plan.Trips)
        {
            WriteTrip(trip);
        }

        WritePlaces(plan);
        foreach (var trip in plan.Trips.Where(trip => trip.Truck is not null))
        {
            WriteEmptyRun(trip, trip.Start, trip.Depot ?? site?.Depot);
            WriteEmptyRun(trip, trip.Stops is [.., var last] ? last.Location : null, trip.End);
        }

        json.WriteEndArray();
        if (followsRoads)
        {
            json.WriteString("attribution", RoadCredit);
        }

        json.WriteEndObject();
    }

    private static string Position(double? lat, double? lon) => FormattableString.Invariant($"[{lon}, {lat}]");

    private static string Position(Location place) => Position(place.Lat, place.Lon);

    private void WritePlaces(Plan plan)
    {
        var delivered = plan.Trips.SelectMany(trip => trip.Load).ToLookup(row => row.Destination, row => row.Quantity);
        var left = plan.Unassigned.ToLookup(line => line.Destination, line => line.Quantity);
        var reloads = plan.Trips.SelectMany(trip => trip.Stops).ToLookup(stop => stop.Location, stop => stop.Reloads ?? 0);
        var held = plan.Unassigned.Where(line => line.Reason == UnassignedReason.Held)
            .ToLookup(line => line.Destination, line => line.Quantity);
        var loadedAt = plan.Trips.Select(trip => trip.Depot).OfType<string>();
        string[] depots = [.. site is null ? loadedAt : loadedAt.Prepend(site.Depot).Union(site.Depots ?? [])];
        var destinations = delivered.Concat(left).Select(group => group.Key).ToHashSet();
        var bases = plan.Trips.SelectMany(trip => new[] { trip.Start, trip.End }).OfType<string>();
        foreach (var id in depots.Union(destinations).Union(bases))
        {
            StartFeature(depots.Contains(id) ? "depot" : destinations.Contains(id) ? "destination" : "base");
            json.WriteString("id", id);
            json.WriteString("name", places.GetValueOrDefault(id)?.Name);
            json.WriteNumber("units", delivered[id].Sum());
            json.WriteNumber("unassignedUnits", left[id].Sum());
            json.WriteString("address", places.GetValueOrDefault(id)?.Address);
            json.WriteNumber("reloads", reloads[id].Sum());
            if (held.Count > 0)
            {
                json.WriteNumber("heldUnits", held[id].Sum());
            }

            EndFeature("Point", IsPlaced(id) ? Position(places[id]) : null);
        }
    }

    private void WriteTrip(Trip trip)
    {
        StartFeature("trip");
        json.WriteString("tripId", trip.TripId);
        json.WriteString("vehicleType", trip.VehicleType);
        json.WriteNumber("distance", trip.Distance);
        json.WriteNumber("cost", trip.Cost);
        json.WriteNumber("units", trip.Load.Sum(row => row.Quantity));
        json.WriteBoolean("dispatched", trip.Dispatched);
        if (trip.Pinned == true)
        {
            json.WriteBoolean("pinned", true);
        }

        json.WriteStartArray("stops");
        foreach (var stop in trip.Stops)
        {
            json.WriteStringValue(stop.Location);
        }

        json.WriteEndArray();
        json.WriteNumber("reloads", TripLoads.Reloads(trip));
        WriteIfSet(("truck", trip.Truck), ("driver", trip.Driver), ("start", trip.Start), ("depot", trip.Depot), ("end", trip.End));
        if (trip.EmptyDistance is { } empty)
        {
            json.WriteNumber("emptyDistance", empty);
        }

        string[] way = [.. trip.Stops.SelectMany(stop => (stop.Via ?? []).Where(IsPlaced).Append(stop.Location))];
        EndLine(trip, site is null ? [] : (TripRoute.Of(trip, site) with { Stops = way }).Places);
    }

    /// <summary>It is part of its trip's line too. By itself a map can draw it in another style.</summary>
    private void WriteEmptyRun(Trip trip, string? from, string? to)
    {
        if (from is not null && to is not null && from != to)
        {
            StartFeature("empty-run");
            WriteIfSet(("tripId", trip.TripId), ("truck", trip.Truck), ("from", from), ("to", to));
            EndLine(trip, [from, to]);
        }
    }

    private void WriteIfSet(params (string Name, string? Value)[] properties)
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            json.WriteString(name, value);
        }
    }

    private void EndLine(Trip trip, IReadOnlyList<string> ids) =>
        EndFeature("LineString", ids.Count > 1 && ids.All(IsPlaced) ? $"[{string.Join(", ", Line(trip, ids))}]" : null);

    /// <summary>The line goes through each place, and between two it follows the road where the trip has that leg's.</summary>
    private List<string> Line(Trip trip, IReadOnlyList<string> ids)
    {
        List<string> line = [Position(places[ids[0]])];
        foreach (var (from, to) in ids.Zip(ids.Skip(1)))
        {
            var course = LegCourse.Of(trip.Legs?.FirstOrDefault(leg => leg.From == from && leg.To == to), places[from], places[to]);
            followsRoads |= course.Count > 0;
            line.AddRange([.. course.Select(point => Position(point.Lat, point.Lon)), Position(places[to])]);
        }

        return line;
    }

    private void StartFeature(string kind)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        json.WriteString("kind", kind);
    }

    private void EndFeature(string geometry, string? coordinates)
    {
        json.WriteEndObject();
        if (coordinates is not null)
        {
            json.WriteStartObject("geometry");
            json.WriteString("type", geometry);
            json.WritePropertyName("coordinates");
            json.WriteRawValue(coordinates);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("geometry");
        }

        json.WriteEndObject();
    }

    private bool IsPlaced(string id) => places.GetValueOrDefault(id) is { Lat: not null, Lon: not null };
}
