namespace Vcvrp.Files;

/// <summary>A column that a table may have.</summary>
/// <param name="contractField">The field of the contract that it fills.</param>
/// <param name="title">Its heading in templates and messages.</param>
/// <param name="tiers">Its headings, separated by spaces, best tier first: "Dealer code" wins over "Dealer" where both are there.</param>
internal sealed class Column(string contractField, string title, params string[] tiers)
{
    private readonly Dictionary<string, int> ranks = tiers
        .SelectMany((tier, rank) => tier.Split(' ').Select(key => (Key: key, Rank: rank)))
        .Concat([(Spelling.Key(contractField), 0), (Spelling.Key(title), 0)])
        .DistinctBy(name => name.Item1)
        .ToDictionary(name => name.Item1, name => name.Item2);

    private Dictionary<string, int> PlainRanks => field ??=
        ranks.GroupBy(name => Spelling.Unaccented(name.Key), name => name.Value).ToDictionary(name => name.Key, name => name.Min());

    public string Field { get; } = contractField;

    public string Title => title;

    /// <summary>The units that its heading may name, each with its size in the contract's unit, which comes first.</summary>
    public (string Name, double Factor)[] Units { get; init; } = [];

    /// <summary>It changes no plan, so it yields a heading to any other column, and a doubt about it is no fault.</summary>
    public bool IsRemark { get; init; }

    /// <summary>Its headings stand over other things too, so by itself none of them names it.</summary>
    public bool GoesByContent { get; init; }

    public string Heading => Units.Length == 0 ? title : $"{title} ({Units[0].Name})";

    /// <summary>Lower is better. A heading with other accents than its tier's, or none, comes just after that tier.</summary>
    public int? Rank(string key) => ranks.TryGetValue(key, out var tier) ? 2 * tier
        : PlainRanks.TryGetValue(Spelling.Unaccented(key), out tier) ? (2 * tier) + 1
        : null;
}
