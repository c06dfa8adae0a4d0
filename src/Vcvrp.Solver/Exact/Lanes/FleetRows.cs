using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>The rows of a program that bind its trips together, whatever they carry.</summary>
internal sealed class FleetRows
{
    private readonly Problem problem;
    private readonly LinearProgram program;
    private readonly int[] limitRows;
    private readonly int vehiclesRow;
    private readonly int costRow;
    private readonly Dictionary<int, Tally> through;
    private readonly Dictionary<int, Tally> onRoute;
    private readonly Tally[] ofType;
    private readonly Tally all;
    private readonly Dictionary<FleetLimit, Tally> underRatio;

    public FleetRows(LaneScope scope, LinearProgram program)
    {
        (problem, this.program) = (scope.Problem, program);
        limitRows = Array.ConvertAll(problem.FleetLimits, limit => program.AddRow(double.NegativeInfinity, Math.Max(0, limit.Bound)));
        vehiclesRow = program.AddRow(0, double.PositiveInfinity);
        costRow = program.AddRow(double.NegativeInfinity, double.PositiveInfinity);

        // Whole numbers of vehicles through each place and of each type are what branching gains most from.
        through = problem.Destinations().ToDictionary(place => place, _ => AddTally());
        onRoute = scope.StopSets.ToDictionary(stopSet => stopSet.Places, _ => AddTally());
        ofType = Array.ConvertAll(problem.VehicleTypes, _ => AddTally());
        all = AddTally();
        underRatio = problem.FleetLimits.Where(limit => limit.Weights.Min() < 0).ToDictionary(limit => limit, _ => AddTally());
    }

    /// <summary>The columns that count trips: all of them and those that a ratio limits; through each place; on each route.</summary>
    public int[][] Counts => [Columns([all, .. underRatio.Values]), Columns(through.Values), Columns(onRoute.Values)];

    public void LimitCost(double most) => program.LimitRow(costRow, double.NegativeInfinity, most);

    public void LimitVehicles(double most) => program.LimitRow(vehiclesRow, 0, most);

    /// <summary>What one such trip adds to the rows.</summary>
    public (int Row, double Coefficient)[] Entries(TripOption option) =>
    [
        (vehiclesRow, 1), (all.Row, 1), (costRow, option.Cost), (ofType[option.Type.Index].Row, 1), (onRoute[option.Places].Row, 1),
        .. option.Sequence.Stops.Select(stop => (through[stop].Row, 1.0)),
        .. underRatio.Where(ratio => ratio.Key.Weights[option.Type.Index] > 0).Select(ratio => (ratio.Value.Row, 1.0)),
        .. problem.FleetLimits.Select((limit, index) => (limitRows[index], limit.Weights[option.Type.Index])),
    ];

    private static int[] Columns(IEnumerable<Tally> tallies) => [.. tallies.Select(tally => tally.Column)];

    private Tally AddTally()
    {
        var row = program.AddRow(0, 0);
        return new Tally(row, program.AddColumn(0, isWhole: true, [(row, -1)]));
    }

    /// <summary>A row whose sum is an integer column of its own.</summary>
    private readonly record struct Tally(int Row, int Column);
}
