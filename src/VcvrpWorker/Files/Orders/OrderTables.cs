using Vcvrp.Contracts;

namespace VcvrpWorker.Files;

/// <summary>Finds the orders in a file's tables, whichever layout they have.</summary>
internal static class OrderTables
{
    public static Draft<PlanRequest>? Read(string name, List<Table> tables, Site? site, RequestDefaults defaults, FaultLog log)
    {
        var chosen =
            tables.FindAll(table => defaults.Sheet is null || defaults.Sheet.Equals(table.Sheet, StringComparison.OrdinalIgnoreCase));
        if (chosen.Count == 0)
        {
            log.Abandon(name, FaultCodes.Required, defaults.Sheet is null
                ? "The file is empty. Give a header and a row for each order."
                : $"There is no sheet {Spelling.Quote(defaults.Sheet)} with anything on it. The sheets are: {Names(tables)}.");
            return null;
        }

        var found = chosen.Select(table => (Table: table, List: OrderList.FindHeader(table)))
            .Select(sheet => (sheet.Table, sheet.List, Grid: sheet.List is null ? OrderGrid.Find(sheet.Table, site) : null))
            .Where(sheet => sheet.List is not null || sheet.Grid is not null)
            .ToList();
        if (found is not [var (table, list, grid)])
        {
            if (found.Count == 0)
            {
                ExplainMissingHeader(chosen, log);
            }
            else
            {
                var sheets = Names(found.Select(sheet => sheet.Table));
                log.Abandon(name, FaultCodes.Ambiguous, $"Several sheets hold orders: {sheets}. Keep one, or choose it with --sheet.");
            }

            return null;
        }

        foreach (var other in chosen.Where(other => !ReferenceEquals(other, table)))
        {
            log.Warn($"{other.Source} has no header of orders and was ignored.");
        }

        var records = new Records(table, list ?? grid!.Header, defaults, log);
        var orders = new OrderCollector(records, defaults.BatchId ?? Path.GetFileNameWithoutExtension(name), site, log);
        if (grid is null)
        {
            OrderList.Read(records, orders, log);
        }
        else
        {
            grid.Read(records, orders, log);
        }

        WarnOfOrdersAbove(records, orders, log);
        if (orders.Units == 0 && log.Errors.Count == 0)
        {
            // Sent as a revision, an empty table would cancel its batch.
            log.Error(table.Source, FaultCodes.Required,
                "There are no orders under the header. Add some; to cancel a batch, send JSON with none.");
        }

        return orders.ToDraft();
    }

    private static void WarnOfOrdersAbove(Records records, OrderCollector orders, FaultLog log)
    {
        var above = records.Table.Rows.TakeWhile(row => row.Number < records.Header.Row.Number);
        if (above.FirstOrDefault(row => row.FilledCount > 2 && row.Cells.Any(cell => orders.Places.Knows(cell.Text))) is { } stray)
        {
            log.Warn($"{records.Table.Address(stray)} names a dealer but is above the header, and was ignored.");
        }
    }

    private static void ExplainMissingHeader(List<Table> tables, FaultLog log)
    {
        var (table, header) = tables
            .Select(table => (Table: table, Header: Header.Find(table, OrderColumns.All, _ => true)))
            .MaxBy(sheet => sheet.Header?.Known);
        var lacking = new[] { OrderColumns.Destination, OrderColumns.Model }.Where(column => header?.Has(column) != true)
            .Select(column => column.Title);
        var seen = header?.Row.Cells.Where(cell => !cell.IsEmpty).Take(10).Select(cell => Spelling.Quote(cell.Text)) ?? [];
        log.Abandon(header is null ? table.Source : table.Address(header.Row), FaultCodes.Required, header is null
            ? "The file is empty. Give a header and a row for each order."
            : $"No {string.Join(" or ", lacking)} column was found among {string.Join(", ", seen)}. Head the columns Order, "
                + "Dealer, Model and Quantity or VIN; or give a grid with Dealer in its corner and the site's models across the top.");
    }

    private static string Names(IEnumerable<Table> tables) =>
        string.Join(", ", tables.Select(table => Spelling.Quote(table.Sheet ?? table.Source)));
}
