using System.Runtime.CompilerServices;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// The prices of some rows under proximal stabilisation: each is its centre plus a multiple of the row's shortfall, and never negative.
/// </summary>
internal sealed class DualPrices(int count)
{
    private readonly Row[] rows = new Row[count];

    public double[] Values { get; } = new double[count];

    /// <param name="row">Which one.</param>
    /// <param name="centre">Its price while it is met exactly.</param>
    /// <param name="shortfall">By how much it is not met.</param>
    /// <param name="stiffness">What a unit of shortfall adds to the price, at a step of 1.</param>
    /// <param name="ceiling">The most that its price may be.</param>
    public void Define(int row, double centre, double shortfall, double stiffness, double ceiling = double.PositiveInfinity)
    {
        rows[row] = new Row { Centre = Math.Min(centre, ceiling), Shortfall = shortfall, Stiffness = stiffness, Ceiling = ceiling };
        Values[row] = rows[row].Centre;
    }

    public double Stiffness(int row) => rows[row].Stiffness;

    /// <summary>Of so many rows, one that has had no price since the last centre; -1 if there is none.</summary>
    public int FirstIdle(int among)
    {
        for (var row = 0; row < among; row++)
        {
            if (Values[row] == 0 && rows[row].Centre == 0)
            {
                return row;
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Supply(int row, double amount, double step)
    {
        ref var state = ref rows[row];
        state.Shortfall -= amount;
        Values[row] = double.MinNative(state.Ceiling, double.MaxNative(0, state.Centre + step * state.Stiffness * state.Shortfall));
    }

    /// <summary>Moves every centre to its price.</summary>
    public void Recentre(int among, double step)
    {
        for (var row = 0; row < among; row++)
        {
            rows[row].Centre = Values[row];
            Supply(row, 0, step);
        }
    }

    /// <summary>The same, and takes every row as met, so that a price moves only with what is supplied from now on.</summary>
    public void Settle()
    {
        for (var row = 0; row < rows.Length; row++)
        {
            (rows[row].Centre, rows[row].Shortfall) = (Values[row], 0);
        }
    }

    private struct Row
    {
        public double Centre;
        public double Shortfall;
        public double Stiffness;
        public double Ceiling;
    }
}
