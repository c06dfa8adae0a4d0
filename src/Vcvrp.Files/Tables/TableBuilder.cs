namespace Vcvrp.Files;

/// <summary>Gathers a sheet's rows. One that its author hid or struck through may not be meant, so it is read with a warning.</summary>
internal sealed class TableBuilder(string source, string? sheet)
{
    private readonly Table table = new(source, sheet, []);
    private readonly List<int> struck = [];
    private int hidden;

    /// <returns>How many cells were kept, which is none of an empty row.</returns>
    public int Add(int number, ReadOnlySpan<Cell> cells, bool isHidden, bool isStruck)
    {
        while (cells is [.. var rest, { IsEmpty: true }])
        {
            cells = rest;
        }

        if (!cells.IsEmpty)
        {
            table.Rows.Add(new(number, [.. cells]));
            hidden += isHidden ? 1 : 0;
            struck.AddRange(isStruck ? [number] : []);
        }

        return cells.Length;
    }

    public Table Finish(FaultLog log)
    {
        if (hidden > 0)
        {
            log.Warn($"{source} has hidden or filtered rows ({hidden}), which were read too. Delete any that do not count.");
        }

        if (struck.Count > 0)
        {
            log.Warn($"{table.Address(struck)}: struck-through text was read like any other. Delete what does not count.");
        }

        return table;
    }
}
