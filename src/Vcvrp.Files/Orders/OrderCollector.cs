using Vcvrp.Contracts;
using LineKey = (string Order, string Destination, string ItemType);

namespace Vcvrp.Files;

/// <summary>Adds a table's rows up to order lines, and remembers the row that each began in and the row of each VIN.</summary>
internal sealed class OrderCollector(Records records, string batchId, Site? site, FaultLog log)
{
    private readonly List<(OrderLine Line, List<(string Id, TableRow Row)> Units, TableRow Row, int Column)> lines = [];
    private readonly Dictionary<(LineKey, bool Named, Terms? OwnTerms), int> indexes = [];
    private readonly Dictionary<(LineKey, Column), (object? Value, int Row)> firstTerms = [];
    private readonly Dictionary<string, int> rowOfUnit = new(UnitIds.Comparer);

    public KnownIds Places { get; } = KnownIds.Places(site);

    public KnownIds Models { get; } = KnownIds.Models(site);

    public KnownIds Depots { get; } = KnownIds.Depots(site);

    public long Units { get; private set; }

    /// <summary>What a row says of its order, apart from where, what and how many.</summary>
    public OrderLine Begin(TableRow row) => new()
    {
        OrderId = records.Header.Has(OrderColumns.Order) ? records.Id(row, OrderColumns.Order) : batchId,
        Destination = "",
        ItemType = "",
        Quantity = 0,
        Priority = records.Whole(row, OrderColumns.Priority),
        Splittable = records.Flag(row, OrderColumns.Splittable),
        DueBy = records.Time(row, OrderColumns.DueBy, deadline: true),
        ReadyAt = records.Time(row, OrderColumns.ReadyAt, deadline: false),
        LateCost = records.Number(row, OrderColumns.LateCost),
        HoldCost = records.Number(row, OrderColumns.HoldCost),
        Origin = OriginOf(row),
        Bay = records.Remark(row, OrderColumns.Bay),
    };

    /// <summary>Adds a line whose quantity is in this row and column.</summary>
    public void Add(OrderLine line, string[] unitIds, TableRow row, int column)
    {
        line = line with { Destination = Places.Resolve(line.Destination), ItemType = Models.Resolve(line.ItemType) };
        if (line.Quantity < 0)
        {
            records.Cells.Fault(row, column, FaultCodes.OutOfRange, $"{line.Quantity} is negative. Order 1 or more, or delete it.");
            return;
        }

        foreach (var id in unitIds.Where(id => !rowOfUnit.TryAdd(id, row.Number)))
        {
            log.Error(records.Address(row, "unitIds"), FaultCodes.Duplicate,
                $"{Spelling.Quote(id)} is already in row {rowOfUnit[id]}. Correct one.");
        }

        Units += line.Quantity;
        var hasOwnTerms = unitIds.Length > 0 && line.Splittable != false;
        var ownTerms = hasOwnTerms
            ? new Terms(line.Priority ?? 0, line.DueBy, line.ReadyAt, line.LateCost, line.HoldCost, line.Origin)
            : null;
        var key = (KeyOf(line), unitIds.Length > 0, ownTerms);
        RequireAgreement(line, row, OrderColumns.Splittable, line.Splittable ?? true);
        if (!hasOwnTerms)
        {
            RequireAgreement(line, row, OrderColumns.Priority, line.Priority ?? 0);
            RequireAgreement(line, row, OrderColumns.DueBy, line.DueBy);
            RequireAgreement(line, row, OrderColumns.ReadyAt, line.ReadyAt);
            RequireAgreement(line, row, OrderColumns.LateCost, line.LateCost);
            RequireAgreement(line, row, OrderColumns.HoldCost, line.HoldCost);
            RequireAgreement(line, row, OrderColumns.Origin, line.Origin);
        }

        var units = unitIds.Select(id => (id, row));

        // A row joins only the latest line of its kind, so that the VINs keep their order, and with it their trips, whatever their bays.
        if (!indexes.TryGetValue(key, out var index) || lines[index].Line.Bay != line.Bay)
        {
            indexes[key] = lines.Count;
            lines.Add((line, [.. units], row, column));
            return;
        }

        var sum = lines[index];
        sum.Units.AddRange(units);
        lines[index] = sum with { Line = sum.Line with { Quantity = int.CreateSaturating((long)sum.Line.Quantity + line.Quantity) } };
    }

    public Parsed<PlanRequest> ToRequest()
    {
        var orders = lines.ConvertAll(
            entry => entry.Units.Count == 0 ? entry.Line : entry.Line with { UnitIds = entry.Units.ConvertAll(unit => unit.Id) });
        return new(new() { BatchId = batchId, Orders = orders }, Locate);
    }

    private static LineKey KeyOf(OrderLine line) => (line.OrderId, line.Destination, line.ItemType);

    private string Locate(string path)
    {
        if (path.Split(['[', ']', '.'], StringSplitOptions.RemoveEmptyEntries) is not ["$", "orders", var index, .. var within]
            || !int.TryParse(index, out var i) || i >= lines.Count)
        {
            return path;
        }

        var (_, units, row, column) = lines[i];
        return within switch
        {
            ["unitIds", var place] when int.TryParse(place, out var unit) && unit < units.Count =>
                records.Address(units[unit].Row, "unitIds"),
            ["quantity"] when column >= 0 => records.Table.Address(row, column),
            [var field, ..] => records.Address(row, field),
            _ => records.Table.Address(row),
        };
    }

    // To name a site's only depot is to say nothing, and such a row must still add up with one that leaves it out.
    private string? OriginOf(TableRow row) => records.Text(row, OrderColumns.Origin) is not { } text ? null
        : Depots.Ids.Count == 1 && Depots.Knows(text) ? null
        : Depots.Resolve(text);

    // The validator holds the same rule, but cannot see a row that has been added to another.
    private void RequireAgreement(OrderLine line, TableRow row, Column column, object? value)
    {
        var key = (KeyOf(line), column);
        if (records.Header.Has(column) && !firstTerms.TryAdd(key, (value, row.Number)) && !Equals(firstTerms[key].Value, value))
        {
            var byVins = line.Splittable == false || column == OrderColumns.Splittable ? "" : ", or give the cars' VINs";
            log.Error(records.Address(row, column.Field), FaultCodes.Conflict,
                $"{column.Title} {Spelling.Quote(records.Cell(row, column).Text)} differs from row {firstTerms[key].Row}, "
                + $"of the same order, dealer and model. Make them agree, or use two order numbers{byVins}.");
        }
    }

    private sealed record Terms(
        int Priority, DateTimeOffset? DueBy, DateTimeOffset? ReadyAt, double? LateCost, double? HoldCost, string? Origin);
}
