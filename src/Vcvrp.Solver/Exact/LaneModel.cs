using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Vehicles for each corridor and type, loads for each corridor and kind of lane, and the units of each demand that a corridor takes.
/// Weight and count bind a corridor as a whole, and due times, visits and deck weights not at all, so this is a relaxation.
/// </summary>
internal sealed class LaneModel : IDisposable
{
    private const double Infinity = double.PositiveInfinity;

    private readonly Problem problem;
    private readonly int[] demandRows;
    private readonly int[] limitRows;
    private readonly int vehiclesRow;
    private readonly int[] ratioRows;
    private readonly int[] shortfalls;

    /// <param name="problem">What to model.</param>
    /// <param name="corridors">Its corridors.</param>
    /// <param name="kinds">Its kinds of lane.</param>
    /// <param name="goal">What to minimise.</param>
    /// <param name="isInteger">Whether vehicles come whole.</param>
    /// <param name="mostCost">A limit on the total cost.</param>
    public LaneModel(Problem problem, Corridor[] corridors, LaneKinds kinds, Objective goal, bool isInteger, double mostCost = Infinity)
    {
        (this.problem, Kinds, Program) = (problem, kinds, new LinearProgram(isInteger));
        demandRows = Array.ConvertAll(problem.Demands, demand => Program.AddRow(demand.Quantity, demand.Quantity));
        limitRows = Array.ConvertAll(problem.FleetLimits, limit => Program.AddRow(-Infinity, Math.Max(0, limit.Bound)));
        ratioRows = Array.ConvertAll(problem.FleetLimits, _ => Program.AddRow(-Infinity, Infinity));
        vehiclesRow = Program.AddRow(0, Infinity);
        var costRow = Program.AddRow(-Infinity, mostCost);

        // Whole numbers of vehicles through each place and of each type are what branching gains most from.
        var through = problem.Destinations().ToDictionary(place => place, _ => Tally());
        var ofType = Array.ConvertAll(problem.Vehicles, _ => Tally());
        Blocks = Array.ConvertAll(corridors, corridor => AddBlock(corridor, run =>
        (
            goal == Objective.Cost ? run.Cost : 1,
            [
                (vehiclesRow, 1), (costRow, run.Cost), (ofType[run.Vehicle.Index], 1),
                .. run.Way.Stops.Select(stop => (through[stop], 1.0)),
                .. problem.FleetLimits.Select((limit, index) => (limitRows[index], limit.Weights[run.Vehicle.Index])),
                .. problem.FleetLimits.Select((limit, index) => (ratioRows[index], limit.Weights[run.Vehicle.Index] > 0 ? 1.0 : 0)),
            ]
        )));

        // Units may stay behind at a high price, so that a linear program has a solution before it has any loads.
        var dearest = goal == Objective.Cost ? corridors.SelectMany(corridor => corridor.Runs).Max(run => run.Cost) + 1 : 1;
        shortfalls = isInteger ? [] : Array.ConvertAll(demandRows, row => Program.AddColumn(20 * dearest, isWhole: false, [(row, 1)]));
    }

    public LinearProgram Program { get; }

    public LaneKinds Kinds { get; }

    public Block[] Blocks { get; }

    /// <summary>The units that the last solution of a linear model leaves behind.</summary>
    public double Shortfall => shortfalls.Sum(column => Program.Values[column]);

    public void LimitVehicles(double most) => Program.LimitRow(vehiclesRow, 0, most);

    /// <summary>Caps the vehicles that a fleet limit counts against itself.</summary>
    public void LimitTypesOf(int limit, double most) => Program.LimitRow(ratioRows[limit], -Infinity, most);

    /// <summary>Restates the model for what remains after some vehicles are settled.</summary>
    public void Restrict(int[] left)
    {
        for (var demand = 0; demand < left.Length; demand++)
        {
            Program.LimitRow(demandRows[demand], left[demand], left[demand]);
        }

        foreach (var block in Blocks)
        {
            // A fraction of a load with more units than are left would promise a fit that no whole lane can keep.
            var stock = Stock(block, left);
            foreach (var loads in block.Loads)
            {
                loads.FindAll(load => !IsInStock(load.Items, stock)).ForEach(load => Program.LimitColumn(load.Column, 0, 0));
                loads.RemoveAll(load => !IsInStock(load.Items, stock));
            }
        }
    }

    /// <summary>Limits the fleet to what remains, less a reserve of vehicles that go empty but still count towards ratios.</summary>
    public void RestrictFleet(int[] used, double mostVehicles, double reserve)
    {
        LimitVehicles(Math.Max(0, mostVehicles - used.Sum() - reserve));
        foreach (var (index, limit) in problem.FleetLimits.Index())
        {
            Program.LimitRow(
                limitRows[index], -Infinity, limit.Slack(used) - Math.Min(0, limit.Bound) - reserve * Math.Min(0, limit.Weights.Min()));
        }
    }

    /// <summary>A new linear model of costs, with only the loads that this one's solution has use for.</summary>
    /// <param name="blocks">The corridors to keep.</param>
    /// <param name="kinds">Those of the thread that will solve it, since pricing writes to them.</param>
    public LaneModel Slimmed(IEnumerable<Block> blocks, LaneKinds kinds)
    {
        Corridor[] corridors = [.. blocks.Select(block => block.Corridor)];
        var model = new LaneModel(problem, corridors, kinds, Objective.Cost, isInteger: false);
        model.Adopt(this);
        return model;
    }

    public static bool IsInStock(int[] load, int[] stock) => Array.TrueForAll(load, item => load.AsSpan().Count(item) <= stock[item]);

    /// <summary>What a unit of each item type is worth in a corridor, by the last solution.</summary>
    public double[] ItemValues(Block block) => Array.ConvertAll(block.ItemRows, row => -Program.Duals[row]);

    /// <summary>Takes over the loads that another model's last solution found worth their lane, or nearly so.</summary>
    public void Adopt(LaneModel solved)
    {
        foreach (var (block, theirs) in Blocks.Join(solved.Blocks, block => block.Corridor, block => block.Corridor, ValueTuple.Create))
        {
            var values = solved.ItemValues(theirs);
            foreach (var (kind, loads) in theirs.Loads.Index())
            {
                var lane = -solved.Program.Duals[theirs.LaneRows[kind]];
                loads.FindAll(load => load.Items.Sum(item => values[item]) >= 0.99995 * lane)
                    .ForEach(load => AddLoad(block, kind, load.Items, isWhole: false));
            }
        }
    }

    /// <returns>False if the corridor has that load already.</returns>
    public bool AddLoad(Block block, int kind, int[] load, bool isWhole)
    {
        var isNew = block.Known.Add($"{kind}:{string.Join(',', load)}");
        if (isNew)
        {
            block.Loads[kind].Add(
                (Program.AddColumn(0, isWhole, [(block.LaneRows[kind], 1), .. load.Select(item => (block.ItemRows[item], -1.0))]), load));
        }

        return isNew;
    }

    /// <summary>The units of each item type that a corridor could still take.</summary>
    public int[] Stock(Block block, int[] left)
    {
        var stock = new int[problem.Items.Length];
        Array.ForEach(block.Corridor.Demands, demand => stock[problem.Demands[demand].Item] += left[demand]);
        return stock;
    }

    public void Dispose() => Program.Dispose();

    /// <summary>A row whose sum is an integer column of its own.</summary>
    private int Tally()
    {
        var row = Program.AddRow(0, 0);
        Program.AddColumn(0, isWhole: true, [(row, -1)]);
        return row;
    }

    private Block AddBlock(Corridor corridor, Func<Corridor.Run, (double Cost, (int, double)[] Entries)> shared)
    {
        int Row() => Program.AddRow(-Infinity, 0);
        int[] laneRows = [.. Enumerable.Range(0, Kinds.Count).Select(_ => Row())], itemRows = Array.ConvertAll(problem.Items, _ => Row());
        var (weightRow, countRow) = (Row(), Row());
        var total = problem.CargoOf([.. corridor.Demands.Select(demand => new Parcel(demand, problem.Demands[demand].Quantity))]);
        var heaviest = Math.Max(1.0, problem.Items.Max(item => item.Weight));
        var runs = Array.ConvertAll(corridor.Runs, run =>
        {
            var (cost, entries) = shared(run);
            return Program.AddColumn(cost, isWhole: true,
            [
                .. entries, .. Kinds.Of(run.Vehicle).Select(kind => (laneRows[kind], -1.0)),
                (weightRow, -Math.Min(run.Vehicle.Hold.MaxWeight, total.Weight) / heaviest),
                (countRow, -Math.Min(run.Vehicle.Hold.MaxUnits, total.Units)),
            ]);
        });
        int Flow(int demand, Item item) => Program.AddColumn(
            0, isWhole: false, [(demandRows[demand], 1), (itemRows[item.Index], 1), (weightRow, item.Weight / heaviest), (countRow, 1)]);
        var flows = Array.ConvertAll(corridor.Demands, demand => Flow(demand, problem.Items[problem.Demands[demand].Item]));
        return new Block(this, corridor, laneRows, itemRows, runs, flows, [.. laneRows.Select(_ => new List<(int, int[])>())], []);
    }

    /// <summary>A corridor's rows and columns.</summary>
    internal sealed record Block(
        LaneModel Model, Corridor Corridor, int[] LaneRows, int[] ItemRows, int[] Runs, int[] Flows,
        List<(int Column, int[] Items)>[] Loads, HashSet<string> Known);
}
