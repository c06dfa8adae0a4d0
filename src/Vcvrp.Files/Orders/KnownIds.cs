using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Finds the site's id for a cell that gives it in another spelling or by name, where only one can be meant.</summary>
internal sealed class KnownIds
{
    private readonly HashSet<string> exact;
    private readonly ILookup<string, string> loose;
    private readonly ILookup<string, string> byName;
    private readonly ILookup<string, string> unaccented;
    private readonly ILookup<string, string> nameOf;

    private KnownIds(IEnumerable<string> ids, IEnumerable<Location> places)
    {
        exact = [.. ids];
        loose = exact.ToLookup(Fold);
        byName = places.Where(place => place.Name is not null).ToLookup(place => Fold(place.Name!), place => place.Id);
        unaccented = loose.Concat(byName).SelectMany(same => same, (same, id) => (Text: Spelling.Unaccented(same.Key), Id: id)).Distinct()
            .ToLookup(entry => entry.Text, entry => entry.Id);
        nameOf = places.ToLookup(place => place.Id, place => Fold(place.Name ?? ""));
    }

    public IReadOnlyCollection<string> Ids => exact;

    public static KnownIds Models(Site? site) => new(site?.ItemTypes.Select(item => item.Id) ?? [], []);

    public static KnownIds Places(Site? site) => new(
        (site?.Locations ?? []).Select(place => place.Id).Concat((site?.Roads ?? []).SelectMany(road => new[] { road.From, road.To })),
        site?.Locations ?? []);

    /// <summary>Among these alone, so that a depot may share its town's name with a dealer.</summary>
    public static KnownIds Depots(Site? site)
    {
        string[] ids = site is null ? [] : [site.Depot, .. site.Depots ?? []];
        return new(ids, [.. (site?.Locations ?? []).Where(place => ids.Contains(place.Id))]);
    }

    public static KnownIds VehicleTypes(Site site) => new(site.VehicleTypes.Select(type => type.Id), []);

    /// <summary>As much of a site as a table is read by, which is small whatever its roads or matrix.</summary>
    public static Site NamesOf(Site site) => new()
    {
        Depot = site.Depot,
        Depots = site.Depots,
        TimeZone = site.TimeZone,
        Locations = [.. (site.Locations ?? []).Select(place => new Location { Id = place.Id, Name = place.Name })
            .UnionBy(Places(site).exact.Select(id => new Location { Id = id }), place => place.Id)],
        ItemTypes = [.. site.ItemTypes.Select(item => new ItemType { Id = item.Id })],
        VehicleTypes = [],
    };

    public bool Knows(string text) => exact.Count > 0 && exact.Contains(Resolve(text));

    /// <summary>With no site at hand, none.</summary>
    public IEnumerable<string> Lacking(IEnumerable<string> ids) => exact.Count == 0 ? [] : ids.Except(exact);

    /// <summary>Whether both can mean one place, as the town Lyon can mean the dealer that is named Lyon Sud.</summary>
    public bool MayBeOne(string text, string place) => Resolve(text) == Resolve(place)
        || nameOf[Resolve(place)].Any(name => $" {name} ".Contains($" {Fold(text)} ", StringComparison.Ordinal));

    /// <summary>What is not known stays as it is, and the plan then lists its units as unassigned.</summary>
    public string Resolve(string text)
    {
        if (exact.Contains(text))
        {
            return text;
        }

        var folded = Fold(text);
        var meant = loose.Contains(folded) ? loose[folded]
            : byName.Contains(folded) ? byName[folded]
            : unaccented[Spelling.Unaccented(folded)];
        return meant.ToList() is [var only] ? only : text;
    }

    // A spreadsheet drops the leading zeros of an id that looks like a number.
    private static string Fold(string text)
    {
        var folded = string.Join(' ', Spelling.Narrow(text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();
        return folded.All(char.IsAsciiDigit) ? folded.TrimStart('0') : folded;
    }
}
