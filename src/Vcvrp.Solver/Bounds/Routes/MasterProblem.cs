using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// The linear program: the cheapest trips, in fractions, that cover every demand within the fleet limits and each block's cuts.
/// It is solved by the method of multipliers, a column at a time. That is as stabilised as the step is small, takes a new column at no
/// cost, and is accurate to a few thousandths long before a simplex method would finish.
/// </summary>
internal sealed class MasterProblem(Problem problem, Block[] blocks)
{
    private readonly double[][] fleetWeights =
        Array.ConvertAll(problem.VehicleTypes, type => Array.ConvertAll(problem.FleetLimits, limit => limit.Weights[type.Index]));

    private bool areFleetPricesFixed;

    public Block[] Blocks { get; } = blocks;

    /// <summary>Of a unit of each demand. It is negative where a trip there earns more from a fleet ratio than it costs.</summary>
    public DualPrices UnitPrices { get; } = new(problem.Demands.Length, floor: double.NegativeInfinity);

    public DualPrices FleetPrices { get; } = new(problem.FleetLimits.Length);

    public CapacityRows Capacities { get; } = new(problem.Places.Length, most: 20 + 3 * problem.Places.Length);

    /// <summary>The share by which a unit's price rises above its centre while none of its demand is covered.</summary>
    public double Step { get; set; }

    /// <summary>Units of each demand that are on no fixed tour.</summary>
    public int[] Left { get; } = problem.UnitsByDemand();

    public long Work { get; private set; }

    /// <summary>The value of the prices. It is a lower bound once no route makes a profit at them.</summary>
    public double DualValue => UnitPrices.Total + FleetPrices.Total + Capacities.Prices.Total;

    private DualPrices[] AllPrices => field ??= [UnitPrices, FleetPrices, Capacities.Prices, .. Blocks.Select(block => block.CutPrices)];

    /// <summary>What a trip pays for its part of the fleet limits.</summary>
    public double FleetCharge(VehicleType type) => Vectors.Dot(fleetWeights[type.Index], FleetPrices.Values);

    public void Add(Block block, RouteColumn column, double trips = 0)
    {
        foreach (var parcel in column.Parcels)
        {
            column.Units[column.Stops.IndexOf(problem.Demands[parcel.Demand].Place)] += parcel.Quantity;
        }

        column.CapacityTerms = Capacities.TermsOf(block, column);
        block.Add(column);
        Measure(block, column);
        Drive(block, column, trips);
    }

    public void Add(CapacityCut cut, double stiffness)
    {
        var (row, supplied) = (Capacities.Count, 0.0);
        Capacities.Add(cut, stiffness);
        foreach (var block in Blocks)
        {
            Work += 10 * block.Columns.Count;
            foreach (var column in CollectionsMarshal.AsSpan(block.Columns))
            {
                if (column.Stops.ContainsAny(cut.Places) && cut.Count(block, column) is > 0 and var count)
                {
                    (column.CapacityTerms, supplied) = ([.. column.CapacityTerms, (row, count)], supplied + count * column.Trips);
                    Measure(block, column);
                }
            }
        }

        Capacities.Prices.Supply(row, supplied, Step);
    }

    /// <summary>Gives a block the row that it needs most.</summary>
    public void Tighten(Block block)
    {
        Work += 100 + (block.TypeCuts.All.Count + block.Columns.Count) * problem.Items.Length;
        if (block.Tighten())
        {
            block.Columns.ForEach(column => Measure(block, column));
        }
    }

    /// <summary>Drives each of a block's columns in turn as often as leaves it neither profit nor loss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Balance(Block block)
    {
        Work += 40 * block.Columns.Count;
        var charge = FleetCharge(block.Type);
        foreach (var column in CollectionsMarshal.AsSpan(block.Columns))
        {
            var change = Math.Max(-column.Trips, (Revenue(block, column) - charge - column.Cost) / (Step * column.Curvature));
            if (change != 0)
            {
                Drive(block, column, change);
                charge = FleetCharge(block.Type);
            }
        }
    }

    /// <summary>Sends a real tour once. It counts in every row but its block's load cuts, which are for the other trips to keep.</summary>
    public void Fix(Block block, Tour tour)
    {
        var column = new RouteColumn(tour.Stops, tour.Parcels, cost: 0);
        Add(block, column);
        Array.Clear(column.Room);
        Drive(block, column, 1);
        block.Columns.Remove(column);
        Array.ForEach(column.Parcels, parcel => Left[parcel.Demand] -= parcel.Quantity);
    }

    public void Remove(Block block, RouteColumn column)
    {
        Drive(block, column, -column.Trips);
        block.Columns.Remove(column);
    }

    public void Recentre() => Array.ForEach(AllPrices, prices => prices.Recentre(Step));

    /// <summary>Forgets a block's idle columns that lose more than a share of their cost.</summary>
    public void Prune(Block block, double share) => block.Columns.RemoveAll(
        column => column.Trips == 0 && Revenue(block, column) - FleetCharge(block.Type) < (1 - share) * column.Cost);

    /// <summary>
    /// From here on balancing this block only takes profit away: its cut prices may move, but a unit's price can only fall and the
    /// fleet's stay. So no other block gains by it.
    /// </summary>
    public void Isolate(Block block)
    {
        areFleetPricesFixed = true;
        UnitPrices.Restart(areMet: true);
        Capacities.Prices.Restart(areMet: true);
        block.CutPrices.Restart(areMet: true);
        block.Columns.ForEach(column => column.Trips = 0);
    }

    /// <summary>Ends the isolation of blocks, with the prices as they are now and the trips as they were.</summary>
    public void Resume(Dictionary<RouteColumn, double> trips)
    {
        areFleetPricesFixed = false;
        Array.ForEach(AllPrices, prices => prices.Restart(areMet: false));
        foreach (var block in Blocks)
        {
            foreach (var column in block.Columns)
            {
                column.Trips = 0;
                Drive(block, column, trips.GetValueOrDefault(column));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Revenue(Block block, RouteColumn column)
    {
        var (revenue, prices) = (0.0, UnitPrices.Values);
        foreach (ref readonly var parcel in column.Parcels.AsSpan())
        {
            revenue += prices[parcel.Demand] * parcel.Quantity;
        }

        foreach (var (row, count) in column.CapacityTerms)
        {
            revenue += Capacities.Prices.Values[row] * count;
        }

        return revenue + Vectors.Dot(column.Room.AsSpan(0, block.Cuts), block.CutPrices.Values);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Drive(Block block, RouteColumn column, double trips)
    {
        var (step, weights) = (Step, fleetWeights[block.Type.Index]);
        column.Trips += trips;
        foreach (ref readonly var parcel in column.Parcels.AsSpan())
        {
            UnitPrices.Supply(parcel.Demand, trips * parcel.Quantity, step);
        }

        foreach (var (row, count) in column.CapacityTerms)
        {
            Capacities.Prices.Supply(row, trips * count, step);
        }

        for (var cut = 0; cut < block.Cuts; cut++)
        {
            block.CutPrices.Supply(cut, trips * column.Room[cut], step);
        }

        for (var limit = 0; limit < weights.Length && !areFleetPricesFixed; limit++)
        {
            FleetPrices.Supply(limit, -trips * weights[limit], step);
        }
    }

    private void Measure(Block block, RouteColumn column)
    {
        var (curvature, weights) = (1e-12, fleetWeights[block.Type.Index]);
        foreach (var parcel in column.Parcels)
        {
            curvature += UnitPrices.Stiffness(parcel.Demand) * parcel.Quantity * parcel.Quantity;
        }

        foreach (var (row, count) in column.CapacityTerms)
        {
            curvature += Capacities.Prices.Stiffness(row) * count * count;
        }

        for (var cut = 0; cut < block.Cuts; cut++)
        {
            curvature += block.CutPrices.Stiffness(cut) * column.Room[cut] * column.Room[cut];
        }

        for (var limit = 0; limit < weights.Length; limit++)
        {
            curvature += FleetPrices.Stiffness(limit) * weights[limit] * weights[limit];
        }

        column.Curvature = curvature;
    }
}
