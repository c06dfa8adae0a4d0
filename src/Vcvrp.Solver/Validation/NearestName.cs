namespace Vcvrp.Solver.Validation;

/// <summary>Finds what a mistyped id was probably meant to be.</summary>
internal static class NearestName
{
    private const int MostEdits = 3;
    private const int LongestCompared = 64;

    /// <summary>The first candidate that is fewest edits away, ignoring case and outer spaces, or null if none is close.</summary>
    public static string? To(string name, IEnumerable<string> candidates)
    {
        var typed = name.AsSpan().Trim();
        var allowed = Math.Min(MostEdits, (typed.Length + 1) / 3);
        string? nearest = null;
        foreach (var candidate in candidates)
        {
            var known = candidate.AsSpan().Trim();
            if (known.Equals(typed, StringComparison.OrdinalIgnoreCase))
            {
                return candidate;
            }

            if (allowed > 0 && known.Length <= LongestCompared && Math.Abs(known.Length - typed.Length) <= allowed
                && Edits(typed, known, allowed) is var edits && edits <= allowed)
            {
                (nearest, allowed) = (candidate, edits - 1);
            }
        }

        return nearest;
    }

    // Insertions, deletions, replacements and swaps of neighbours; gives up once more than allowed are certain.
    private static int Edits(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int allowed)
    {
        Span<int> older = stackalloc int[b.Length + 1], last = stackalloc int[b.Length + 1], row = stackalloc int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
        {
            last[j] = j;
        }

        for (var i = 1; i <= a.Length; i++)
        {
            var least = row[0] = i;
            for (var j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1));
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }

                least = Math.Min(least, row[j]);
            }

            if (least > allowed)
            {
                return least;
            }

            last.CopyTo(older);
            row.CopyTo(last);
        }

        return last[b.Length];
    }

    private static bool Same(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}
