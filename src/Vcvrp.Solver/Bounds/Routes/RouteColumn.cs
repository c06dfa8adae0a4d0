using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>A route with a load, as a variable of the master problem. The load need not fit: only the mean of its block must.</summary>
internal sealed class RouteColumn(int[] stops, Parcel[] parcels, double cost)
{
    public int[] Stops { get; } = stops;

    public Parcel[] Parcels { get; } = parcels;

    public double Cost { get; } = cost;

    /// <summary>What the load leaves of each cut of its block; negative where it is too large.</summary>
    public double[] Room { get; } = new double[Block.MostCuts];

    /// <summary>For each stop.</summary>
    public int[] Units { get; } = new int[stops.Length];

    /// <summary>What it counts for in the capacity cuts of its stops.</summary>
    public (int Row, double Count)[] CapacityTerms { get; set; } = [];

    /// <summary>How many times it is driven.</summary>
    public double Trips { get; set; }

    /// <summary>How fast its profit falls as its trips rise.</summary>
    public double Curvature { get; set; }
}
