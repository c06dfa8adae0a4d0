using System.Numerics;

namespace Vcvrp.Solver.Loading;

/// <summary>
/// Finds a lane for every unit, by a depth-first search with bounds. The answer depends on the multiset of units alone,
/// so a load that was packed once can be packed again. Not thread-safe.
/// </summary>
internal sealed class LanePacker(Item[] items)
{
    private readonly int[] free = new int[32];
    private readonly long[] freeWeight = new long[32];
    private Hold hold = null!;
    private long[] order = [];
    private Unit[] units = [];
    private int[] shortest = [];
    private int count;
    private int effortLeft;

    /// <param name="target">A hold with decks. Its limits on the whole load are for <see cref="Hold.Covers"/>.</param>
    /// <param name="load">The item type of each unit.</param>
    /// <param name="lanes">Receives each unit's lane, unless empty.</param>
    /// <param name="effort">How many dead ends to go back from.</param>
    public Fit Pack(Hold target, ReadOnlySpan<int> load, Span<int> lanes, int effort)
    {
        (hold, count, effortLeft) = (target, load.Length, effort);
        Arrange(load);
        for (var lane = 0; lane < hold.Lanes.Length; lane++)
        {
            free[lane] = hold.Lanes[lane].Length;
        }

        hold.DeckWeights.CopyTo(freeWeight, 0);
        if (!Search())
        {
            return effortLeft >= 0 ? Fit.Refuted : Fit.Unknown;
        }

        for (var unit = 0; unit < count && !lanes.IsEmpty; unit++)
        {
            lanes[units[unit].Position] = units[unit].Lane;
        }

        return Fit.Fits;
    }

    /// <summary>Puts the units with the fewest lanes first, then the longest, and prepares the sums that the bounds need.</summary>
    private void Arrange(ReadOnlySpan<int> load)
    {
        if (units.Length <= count)
        {
            (order, units, shortest) = (new long[2 * count + 1], new Unit[2 * count + 1], new int[2 * count + 2]);
        }

        for (var position = 0; position < count; position++)
        {
            var item = items[load[position]];
            order[position] = (long)BitOperations.PopCount(hold.LanesFor(item)) << 57
                | (long)(0x3FFFFF - item.Length) << 35 | (long)item.Index << 22 | (uint)position;
            shortest[position + 1] = item.Length;
        }

        order.AsSpan(0, count).Sort();
        shortest.AsSpan(1, count).Sort();
        units[count] = default;
        for (var unit = count - 1; unit >= 0; unit--)
        {
            var position = (int)(order[unit] & 0x3FFFFF);
            var item = items[load[position]];
            ref var next = ref units[unit + 1];
            units[unit] = new Unit(item.Index, position, item.Length, item.Weight, hold.LanesFor(item),
                next.LengthFromHere + item.Length, Math.Max(next.LongestFromHere, item.Length));
        }

        for (var taken = 1; taken <= count; taken++)
        {
            shortest[taken] += shortest[taken - 1];
        }
    }

    // A loop rather than recursion, because a hold may take thousands of small units.
    private bool Search()
    {
        var (depth, from) = (0, 0);
        while (depth < count)
        {
            var lane = from == 0 && !RestCanFit(depth) ? -1 : NextLane(depth, from);
            if (lane >= 0)
            {
                units[depth].Lane = lane;
                Move(depth++, -1);
                from = 0;
            }
            else if (depth == 0 || --effortLeft < 0)
            {
                return false;
            }
            else
            {
                Move(--depth, +1);
                from = units[depth].Lane + 1;
            }
        }

        return true;
    }

    private void Move(int depth, int sign)
    {
        ref var unit = ref units[depth];
        free[unit.Lane] += sign * unit.Length;
        freeWeight[hold.Lanes[unit.Lane].Deck] += sign * unit.Weight;
    }

    private int NextLane(int depth, int from)
    {
        ref var unit = ref units[depth];
        var lanes = hold.Lanes;

        // Equal units take lanes in rising order, and of two equal lanes only the first is tried.
        var first = depth > 0 && units[depth - 1].Item == unit.Item ? units[depth - 1].Lane : 0;
        for (var lane = Math.Max(from, first); lane < lanes.Length; lane++)
        {
            var hasRoom = free[lane] >= unit.Length && freeWeight[lanes[lane].Deck] >= unit.Weight;
            if (hasRoom && (unit.Lanes >> lane & 1) != 0 && !(lane > first && EqualsPrevious(lane)))
            {
                return lane;
            }
        }

        return -1;
    }

    private bool EqualsPrevious(int lane) => hold.Lanes[lane].Number > 1 && free[lane - 1] == free[lane];

    /// <summary>A lane takes no more units than its shortest ones would be, and no more length than so many of the longest.</summary>
    private bool RestCanFit(int depth)
    {
        ref var rest = ref units[depth];
        var (places, length) = (0, 0L);
        for (var lane = 0; lane < hold.Lanes.Length; lane++)
        {
            var taken = 0;
            while (taken < count - depth && shortest[taken + 1] <= free[lane])
            {
                taken++;
            }

            places += taken;
            length += Math.Min(free[lane], (long)taken * rest.LongestFromHere);
        }

        return places >= count - depth && length >= rest.LengthFromHere;
    }

    private record struct Unit(int Item, int Position, int Length, long Weight, uint Lanes, int LengthFromHere, int LongestFromHere)
    {
        public int Lane { get; set; }
    }
}
