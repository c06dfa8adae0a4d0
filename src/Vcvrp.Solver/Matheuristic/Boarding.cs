using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Puts every unit aboard given trips, so that each lane gets a number of units whose lengths can be evened out by swaps. Annealing
/// cannot find those numbers, since one car more is a whole car of overhang. In this program, lanes that are alike and hold as many
/// units pool their length:
/// <code>
/// z[g,n]    lanes of group g with n units, a whole number
/// f[g,n,d]  units of demand d in them
///
/// minimise  what overhangs, and far less dearly what lacks of a little slack in every lane
/// such that Σ_g,n f[g,n,d] = quantity[d]                  each demand
///           Σ_n z[g,n] = lanes[g]                          each group
///           Σ_d f[g,n,d] = n z[g,n]                        each pool
///           Σ_d length[d] f[g,n,d] ≤ length[g] z[g,n]      each pool
/// </code>
/// The units that each route takes to each place are a whole number too, and limits on weight and units are pooled like lengths.
/// </summary>
internal sealed class Boarding : IDisposable
{
    private const double Infinity = double.PositiveInfinity;
    private const double Metre = 1000;
    private const double OverhangPrice = 10;
    private const int MostRanks = 3;

    private readonly Problem problem;
    private readonly LaneParameters parameters;
    private readonly Reserves reserves;
    private readonly LaneLoad[] lanes;
    private readonly int[] left;
    private readonly double slack;
    private readonly LinearProgram program = new(isInteger: false);
    private readonly int[] demandRows;
    private readonly List<int> poolingRows = [];
    private readonly Dictionary<LaneLoad.Allowance, int> allowanceRows = [];
    private readonly List<int> placeTallies = [];
    private readonly List<Group> groups = [];

    public Boarding(Problem problem, TripLoad[] trips, double room, Reserves reserves)
    {
        (this.problem, parameters, this.reserves) = (problem, problem.Parameters.Lanes, reserves);
        (lanes, left) = ([.. trips.SelectMany(trip => trip.Lanes)], problem.UnitsByDemand());
        slack = Math.Clamp(room * lanes.Average(lane => lane.Free), parameters.LeastSlack, parameters.MostSlack);
        demandRows = Array.ConvertAll(problem.Demands, demand => program.AddRow(demand.Quantity, demand.Quantity));
        Array.ForEach(demandRows, row => program.AddColumn(1000 * OverhangPrice, isWhole: false, [(row, 1)]));
        foreach (var onRoute in trips.GroupBy(trip => trip.Option.Places))
        {
            var placeRows = onRoute.First().Option.Sequence.Stops.ToDictionary(place => place, _ => program.AddRow(0, 0));
            placeTallies.AddRange(placeRows.Values.Select(row => program.AddColumn(0, isWhole: false, [(row, -1)])));
            var keyed = onRoute.SelectMany(trip => trip.Lanes.Select((lane, index) => (Lane: lane, Group: GroupOf(trip, index))));
            foreach (var alike in keyed.GroupBy(lane => lane.Group, lane => lane.Lane))
            {
                AddGroup([.. alike], placeRows);
            }
        }
    }

    /// <returns>False if there was no time for it.</returns>
    public bool Run(Deadline deadline)
    {
        int[][] tiers = [[.. placeTallies], [.. groups.SelectMany(group => group.Pools, (_, pool) => pool.Lanes)]];
        var counts = tiers.SelectMany(tier => tier);
        if (!new Plunging(program, tiers).Run(() => program.Solve(deadline), parameters.BoardingPatience, deadline))
        {
            return false;
        }

        // Without the pooled lengths it is all but a transportation problem, whose corners are whole. A row with no bound at all
        // would stay where it is.
        poolingRows.ForEach(row => program.LimitRow(row, -Infinity, 1e6));
        foreach (var column in groups.SelectMany(group => group.Pools).SelectMany(pool => pool.Flows.Values).Concat(counts))
        {
            program.LimitColumn(column, Math.Floor(program.Values[column] + 1e-4), Math.Ceiling(program.Values[column] - 1e-4));
        }

        if (!program.Solve(deadline))
        {
            return false;
        }

        groups.ForEach(Deal);
        foreach (var demand in left.SelectMany((units, demand) => Enumerable.Repeat(demand, units)).ToArray())
        {
            Put(demand, lanes.Where(lane => lane.Admits[demand]));
        }

        return true;
    }

    public void Dispose() => program.Dispose();

    /// <summary>Lanes that share a limit with others are alike only at the same place in the same type of vehicle.</summary>
    private static string GroupOf(TripLoad trip, int lane) => trip.Lanes[lane] is { Allowances: [] } load
        ? $"{load.Free} {string.Concat(load.Admits)}"
        : $"type {trip.Option.Type.Index} lane {lane}";

    /// <summary>One trip's limit stands for those of all that are like it.</summary>
    private int RowOf(LaneLoad.Allowance allowance, int trips)
    {
        if (!allowanceRows.TryGetValue(allowance, out var row))
        {
            allowanceRows[allowance] = row = AddPoolingRow(trips * (allowance.Most - (1 - parameters.SlackToSpare) * slack) / Metre);
            program.AddColumn(OverhangPrice, isWhole: false, [(row, -1)]);
        }

        return row;
    }

    /// <summary>Its lanes hold about as many units as there is length for of the average one.</summary>
    private void AddGroup(LaneLoad[] alike, Dictionary<int, int> placeRows)
    {
        int[] demands = [.. Enumerable.Range(0, problem.Demands.Length).Where(demand => alike[0].Admits[demand])];
        if (demands.Length == 0)
        {
            return;
        }

        var group = new Group(alike, demands, program.AddRow(alike.Length, alike.Length), placeRows);
        var usual = (double)group.Length * demands.Sum(Quantity) / demands.Sum(demand => (double)Quantity(demand) * Length(demand));
        var (fewest, most) = (Math.Max(0, (int)(usual - 0.02)), Math.Min((int)(usual + 1.1), group.Length / demands.Min(Length)));
        group.Pools.AddRange(Enumerable.Range(fewest, most - fewest + 1).Select(units => AddPool(group, units, units == fewest)));
        groups.Add(group);
    }

    private Pool AddPool(Group group, int units, bool mayHaveGaps)
    {
        var (countRow, lengthRow, slackRow) = (program.AddRow(0, 0), AddPoolingRow(), AddPoolingRow());
        var length = (group.Length - slack - reserves.Of(group.Lanes, units)) / Metre;
        var ranks = ShortUnitsNeeded(group, units).Select(need => (need.Units, need.Below, Row: AddPoolingRow())).ToArray();
        program.AddColumn(1, isWhole: false, [(lengthRow, -1), (slackRow, 1)]);
        program.AddColumn(OverhangPrice, isWhole: false, [(lengthRow, -1)]);
        if (mayHaveGaps && units > 0)
        {
            // A gap keeps its share of the length, which other lanes could not use.
            program.AddColumn(0, isWhole: false, [(countRow, 1), (lengthRow, length / units), .. ranks.Select(rank => (rank.Row, -1.0))]);
        }

        var count = program.AddColumn(0, isWhole: false,
        [
            (group.LanesRow, 1), (countRow, -units), (lengthRow, -length),
            (slackRow, -parameters.SlackToSpare * slack / Metre), .. ranks.Select(rank => (rank.Row, (double)rank.Units)),
        ]);
        return new Pool(units, count, group.Demands.ToDictionary(demand => demand, demand => program.AddColumn(0, isWhole: false,
        [
            (demandRows[demand], 1), (group.PlaceRows[problem.Demands[demand].Place], 1),
            (countRow, 1), (lengthRow, Length(demand) / Metre),
            .. ranks.Where(rank => Length(demand) < rank.Below).Select(rank => (rank.Row, -1.0)),
            .. group.Lanes[0].Allowances.Select(allowance => (RowOf(allowance, group.Lanes.Length), allowance.Size(demand) / Metre)),
        ])));
    }

    /// <summary>How many units below what length each lane needs. A pool would otherwise share one among several.</summary>
    private IEnumerable<(int Units, int Below)> ShortUnitsNeeded(Group group, int units)
    {
        int[] lengths = [.. group.Demands.Select(Length).Order()];
        bool Fits(int shortest, int others) => (long)shortest * lengths[0] + (long)(units - shortest) * others <= group.Length;
        return Enumerable.Range(1, Math.Min(units, MostRanks))
            .Select(rank => (Units: rank, Below: Array.Find(lengths, length => !Fits(rank - 1, length))))
            .Where(need => need.Below > 0);
    }

    private int AddPoolingRow(double most = 0)
    {
        poolingRows.Add(program.AddRow(-Infinity, most));
        return poolingRows[^1];
    }

    private int Length(int demand) => problem.ItemOf(demand).Length;

    private int Quantity(int demand) => problem.Demands[demand].Quantity;

    /// <summary>The longest units go first, each to the roomiest lane of its pool that still lacks one.</summary>
    private void Deal(Group group)
    {
        int Whole(int column) => (int)Math.Round(program.Values[column]);
        var first = 0;
        foreach (var pool in group.Pools)
        {
            var pooled = group.Lanes[first..(first += Whole(pool.Lanes))];
            var units = pool.Flows.SelectMany(flow => Enumerable.Repeat(flow.Key, Whole(flow.Value)));
            foreach (var demand in units.OrderByDescending(Length))
            {
                Put(demand, pooled.Where(lane => lane.Units.Count < pool.Units));
            }
        }
    }

    private void Put(int demand, IEnumerable<LaneLoad> choices)
    {
        if (left[demand] > 0 && choices.MaxBy(lane => lane.Free) is { } roomiest)
        {
            roomiest.Put(demand);
            left[demand]--;
        }
    }

    /// <summary>Lanes that are alike, and the demands that they let in.</summary>
    private sealed record Group(LaneLoad[] Lanes, int[] Demands, int LanesRow, Dictionary<int, int> PlaceRows)
    {
        public int Length { get; } = Lanes[0].Free;

        public List<Pool> Pools { get; } = [];
    }

    /// <summary>The columns for the lanes of a group that hold so many units, and for each demand's units in them.</summary>
    private sealed record Pool(int Units, int Lanes, Dictionary<int, int> Flows);
}
