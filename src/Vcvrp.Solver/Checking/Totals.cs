using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>The figures of a trip, or of several.</summary>
internal readonly record struct Totals(
    double Distance, double Cost, long Reloads, double ReloadCost, TimeCosts Time, double EmptyDistance = 0)
{
    public static Totals operator +(Totals a, Totals b) => new(
        a.Distance + b.Distance, a.Cost + b.Cost, a.Reloads + b.Reloads, a.ReloadCost + b.ReloadCost, a.Time + b.Time,
        a.EmptyDistance + b.EmptyDistance);

    /// <summary>Takes a trip at its word. It does not say what its reloads cost.</summary>
    public static Totals StatedBy(Trip trip) => new(
        trip.Distance, trip.Cost, trip.Stops.Sum(stop => (long)(stop.Reloads ?? 0)), 0, TimeCosts.StatedBy(trip), trip.EmptyDistance ?? 0);
}
