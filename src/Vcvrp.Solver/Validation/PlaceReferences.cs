using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

/// <summary>Checks the fields of a site that name a place: its depots, and where its trucks start and end.</summary>
internal sealed class PlaceReferences
{
    // Each suggestion reads every road.
    private const int MostSuggestions = 20;
    private readonly ErrorList errors;
    private readonly IEnumerable<string> places;
    private readonly HashSet<string> unknown = [];
    private int suggestions;

    public PlaceReferences(ErrorList errors, Site site, Dictionary<string, int> locationIds)
    {
        this.errors = errors;
        var roadEnds = (site.Roads ?? []).SelectMany(road => new[] { road?.From, road?.To }).OfType<string>();
        places = locationIds.Keys.Concat(roadEnds.Where(id => id.Length <= RequestLimits.MaxTextLength && !id.Contains('\0')));

        // Missing or oversized lists are already reported, and were not read.
        if ((site.Roads is not null || locationIds.Count > 0)
            && !(site.Locations?.Count > RequestLimits.MaxLocations || site.Roads?.Count > RequestLimits.MaxRoads))
        {
            unknown = [.. Named(site).OfType<string>().Where(id => !locationIds.ContainsKey(id))];
            foreach (var id in roadEnds.TakeWhile(_ => unknown.Count > 0))
            {
                unknown.Remove(id);
            }
        }
    }

    /// <summary>Returns whether the id is sound and, as far as can be told, a place.</summary>
    public bool Check(string? field, string? id)
    {
        if (!errors.Id(field, id))
        {
            return false;
        }

        if (unknown.Contains(id))
        {
            errors.UnknownReference(field, id, "a place", suggestions++ < MostSuggestions ? places : []);
            return false;
        }

        return true;
    }

    private static IEnumerable<string?> Named(Site site) => (site.Depots ?? []).Take(RequestLimits.MaxDepots).Prepend(site.Depot)
        .Concat((site.Trucks ?? []).Take(RequestLimits.MaxTrucks).SelectMany(truck => new[] { truck?.Start, truck?.End }));
}
