using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Waves;

/// <summary>What makes order lines add up.</summary>
internal readonly record struct LineKey(string OrderId, string Destination, string ItemType)
{
    public static LineKey Of(OrderLine line) => new(line.OrderId, line.Destination, line.ItemType);

    public static LineKey Of(LoadRow row) => new(row.OrderId, row.Destination, row.ItemType);

    /// <summary>Of a selection with no unit id.</summary>
    public static LineKey Of(UnitSelection units) => new(units.OrderId!, units.Destination!, units.ItemType!);

    public string Describe(long units) => $"{units} × {ItemType} for {Destination} of order {OrderId}";
}

/// <summary>One named unit, or so many with no id, that a wave no longer plans.</summary>
internal sealed record WithdrawnUnits(LineKey Line, int Quantity, string? UnitId = null)
{
    /// <summary>How many units with no id the wave's own batches ordered on this line at the time.</summary>
    public long? OutOf { get; init; }

    public static IEnumerable<WithdrawnUnits> AllOf(OrderLine line) => line.UnitIds is { Count: > 0 } ids
        ? ids.Select(id => new WithdrawnUnits(LineKey.Of(line), 1, id))
        : [new(LineKey.Of(line), line.Quantity)];

    public UnitSelection AsSelection() =>
        new() { UnitId = UnitId, OrderId = Line.OrderId, Destination = Line.Destination, ItemType = Line.ItemType, Quantity = Quantity };
}
