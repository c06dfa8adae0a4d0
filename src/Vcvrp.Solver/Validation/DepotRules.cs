using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

/// <summary>Rules for the loading places, and for the lines that say at which of them their units stand.</summary>
internal sealed class DepotRules(ErrorList errors, Site? site)
{
    // A site that is only named is judged later, and one with too many depots is already refused.
    private readonly HashSet<string> depots = site is null || site.Depots?.Count > RequestLimits.MaxDepots ? []
        : [.. (site.Depots ?? []).Prepend(site.Depot).Where(TextRules.IsSoundId)];

    public static void Check(ErrorList errors, Site site, PlaceReferences places)
    {
        places.Check("depot", site.Depot);
        Dictionary<string, int> seen = [];
        errors.Each("depots", site.Depots, RequestLimits.MaxDepots, (id, index) =>
        {
            if (places.Check(null, id) && !seen.TryAdd(id, index))
            {
                errors.Add(null, ErrorCodes.Duplicate, $"'{id}' is already entry [{seen[id]}] of depots. List it once.");
            }
        });
    }

    public void CheckOrigin(OrderLine line)
    {
        if (line is { Origin: null, UnitIds.Count: > 0 } && depots.Count > 1)
        {
            errors.Add("origin", ErrorCodes.Required,
                $"origin is missing, and the line names its units while the site has {depots.Count} depots. Say at which they stand.");
        }
        else if (line.Origin is { } origin && errors.Id("origin", origin) && depots.Count > 0 && !depots.Contains(origin))
        {
            errors.UnknownReference("origin", origin, "a depot", depots, remedy: "Correct it, or add it to the site's depots.");
        }
    }
}
