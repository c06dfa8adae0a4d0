using System.Numerics;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// Deals the units of two lanes out between them anew, drawing from all the deals whose overhang the temperature allows. Single swaps
/// cannot turn four long cars and six short ones into five and five, and seldom fit to the centimetre.
/// </summary>
internal sealed class LaneExchange(Problem problem, SeededRandom random)
{
    /// <summary>Each more doubles the deals. Any others stay where they are.</summary>
    private const int MostUnits = 10;

    private readonly int[] lengths = Array.ConvertAll(problem.Demands, demand => problem.Items[demand.Item].Length);
    private readonly int[] pool = new int[MostUnits];
    private readonly int[] sums = new int[1 << MostUnits];
    private readonly int[] allowed = new int[1 << MostUnits];
    private int pooled;

    public void Redeal(LaneLoad one, LaneLoad other, double temperature, bool keepsCounts)
    {
        pooled = 0;
        Pool(one, other, most: Math.Max(MostUnits / 2, MostUnits - other.Units.Count));
        var present = (1 << pooled) - 1;
        Pool(other, one, most: MostUnits);
        if (one == other || pooled == 0)
        {
            return;
        }

        // A deal has a bit for each unit that the first lane gets.
        var deals = SumDeals();
        var overhang = one.Overhang + other.Overhang + (int)random.Tolerance(temperature);
        var (least, most) = (deals[present] - other.Free - overhang, deals[present] + one.Free + overhang);
        var deal = Draw(deals, least, most, keepsCounts ? int.PopCount(present) : null);
        if (deal == present)
        {
            return;
        }

        var excess = Excess(one, other);
        Apply(present, deal, one, other);
        if (Excess(one, other) - excess is > 0 and var added && added > random.Tolerance(temperature))
        {
            Apply(deal, present, one, other);
        }
    }

    private void Pool(LaneLoad from, LaneLoad to, int most)
    {
        var (count, first) = (from.Units.Count, random.Below(from.Units.Count));
        for (var index = first; index < first + count && pooled < most; index++)
        {
            var demand = from.Units[index < count ? index : index - count];
            pool[pooled] = demand;
            pooled += to.Admits[demand] ? 1 : 0;
        }
    }

    /// <summary>The length that each deal gives the first lane.</summary>
    private Span<int> SumDeals()
    {
        for (var unit = 0; unit < pooled; unit++)
        {
            var (known, length, deal) = (1 << unit, lengths[pool[unit]], 0);
            for (; deal + Vector<int>.Count <= known; deal += Vector<int>.Count)
            {
                (new Vector<int>(sums, deal) + new Vector<int>(length)).CopyTo(sums, known + deal);
            }

            for (; deal < known; deal++)
            {
                sums[known + deal] = sums[deal] + length;
            }
        }

        return sums.AsSpan(0, 1 << pooled);
    }

    /// <summary>The present deal is always within the range.</summary>
    private int Draw(ReadOnlySpan<int> deals, int least, int most, int? units)
    {
        var count = 0;
        for (var next = 0; deals[next..].IndexOfAnyInRange(least, most) is >= 0 and var offset; next += offset + 1)
        {
            allowed[count] = next + offset;
            count += units is null || int.PopCount(next + offset) == units ? 1 : 0;
        }

        return allowed[random.Below(count)];
    }

    private void Apply(int present, int deal, LaneLoad one, LaneLoad other)
    {
        for (var moved = present ^ deal; moved != 0; moved &= moved - 1)
        {
            var unit = BitOperations.TrailingZeroCount(moved);
            var (from, to) = (deal >> unit & 1) != 0 ? (other, one) : (one, other);
            from.Take(pool[unit]);
            to.Put(pool[unit]);
        }
    }

    /// <summary>A limit that both share counts twice, but no deal changes it.</summary>
    private static double Excess(LaneLoad one, LaneLoad other) => one.Excess + other.Excess;
}
