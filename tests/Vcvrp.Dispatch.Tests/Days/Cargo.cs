namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>Units as a list of words, one for each: its VIN or, if it has none, its order and destination, as in <c>U1>north</c>.</summary>
internal static class Cargo
{
    public static bool IsVin(string unit) => !unit.Contains('>');

    public static List<string> Of(IEnumerable<OrderLine> lines) =>
        [.. lines.SelectMany(line => Words(line.OrderId, line.Destination, line.Quantity, line.UnitIds))];

    public static List<string> Of(IEnumerable<UnassignedLine> lines) =>
        [.. lines.SelectMany(line => Words(line.OrderId, line.Destination, line.Quantity, line.UnitIds))];

    public static List<string> Of(params IEnumerable<Trip> trips) =>
        [.. trips.SelectMany(trip => trip.Load).SelectMany(row => Words(row.OrderId, row.Destination, row.Quantity, row.UnitIds))];

    public static List<string> Of(IEnumerable<UnitSelection>? selections) => [.. (selections ?? []).SelectMany(
        units => units.UnitId is { } vin ? [vin] : Words(units.OrderId!, units.Destination!, units.Quantity!.Value, null))];

    public static UnitSelection Select(string unit, int quantity = 1) => unit.Split('>') is [var order, var destination]
        ? new() { OrderId = order, Destination = destination, ItemType = "car", Quantity = quantity }
        : new() { UnitId = unit };

    /// <summary>A VIN counts once, and other units add up.</summary>
    public static List<string> Plus(this IEnumerable<string> units, IEnumerable<string> more) =>
        [.. units.Concat(more).GroupBy(unit => unit).SelectMany(same => IsVin(same.Key) ? same.Take(1) : same)];

    public static List<string> Minus(this IEnumerable<string> units, IEnumerable<string> gone)
    {
        var left = units.ToList();
        foreach (var unit in gone)
        {
            left.Remove(unit);
        }

        return left;
    }

    public static string Show(this IEnumerable<string> units) => string.Join(' ', units.Order(StringComparer.Ordinal));

    private static IEnumerable<string> Words(string orderId, string destination, int quantity, IReadOnlyList<string>? vins) =>
        (vins ?? []).Concat(Enumerable.Repeat($"{orderId}>{destination}", quantity - (vins?.Count ?? 0)));
}
