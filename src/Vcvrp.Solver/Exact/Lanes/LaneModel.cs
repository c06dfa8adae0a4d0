using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>
/// A pattern formulation, as in cutting stock, with a block for each stop set S.
/// <code>
/// x[S,t]    trips of vehicle type t through S, at cost c[S,t]
/// y[S,k,p]  lanes of kind k on those trips that carry load p, which has a[p,i] units of item type i
/// f[S,d]    units of demand d on those trips
///
/// minimise  Σ c[S,t] x[S,t]                                   or Σ x[S,t], for the fewest vehicles
/// such that Σ_S f[S,d] = quantity[d]                          each demand d             demandRows
///           Σ_p y[S,k,p] ≤ Σ_t lanes[t,k] x[S,t]              each S and kind k         LaneRows
///           Σ_(d of type i) f[S,d] ≤ Σ_k,p a[p,i] y[S,k,p]    each S and item type i    GradeRows
///           Σ_d weight[d] f[S,d] ≤ Σ_t maxWeight[t] x[S,t]    each S; likewise for the count of units
///           Σ_S,t w[l,t] x[S,t] ≤ bound[l]                    each fleet limit l        FleetRows
///           x, y, f ≥ 0; in the integer program x is whole, and y may be
/// </code>
/// Weight and count bind a stop set as a whole, and due times, visits and deck weights not at all, so this is a relaxation.
/// Where item types are many, their rows are blended into those of a few <see cref="LengthGrades"/>.
/// Loads p are listed in full or priced in by <see cref="ColumnGeneration"/>.
/// </summary>
internal sealed class LaneModel : IDisposable
{
    /// <summary>These only forbid trips, so leaving any of them out of the model can only lower its value.</summary>
    public const Rules CoveredRules = Rules.Capacity | Rules.Decks | Rules.TimeWindows | Rules.RouteLimits | Rules.FleetLimits
        | Rules.SiteDependencies | Rules.VisitLimits | Rules.UnsplittableLines | Rules.Priorities | Rules.WorkingTimes;

    private const double Infinity = double.PositiveInfinity;

    private readonly Problem problem;
    private readonly LengthGrades grades;
    private readonly int[] demandRows;
    private readonly FleetRows fleet;
    private readonly int[] shortfalls;
    private readonly double heaviest;

    /// <param name="scope">What to model.</param>
    /// <param name="goal">What to minimise.</param>
    /// <param name="isInteger">Whether vehicles come whole.</param>
    public LaneModel(LaneScope scope, Objective goal, bool isInteger)
    {
        (problem, grades, Kinds, Program) = (scope.Problem, scope.Grades, scope.Kinds, new LinearProgram(isInteger));
        heaviest = Math.Max(1.0, problem.Items.Max(item => item.Weight));
        demandRows = Array.ConvertAll(problem.Demands, demand => Program.AddRow(demand.Quantity, demand.Quantity));
        fleet = new FleetRows(scope, Program);
        double Cost(TripOption option) => goal == Objective.Cost ? option.Cost : 1;
        Blocks = Array.ConvertAll(scope.StopSets, stopSet => AddBlock(stopSet, Cost));

        // Units may stay behind at a high price, so that a linear program has a solution before it has any loads.
        var price = 20 * (scope.Options.Max(Cost) + 1);
        shortfalls = isInteger ? [] : Array.ConvertAll(demandRows, row => Program.AddColumn(price, isWhole: false, [(row, 1)]));
    }

    public LinearProgram Program { get; }

    public LaneKinds Kinds { get; }

    public Block[] Blocks { get; }

    public IEnumerable<StopSet> StopSets => Blocks.Select(block => block.StopSet);

    /// <summary>The columns that count vehicles, in tiers: those that decide most come first.</summary>
    public int[][] Counts => fleet.Counts;

    /// <summary>The units that the last solution of a linear model leaves behind.</summary>
    public double Shortfall => shortfalls.Sum(column => Program.Values[column]);

    public void LimitVehicles(double most) => fleet.LimitVehicles(most);

    public void LimitCost(double most) => fleet.LimitCost(most);

    /// <summary>Sets the price of leaving all units behind, which they share by their lengths.</summary>
    public void PriceShortfall(double ofAll)
    {
        var length = problem.Demands.Sum(demand => (double)demand.Quantity * problem.Items[demand.Item].Length);
        foreach (var (demand, column) in shortfalls.Index())
        {
            Program.SetCost(column, ofAll * problem.ItemOf(demand).Length / length);
        }
    }

    public Growth AddGrowth() => new(Program, [.. demandRows.Zip(problem.Demands, (row, demand) => (row, demand.Quantity))]);

    /// <summary>Allows exactly these trips.</summary>
    public void Fix(TripOption[] trips)
    {
        var counts = trips.CountBy(trip => trip).ToDictionary();
        foreach (var (option, column) in Blocks.SelectMany(block => block.StopSet.Options.Zip(block.TripColumns)))
        {
            Program.LimitColumn(column, counts.GetValueOrDefault(option), counts.GetValueOrDefault(option));
        }
    }

    /// <summary>The last solution's trips, which must be whole on each route. The largest fractions of types are rounded up.</summary>
    public TripOption[] RoundedTrips() => [.. Blocks.SelectMany(block =>
    {
        var counts = Array.ConvertAll(block.TripColumns, column => Program.Values[column]);
        var trips = block.StopSet.Options.Zip(counts).SelectMany(
            option => Enumerable.Range(0, (int)option.Second + 1), (option, before) => (Trip: option.First, Left: option.Second - before));
        return trips.OrderByDescending(trip => trip.Left).Take((int)Math.Round(counts.Sum())).Select(trip => trip.Trip);
    })];

    /// <summary>Whether the last solution has trips through a stop set.</summary>
    public bool IsInUse(Block block) => block.TripColumns.Sum(column => Program.Values[column]) > 1e-6;

    /// <summary>Of the stop sets in use, the one most like this.</summary>
    public Block NearestInUse(StopSet stopSet) =>
        Blocks.MinBy(block => (!IsInUse(block), int.PopCount(block.StopSet.Places ^ stopSet.Places)))!;

    /// <summary>What a unit of each demand is worth, by the last solution.</summary>
    public double[] DemandValues() => Array.ConvertAll(demandRows, row => Math.Max(0, Program.Duals[row]));

    /// <summary>What room is worth in a stop set, by the last solution.</summary>
    public LoadPrices Prices(Block block)
    {
        double Price(int row) => Math.Max(0, -Program.Duals[row]);
        double OfItem(Item item) => grades.Of(item.Index).Sum(part => part.Share * Price(block.GradeRows[part.Grade]));
        return new LoadPrices(Array.ConvertAll(problem.Items, OfItem), Price(block.WeightRow) / heaviest, Price(block.CountRow));
    }

    /// <summary>Those of the stop set in use that is shortest of room.</summary>
    public LoadPrices HighestPrices() => Blocks.Where(IsInUse).Select(Prices).MaxBy(prices => problem.Items.Sum(prices.Of))!;

    /// <summary>Takes over the loads that another model's last solution found worth their lane, or nearly so.</summary>
    public void Adopt(LaneModel solved, double tolerance = 5e-5)
    {
        foreach (var block in Blocks)
        {
            var theirs = solved.NearestInUse(block.StopSet);
            var values = solved.Prices(theirs).OfItems;
            foreach (var (kind, loads) in theirs.Loads.Index())
            {
                var lane = -solved.Program.Duals[theirs.LaneRows[kind]];
                loads.FindAll(load => load.Items.Sum(item => values[item]) >= (1 - tolerance) * lane && block.StopSet.Has(load.Items))
                    .ForEach(load => AddLoad(block, kind, load.Items, isWhole: false));
            }
        }
    }

    /// <returns>False if the stop set has that load already.</returns>
    public bool AddLoad(Block block, int kind, int[] load, bool isWhole)
    {
        var isNew = block.Known.Add($"{kind}:{string.Join(',', load)}");
        if (isNew)
        {
            var room = load.SelectMany(grades.Of, (_, part) => (block.GradeRows[part.Grade], -part.Share));
            block.Loads[kind].Add((Program.AddColumn(0, isWhole, [(block.LaneRows[kind], 1), .. room]), load));
        }

        return isNew;
    }

    public void Dispose() => Program.Dispose();

    private Block AddBlock(StopSet stopSet, Func<TripOption, double> cost)
    {
        int[] Rows(int count) => [.. Enumerable.Range(0, count).Select(_ => Program.AddRow(-Infinity, 0))];
        var (laneRows, gradeRows, weightRow, countRow) = (Rows(Kinds.Count), Rows(grades.Count), Rows(1)[0], Rows(1)[0]);
        int Trips(TripOption option) => Program.AddColumn(cost(option), isWhole: true,
        [
            .. fleet.Entries(option), .. Kinds.Of(option.Type).Select(kind => (laneRows[kind], -1.0)),
            (weightRow, -stopSet.MostWeight(option) / heaviest), (countRow, -stopSet.MostUnits(option)),
        ]);
        int Flow(int demand, Item item) => Program.AddColumn(0, isWhole: false,
        [
            (demandRows[demand], 1), .. grades.Of(item.Index).Select(part => (gradeRows[part.Grade], part.Share)),
            (weightRow, item.Weight / heaviest), (countRow, 1),
        ]);
        return new Block(stopSet, laneRows, gradeRows, weightRow, countRow,
            Array.ConvertAll(stopSet.Options, Trips), Array.ConvertAll(stopSet.Demands, demand => Flow(demand, problem.ItemOf(demand))));
    }

    /// <summary>A stop set's rows and columns.</summary>
    internal sealed record Block(
        StopSet StopSet, int[] LaneRows, int[] GradeRows, int WeightRow, int CountRow, int[] TripColumns, int[] Flows)
    {
        public List<(int Column, int[] Items)>[] Loads { get; } = Array.ConvertAll(LaneRows, _ => new List<(int, int[])>());

        public HashSet<string> Known { get; } = [];
    }
}
