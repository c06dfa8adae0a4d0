namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>
/// The master of a Benders decomposition: the cheapest trips that keep some <see cref="BendersCut"/>s. It knows nothing else of loads,
/// so it is small with any number of stop sets, and its value is a bound.
/// </summary>
internal sealed class TripProgram : IDisposable
{
    /// <summary>Cuts are stated in per cent, for the sake of the native solver's tolerances.</summary>
    private const double Scale = 100;

    private readonly Dictionary<TripOption, int> columns;

    public TripProgram(LaneScope scope, IReadOnlyCollection<BendersCut> cuts, double mostVehicles, bool isInteger)
    {
        Program = new LinearProgram(isInteger);
        var fleet = new FleetRows(scope, Program);
        fleet.LimitVehicles(mostVehicles);
        int[] rows = [.. cuts.Select(_ => Program.AddRow(Scale * (1 - ColumnGeneration.Precision), double.PositiveInfinity))];
        columns = scope.Options.ToDictionary(option => option, option => Program.AddColumn(
            option.Cost, isWhole: true, [.. fleet.Entries(option), .. rows.Zip(cuts, (row, cut) => (row, Scale * cut.Share(option)))]));
    }

    public LinearProgram Program { get; }

    /// <summary>Whether the last solution has trips through a stop set.</summary>
    public bool Uses(StopSet stopSet) => Array.Exists(stopSet.Options, option => Program.Values[columns[option]] > 1e-6);

    /// <summary>What one trip through a stop set would add at least to the last solution of a linear program.</summary>
    public double Regret(StopSet stopSet) => stopSet.Options.Min(option => Program.ReducedCost(columns[option]));

    public void Dispose() => Program.Dispose();
}
