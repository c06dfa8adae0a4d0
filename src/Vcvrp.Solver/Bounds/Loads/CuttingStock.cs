using System.Runtime.CompilerServices;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Loads;

/// <summary>
/// The fewest vehicles, in fractions, whose loads cover a mix of units: Gilmore and Gomory's linear program, by the revised simplex
/// method. It has a few dozen rows and is solved thousands of times, so a call into a library would cost more than the pivots.
/// </summary>
internal sealed class CuttingStock
{
    private const double Tolerance = 1e-7;

    private readonly double[][] inverse;
    private readonly double[] amounts;
    private readonly double[] direction;

    /// <summary>Starts with each unit on a vehicle of its own.</summary>
    /// <param name="mix">Units of each item type.</param>
    public CuttingStock(double[] mix)
    {
        (amounts, direction, Sizes) = ([.. mix], new double[mix.Length], new double[mix.Length]);
        inverse = new double[mix.Length][];
        for (var item = 0; item < mix.Length; item++)
        {
            inverse[item] = new double[mix.Length];
            inverse[item][item] = Sizes[item] = 1;
        }

        Vehicles = mix.Sum();
    }

    public double Vehicles { get; private set; }

    /// <summary>The dual values: the share of a vehicle that a unit of each item type takes.</summary>
    public double[] Sizes { get; }

    public long Work { get; private set; }

    /// <param name="loads">Each lists the item type of each of its units.</param>
    /// <param name="exchanges">Which item types may go in place of which. With these, few loads stand for many.</param>
    public void Optimise(List<int[]> loads, (int Smaller, int Larger)[] exchanges)
    {
        // The limit ends any cycling, and sizes need not be optimal to be of use.
        for (var pivots = 0; pivots < 20 * Sizes.Length; pivots++)
        {
            Work += Sizes.Length * Sizes.Length / 2 + 2 * exchanges.Length;
            if (Array.FindIndex(Sizes, size => size < -Tolerance) is >= 0 and var surplus)
            {
                Pivot(gains: [], losses: [surplus], cost: 0);
            }
            else if (MostGainful(exchanges) is var (smaller, larger))
            {
                Pivot([smaller], [larger], cost: 0);
            }
            else if (Fullest(loads) is { } load)
            {
                Pivot(load, losses: [], cost: 1);
            }
            else
            {
                return;
            }
        }
    }

    private static double Sum(double[] byItem, ReadOnlySpan<int> load)
    {
        var sum = 0.0;
        foreach (var item in load)
        {
            sum += byItem[item];
        }

        return sum;
    }

    private (int, int)? MostGainful((int Smaller, int Larger)[] exchanges)
    {
        var (best, most) = (((int, int)?)null, Tolerance);
        foreach (var exchange in exchanges)
        {
            if (Sizes[exchange.Smaller] - Sizes[exchange.Larger] is var gain && gain > most)
            {
                (best, most) = (exchange, gain);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? Fullest(List<int[]> loads)
    {
        Work += 8 * loads.Count;
        var (fullest, most) = ((int[]?)null, 1 + Tolerance);
        foreach (var load in loads)
        {
            if (Sum(Sizes, load) is var size && size > most)
            {
                (fullest, most) = (load, size);
            }
        }

        return fullest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(ReadOnlySpan<int> gains, ReadOnlySpan<int> losses, double cost)
    {
        var (leaving, step) = (-1, double.PositiveInfinity);
        for (var row = 0; row < inverse.Length; row++)
        {
            direction[row] = Sum(inverse[row], gains) - Sum(inverse[row], losses);
            if (direction[row] > Tolerance && amounts[row] / direction[row] < step)
            {
                (leaving, step) = (row, amounts[row] / direction[row]);
            }
        }

        if (leaving < 0)
        {
            return;
        }

        var (reducedCost, pivotRow) = (cost - Sum(Sizes, gains) + Sum(Sizes, losses), inverse[leaving]);
        for (var item = 0; item < pivotRow.Length; item++)
        {
            pivotRow[item] /= direction[leaving];
            Sizes[item] += reducedCost * pivotRow[item];
        }

        for (var row = 0; row < inverse.Length; row++)
        {
            if (row != leaving && direction[row] != 0)
            {
                amounts[row] = Math.Max(0, amounts[row] - step * direction[row]);
                Vectors.AddScaled(inverse[row], -direction[row], pivotRow);
            }
        }

        (amounts[leaving], Vehicles) = (step, Vehicles + step * reducedCost);
    }
}
