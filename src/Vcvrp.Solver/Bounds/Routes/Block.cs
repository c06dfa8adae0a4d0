using System.Runtime.CompilerServices;
using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// The routes of one vehicle type that have the same farthest stop. Their mean load must keep the type's <see cref="LoadCuts"/>. Those
/// are rows of the master problem, so pricing pays for room by the unit and has no packing to do.
/// </summary>
/// <param name="problem">Whose demands.</param>
/// <param name="type">The vehicle type.</param>
/// <param name="farthest">The stop that all its routes have.</param>
/// <param name="typeCuts">All that are known for the type.</param>
internal sealed class Block(Problem problem, VehicleType type, int farthest, LoadCuts typeCuts)
{
    public const int MostCuts = 8;

    /// <summary>So many are kept even with no price, which spares taking turns between them.</summary>
    private const int LastingCuts = 3;

    private readonly List<double[]> cuts = [];

    public VehicleType Type { get; } = type;

    public int Farthest { get; } = farthest;

    /// <summary>Of a trip to that stop.</summary>
    public required double LeastCost { get; init; }

    /// <summary>The same but never near 0, for what is measured in shares of a trip.</summary>
    public required double Scale { get; init; }

    /// <summary>No plan makes more of its trips.</summary>
    public required int MostTrips { get; init; }

    public LoadCuts TypeCuts { get; } = typeCuts;

    public List<RouteColumn> Columns { get; } = [];

    /// <summary>Of the few cuts that are rows here.</summary>
    public DualPrices CutPrices { get; } = new(MostCuts);

    public int Cuts => cuts.Count;

    public double Trips => Columns.Sum(column => column.Trips);

    /// <summary>Works out what a unit of each item type pays for its room.</summary>
    /// <returns>What the room of a whole vehicle is worth.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double PriceRoom(Span<double> byItem)
    {
        byItem.Clear();
        var whole = 0.0;
        for (var cut = 0; cut < cuts.Count; cut++)
        {
            if (CutPrices.Values[cut] is > 0 and var price)
            {
                Vectors.AddScaled(byItem, price, cuts[cut]);
                whole += price;
            }
        }

        return whole;
    }

    public void Add(RouteColumn column)
    {
        Columns.Add(column);
        for (var cut = 0; cut < cuts.Count; cut++)
        {
            column.Room[cut] = 1 - SizeOf(column, cuts[cut]);
        }
    }

    /// <summary>Units of each item type on the mean trip; null if it makes none.</summary>
    public double[]? MeanLoad()
    {
        var trips = Trips;
        if (trips < 1e-6)
        {
            return null;
        }

        var load = new double[problem.Items.Length];
        foreach (var column in Columns)
        {
            foreach (var parcel in column.Parcels)
            {
                load[problem.Demands[parcel.Demand].Item] += parcel.Quantity * column.Trips / trips;
            }
        }

        return load;
    }

    /// <summary>Makes a row of the cut that the mean load breaks most, if it breaks one.</summary>
    /// <returns>Whether the rows changed.</returns>
    public bool Tighten()
    {
        if (MeanLoad() is not { } load)
        {
            return false;
        }

        var tightest = TypeCuts.Tightest(load);
        return Vectors.Dot(tightest, load) > 1 && Impose(tightest, price: 0);
    }

    /// <summary>Makes a row of a cut, in the place of one that has no price if there is one.</summary>
    public bool Impose(double[] sizes, double price)
    {
        var row = cuts.Count < LastingCuts ? -1 : Enumerable.Range(0, cuts.Count).FirstOrDefault(CutPrices.IsIdle, -1);
        if (cuts.Contains(sizes) || (row < 0 && cuts.Count == MostCuts))
        {
            return false;
        }

        if (row < 0)
        {
            row = cuts.Count;
            cuts.Add(sizes);
        }

        cuts[row] = sizes;
        CutPrices.Define(row, required: 0, price, problem.Parameters.RouteBound.CutStiffness * Scale);
        foreach (var column in Columns)
        {
            column.Room[row] = 1 - SizeOf(column, sizes);
            CutPrices.Supply(row, column.Trips * column.Room[row], step: 0);
        }

        return true;
    }

    private double SizeOf(RouteColumn column, double[] sizes)
    {
        var size = 0.0;
        foreach (var parcel in column.Parcels)
        {
            size += sizes[problem.Demands[parcel.Demand].Item] * parcel.Quantity;
        }

        return size;
    }
}
