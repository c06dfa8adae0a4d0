namespace Vcvrp.Files;

/// <summary>A row taken as headings, and the columns that they name.</summary>
internal sealed class Header
{
    private const int ChosenRank = -1;
    private const string LetterPrefix = "column ";

    private readonly Dictionary<Column, (int Index, int Rank, string Unit)> found = [];
    private readonly Dictionary<int, Column?> chosen = [];

    /// <param name="row">The headings.</param>
    /// <param name="columns">What they may name.</param>
    /// <param name="choices">Null for a kind of table whose columns the user cannot choose.</param>
    public Header(TableRow row, IReadOnlyList<Column> columns, IReadOnlyList<ColumnChoice>? choices = null)
    {
        (Row, Columns, TakesChoices) = (row, columns, choices is not null);
        var named = row.Cells.Select(cell => cell.Text.Length is > 0 and < 100 ? Match(Spelling.Narrow(cell.Text)) : null).ToList();

        // Letters fit any row, so by themselves they would make a header of a table's first order.
        if (choices is not null && (named.Exists(match => match is not null) || choices.Any(choice => Headed(choice.Name).Count > 0)))
        {
            foreach (var choice in choices)
            {
                Locate(choice.Name).ForEach(index => chosen.TryAdd(index, choice.Column));
            }
        }

        foreach (var (index, column) in chosen.Where(choice => choice.Value is not null))
        {
            Enter(index, column!, ChosenRank, "");
        }

        foreach (var (index, match) in named.Index())
        {
            if (match is var (column, rank, unit) && !chosen.ContainsKey(index))
            {
                Enter(index, column, rank, unit);
            }
        }
    }

    public TableRow Row { get; }

    public IReadOnlyList<Column> Columns { get; }

    public bool TakesChoices { get; }

    public int Known => found.Keys.Count(column => !column.IsRemark);

    /// <summary>A second heading that names a column just as well as the first.</summary>
    public Dictionary<Column, int> Rivals { get; } = [];

    /// <summary>The indexes of the headings that name no column, and that the user has said nothing of.</summary>
    public IEnumerable<int> Unknown => Enumerable.Range(0, Row.Cells.Length).Where(index => !Row[index].IsEmpty && IsUnclaimed(index));

    /// <summary>The row near the top that names the most columns, of those that qualify.</summary>
    public static Header? Find(
        Table table, IReadOnlyList<Column> columns, Func<Header, bool> qualifies, IReadOnlyList<ColumnChoice>? choices = null) =>
        Candidates(table, columns, choices).Where(qualifies).MaxBy(header => header.Known);

    public static IEnumerable<Header> Candidates(Table table, IReadOnlyList<Column> columns, IReadOnlyList<ColumnChoice>? choices) =>
        table.Rows.Take(Table.MostTitleRows).Select(row => new Header(row, columns, choices));

    public bool Has(Column column) => found.ContainsKey(column);

    public Column? ColumnAt(int index) => found.FirstOrDefault(entry => entry.Value.Index == index).Key;

    public bool IsChosen(int index) => chosen.ContainsKey(index);

    public bool IsUnclaimed(int index) => ColumnAt(index) is null && !Rivals.ContainsValue(index) && !IsChosen(index);

    /// <summary>What a heading stands for by itself, whether or not another has taken its place.</summary>
    public Column? MeaningOf(int index) => Match(Spelling.Narrow(Row[index].Text))?.Column;

    /// <summary>Whether a heading is one of this column's, which need not be among <see cref="Columns"/>.</summary>
    public bool Suggests(int index, Column column) => Match(Spelling.Narrow(Row[index].Text), [column]) is not null;

    /// <summary>For a column that its cells have shown to be this one.</summary>
    public void Claim(int index, Column column) => Enter(index, column, 0, "");

    public int IndexOf(Column column) => found.TryGetValue(column, out var place) ? place.Index : -1;

    public string UnitOf(Column column) => found.TryGetValue(column, out var place) ? place.Unit : "";

    /// <summary>The columns that a user means by a heading, or by a name such as <c>column D</c>.</summary>
    public List<int> Locate(string name) => Headed(name) is { Count: > 0 } headed ? headed
        : name.StartsWith(LetterPrefix, StringComparison.OrdinalIgnoreCase)
            && name[LetterPrefix.Length..].ToUpperInvariant() is { Length: > 0 and <= 3 } letters && letters.All(char.IsAsciiLetterUpper)
            ? [letters.Aggregate(0, (number, letter) => (number * 26) + letter - 'A' + 1) - 1]
            : [];

    /// <summary>The name by which <see cref="Locate"/> finds this column alone: its heading, if that can be quoted and typed.</summary>
    public string NameOf(int index) =>
        Row[index].Text is { Length: > 0 } text && text == Spelling.Shorten(text) && !text.AsSpan().ContainsAny('=', '"')
        && Headed(text).Count == 1
            ? text
            : LetterPrefix + Table.Letters(index);

    private List<int> Headed(string name)
    {
        var exact = IndexesOf(text => text.Equals(name, StringComparison.OrdinalIgnoreCase));
        return exact.Count == 0 && Spelling.PlainKey(name) is { Length: > 0 } key
            ? IndexesOf(text => Spelling.PlainKey(text) == key)
            : exact;

        List<int> IndexesOf(Func<string, bool> fits) => [.. Enumerable.Range(0, Row.Cells.Length).Where(index => fits(Row[index].Text))];
    }

    private void Enter(int index, Column column, int rank, string unit)
    {
        if (!found.TryGetValue(column, out var rival) || rank < rival.Rank)
        {
            found[column] = (index, rank, unit);
            Rivals.Remove(column);
        }
        else if (rank == rival.Rank && (!column.IsRemark || rank == ChosenRank))
        {
            Rivals[column] = index;
        }
    }

    private (Column Column, int Rank, string Unit)? Match(string heading) =>
        Match(heading, Columns.Where(column => !column.IsRemark && !column.GoesByContent))
        ?? Match(heading, Columns.Where(column => column.IsRemark));

    // "Length (mm)" and "length_mm" have a unit, and "订单号 (Order)" has a second language.
    private static (Column Column, int Rank, string Unit)? Match(string heading, IEnumerable<Column> columns)
    {
        var bracket = heading.IndexOfAny(['(', '[', '\n', '/']);
        var (name, note) = bracket < 0 ? (heading, "") : (heading[..bracket], Spelling.Key(heading[bracket..]));
        var (whole, key) = (Spelling.Key(heading), Spelling.Key(name));
        foreach (var (candidate, unit) in new[] { (whole, ""), (key, note), (note, "") })
        {
            if (columns.FirstOrDefault(column => column.Rank(candidate) is not null) is { } named)
            {
                return (named, named.Rank(candidate)!.Value, unit);
            }
        }

        return columns
            .SelectMany(column => column.Units, (column, unit) => (Column: column, Unit: Spelling.Key(unit.Name)))
            .Where(pair => key.EndsWith(pair.Unit, StringComparison.Ordinal) && pair.Column.Rank(key[..^pair.Unit.Length]) is not null)
            .Select(pair => ((Column, int, string)?)(pair.Column, 0, pair.Unit))
            .FirstOrDefault();
    }
}
