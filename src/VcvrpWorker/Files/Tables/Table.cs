namespace VcvrpWorker.Files;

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

    public string Address(TableRow row) => $"{Source}, row {row.Number}";

    public string Address(TableRow row, int column) => $"{Address(row)}, column {Letters(column)}";

    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}

/// <summary>A row and its number as a spreadsheet shows it.</summary>
internal sealed record TableRow(int Number, Cell[] Cells)
{
    public Cell this[int column] => (uint)column < Cells.Length ? Cells[column] : Cell.Empty;

    public int FirstFilled => Array.FindIndex(Cells, cell => !cell.IsEmpty);

    public int FilledCount => Cells.Count(cell => !cell.IsEmpty);
}
