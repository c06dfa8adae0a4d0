namespace Vcvrp.Files;

/// <summary>Tells sums from orders. "North Total" and "Total Autos Sud" read alike, so it is for the figures to say.</summary>
internal static class Totals
{
    private static readonly HashSet<string> Words = Spelling.PlainKeys(
        "total totals subtotal sum summe gesamt gesamtsumme zwischensumme gesamtergebnis totaux soustotal totale subtotale totales "
        + "totaal subtotaal eindtotaal suma soma razem ogółem");

    private static readonly HashSet<string> Qualifiers = Spelling.PlainKeys("grand sub sous général generale geral complessivo końcowa");

    /// <summary>Whether a label could be that of a sum.</summary>
    public static bool IsHinted(string label) =>
        IsStars(label) || label.Split(' ').Any(word => Words.Contains(Spelling.PlainKey(word)))
        || label.AsSpan().TrimEnd(":：") is [.., '合' or '总' or '總' or '小' or '共', '计' or '計'] or [.., '汇', '总'];

    /// <summary>SAP marks a sum with a star for each level.</summary>
    public static bool IsStars(string label) => label.Length > 0 && !label.AsSpan().ContainsAnyExcept('*');

    /// <summary>Whether a label says that it is a sum and nothing more, so that it can be nobody's name.</summary>
    public static bool IsPlain(string label) => IsHinted(label) && label.Split(' ').Select(Spelling.PlainKey)
        .All(key => key == "" || Words.Contains(key) || Qualifiers.Contains(key) || (key.Length == 2 && IsHinted(key)));

    /// <summary>
    /// Which of the hinted lines, be they rows or columns, are sums: of the lines back to the start or to an earlier sum, or of
    /// those that follow. A plain label makes a sum even if it does not add up.
    /// </summary>
    /// <param name="hints">For each line, its label if that hints at a sum, or else null.</param>
    /// <param name="figures">A line's numbers.</param>
    /// <returns>For each sum, by its index, whether it adds up.</returns>
    public static Dictionary<int, bool> Among(IReadOnlyList<string?> hints, Func<int, long[]> figures)
    {
        var sums = new Dictionary<int, bool>();
        if (hints.All(hint => hint is null))
        {
            return sums;
        }

        var lines = Enumerable.Range(0, hints.Count).Select(figures).ToList();
        var running = new long[lines[0].Length];
        var rest = lines.Where((_, index) => hints[index] is null).Aggregate(running, Plus);
        HashSet<string> starts = [Key(running)];
        foreach (var (index, line) in lines.Index())
        {
            if (hints[index] is not { } label)
            {
                (running, rest) = (Plus(running, line), Minus(rest, line));
                continue;
            }

            var group = lines.Skip(index + 1).TakeWhile((_, offset) => hints[index + 1 + offset] is null);
            var addsUp = starts.Contains(Key(Minus(running, line))) || line.SequenceEqual(rest)
                || line.SequenceEqual(group.Aggregate(new long[line.Length], Plus));
            if (addsUp || IsPlain(label))
            {
                sums[index] = addsUp;
                starts.Add(Key(running));
            }
            else
            {
                running = Plus(running, line);
            }
        }

        return sums;
    }

    private static long[] Plus(long[] left, long[] right) => [.. left.Zip(right, (a, b) => a + b)];

    private static long[] Minus(long[] left, long[] right) => [.. left.Zip(right, (a, b) => a - b)];

    private static string Key(long[] figures) => string.Join(' ', figures);
}
