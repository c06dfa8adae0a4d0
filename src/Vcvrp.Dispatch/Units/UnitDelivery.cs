using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Units;

/// <summary>A unit with an id, and where it is to go. A unit may travel again, but not twice to one place.</summary>
internal readonly record struct UnitDelivery(string UnitId, string Destination)
{
    public string Key { get; } = UnitIds.Key(UnitId);

    public static List<UnitDelivery> Of(IEnumerable<OrderLine> lines) =>
        [.. lines.SelectMany(line => line.UnitIds ?? [], (line, id) => new UnitDelivery(id, line.Destination))];

    public static List<UnitDelivery> Of(IEnumerable<Trip> trips) =>
        [.. trips.SelectMany(trip => trip.Load).SelectMany(row => row.UnitIds ?? [], (row, id) => new UnitDelivery(id, row.Destination))];

    /// <summary>The ordered units that are on none of the trips, whatever destination they have there.</summary>
    public static List<UnitDelivery> NotOn(IEnumerable<OrderLine> lines, IEnumerable<Trip> trips) =>
        [.. Of(lines).ExceptBy(Of(trips).Select(unit => unit.UnitId), unit => unit.UnitId, UnitIds.Comparer)];

    public bool Equals(UnitDelivery other) => Key == other.Key && Destination == other.Destination;

    public override int GetHashCode() => HashCode.Combine(Key, Destination);
}
