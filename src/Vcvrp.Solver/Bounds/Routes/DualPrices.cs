using System.Runtime.CompilerServices;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>The prices of some rows under proximal stabilisation: each is its centre plus a multiple of the row's shortfall.</summary>
/// <param name="count">Of the rows.</param>
/// <param name="floor">The least price: 0 for rows that may be exceeded.</param>
internal sealed class DualPrices(int count, double floor = 0)
{
    private readonly Row[] rows = new Row[count];

    public double[] Values { get; } = new double[count];

    /// <summary>What the rows require, at these prices.</summary>
    public double Total => rows.Select((state, row) => state.Required * Values[row]).Sum();

    /// <param name="row">Which one.</param>
    /// <param name="required">How much it must be supplied with.</param>
    /// <param name="centre">Its price while it is met exactly.</param>
    /// <param name="stiffness">What a unit of shortfall adds to the price, at a step of 1.</param>
    /// <param name="ceiling">The most that its price may be.</param>
    public void Define(int row, double required, double centre, double stiffness, double ceiling = double.PositiveInfinity)
    {
        rows[row] = new Row(required, stiffness, ceiling) { Centre = Math.Min(centre, ceiling), Shortfall = required };
        Values[row] = rows[row].Centre;
    }

    public double Stiffness(int row) => rows[row].Stiffness;

    /// <summary>Whether a row has had no price since its last centre.</summary>
    public bool IsIdle(int row) => Values[row] == 0 && rows[row].Centre == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Supply(int row, double amount, double step)
    {
        ref var state = ref rows[row];
        state.Shortfall -= amount;
        Values[row] = double.MinNative(state.Ceiling, double.MaxNative(floor, state.Centre + step * state.Stiffness * state.Shortfall));
    }

    /// <summary>Moves every centre to its price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Recentre(double step)
    {
        for (var row = 0; row < rows.Length; row++)
        {
            rows[row].Centre = Values[row];
            Supply(row, 0, step);
        }
    }

    /// <summary>Moves every centre to its price, and forgets what has been supplied.</summary>
    /// <param name="areMet">Takes the rows as met, so that a price moves only with what is supplied from now on.</param>
    public void Restart(bool areMet)
    {
        for (var row = 0; row < rows.Length; row++)
        {
            (rows[row].Centre, rows[row].Shortfall) = (Values[row], areMet ? 0 : rows[row].Required);
        }
    }

    private record struct Row(double Required, double Stiffness, double Ceiling)
    {
        public double Centre { get; set; }

        public double Shortfall { get; set; }
    }
}
