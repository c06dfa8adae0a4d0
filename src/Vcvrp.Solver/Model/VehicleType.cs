using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Model;

/// <summary>A vehicle type in the solver's units.</summary>
/// <param name="index">In the site.</param>
/// <param name="source">As given.</param>
/// <param name="hold">Its cargo space.</param>
/// <param name="dispatched">Its trips that have left.</param>
/// <param name="time">Its rules of time.</param>
/// <param name="truckTrips">How many more trips its trucks may make; null if it has no trucks.</param>
internal sealed class VehicleType(
    int index, Contracts.VehicleType source, Hold hold, int dispatched, TimeRules time, int? truckTrips = null)
{
    public int Index { get; } = index;

    /// <summary>This type in a set of types.</summary>
    public ulong Bit { get; } = 1UL << index;

    public Contracts.VehicleType Source { get; } = source;

    public Hold Hold { get; } = hold;

    public TimeRules Time { get; } = time;

    public double FixedCost { get; } = source.FixedCost ?? 0;

    public double CostPerMetre { get; } = (source.CostPerDistance ?? 1) / 1000;

    public double CostPerStop { get; } = source.CostPerStop ?? 0;

    public double ReloadCost { get; } = source.ReloadCost ?? 0;

    /// <summary>Milliseconds that a reload adds to its stop.</summary>
    public long ReloadTime { get; } = Measures.Milliseconds(source.ReloadMinutes ?? 0);

    public bool HasTrucks { get; } = truckTrips is not null;

    /// <summary>Whether each trip ends where it loaded. A truck's need not, whatever its type says.</summary>
    public bool Returns { get; } = truckTrips is null && source.ReturnsToDepot == true;

    /// <summary>How many more trips it can make; <see cref="int.MaxValue"/> for no limit.</summary>
    public int Available { get; } = truckTrips ?? (source.Available is { } owned ? Math.Max(0, owned - dispatched) : int.MaxValue);

    public int MaxStops { get; } = source.MaxStops ?? int.MaxValue;

    public long MaxDistance { get; } = Measures.Limit(source.MaxDistance);
}
