using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// A rounded capacity inequality: a set of places that orders 2.3 full loads needs three trips. By mixed-integer rounding, a trip that
/// brings less than the remainder of 0.3 counts only in part. Each coefficient is rounded up to one that pricing can add stop by stop.
/// </summary>
internal sealed class CapacityCut
{
    private readonly double[] perTrip;
    private readonly double[] perUnit;

    /// <param name="places">The set.</param>
    /// <param name="loads">What it orders, in full loads of the largest vehicle type.</param>
    /// <param name="capacities">Of each vehicle type, in such loads.</param>
    /// <param name="largestUnits">At each of the places, in such loads.</param>
    public CapacityCut(int[] places, double loads, double[] capacities, double[] largestUnits)
    {
        // The margin keeps a sum that is whole but for rounding from asking for one more trip.
        (Places, Trips) = (places, Math.Ceiling(loads - 1e-6));
        var remainder = Math.Min(1, loads - (Trips - 1));
        perTrip = Array.ConvertAll(capacities, capacity => Math.Min(1, capacity / remainder));
        perUnit = Array.ConvertAll(largestUnits, size => size / remainder);
    }

    public int[] Places { get; }

    /// <summary>The trips that the set needs.</summary>
    public double Trips { get; }

    /// <summary>Whether a block's trips count by <see cref="PerTrip"/>, whatever they bring. Others count by the stop.</summary>
    public bool CountsWholeTrips(Block block) => Places.Length > 1 && Places.Contains(block.Farthest);

    public double PerTrip(VehicleType type) => perTrip[type.Index];

    /// <summary>What a stop counts for that takes so many units to one of the places.</summary>
    public double PerStop(int place, int units) => Math.Min(1, units * perUnit[Places.IndexOf(place)]);

    public double Count(Block block, RouteColumn column)
    {
        if (CountsWholeTrips(block))
        {
            return PerTrip(block.Type);
        }

        var count = 0.0;
        for (var stop = 0; stop < column.Stops.Length; stop++)
        {
            count += Places.Contains(column.Stops[stop]) ? PerStop(column.Stops[stop], column.Units[stop]) : 0;
        }

        return count;
    }
}
