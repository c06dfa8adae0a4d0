using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>What one of the site's own trucks does in a plan.</summary>
/// <param name="Truck">Its id.</param>
/// <param name="Trips">In the order in which it makes them, and at least one.</param>
internal sealed record TruckWork(string Truck, IReadOnlyList<Trip> Trips)
{
    public int Units => Trips.Sum(trip => trip.Load.Sum(row => row.Quantity));

    public double Distance => Math.Round(Trips.Sum(trip => trip.Distance), 3);

    public double EmptyDistance => Math.Round(Trips.Sum(trip => trip.EmptyDistance ?? 0), 3);

    public double Cost => Math.Round(Trips.Sum(trip => trip.Cost), 6);

    public string? Driver => Trips[^1].Driver;

    public IReadOnlyList<TimelineEntry> Timeline => [.. Trips.SelectMany(trip => trip.Timeline ?? [])];

    public static List<TruckWork> Of(Plan plan) =>
    [
        .. plan.Trips.Where(trip => trip.Truck is not null)
            .GroupBy(trip => trip.Truck!, (truck, trips) => new TruckWork(truck, [.. trips])),
    ];
}
