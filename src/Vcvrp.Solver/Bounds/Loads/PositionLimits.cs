using System.Runtime.Intrinsics;
using Vcvrp.Solver.Loading.Positions;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Loads;

/// <summary>
/// A carrier's tightest load limits, side by side in one vector. They are relaxed so that they never refuse a valid load: negative
/// shares give all their relief, and what a unit takes is rounded down.
/// </summary>
internal sealed class PositionLimits
{
    private const short Whole = 30_000;

    private readonly PositionTable table;
    private readonly Limit[] limits;
    private readonly Vector256<short>[][] uses;

    public PositionLimits(PositionTable table, int itemTypes)
    {
        this.table = table;
        limits = [.. table.Limits.All.Where(limit => Room(limit) > 0 && Excess(limit) > 0)
            .OrderByDescending(limit => Excess(limit) / Room(limit)).Take(Vector256<short>.Count)];
        uses = [.. table.Sources.Select((_, position) => Enumerable.Range(0, itemTypes).Select(item => Measure(position, item)).ToArray())];
    }

    /// <summary>What an empty vehicle has left of each.</summary>
    public static Vector256<short> Empty => Vector256.Create(Whole);

    public Vector256<short> Use(int position, int item) => uses[position][item];

    /// <summary>The positions, in groups that have no limit or room in common. Those that share most come close together.</summary>
    public int[][] IndependentGroups()
    {
        var links = Array.ConvertAll(limits, limit => Enumerable.Range(0, uses.Length).Where(at => Counts(limit, at)).ToArray());
        var (groups, group, left) = (new List<int[]>(), new List<int>(), Enumerable.Range(0, uses.Length).ToList());
        double Pull(int position) => group.Count(other => Bits.Has(table.Excludes[position], other))
            + links.Where(link => link.Contains(position)).Sum(link => (double)link.Count(group.Contains) / link.Length / link.Length);
        while (left.Count > 0)
        {
            group.Add(left.MaxBy(Pull));
            left.Remove(group[^1]);
            if (left.TrueForAll(position => Pull(position) == 0))
            {
                groups.Add([.. group]);
                group.Clear();
            }
        }

        return [.. groups];
    }

    private static bool Counts(Limit limit, int position) => limit.Shares[position] > 0 || Bits.Has(limit.When, position);

    /// <summary>The margin is the checker's.</summary>
    private static double Room(Limit limit) => limit.Max + limit.MostRelief + 1e-6;

    /// <summary>By how much the largest units would break it.</summary>
    private double Excess(Limit limit) => -Room(limit) + limit.Shares.Select((share, position) => Math.Max(0, share)
        * limit.Sizes.Where((_, item) => Bits.Has(table.PositionsFor(item), position)).DefaultIfEmpty().Max()).Sum();

    private Vector256<short> Measure(int position, int item)
    {
        var use = new short[Vector256<short>.Count];
        foreach (var (index, limit) in limits.Index())
        {
            // A limit with a condition has room for anything, until the position that switches it on takes that away.
            var spare = limit.When == 0 ? 0 : Excess(limit);
            var taken = Math.Max(0, limit.Shares[position]) * limit.Sizes[item] + (Bits.Has(limit.When, position) ? spare : 0);
            use[index] = (short)Math.Min(Whole + 1, Whole * taken / (Room(limit) + spare));
        }

        return Vector256.Create(use);
    }
}
