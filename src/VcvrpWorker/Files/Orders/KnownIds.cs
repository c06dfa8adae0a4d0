using Vcvrp.Contracts;

namespace VcvrpWorker.Files;

/// <summary>Finds the site's id for a cell that gives it in another letter case or by name, where only one can be meant.</summary>
internal sealed class KnownIds
{
    private readonly HashSet<string> exact;
    private readonly ILookup<string, string> loose;
    private readonly ILookup<string, string> byName;

    private KnownIds(IEnumerable<string> ids, IEnumerable<Location> places)
    {
        exact = [.. ids];
        loose = exact.ToLookup(Fold);
        byName = places.Where(place => place.Name is not null).ToLookup(place => Fold(place.Name!), place => place.Id);
    }

    public static KnownIds Models(Site? site) => new(site?.ItemTypes.Select(item => item.Id) ?? [], []);

    public static KnownIds Places(Site? site) => new(
        (site?.Locations ?? []).Select(place => place.Id).Concat((site?.Roads ?? []).SelectMany(road => new[] { road.From, road.To })),
        site?.Locations ?? []);

    public bool Knows(string text) => exact.Contains(Resolve(text));

    /// <summary>What is not known stays as it is, and the plan then lists its units as unassigned.</summary>
    public string Resolve(string text)
    {
        if (exact.Contains(text))
        {
            return text;
        }

        var folded = Fold(text);
        return (loose.Contains(folded) ? loose : byName)[folded].ToList() is [var only] ? only : text;
    }

    // A spreadsheet drops the leading zeros of an id that looks like a number.
    private static string Fold(string text)
    {
        var folded = string.Join(' ', Spelling.Narrow(text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToUpperInvariant();
        return folded.All(char.IsAsciiDigit) ? folded.TrimStart('0') : folded;
    }
}
