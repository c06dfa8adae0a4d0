using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Vcvrp.Files;

/// <summary>
/// Reads the tables of a web page, which many systems export as .xls, one under another as a spreadsheet does. It goes tag by tag,
/// since a tree of a large or deeply nested page would take too much memory or stack.
/// </summary>
internal sealed partial class HtmlReader(string name)
{
    private const int MostColumns = 16_384;

    private readonly TableBuilder table = new(name, null);
    private readonly HtmlStyles styles = new();
    private readonly List<Cell> cells = [];
    private readonly StringBuilder text = new();

    /// <summary>For each column, a cell that spans rows, and the last of them.</summary>
    private readonly Dictionary<int, (Cell Cell, long LastRow)> spans = [];

    private HtmlTagToken? openCell;
    private Appearance? rowAppearance;
    private bool isInTable;
    private bool hasOwnText;
    private int rowNumber;
    private long cellCount;

    public static Table? Read(string name, string html, FaultLog log)
    {
        var reader = new HtmlReader(name);
        using var tokens = new HtmlTokenizer(new TextSource(html), (AngleSharp.Dom.IEntityProvider)HtmlEntityProvider.Resolver);
        for (var token = tokens.Get(); token.Type != HtmlTokenType.EndOfFile; token = tokens.Get())
        {
            reader.Take(token, tokens);
            if (reader.cellCount > Table.MostCells)
            {
                log.Abandon(name, FaultCodes.LimitExceeded, Table.TooManyCells);
                return null;
            }
        }

        if (reader.openCell is not null || reader.isInTable)
        {
            log.Abandon(name, FaultCodes.Unreadable, "The page ends inside a table, so rows may be missing. Export it again.");
            return null;
        }

        reader.EndRow();
        if (reader.rowNumber == 0)
        {
            log.Abandon(name, FaultCodes.Unsupported, "This is a web page with no table. Export the list again, as .xlsx or CSV.");
            return null;
        }

        return reader.table.Finish(log);
    }

    private static int Span(HtmlTagToken cell, string attribute) =>
        int.TryParse(cell.GetAttribute(attribute), out var span) && span > 1 ? span : 1;

    /// <summary>The content of the element just opened, in which nothing is a tag.</summary>
    private static string RawText(HtmlTokenizer tokens)
    {
        var content = new StringBuilder();
        tokens.State = HtmlParseMode.Rawtext;
        for (var token = tokens.Get(); token.Type == HtmlTokenType.Character; token = tokens.Get())
        {
            content.Append(token.Data);
        }

        return content.ToString();
    }

    private void Take(HtmlToken token, HtmlTokenizer tokens)
    {
        if (token is not HtmlTagToken tag)
        {
            text.Append(token.Type == HtmlTokenType.Character && openCell is not null ? Blanks().Replace(token.Data, " ") : "");
            return;
        }

        var opens = tag.Type == HtmlTokenType.StartTag;
        switch (tag.Name)
        {
            case "script" or "style" when opens && !tag.IsSelfClosing:
                var content = RawText(tokens);
                styles.AddSheet(tag.Name == "style" ? content : "");
                break;
            case "table" or "body" or "html":
                EndRow();
                spans.Clear();
                isInTable = opens && tag.Name == "table";
                break;
            case "tr":
                EndRow();
                rowAppearance = opens ? styles.Of(tag) : null;
                break;
            case "td" or "th":
                EndCell();
                openCell = opens ? tag : null;
                rowAppearance = opens ? (rowAppearance ?? Appearance.Plain) | (styles.Of(tag) & Appearance.Struck) : rowAppearance;
                break;
            case var other when openCell is not null:
                text.Append(other is "br" or "p" or "div" or "li" ? "\n" : "");
                rowAppearance |= opens ? styles.Of(tag) & Appearance.Struck : Appearance.Plain;
                break;
        }
    }

    private void EndCell()
    {
        if (openCell is null)
        {
            return;
        }

        AddSpanning();
        var (cell, rows) = (Cell.Of(text.ToString()), Span(openCell, "rowspan"));
        hasOwnText |= !cell.IsEmpty;
        for (var columns = Math.Min(Span(openCell, "colspan"), MostColumns); columns > 0; columns--, cell = Cell.Empty)
        {
            if (rows > 1)
            {
                spans[cells.Count] = (cell, (long)rowNumber + rows);
            }

            Add(cell);
        }

        text.Clear();
        openCell = null;
    }

    private void EndRow()
    {
        EndCell();
        if (rowAppearance is not { } appearance)
        {
            return;
        }

        AddSpanning();
        table.Add(++rowNumber, hasOwnText ? [.. cells] : [], appearance.HasFlag(Appearance.Hidden), appearance.HasFlag(Appearance.Struck));
        cells.Clear();
        (rowAppearance, hasOwnText) = (null, false);
    }

    // A cell that spans rows speaks for each of them.
    private void AddSpanning()
    {
        while (spans.TryGetValue(cells.Count, out var span) && span.LastRow > rowNumber)
        {
            Add(span.Cell);
        }
    }

    private void Add(Cell cell)
    {
        cells.Add(cell);
        cellCount++;
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
