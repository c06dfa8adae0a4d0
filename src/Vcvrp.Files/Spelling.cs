using System.Text;

namespace Vcvrp.Files;

/// <summary>Compares and quotes names as people type them.</summary>
internal static class Spelling
{
    private const int LongestQuote = 60;

    // With invariant globalization, Normalize does not take accents apart.
    private const string Accented = "àáâãäåăąªçćčďèéêëęěğìíîïıłñńňòóôõöőºřśšşșťțùúûüůűýźżž";
    private const string Bare = "aaaaaaaaacccdeeeeeegiiiiilnnnooooooorssssttuuuuuuyzzz";

    /// <summary>Letters and digits in lower case, so that <c>order_id</c>, <c>Order ID</c> and <c>orderId</c> are one name.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder();
        foreach (var character in Narrow(name))
        {
            if (char.IsLetterOrDigit(character))
            {
                key.Append(char.ToLowerInvariant(character));
            }
        }

        return key.ToString();
    }

    /// <summary>In lower case and without accents, which exports drop, or write as characters of their own.</summary>
    public static string Unaccented(string text) => Ascii.IsValid(text)
        ? text.ToLowerInvariant()
        : string.Concat(text.ToLowerInvariant().Where(letter => letter is < '\u0300' or > '\u036F')
            .Select(letter => Accented.IndexOf(letter) is >= 0 and var index ? Bare[index] : letter));

    public static string PlainKey(string name) => Unaccented(Key(name));

    /// <summary>The <see cref="PlainKey"/> of each of these words, which spaces separate.</summary>
    public static HashSet<string> PlainKeys(string words) => [.. words.Split(' ').Select(PlainKey)];

    /// <summary>Full-width letters, digits and punctuation, as Chinese keyboards type them, in their ASCII forms.</summary>
    public static string Narrow(string text) => text.AsSpan().ContainsAnyInRange('！', '～')
        ? string.Concat(text.Select(character => character is >= '！' and <= '～' ? (char)(character - '！' + '!') : character))
        : text;

    /// <summary>A value for a message: on one line, and cut short.</summary>
    public static string Quote(string value) => $"\"{Shorten(value)}\"";

    public static string Shorten(string value)
    {
        var runes = value.EnumerateRunes().Take(LongestQuote + 1).ToList();
        return Printable(string.Concat(runes.Take(LongestQuote))) + (runes.Count > LongestQuote ? "..." : "");
    }

    /// <summary>Text with no control character, which a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)) : text;

    /// <summary>The known name that was most likely meant, if any is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> known)
    {
        var key = Key(name);
        if (key.Length is 0 or > LongestQuote)
        {
            return null;
        }

        var (nearest, least) = ((string?)null, int.MaxValue);
        foreach (var candidate in known)
        {
            var other = Key(candidate);
            var distance = EditDistance(key, other);
            var related = Math.Min(key.Length, other.Length) >= 3
                && (key.Contains(other, StringComparison.Ordinal) || other.Contains(key, StringComparison.Ordinal));
            if (distance < least && (related || distance * 5 <= Math.Max(key.Length, other.Length) * 2))
            {
                (nearest, least) = (candidate, distance);
            }
        }

        return nearest;
    }

    private static int EditDistance(string left, string right)
    {
        var row = Enumerable.Range(0, right.Length + 1).ToArray();
        foreach (var character in left)
        {
            var diagonal = row[0]++;
            for (var i = 1; i < row.Length; i++)
            {
                var replaced = diagonal + (character == right[i - 1] ? 0 : 1);
                diagonal = row[i];
                row[i] = Math.Min(replaced, Math.Min(row[i], row[i - 1]) + 1);
            }
        }

        return row[^1];
    }
}
