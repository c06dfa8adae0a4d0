using System.Buffers;
using System.Globalization;
using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace Vcvrp.Files;

internal static class CsvExport
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");

    public static void Write(OutputTable table, Stream stream)
    {
        // Excel takes a file for UTF-8 only if it has the byte-order mark.
        using var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture));
        foreach (var row in table.Rows.Prepend(table.Header))
        {
            foreach (var cell in row)
            {
                var field = Format(cell);
                csv.WriteField(field, shouldQuote: cell is string && field.AsSpan().ContainsAny(Special));
            }

            csv.NextRecord();
        }
    }

    private static string Format(object? cell) => cell switch
    {
        string text => Defuse(text),
        DateTimeOffset time => time.ToString("yyyy-MM-dd'T'HH:mm:sszzz", CultureInfo.InvariantCulture),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    // A spreadsheet runs a cell that starts like a formula, quoted or not. An apostrophe makes it text.
    private static string Defuse(string text) =>
        text is ['\t' or '\r' or '\n', ..] || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..]
            ? "'" + text
            : text;
}
