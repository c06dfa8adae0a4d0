using static VcvrpWorker.Files.OrderColumns;

namespace VcvrpWorker.Files;

/// <summary>Reads a table with a row for each order line, or for each car.</summary>
internal static class OrderList
{
    public static Header? FindHeader(Table table) => Header.Find(table, All, header => header.Has(Destination) && header.Has(Model));

    public static void Read(Records records, OrderCollector orders, FaultLog log)
    {
        var header = records.Header;
        records.CheckColumns(header.Unknown);
        if (!header.Has(Quantity) && !header.Has(Vin))
        {
            log.Error(records.Table.Address(header.Row), FaultCodes.Required,
                "There is neither a Quantity nor a VIN column, so the number of cars is unknown. Add one, or correct its heading.");
            return;
        }

        var subtotal = 0L;
        foreach (var row in records.Rows)
        {
            if (IsTotalsRow(records, orders, row, out var stated))
            {
                if (stated is { } total && total != orders.Units && total != orders.Units - subtotal)
                {
                    log.Warn($"{records.Table.Address(row)} gives a total of {total}, but the rows above it come to {orders.Units}.");
                }

                subtotal = orders.Units;
            }
            else if (row is { FilledCount: 1, Cells: [{ Text: ['#', ..], Value: null }, ..] })
            {
                log.Warn($"{records.Table.Address(row)} was taken for a comment.");
            }
            else
            {
                ReadRow(records, orders, row, log);
            }
        }
    }

    // A row that names both a dealer and a model is an order, even if the dealer is called Total.
    private static bool IsTotalsRow(Records records, OrderCollector orders, TableRow row, out double? stated)
    {
        var (dealer, model) = (records.Cell(row, Destination).Text, records.Cell(row, Model).Text);
        stated = null;
        if (dealer is not ("" or "-") && model is not ("" or "-") && !(IsTotal(model) && !orders.Models.Knows(model)))
        {
            return false;
        }

        stated = NumberText.Readings(records.Cell(row, Quantity).Text) is var (point, comma) && point % 1 == 0 ? point : comma;
        var labelled = new[] { row[row.FirstFilled].Text, dealer, model }.Any(text => IsTotal(text) && !orders.Places.Knows(text));
        return labelled || (row.FilledCount == 1 && stated == orders.Units);
    }

    private static void ReadRow(Records records, OrderCollector orders, TableRow row, FaultLog log)
    {
        var faults = log.Errors.Count;
        var line = orders.Begin(row) with { Destination = records.Id(row, Destination), ItemType = records.Id(row, Model) };
        var unitIds = records.List(row, Vin) ?? [];
        var counted = records.Header.Has(Quantity)
            && (unitIds.Length == 0 ? records.Require(row, Quantity) : !records.Cell(row, Quantity).IsEmpty);
        var quantity = counted ? records.Whole(row, Quantity) : Math.Max(1, unitIds.Length);
        if (quantity > 1 && unitIds is [var spaced])
        {
            unitIds = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        }

        if (unitIds.Length > 0 && quantity is not null && quantity != unitIds.Length)
        {
            log.Error(records.Address(row, Vin.Field), FaultCodes.Conflict,
                $"The quantity is {quantity}, and the number of VINs is {unitIds.Length}. Give one a car, with ; between, or none.");
        }
        else if (quantity == 0)
        {
            log.Warn($"{records.Table.Address(row)} has a quantity of 0 and was left out.");
        }
        else if (log.Errors.Count == faults)
        {
            orders.Add(line with { Quantity = quantity ?? 0 }, unitIds, row, records.Header.IndexOf(Quantity));
        }
    }
}
