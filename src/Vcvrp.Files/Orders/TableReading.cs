namespace Vcvrp.Files;

/// <summary>How far the reading of a table of orders came, for a preview. It is there for a refused file too.</summary>
internal sealed class TableReading(List<Table> tables)
{
    public IEnumerable<string> Sheets => tables.Select(table => table.Sheet).OfType<string>();

    /// <summary>Under the header that was found, or else under the likeliest. Unset where there is a sheet to choose.</summary>
    public Records? Records { get; set; }

    /// <summary>Unset for a list.</summary>
    public (OrderGrid Layout, List<int> Counts)? Grid { get; set; }

    public OrderCollector? Orders { get; set; }

    public int RowsLeftOut { get; set; }

    /// <summary>What a column was read as. Null if it was not read.</summary>
    public Column? MeaningOf(int index) => Grid switch
    {
        var (grid, _) when grid.Side == index => grid.DealersDown ? OrderColumns.Destination : OrderColumns.Model,
        var (_, counts) when counts.Contains(index) => OrderColumns.Quantity,
        _ => Records?.Header.ColumnAt(index),
    };
}
