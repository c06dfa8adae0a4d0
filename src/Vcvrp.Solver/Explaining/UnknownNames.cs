using Vcvrp.Contracts;
using Vcvrp.Solver.Validation;

namespace Vcvrp.Solver.Explaining;

/// <summary>Explains lines that name something the site lacks, with what was probably meant.</summary>
internal sealed class UnknownNames(Site site)
{
    private readonly Dictionary<string, Explanation> destinations = [];
    private readonly Dictionary<string, Explanation> itemTypes = [];
    private string[]? placeIds;
    private string[]? itemIds;

    // Thousands of unknown names mean the wrong site rather than typing slips, and are not worth the time.
    private long comparisonsLeft = 300_000;

    public Explanation Destination(string id)
    {
        if (!destinations.TryGetValue(id, out var explanation))
        {
            placeIds ??= [.. (site.Locations ?? []).Select(place => place.Id).Union((site.Roads ?? []).SelectMany(Ends))];
            var remedy = Remedy(id, placeIds, site.Roads is null ? "locations" : "roads");
            destinations[id] = explanation = new(UnassignedReason.UnknownDestination, $"The site has no place '{id}'. {remedy}");
        }

        return explanation;
    }

    public Explanation ItemType(string id)
    {
        if (!itemTypes.TryGetValue(id, out var explanation))
        {
            var remedy = Remedy(id, itemIds ??= [.. site.ItemTypes.Select(item => item.Id)], "itemTypes");
            itemTypes[id] = explanation = new(UnassignedReason.UnknownItemType, $"The site has no item type '{id}'. {remedy}");
        }

        return explanation;
    }

    private static string[] Ends(Road road) => [road.From, road.To];

    private string Remedy(string id, string[] candidates, string list)
    {
        var nearest = comparisonsLeft > 0 ? NearestName.To(id, candidates) : null;
        comparisonsLeft -= candidates.Length;
        return $"{(nearest is null ? "" : $"Did you mean '{nearest}'? ")}Correct the order, or add it to the site's {list}.";
    }
}
