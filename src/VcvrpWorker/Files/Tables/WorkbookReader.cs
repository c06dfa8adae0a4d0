using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Vcvrp.Solver;

namespace VcvrpWorker.Files;

/// <summary>Reads the visible sheets of an xlsx workbook as they show on the screen.</summary>
internal static class WorkbookReader
{
    private const long MostUnzippedBytes = 2L * RequestLimits.MaxBytes;
    private const long MostScannedCells = 200_000_000;

    public static List<Table>? Read(InputFile file, FaultLog log)
    {
        if (file.Content.Span[0] != 'P')
        {
            log.Abandon(file.Name, FaultCodes.Unsupported, "This is an old .xls workbook, or has a password. Save it as .xlsx with none.");
            return null;
        }

        try
        {
            using var stream = new MemoryStream();
            stream.Write(file.Content.Span);
            using (var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true))
            {
                // An entry is never inflated past the size that it declares.
                if (zip.Entries.Sum(entry => (double)entry.Length) is var size and > MostUnzippedBytes)
                {
                    var message =
                        $"The workbook unzips to {size:N0} bytes, and the limit is {MostUnzippedBytes:N0}. Keep only the sheets needed.";
                    log.Abandon(file.Name, FaultCodes.LimitExceeded, message);
                    return null;
                }
            }

            FormulaErrors.MakeVisible(stream);
            stream.Position = 0;
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using var reader = ExcelReaderFactory.CreateOpenXmlReader(stream);
            return ReadSheets(file.Name, reader, log);
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The library has no exception of its own for a damaged file.
            var cause = Spelling.Shorten(exception.Message);
            log.Abandon(file.Name, FaultCodes.Unreadable, $"This is not a sound xlsx workbook ({cause}). Save it again as .xlsx.");
            return null;
        }
    }

    private static List<Table>? ReadSheets(string name, IExcelDataReader reader, FaultLog log)
    {
        var (tables, scanned, kept) = (new List<Table>(), 0L, 0L);
        do
        {
            var table = new Table($"{name}, sheet {Spelling.Quote(reader.Name)}", reader.Name, []);
            if (reader.VisibleState != "visible")
            {
                log.Warn($"{table.Source} is hidden and was not read.");
                continue;
            }

            var (cells, hidden) = (new Cell[reader.FieldCount], 0);
            for (var number = 1; reader.Read(); number++)
            {
                var length = 0;
                for (var column = 0; column < cells.Length; column++)
                {
                    length = (cells[column] = ReadCell(reader, column)).IsEmpty ? length : column + 1;
                }

                if ((scanned += cells.Length + 1) > MostScannedCells || (kept += length) > Table.MostCells)
                {
                    log.Abandon(
                        table.Source, FaultCodes.LimitExceeded, "The workbook has too many cells. Delete stray cells and unneeded sheets.");
                    return null;
                }

                if (length > 0)
                {
                    table.Rows.Add(new(number, cells[..length]));
                    hidden += reader.RowHeight == 0 ? 1 : 0;
                }
            }

            if (hidden > 0)
            {
                log.Warn($"{table.Source} has hidden or filtered rows ({hidden}), which were read too. Delete any that do not count.");
            }

            FillMerged(table, reader.MergeCells ?? []);
            tables.AddRange(table.Rows.Count > 0 ? [table] : []);
        }
        while (reader.NextResult());
        return tables;
    }

    // A cell merged downwards speaks for every row that it spans.
    private static void FillMerged(Table table, CellRange[] ranges)
    {
        var numbers = table.Rows.ConvertAll(row => row.Number);
        var budget = Table.MostCells;
        foreach (var range in ranges)
        {
            var top = numbers.BinarySearch(range.FromRow + 1);
            for (var i = top + 1; top >= 0 && i < numbers.Count && numbers[i] <= range.ToRow + 1 && budget > 0; i++)
            {
                var cells = new Cell[Math.Max(table.Rows[i].Cells.Length, range.FromColumn + 1)];
                Array.Fill(cells, Cell.Empty);
                table.Rows[i].Cells.CopyTo(cells, 0);
                cells[range.FromColumn] = table.Rows[top][range.FromColumn];
                table.Rows[i] = table.Rows[i] with { Cells = cells };
                budget -= cells.Length;
            }
        }
    }

    private static Cell ReadCell(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => Cell.Empty,
        string text => Cell.Of(text),
        bool flag => new(flag ? "true" : "false"),
        double number => new(Show(number, reader.GetNumberFormatString(column)), number),
        DateTime time when time.TimeOfDay == TimeSpan.Zero
            && reader.GetNumberFormatString(column)?.AsSpan().ContainsAny('h', 'H') != true =>
            new($"{time:yyyy-MM-dd}", time),
        DateTime time => new($"{time.AddMilliseconds(500):yyyy-MM-dd HH:mm:ss}", time),
        var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
    };

    // An id such as 00420 is often the number 420 in the format 00000.
    private static string Show(double number, string? format) =>
        number.ToString(double.IsInteger(number) && format is { Length: > 1 }
            && format.All(c => c == '0') ? format : "G15", CultureInfo.InvariantCulture);
}
