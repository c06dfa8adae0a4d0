namespace Vcvrp.Files;

/// <summary>The rows of a sheet or of a delimited file that hold anything.</summary>
/// <param name="Source">The file and the sheet, for messages.</param>
/// <param name="Sheet">The sheet's name; null for a delimited file.</param>
/// <param name="Rows">From the top.</param>
/// <param name="Separator">Of a delimited file.</param>
internal sealed record Table(string Source, string? Sheet, List<TableRow> Rows, char? Separator = null)
{
    public const int MostCells = 10_000_000;

    /// <summary>How far down a header is looked for.</summary>
    public const int MostTitleRows = 50;

    private const int MostRowsNamed = 10;

    public static string TooManyCells => $"The file has more than {MostCells:N0} cells. Split it into smaller batches.";

    public string Address(TableRow row) => $"{Source}, row {row.Number}";

    public string Address(TableRow row, int column) => $"{Address(row)}, column {Letters(column)}";

    /// <summary>Names the first few of these rows, and counts the rest.</summary>
    public string Address(List<int> rows) => $"{Source}, row{(rows.Count > 1 ? "s" : "")} {string.Join(", ", rows.Take(MostRowsNamed))}"
        + (rows.Count > MostRowsNamed ? $" and {rows.Count - MostRowsNamed:N0} more" : "");

    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}

/// <summary>A row and its number as a spreadsheet shows it.</summary>
internal sealed record TableRow(int Number, Cell[] Cells)
{
    public Cell this[int column] => (uint)column < Cells.Length ? Cells[column] : Cell.Empty;

    public int FirstFilled => Array.FindIndex(Cells, cell => !cell.IsEmpty);

    public int FilledCount => Cells.Count(cell => !cell.IsEmpty);
}
