namespace VcvrpWorker.Files;

/// <summary>A row taken as headings, and the columns that they name.</summary>
internal sealed class Header
{
    private readonly Dictionary<Column, (int Index, int Rank, string Unit)> found = [];

    public Header(TableRow row, IReadOnlyList<Column> columns)
    {
        (Row, Columns) = (row, columns);
        foreach (var (index, cell) in row.Cells.Index().Where(cell => cell.Item.Text.Length is > 0 and < 100))
        {
            if (Match(Spelling.Narrow(cell.Text)) is not var (column, rank, unit))
            {
                continue;
            }

            if (!found.TryGetValue(column, out var rival) || rank < rival.Rank)
            {
                found[column] = (index, rank, unit);
                Rivals.Remove(column);
            }
            else if (rank == rival.Rank)
            {
                Rivals[column] = index;
            }
        }
    }

    public TableRow Row { get; }

    public IReadOnlyList<Column> Columns { get; }

    public int Known => found.Count;

    /// <summary>A second heading that names a column just as well as the first.</summary>
    public Dictionary<Column, int> Rivals { get; } = [];

    /// <summary>The indexes of the headings that name no column.</summary>
    public IEnumerable<int> Unknown =>
        Enumerable.Range(0, Row.Cells.Length).Where(index => !Row[index].IsEmpty && !Names(index) && !Rivals.ContainsValue(index));

    /// <summary>The row near the top that names the most columns, of those that qualify.</summary>
    public static Header? Find(Table table, IReadOnlyList<Column> columns, Func<Header, bool> qualifies) =>
        table.Rows.Take(Table.MostTitleRows).Select(row => new Header(row, columns)).Where(qualifies).MaxBy(header => header.Known);

    public bool Has(Column column) => found.ContainsKey(column);

    public bool Names(int index) => found.Values.Any(place => place.Index == index);

    public int IndexOf(Column column) => found.TryGetValue(column, out var place) ? place.Index : -1;

    public string UnitOf(Column column) => found.TryGetValue(column, out var place) ? place.Unit : "";

    // "Length (mm)" and "length_mm" have a unit, and "订单号 (Order)" has a second language.
    private (Column Column, int Rank, string Unit)? Match(string heading)
    {
        var bracket = heading.IndexOfAny(['(', '[', '\n', '/']);
        var (name, note) = bracket < 0 ? (heading, "") : (heading[..bracket], Spelling.Key(heading[bracket..]));
        var (whole, key) = (Spelling.Key(heading), Spelling.Key(name));
        foreach (var (candidate, unit) in new[] { (whole, ""), (key, note), (note, "") })
        {
            if (Columns.FirstOrDefault(column => column.Rank(candidate) is not null) is { } named)
            {
                return (named, named.Rank(candidate)!.Value, unit);
            }
        }

        return Columns
            .SelectMany(column => column.Units, (column, unit) => (Column: column, Unit: Spelling.Key(unit.Name)))
            .Where(pair => key.EndsWith(pair.Unit, StringComparison.Ordinal) && pair.Column.Rank(key[..^pair.Unit.Length]) is not null)
            .Select(pair => ((Column, int, string)?)(pair.Column, 0, pair.Unit))
            .FirstOrDefault();
    }
}
