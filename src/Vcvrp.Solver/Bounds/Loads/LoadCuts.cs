using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Loads;

/// <summary>
/// Inequalities that every load of a vehicle type keeps. Each gives every item type a size, so that no load adds up to more than 1.
/// They rest on knapsacks that bound every load, never on a packer that may give up.
/// </summary>
internal sealed class LoadCuts
{
    private readonly RouteBoundParameters parameters;
    private readonly Deadline deadline;
    private readonly ILoadKnapsack? knapsack;
    private readonly (int Smaller, int Larger)[] exchanges;
    private readonly List<int[]> loads = [];
    private long work;

    /// <param name="problem">Whose demands.</param>
    /// <param name="type">Whose loads.</param>
    /// <param name="deadline">After this, knapsacks are quick and loose.</param>
    public LoadCuts(Problem problem, VehicleType type, Deadline deadline)
    {
        (parameters, this.deadline) = (problem.Parameters.RouteBound, deadline);
        var (hold, stock) = (type.Hold, new int[problem.Items.Length]);
        foreach (var demand in problem.Demands)
        {
            stock[demand.Item] += demand.Allows(type) ? demand.Quantity : 0;
        }

        var units = Math.Max(1.0, stock.Sum());
        Mix = Array.ConvertAll(stock, count => count / units);
        knapsack = hold.Positions is { } positions ? new PositionKnapsack(positions, stock.Length, parameters.PositionKnapsackEffort)
            : hold.HasDecks ? new DeckKnapsack(hold, problem.Items)
            : null;
        int[] carried = [.. Enumerable.Range(0, stock.Length).Where(item => stock[item] > 0)];
        exchanges = knapsack is null || stock.Length > parameters.MostItemTypesToSeparate ? [] : [..
            from item in carried from other in carried where item != other && knapsack.FitsInPlaceOf(item, other) select (item, other)];
        AddSum(hold.MaxLength, item => item.Length);
        AddSum(hold.MaxWeight, item => item.Weight);
        if (hold.Factors is { } factors)
        {
            All.Add(Array.ConvertAll(problem.Items, item => factors.ShareOf(item) * (1 - 1e-9)));
        }

        var smallest = All.Select(sizes => sizes.Where((_, item) => stock[item] > 0).DefaultIfEmpty(1).Min()).DefaultIfEmpty().Max();
        var onLayout = OnLayout(Array.ConvertAll(stock, count => count > 0 ? 1.0 : 0));
        MostUnits = (int)(Math.Min(Math.Min(hold.MaxUnits, stock.Sum()), Math.Min(1 / smallest, onLayout)) + 1e-6);
        AddSum(MostUnits, _ => 1);

        void AddSum(long limit, Func<Item, double> amount)
        {
            if (limit is > 0 and < Measures.Unlimited)
            {
                All.Add(Array.ConvertAll(problem.Items, item => amount(item) / limit));
            }
        }
    }

    public List<double[]> All { get; } = [];

    /// <summary>No load has more.</summary>
    public int MostUnits { get; }

    /// <summary>Each item type's share of the units that the type may carry.</summary>
    public double[] Mix { get; }

    public long Work => work + (knapsack?.Work ?? 0);

    /// <summary>The cut in which a load is largest.</summary>
    public double[] Tightest(double[] load) => All.MaxBy(sizes => Vectors.Dot(sizes, load))!;

    /// <summary>No load is larger in these sizes.</summary>
    public double Capacity(double[] sizes)
    {
        double[] carried = [.. sizes.Select((size, item) => Mix[item] > 0 ? size : 0)];
        var byCuts = All.Select(cut => carried.Select((size, item) => size > 0 ? size / cut[item] : 0).Max()).DefaultIfEmpty().Min();
        return MostUnits == 0 ? 0 : Math.Min(byCuts, OnLayout(carried));
    }

    /// <summary>Looks for a new cut in which a load, or a mean of loads, is larger than 1 and than in any so far.</summary>
    /// <param name="load">Units of each item type.</param>
    /// <param name="until">Ends the work early.</param>
    /// <returns>Whether it found one.</returns>
    public bool Separate(double[] load, Deadline until)
    {
        if (knapsack is null || load.Length > parameters.MostItemTypesToSeparate)
        {
            return false;
        }

        // A little of everything gives sizes to the item types that the load lacks.
        var widened = (double[])load.Clone();
        Vectors.AddScaled(widened, parameters.LiftingShare * load.Sum(), Mix);
        var (program, scale) = (new CuttingStock(widened), 1 + parameters.LiftingShare);
        var (deepest, depth) = ((double[]?)null, Math.Max(1, Vectors.Dot(Tightest(load), load)) + parameters.LeastCutDepth);
        for (var round = 0; round < parameters.MostKnapsacks && !until.HasPassed; round++)
        {
            program.Optimise(loads, exchanges);
            if (program.Vehicles / scale <= depth + parameters.LeastCutDepth)
            {
                break;
            }

            double[] sizes = [.. program.Sizes.Select((size, item) => Mix[item] > 0 ? Math.Max(0, size) : 0)];
            var (capacity, fullest) = knapsack.Solve(sizes, enough: 1 + parameters.ClearExcess);
            if (capacity > 0 && Vectors.Dot(sizes, load) / capacity is var size && size > depth)
            {
                (deepest, depth) = (Array.ConvertAll(sizes, share => share / capacity), size);
            }

            if (fullest.Sum(item => sizes[item]) < 1 + 1e-4)
            {
                break;
            }

            loads.Add(fullest);
        }

        work += program.Work;
        if (deepest is not null)
        {
            All.Add(deepest);
        }

        return deepest is not null;
    }

    private double OnLayout(double[] sizes) =>
        knapsack?.Solve(sizes, enough: deadline.HasPassed ? 0 : double.PositiveInfinity).Value ?? double.PositiveInfinity;
}
