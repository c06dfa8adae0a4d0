namespace Vcvrp.Files;

/// <summary>The rows under a header, read by column.</summary>
internal sealed class Records(Table table, Header header, RequestDefaults defaults, FaultLog log)
{
    public Table Table => table;

    public Header Header => header;

    public CellReader Cells { get; } = new(table, defaults, log, header.Row.Number);

    /// <summary>Without the repeats of the header that printed pages have.</summary>
    public IEnumerable<TableRow> AllRows =>
        table.Rows.Where(row => row.Number > header.Row.Number && !row.Cells.AsSpan().SequenceEqual(header.Row.Cells));

    /// <summary>For as long as their faults can be listed.</summary>
    public IEnumerable<TableRow> Rows => AllRows.TakeWhile(_ => !log.IsClosed);

    /// <summary>The number of columns, with or without a heading.</summary>
    public int Width => AllRows.Append(header.Row).Max(row => Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty)) + 1;

    /// <summary>Of a list that is typed in one cell.</summary>
    public static string[] Entries(string list) =>
        list.Split([';', ',', '|', '\n', '、', '；', '，'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Reports headings that clash or are unknown, and values under no heading, so that nothing is dropped in silence.</summary>
    public void CheckColumns(IEnumerable<int> ignored, Func<int, string?>? whyIgnored = null)
    {
        foreach (var (column, rival) in header.Rivals)
        {
            var (first, second) = (Spelling.Quote(header.Row[header.IndexOf(column)].Text), Spelling.Quote(header.Row[rival].Text));
            var orChoose = header.TakesChoices ? $", or pass one over with --column \"{header.NameOf(rival)}=ignore\"" : "";
            Cells.Fault(header.Row, rival, FaultCodes.Ambiguous,
                $"Both {first} and {second} could be the {column.Title} column. Rename one{orChoose}.");
        }

        foreach (var column in header.Columns.Where(column => Factor(column) is null))
        {
            var units = string.Join(", ", column.Units.Select(unit => unit.Name));
            Cells.Fault(header.Row, header.IndexOf(column), FaultCodes.Unsupported,
                $"\"{header.UnitOf(column)}\" is not a known unit. Use {units}.");
        }

        foreach (var index in ignored.Take(100))
        {
            var why = whyIgnored?.Invoke(index) ?? WhyIgnored(index);
            log.Warn($"{table.Source}, column {Table.Letters(index)}: {Spelling.Quote(header.Row[index].Text)} {why}");
        }

        var (width, warned) = (Array.FindLastIndex(header.Row.Cells, cell => !cell.IsEmpty) + 1, new HashSet<int>());
        foreach (var row in Rows)
        {
            for (var index = 0; index < row.Cells.Length; index++)
            {
                if (row[index].IsEmpty || !header.Row[index].IsEmpty || header.IsChosen(index))
                {
                    continue;
                }

                if (table.Separator is not null && index >= width)
                {
                    Cells.Fault(
                        row, index, FaultCodes.Ambiguous, $"{Spelling.Quote(row[index].Text)} is past the last heading, so the row may "
                        + $"have slipped. Put quotation marks round any cell that holds the separator.");
                }
                else if (index != header.Row.FirstFilled - 1 && warned.Add(index))
                {
                    log.Warn($"{table.Source}, column {Table.Letters(index)} has no heading and was ignored.");
                }
            }
        }
    }

    // Where two columns are ids, the first is that of the row's owner.
    public string Address(TableRow row, string? field) =>
        header.Columns.LastOrDefault(column => column.Field == field) is { } column ? Address(row, column) : table.Address(row);

    public string Address(TableRow row, Column column) =>
        header.Has(column) ? table.Address(row, header.IndexOf(column)) : table.Address(row);

    public Cell Cell(TableRow row, Column column) => row[header.IndexOf(column)];

    /// <summary>Reports an empty cell, and returns whether there is a value.</summary>
    public bool Require(TableRow row, Column column)
    {
        if (Cell(row, column).IsEmpty)
        {
            log.Error(Address(row, column), FaultCodes.Required, $"{column.Title} is empty. Fill it in on every row, or delete the row.");
        }

        return !Cell(row, column).IsEmpty;
    }

    public string Id(TableRow row, Column column) => Require(row, column) ? Text(row, column)! : "";

    public string? Text(TableRow row, Column column) => Cells.Text(row, header.IndexOf(column));

    public string? Remark(TableRow row, Column column) => Cells.Remark(row, header.IndexOf(column));

    public string[]? List(TableRow row, Column column) => Text(row, column) is { } text ? Entries(text) : null;

    public double? Number(TableRow row, Column column) =>
        Cells.Number(row, header.IndexOf(column)) is { } number
            ? (Factor(column) is { } factor and not 1 ? Math.Round(number * factor, 6) : number)
            : null;

    public double RequiredNumber(TableRow row, Column column) => (Require(row, column) ? Number(row, column) : 0) ?? 0;

    public int? Whole(TableRow row, Column column) => Cells.Whole(row, header.IndexOf(column));

    public bool? Flag(TableRow row, Column column) => Cells.Flag(row, header.IndexOf(column));

    public DateTimeOffset? Time(TableRow row, Column column, bool deadline) => Cells.Time(row, header.IndexOf(column), deadline);

    private string WhyIgnored(int index)
    {
        if (header.MeaningOf(index) is { } meant && header.Has(meant))
        {
            return $"was ignored, since {Spelling.Quote(header.NameOf(header.IndexOf(meant)))} is the {meant.Title} column.";
        }

        var lacking = header.Columns.Where(column => !header.Has(column)).Select(column => column.Title);
        return "is not a known column and was ignored."
            + (Spelling.Nearest(header.Row[index].Text, lacking) is { } nearest ? $" Did you mean \"{nearest}\"?" : "");
    }

    private double? Factor(Column column) => column.Units.Length == 0 || header.UnitOf(column) is not { Length: > 0 } unit
        ? 1
        : column.Units.Where(known => Spelling.Key(known.Name) == unit).Select(known => (double?)known.Factor).FirstOrDefault();
}
