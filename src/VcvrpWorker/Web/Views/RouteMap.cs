using Vcvrp.Contracts;
using VcvrpWorker.Web.Html;

namespace VcvrpWorker.Web.Views;

/// <summary>Where to draw the places of a plan.</summary>
/// <param name="Kind"><c>geographic</c> (Mercator degrees), <c>planar</c> or <c>schematic</c>.</param>
/// <param name="Places">The site's own depot first.</param>
/// <param name="Roads">Pairs of ids.</param>
/// <param name="Land">The world's coastlines as an SVG path, in fiftieths of a Mercator degree.</param>
internal sealed record RouteMap(string Kind, IReadOnlyList<MapPlace> Places, IReadOnlyList<string[]> Roads, string? Land = null)
{
    /// <summary>Of a larger network, only the roads between the plan's own places are drawn.</summary>
    private const int MostRoadsDrawnWhole = 200;

    /// <summary>The roads that the trips take, where their legs have them.</summary>
    public IReadOnlyList<MapCourse>? Courses { get; init; }

    public static RouteMap Of(Plan plan, Site site)
    {
        var located = (site.Locations ?? []).ToDictionary(location => location.Id);
        var ids = PlacesOf(plan, site, [.. located.Keys]);
        var drawn = ids.ToHashSet();
        var locations = ids.Select(id => located.GetValueOrDefault(id) ?? new Location { Id = id }).ToList();
        var roads = (site.Roads ?? []).Where(road => drawn.Contains(road.From) && drawn.Contains(road.To))
            .Select(road => new[] { road.From, road.To }).ToList();

        MapPlace[] Placed(IEnumerable<(double X, double Y)> points) => [.. locations.Zip(points, MapPlace.Of)];

        if (locations.All(place => place is { Lat: not null, Lon: not null }))
        {
            (double X, double Y) Project(double lat, double lon) => Mercator(lat, lon, locations[0].Lon!.Value);
            var points = locations.Select(place => Project(place.Lat!.Value, place.Lon!.Value));
            return new("geographic", Placed(points), roads, WebAssets.Text("land.txt"))
            {
                Courses = MapCourse.Of(plan, locations, Project),
            };
        }

        return locations.All(place => place is { X: not null, Y: not null })
            ? new("planar", Placed(locations.Select(place => (place.X!.Value, -place.Y!.Value))), roads)
            : new("schematic", Placed(Schematic(plan, site, ids)), roads);
    }

    /// <summary>A dispatched trip may have loaded at a place that is no longer one of the site's depots.</summary>
    public static List<string> DepotsOf(Plan plan, Site site) =>
        [.. (site.Depots ?? []).Prepend(site.Depot).Union(plan.Trips.Select(trip => TripRoute.Of(trip, site).Depot))];

    /// <summary>An unassigned line or a dispatched trip may name a place that the site does not know, which has no spot.</summary>
    private static List<string> PlacesOf(Plan plan, Site site, HashSet<string> known)
    {
        var roadEnds = (site.Roads ?? []).SelectMany(road => new[] { road.From, road.To });
        known.UnionWith(roadEnds);
        var named = DepotsOf(plan, site).Concat(plan.Trips.SelectMany(trip => PathOf(trip, site)))
            .Concat(plan.Unassigned.Select(line => line.Destination))
            .Concat(site.Roads?.Count <= MostRoadsDrawnWhole ? roadEnds : []);
        return [.. named.Where(known.Contains).Prepend(site.Depot).Distinct()];
    }

    private static IEnumerable<string> PathOf(Trip trip, Site site)
    {
        var route = TripRoute.Of(trip, site);
        var loaded = trip.Stops.SelectMany(stop => (stop.Via ?? []).Append(stop.Location));
        return new[] { route.Start, route.Depot }.Concat(loaded).Append(route.End).OfType<string>();
    }

    private static (double X, double Y)[] Schematic(Plan plan, Site site, List<string> ids)
    {
        var numbers = ids.Index().ToDictionary(place => place.Item, place => place.Index);
        var legs = plan.Trips.Select(trip => PathOf(trip, site).Where(numbers.ContainsKey).Select(id => numbers[id]).ToList())
            .SelectMany(path => path.Zip(path.Skip(1))).Distinct();
        return SchematicLayout.Arrange(ids.Count, SiteDistances.Between(ids, site, plan), legs);
    }

    /// <summary>Longitudes are taken the short way round from the depot, so a route across the date line stays whole.</summary>
    private static (double X, double Y) Mercator(double lat, double lon, double depotLon) => (
        depotLon + Math.IEEERemainder(lon - depotLon, 360),
        -double.RadiansToDegrees(Math.Asinh(Math.Tan(double.DegreesToRadians(Math.Clamp(lat, -85, 85))))));
}
