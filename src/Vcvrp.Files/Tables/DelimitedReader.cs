using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Vcvrp.Files;

/// <summary>Reads CSV, TSV and printed lists, finding the separator by itself.</summary>
internal static class DelimitedReader
{
    private const int SampleLength = 20_000;

    public static Table? Read(string name, ReadOnlySpan<byte> utf8, FaultLog log)
    {
        var text = Encoding.UTF8.GetString(utf8).ReplaceLineEndings("\n");
        var end = text.IndexOf('\n');
        var first = text.AsSpan(0, Math.Max(end, 0)).Trim(' ').Trim('"');
        var declared = first.Length > 4 && first.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && first[4] is not ('"' or ' ');
        var separator = declared ? first[4] : ",;\t|".MaxBy(candidate => Score(text[..Math.Min(text.Length, SampleLength)], candidate));
        if (text.AsSpan().Count(separator) + text.AsSpan().Count('\n') > Table.MostCells)
        {
            log.Abandon(name, FaultCodes.LimitExceeded, Table.TooManyCells);
            return null;
        }

        var isPrinted = separator == '|' && PrintedList.HasRules(text);
        var mode = isPrinted ? CsvMode.NoEscape : CsvMode.RFC4180;
        var rows = Rows(declared ? text[(end + 1)..] : text, separator, mode, (row, field) => log.Abandon(
            $"{name}, row {row}",
            FaultCodes.Unreadable,
            $"The quotation marks in {Spelling.Shorten(field)} do not pair up. Close the cell's quote, and double any quote inside it."));
        var table = new Table(name, null, [.. rows.TakeWhile(_ => !log.IsClosed).Where(row => !PrintedList.IsRule(row))], separator);
        return log.IsClosed ? null : isPrinted ? PrintedList.Unframe(table, log) : table;
    }

    // The separator is the one that brings out a known header or, failing that, splits the most rows.
    private static (int Headers, int Rows, int Cells) Score(string sample, char separator)
    {
        var rows = Rows(sample, separator, CsvMode.RFC4180, (_, _) => { })
            .Take(Table.MostTitleRows).Where(row => row.Cells.Length > 1).ToList();
        var headers = rows.Select(row => new Header(row, OrderColumns.All).Known).DefaultIfEmpty().Max();
        return (headers, rows.Count, rows.Sum(row => row.Cells.Length));
    }

    private static IEnumerable<TableRow> Rows(string text, char separator, CsvMode mode, Action<int, string> badQuotes)
    {
        var number = 1;
        using var parser = new CsvParser(new StringReader(text), new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            Mode = mode,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
            BadDataFound = bad =>
            {
                // A quotation mark inside an unquoted cell, as in 19" wheels, is only a character.
                if (bad.Field.AsSpan().TrimStart() is ['"', ..])
                {
                    badQuotes(number, bad.Field);
                }
            },
        });
        for (; parser.Read(); number++)
        {
            if (new TableRow(number, Array.ConvertAll(parser.Record!, Cell.Of)) is { FirstFilled: >= 0 } row)
            {
                yield return row;
            }
        }
    }
}
