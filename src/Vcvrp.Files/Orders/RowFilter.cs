namespace Vcvrp.Files;

/// <summary>A value that a column must have for its row to be read.</summary>
/// <param name="Name">As <see cref="Header.Locate"/> takes it.</param>
/// <param name="Value">In any letter case, with or without accents. It may be empty.</param>
internal sealed record RowCondition(string Name, string Value)
{
    public const string Form = "HEADING=VALUE, such as Status=Released";

    public static RowCondition? Parse(string text) =>
        text.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var value] ? new(name, value) : null;
}

/// <summary>Admits the rows that have one of the wanted values in each filtered column, and accounts for the others.</summary>
internal sealed class RowFilter(Header header, IReadOnlyList<RowCondition> conditions)
{
    private readonly Dictionary<int, HashSet<string>> wanted = conditions
        .SelectMany(condition => header.Locate(condition.Name), (condition, index) => (Index: index, condition.Value))
        .GroupBy(condition => condition.Index, condition => Spelling.Unaccented(condition.Value))
        .ToDictionary(values => values.Key, values => values.ToHashSet());

    private readonly List<TableRow> leftOut = [];

    public int RowsLeftOut => leftOut.Count;

    public bool Filters(int index) => wanted.ContainsKey(index);

    public bool Admits(TableRow row) => wanted.Count == 0 || FirstFailed(row) < 0;

    public void LeaveOut(TableRow row) => leftOut.Add(row);

    /// <summary>Such as: 2 rows were left out for their "Status": "Cancelled" (1), "Hold" (1).</summary>
    public IEnumerable<string> Account() => leftOut.GroupBy(FirstFailed).Select(rows =>
        $"{(rows.Count() == 1 ? "1 row was left out for its" : $"{rows.Count()} rows were left out for their")} "
        + $"{Spelling.Quote(header.NameOf(rows.Key))}: {ValueCount.Describe(ValueCount.Of(rows, rows.Key))}.");

    private int FirstFailed(TableRow row)
    {
        foreach (var (index, values) in wanted)
        {
            if (!values.Contains(Spelling.Unaccented(row[index].Text)))
            {
                return index;
            }
        }

        return -1;
    }
}
