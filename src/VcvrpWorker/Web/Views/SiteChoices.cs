using Vcvrp.Contracts;

namespace VcvrpWorker.Web.Views;

/// <summary>What the page's dialogs offer of a site, to a dispatcher who amends its wave.</summary>
/// <param name="Distances">What a new dealer needs: <c>matrix</c>, <c>roads</c>, <c>geographic</c> or <c>planar</c>.</param>
/// <param name="Hired">The vehicle types that have no trucks.</param>
/// <param name="Places">All of the site's, but only where an order names one that it lacks, since they may be many.</param>
internal sealed record SiteChoices(string Distances, IReadOnlyList<HiredType> Hired, IReadOnlyList<NamedPlace>? Places)
{
    public static SiteChoices Of(Plan plan, Site site)
    {
        var owned = (site.Trucks ?? []).Select(truck => truck.VehicleType).ToHashSet();
        var hired = site.VehicleTypes.Where(type => !owned.Contains(type.Id)).Select(type => new HiredType(type.Id, type.Available));
        var lacksPlace = plan.Unassigned.Any(line => line.Reason == UnassignedReason.UnknownDestination);
        return new(DistancesOf(site), [.. hired], lacksPlace ? PlacesOf(site) : null);
    }

    private static string DistancesOf(Site site) => site switch
    {
        { Matrix: not null } => "matrix",
        { Roads: not null } => "roads",
        _ => (site.Locations ?? []).All(place => place is { Lat: not null, Lon: not null }) ? "geographic" : "planar",
    };

    private static List<NamedPlace> PlacesOf(Site site)
    {
        var roadEnds = (site.Roads ?? []).SelectMany(road => new[] { road.From, road.To }, (_, id) => new NamedPlace(id, null));
        var located = (site.Locations ?? []).Select(place => new NamedPlace(place.Id, place.Name));
        return [.. located.Concat(roadEnds).DistinctBy(place => place.Id)];
    }
}

internal sealed record HiredType(string Id, int? Available);

internal sealed record NamedPlace(string Id, string? Name);
