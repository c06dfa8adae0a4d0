namespace Vcvrp.Files;

/// <summary>A value of a column, in any letter case, and how many rows have it.</summary>
internal sealed record ValueCount(string Text, int Rows)
{
    private const int MostListed = 8;

    /// <summary>In the order in which they first occur.</summary>
    public static List<ValueCount> Of(IEnumerable<TableRow> rows, int column) =>
    [
        .. rows.CountBy(row => row[column].Text, StringComparer.OrdinalIgnoreCase).Select(value => new ValueCount(value.Key, value.Value)),
    ];

    public static string Describe(List<ValueCount> values) =>
        string.Join(", ", values.Take(MostListed)) + (values.Count > MostListed ? $" and {values.Count - MostListed} more" : "");

    public override string ToString() => $"{(Text == "" ? "empty" : Spelling.Quote(Text))} ({Rows})";
}
