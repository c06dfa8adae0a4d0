namespace Vcvrp.Solver.Loading;

/// <summary>
/// Estimates how far a load that does not fit overhangs its lanes, so that a search can tell a near miss from a hopeless load.
/// Units go greedily where there is most room, and are then moved and swapped while that helps. Not thread-safe.
/// </summary>
internal sealed class LaneOverhang(Item[] items)
{
    private readonly long[] free = new long[32];
    private int[] laneOf = [];

    /// <param name="hold">With decks.</param>
    /// <param name="units">The item type of each; they are sorted in place.</param>
    /// <returns>Millimetres, over all lanes.</returns>
    public long Estimate(Hold hold, Span<int> units)
    {
        laneOf = laneOf.Length < units.Length ? new int[2 * units.Length] : laneOf;
        for (var lane = 0; lane < hold.Lanes.Length; lane++)
        {
            free[lane] = hold.Lanes[lane].Length;
        }

        // In a fixed order, so that the estimate depends on the load alone.
        units.Sort();
        for (var unit = 0; unit < units.Length; unit++)
        {
            laneOf[unit] = RoomiestLane(hold, items[units[unit]]);
            free[laneOf[unit]] -= items[units[unit]].Length;
        }

        while (Improve(hold, units))
        {
            // Each pass lessens the overhang, so this ends.
        }

        long overhang = 0;
        foreach (var room in free.AsSpan(0, hold.Lanes.Length))
        {
            overhang += Math.Max(0, -room);
        }

        return overhang;
    }

    private int RoomiestLane(Hold hold, Item item)
    {
        var roomiest = 0;
        for (var lane = 1; lane < hold.Lanes.Length; lane++)
        {
            var isBetter = hold.Admits(item, lane) && (free[lane] > free[roomiest] || !hold.Admits(item, roomiest));
            roomiest = isBetter ? lane : roomiest;
        }

        return roomiest;
    }

    private bool Improve(Hold hold, ReadOnlySpan<int> units)
    {
        var isImproved = false;
        for (var unit = 0; unit < units.Length; unit++)
        {
            var item = items[units[unit]];
            for (var lane = 0; lane < hold.Lanes.Length && free[laneOf[unit]] < 0; lane++)
            {
                if (hold.Admits(item, lane) && TryShift(laneOf[unit], lane, item.Length))
                {
                    (laneOf[unit], isImproved) = (lane, true);
                }
            }

            for (var other = 0; other < units.Length && free[laneOf[unit]] < 0; other++)
            {
                var (from, to, returned) = (laneOf[unit], laneOf[other], items[units[other]]);
                if (hold.Admits(item, to) && hold.Admits(returned, from) && TryShift(from, to, item.Length - returned.Length))
                {
                    (laneOf[unit], laneOf[other], isImproved) = (to, from, true);
                }
            }
        }

        return isImproved;
    }

    /// <summary>Moves so much length out of a lane that overhangs, if the other then overhangs by less than this one did.</summary>
    private bool TryShift(int from, int to, int length)
    {
        var helps = length > 0 && free[to] > 0 && free[to] - length > free[from];
        if (helps)
        {
            (free[from], free[to]) = (free[from] + length, free[to] - length);
        }

        return helps;
    }
}
