using System.Buffers;
using System.Text.RegularExpressions;

namespace Vcvrp.Files;

/// <summary>A list drawn with bars and rules, as SAP saves one "unconverted" and as database clients print one.</summary>
internal static partial class PrintedList
{
    private static readonly SearchValues<char> Strokes = SearchValues.Create("-=_+:| ");

    /// <summary>A list that has them quotes nothing.</summary>
    public static bool HasRules(string text) => RuleLine().IsMatch(text);

    public static bool IsRule(TableRow row) =>
        Array.TrueForAll(row.Cells, cell => !cell.Text.AsSpan().ContainsAnyExcept(Strokes))
        && Array.Exists(row.Cells, cell => cell.Text.Length >= 3);

    /// <summary>Takes away the left edge of the frame, and SAP's subtotals, which may repeat a dealer and a model like an order.</summary>
    public static Table Unframe(Table table, FaultLog log)
    {
        var hasEdge = table.Rows.TrueForAll(row => row.Cells.Length == 1 || row[0].IsEmpty);
        var rows = table.Rows.Select(row => hasEdge && row.Cells.Length > 1 ? row with { Cells = row.Cells[1..] } : row)
            .ToLookup(IsSubtotal);
        if (rows[true].Select(row => row.Number).ToList() is [_, ..] subtotals)
        {
            log.Warn($"{table.Address(subtotals)}: a star was taken to mark a sum, which was left out.");
        }

        return table with { Rows = [.. rows[false]] };
    }

    // A star and one figure is a plain total, which is checked against the rows like any other.
    private static bool IsSubtotal(TableRow row) =>
        Stars().Match(row[0].Text) is { Success: true } stars && (stars.Length < row[0].Text.Length || row.FilledCount > 2);

    [GeneratedRegex(@"^[ +|:]*[-=]{3}[-=+|: ]*$", RegexOptions.Multiline)]
    private static partial Regex RuleLine();

    [GeneratedRegex(@"^\*+(?=\s|$)")]
    private static partial Regex Stars();
}
