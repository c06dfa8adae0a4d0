using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Finds the orders in a file's tables, whichever layout they have.</summary>
internal static class OrderTables
{
    private const string Empty = "The file is empty. Give a header and a row for each order.";

    public static Parsed<PlanRequest>? Read(string name, List<Table> tables, Site? site, RequestDefaults defaults, FaultLog log)
    {
        var reading = log.Reading = new TableReading(tables);
        var chosen =
            tables.FindAll(table => defaults.Sheet is null || defaults.Sheet.Equals(table.Sheet, StringComparison.OrdinalIgnoreCase));
        if (chosen.Count == 0)
        {
            log.Abandon(name, FaultCodes.Required, defaults.Sheet is null
                ? Empty
                : $"There is no sheet {Spelling.Quote(defaults.Sheet)} with anything on it. The sheets are: {Names(tables)}.");
            return null;
        }

        var found = chosen.Select(table => (Table: table, List: OrderList.FindHeader(table, defaults.Columns)))
            .Select(sheet =>
                (sheet.Table, sheet.List, Grid: sheet.List is null ? OrderGrid.Find(sheet.Table, site, defaults.Columns) : null))
            .Where(sheet => sheet.List is not null || sheet.Grid is not null)
            .ToList();
        if (found is not [var (table, list, grid)])
        {
            if (found.Count == 0)
            {
                ExplainMissingHeader(chosen, defaults, reading, log);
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

        var records = reading.Records = new Records(table, list ?? grid!.Header, defaults, log);
        if (!FindsWhatIsNamed(records, defaults, log))
        {
            return null;
        }

        var filter = new RowFilter(records.Header, defaults.Only);
        var orders = new OrderCollector(records, defaults.BatchId ?? Path.GetFileNameWithoutExtension(name), site, log);
        var hasDeparture = defaults.DepartAt is not null || defaults.LocalDepartAt is not null;
        new ColumnsByContent(records, orders, filter).Claim(grid?.Side ?? -1, hasDeparture);
        if (grid is null)
        {
            OrderList.Read(records, filter, orders, log);
        }
        else
        {
            reading.Grid = (grid, grid.Read(records, filter, orders, log));
        }

        WarnOfOrdersAbove(records, orders, log);
        AccountForRows(table, filter, orders, log);
        (reading.Orders, reading.RowsLeftOut) = (orders, filter.RowsLeftOut);
        return orders.ToRequest();
    }

    /// <summary>A choice or a filter with a mistyped heading would otherwise do nothing, in silence.</summary>
    private static bool FindsWhatIsNamed(Records records, RequestDefaults defaults, FaultLog log)
    {
        var (header, address, faults) = (records.Header, records.Table.Address(records.Header.Row), log.Errors.Count);
        var needed = defaults.Columns.Where(choice => choice.Column is not null).Select(choice => (choice.Name, Option: "--column"))
            .Concat(defaults.Only.Select(condition => (condition.Name, Option: "--only")));
        foreach (var (name, option) in needed.Distinct().Where(named => header.Locate(named.Name).Count == 0))
        {
            log.Error(address, FaultCodes.Required,
                $"There is no column {Spelling.Quote(name)} among {Headings(header)}. Correct {option}.");
        }

        var byColumn = defaults.Columns.SelectMany(choice => header.Locate(choice.Name), (choice, index) => (Index: index, choice.Column));
        foreach (var (index, _) in byColumn.Distinct().CountBy(choice => choice.Index).Where(choices => choices.Value > 1))
        {
            records.Cells.Fault(header.Row, index, FaultCodes.Conflict,
                $"{Spelling.Quote(header.NameOf(index))} is given several meanings by --column. Keep one.");
        }

        return log.Errors.Count == faults;
    }

    private static void AccountForRows(Table table, RowFilter filter, OrderCollector orders, FaultLog log)
    {
        var account = string.Join(' ', filter.Account());
        if (orders.Units == 0 && log.Errors.Count == 0)
        {
            // Sent as a revision, an empty table would cancel its batch.
            log.Error(table.Source, FaultCodes.Required, filter.RowsLeftOut > 0
                ? $"No order is left. {account} Correct --only."
                : "There are no orders under the header. Add some; to cancel a batch, send JSON with none.");
        }
        else if (filter.RowsLeftOut > 0)
        {
            log.Warn($"{table.Source}: {account}");
        }
    }

    private static void WarnOfOrdersAbove(Records records, OrderCollector orders, FaultLog log)
    {
        var above = records.Table.Rows.TakeWhile(row => row.Number < records.Header.Row.Number);
        if (above.FirstOrDefault(row => row.FilledCount > 2 && row.Cells.Any(cell => orders.Places.Knows(cell.Text))) is { } stray)
        {
            log.Warn($"{records.Table.Address(stray)} names a dealer but is above the header, and was ignored.");
        }
    }

    private static void ExplainMissingHeader(List<Table> tables, RequestDefaults defaults, TableReading reading, FaultLog log)
    {
        // No heading may be known, so the likeliest header is the first row below the title.
        var (table, header) = tables
            .SelectMany(table => Header.Candidates(table, OrderColumns.All, defaults.Columns), (table, header) => (table, header))
            .OrderByDescending(sheet => !IsTitle(sheet.header.Row, sheet.table))
            .ThenByDescending(sheet => sheet.header.Known)
            .FirstOrDefault();
        if (header is null)
        {
            log.Abandon(tables[0].Source, FaultCodes.Required, Empty);
            return;
        }

        reading.Records = new Records(table, header, defaults, log);
        var lacking = new[] { OrderColumns.Destination, OrderColumns.Model }.Where(column => !header.Has(column)).ToList();
        log.Abandon(table.Address(header.Row), FaultCodes.Required,
            $"No {string.Join(" or ", lacking.Select(column => column.Title))} column was found among {Headings(header)}. "
            + $"Say which it is with --column \"HEADING={OrderColumns.WordFor(lacking[0])}\"; or head the columns Order, Dealer, Model and "
            + "Quantity or VIN; or give a grid with Dealer in its corner and the site's models across the top.");
    }

    private static bool IsTitle(TableRow row, Table table) =>
        row.FilledCount * 2 <= table.Rows.Take(Table.MostTitleRows).Max(other => other.FilledCount);

    private static string Headings(Header header) =>
        string.Join(", ", header.Row.Cells.Where(cell => !cell.IsEmpty).Take(20).Select(cell => Spelling.Quote(cell.Text)));

    private static string Names(IEnumerable<Table> tables) =>
        string.Join(", ", tables.Select(table => Spelling.Quote(table.Sheet ?? table.Source)));
}
