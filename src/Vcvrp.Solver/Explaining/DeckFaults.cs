using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using static System.FormattableString;
using static Vcvrp.Solver.Explaining.Wording;
using VehicleType = Vcvrp.Contracts.VehicleType;

namespace Vcvrp.Solver.Explaining;

/// <summary>Clauses that say by how much decks are too small.</summary>
internal static class DeckFaults
{
    /// <summary>For a unit that no lane lets in.</summary>
    public static string OfUnit(Site site, VehicleType type, Item item) =>
        string.Join(", and ", (type.Decks ?? []).Select(deck => Miss(site, deck, item)).OfType<string>());

    /// <summary>For the rows that are on a deck which does not let them in.</summary>
    public static IEnumerable<string> OfPlaces(Problem problem, VehicleType type, IReadOnlyList<LoadRow> rows) =>
        from row in rows.DistinctBy(row => (row.ItemType, row.Deck))
        from deck in type.Decks ?? []
        where deck.Id == row.Deck
        let miss = Miss(problem.Site, deck, problem.Items.First(item => item.Source.Id == row.ItemType))
        where miss is not null
        select $"for '{row.ItemType}', {miss}";

    /// <summary>For the lanes that these rows overhang, and the decks that they overload.</summary>
    public static IEnumerable<string> OfLayout(Site site, VehicleType type, IReadOnlyList<LoadRow> rows)
    {
        var items = site.ItemTypes.ToDictionary(item => item.Id);
        foreach (var deck in type.Decks ?? [])
        {
            var onDeck = rows.Where(row => row.Deck == deck.Id).ToList();
            foreach (var lane in onDeck.GroupBy(row => row.Lane).OrderBy(lane => lane.Key))
            {
                var end = lane.Max(row => Measures.Thousandths(row.Offset ?? 0) + Measures.Thousandths(items[row.ItemType].Length ?? 0));
                if (Shortfall(end, Measures.Limit(deck.Length), Metres, "too short") is { } overhang)
                {
                    yield return Invariant($"{(deck.Lanes > 1 ? $"lane {lane.Key} of " : "")}deck '{deck.Id}' is {overhang}");
                }
            }

            var weight = onDeck.Sum(row => Measures.Thousandths(items[row.ItemType].Weight ?? 0));
            if (Shortfall(weight, Measures.Limit(deck.MaxWeight), Kilograms, "too weak") is { } overload)
            {
                yield return $"deck '{deck.Id}' is {overload}";
            }
        }
    }

    private static string? Miss(Site site, Deck deck, Item item)
    {
        var (size, lanes) = (item.Source, deck.Lanes ?? 1);
        var across = (Measures.Thousandths(size.Width ?? 0) * lanes) + (Measures.Thousandths(site.Gap ?? 0) * (lanes - 1));
        string?[] faults =
        [
            Shortfall(Measures.Thousandths(size.Length ?? 0), Measures.Limit(deck.Length), Metres, "too short"),
            Shortfall(across, Measures.Limit(deck.Width), Metres, lanes == 1 ? "too narrow" : $"too narrow for {Count(lanes, "lane")}"),
            Shortfall(Measures.Thousandths(size.Height ?? 0), Measures.Limit(deck.MaxItemHeight), Metres, "too low"),
            Shortfall(item.Weight, Measures.Limit(deck.MaxWeight), Kilograms, "too weak"),
        ];
        return string.Join(" and ", faults.OfType<string>()) is { Length: > 0 } all ? $"deck '{deck.Id}' is {all}" : null;
    }
}
