using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vcvrp.Solver.Loading.Positions;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Loads;

/// <summary>
/// The most valuable load of a carrier with positions, under its <see cref="PositionLimits"/>. Each independent group is a Russian doll
/// search: its last position alone is solved first, then the last two, and each answer bounds the next.
/// </summary>
internal sealed class PositionKnapsack : ILoadKnapsack
{
    private const int Empty = -1;

    /// <summary>A load is passed over unless it may be better by this share of the dearest unit.</summary>
    private const double Tolerance = 0.005;

    private readonly PositionTable table;
    private readonly PositionLimits limits;
    private readonly int[][] groups;
    private readonly int effort;
    private readonly double[] mostFrom;
    private readonly int[] chosen;
    private int[] positions = [];
    private Choice[][] choices = [];
    private (double Value, int[] Load) best;
    private double tolerance;
    private int effortLeft;

    /// <param name="table">The carrier's positions.</param>
    /// <param name="itemTypes">How many there are.</param>
    /// <param name="effort">Steps for each position. Where they run out, the value is still an upper bound.</param>
    public PositionKnapsack(PositionTable table, int itemTypes, int effort)
    {
        (this.table, this.effort, limits) = (table, effort, new PositionLimits(table, itemTypes));
        (groups, mostFrom, chosen) = (limits.IndependentGroups(), new double[table.Sources.Length + 1], new int[table.Sources.Length]);
    }

    public long Work { get; private set; }

    public bool FitsInPlaceOf(int item, int other) => (table.PositionsFor(other) & ~table.PositionsFor(item)) == 0
        && Enumerable.Range(0, chosen.Length).All(at => Vector256.LessThanOrEqualAll(limits.Use(at, item), limits.Use(at, other)));

    public (double Value, int[] Load) Solve(double[] values, double enough)
    {
        tolerance = Tolerance * values.Max();
        var quick = Search(values, effort / 200);
        return quick.Load.Sum(item => values[item]) is var found && (found > enough || quick.Value <= found + groups.Length * tolerance)
            ? quick
            : Search(values, effort);
    }

    private (double Value, int[] Load) Search(double[] values, int steps)
    {
        int[] dearestFirst = [.. Enumerable.Range(0, values.Length).Where(item => values[item] > 0).OrderBy(item => -values[item])];
        var (value, load) = (0.0, new List<int>());
        foreach (var group in groups)
        {
            (positions, choices) = (group, Array.ConvertAll(group, position => Undominated(position, dearestFirst, values)));
            (best, mostFrom[group.Length]) = ((0, []), 0);
            Array.Fill(chosen, Empty);
            for (var first = group.Length - 1; first >= 0; first--)
            {
                (mostFrom[first], effortLeft) = (mostFrom[first + 1] + (choices[first] is [var dearest, ..] ? dearest.Value : 0), steps);
                var passedOver = Fill(first, value: 0, closed: 0, PositionLimits.Empty);
                mostFrom[first] = Math.Max(best.Value, passedOver);
                Work += 8L * (steps - effortLeft) + 30 * values.Length;
            }

            value += mostFrom[0];
            load.AddRange(best.Load.Where(item => item != Empty));
        }

        return (value, [.. load]);
    }

    /// <summary>The item types for a position, dearest first, less those that take no less of any limit than a dearer one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Choice[] Undominated(int position, int[] dearestFirst, double[] values)
    {
        var kept = new List<Choice>();
        foreach (var item in dearestFirst)
        {
            var use = limits.Use(position, item);
            var isOfUse = Bits.Has(table.PositionsFor(item), position);
            for (var dearer = 0; isOfUse && dearer < kept.Count; dearer++)
            {
                isOfUse = !Vector256.LessThanOrEqualAll(kept[dearer].Use, use);
            }

            if (isOfUse)
            {
                kept.Add(new Choice(use, values[item], item));
            }
        }

        return [.. kept];
    }

    /// <returns>The most that a load which was passed over could be worth.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Fill(int depth, double value, ulong closed, in Vector256<short> room)
    {
        if (value > best.Value)
        {
            best = (value, [.. chosen]);
        }

        if (depth == positions.Length || value + mostFrom[depth] <= best.Value + tolerance || --effortLeft < 0)
        {
            return value + mostFrom[depth];
        }

        var (position, withNothingHere, passedOver) = (positions[depth], value + mostFrom[depth + 1], 0.0);
        foreach (ref readonly var choice in Bits.Has(closed, position) ? [] : choices[depth].AsSpan())
        {
            if (withNothingHere + choice.Value <= best.Value + tolerance)
            {
                return Math.Max(passedOver, withNothingHere + choice.Value);
            }

            if (Vector256.LessThanOrEqualAll(choice.Use, room))
            {
                chosen[depth] = choice.Item;
                var most = Fill(depth + 1, value + choice.Value, closed | table.Excludes[position], room - choice.Use);
                (passedOver, chosen[depth]) = (Math.Max(passedOver, most), Empty);
            }
        }

        return Math.Max(passedOver, Fill(depth + 1, value, closed, room));
    }

    private readonly record struct Choice(Vector256<short> Use, double Value, int Item);
}
