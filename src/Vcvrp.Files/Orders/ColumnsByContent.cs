using static Vcvrp.Files.OrderColumns;

namespace Vcvrp.Files;

/// <summary>Settles by their cells the headings that have two meanings, as "Origin" may head depots or countries.</summary>
internal sealed class ColumnsByContent(Records records, OrderCollector orders, RowFilter filter)
{
    private Header Header => records.Header;

    /// <param name="side">The column that names a grid's rows, or -1.</param>
    /// <param name="hasDeparture">Without one, a ready time would have the file refused.</param>
    public void Claim(int side, bool hasDeparture)
    {
        var open = Header.Unknown.Where(index => index != side && (side < 0 || !HeadsCounts(Header.Row[index].Text))).ToList();
        Claim(Origin, open.Where(index => Header.Suggests(index, Origin) && HoldsOrigins(index)));
        Claim(ReadyAt, open.Where(index => hasDeparture && Header.Suggests(index, MaybeReadyAt) && HoldsDates(index)));
    }

    private void Claim(Column column, IEnumerable<int> candidates)
    {
        if (!Header.Has(column) && candidates.OrderBy(index => !Values(index).Any()).FirstOrDefault(-1) is >= 0 and var index)
        {
            Header.Claim(index, column);
        }
    }

    private bool HeadsCounts(string heading) =>
        orders.Models.Knows(heading) || (orders.Places.Knows(heading) && !orders.Depots.Knows(heading));

    // With several depots, one that is known shows the others to be mistyped. With one, the column must change nothing.
    private bool HoldsOrigins(int index) =>
        Values(index).All(orders.Depots.Knows) || (orders.Depots.Ids.Count > 1 && Values(index).Any(orders.Depots.Knows));

    private bool HoldsDates(int index) => Values(index).All(text => DateText.Parse(text) is not null);

    private IEnumerable<string> Values(int index) =>
        records.AllRows.Where(filter.Admits).Select(row => row[index].Text).Where(text => text != "").Distinct();
}
