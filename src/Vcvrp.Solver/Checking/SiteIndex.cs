using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>A site's entries by id, and the legs between its places.</summary>
internal sealed class SiteIndex
{
    private const double EarthRadius = 6371.0088;
    private readonly Dictionary<string, int> locationNumbers = [];

    public SiteIndex(Site site)
    {
        Site = site;
        ItemTypes = site.ItemTypes.ToDictionary(item => item.Id);
        VehicleTypes = site.VehicleTypes.ToDictionary(vehicle => vehicle.Id);
        Depots = [site.Depot, .. site.Depots ?? []];
        TypesWithTrucks = [.. (site.Trucks ?? []).Select(truck => truck.VehicleType)];
        Roads = site.Roads is null ? null : new RoadMap(site, MinutesFor);
        foreach (var location in site.Locations ?? [])
        {
            locationNumbers.Add(location.Id, locationNumbers.Count);
        }
    }

    public Site Site { get; }

    public Dictionary<string, ItemType> ItemTypes { get; }

    public Dictionary<string, VehicleType> VehicleTypes { get; }

    public HashSet<string> Depots { get; }

    public HashSet<string> TypesWithTrucks { get; }

    public RoadMap? Roads { get; }

    /// <summary>Whether legs come from a routing server, so that the site does not know them.</summary>
    public bool LacksLegs => Site is { RoadDistances: true, Matrix: null };

    /// <summary>Null also for a place that only roads name.</summary>
    public Location? Location(string id) => locationNumbers.TryGetValue(id, out var number) ? Site.Locations![number] : null;

    public bool HasPlace(string id) => locationNumbers.ContainsKey(id) || Roads?.Has(id) == true;

    /// <summary>Between two places of the site; null where there is no way.</summary>
    public Drive? Leg(string from, string to)
    {
        if (Roads is not null)
        {
            return Roads.Shortest(from, to);
        }

        int row = locationNumbers[from], column = locationNumbers[to];
        double? kilometres = Site.Matrix is null
            ? Direct(Site.Locations![row], Site.Locations[column])
            : Site.Matrix.Distances[row][column];
        double? minutes = Site.Matrix?.Minutes is { } table ? table[row][column] : MinutesFor(kilometres ?? 0);
        return kilometres is null || minutes is null ? null : new Drive(kilometres.Value, minutes.Value);
    }

    /// <summary>Between two locations that have a latitude and a longitude.</summary>
    public double GreatCircle(string from, string to) => GreatCircle(Location(from)!, Location(to)!);

    private double MinutesFor(double kilometres) => kilometres / (Site.Speed ?? 60) * 60;

    private double Direct(Location a, Location b)
    {
        var straight = a.Lat is null ? double.Hypot(a.X!.Value - b.X!.Value, a.Y!.Value - b.Y!.Value) : GreatCircle(a, b);
        var driven = straight * (Site.DetourFactor ?? 1);
        return Site.RoundDistances == true ? Math.Floor(driven + 0.5) : Math.Round(driven, 3);
    }

    private static double GreatCircle(Location a, Location b)
    {
        double latA = double.DegreesToRadians(a.Lat!.Value), latB = double.DegreesToRadians(b.Lat!.Value);
        double north = Math.Sin((latB - latA) / 2), east = Math.Sin(double.DegreesToRadians(b.Lon!.Value - a.Lon!.Value) / 2);
        double haversine = (north * north) + (Math.Cos(latA) * Math.Cos(latB) * east * east);
        return 2 * EarthRadius * Math.Asin(Math.Sqrt(Math.Min(1, haversine)));
    }
}
