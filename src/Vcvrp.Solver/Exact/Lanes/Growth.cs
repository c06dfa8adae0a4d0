namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Lets a linear program make every order larger or smaller by the same share, at a price.</summary>
internal sealed class Growth
{
    /// <summary>The columns are in per cent, for the sake of the native solver's tolerances.</summary>
    private const double Unit = 0.01;

    private readonly LinearProgram program;
    private readonly (int Row, int Quantity)[] demands;
    private readonly int spare;
    private readonly int lack;
    private double margin;

    public Growth(LinearProgram program, (int Row, int Quantity)[] demands)
    {
        (this.program, this.demands) = (program, demands);
        spare = program.AddColumn(0, isWhole: false, demands.Select(demand => (demand.Row, -Unit * demand.Quantity)));
        lack = program.AddColumn(0, isWhole: false, demands.Select(demand => (demand.Row, Unit * demand.Quantity)));
    }

    /// <summary>In the last solution.</summary>
    public double Share => margin + Unit * (program.Values[spare] - program.Values[lack]);

    /// <param name="margin">The share that neither costs nor earns anything.</param>
    /// <param name="ofLack">The cost of a whole share less.</param>
    /// <param name="ofSpare">What a whole share more earns.</param>
    /// <param name="mostSpare">The most that may be added to the margin.</param>
    public void AimFor(double margin, double ofLack, double ofSpare, double mostSpare)
    {
        this.margin = margin;
        foreach (var (row, quantity) in demands)
        {
            program.LimitRow(row, quantity * (1 + margin), quantity * (1 + margin));
        }

        program.SetCost(lack, Unit * ofLack);
        program.SetCost(spare, -Unit * ofSpare);
        program.LimitColumn(spare, 0, mostSpare / Unit);
    }
}
