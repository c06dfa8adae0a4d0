namespace Vcvrp.Solver.Exact.Lanes;

internal static class LoadHull
{
    /// <summary>Leaves out the loads that half of one other and half of another carry as well, which fractional lanes never need.</summary>
    public static IEnumerable<int[]> Corners(List<int[]> loads, int itemTypes)
    {
        var kept = loads.ConvertAll(
            load => (Load: load, Counts: Enumerable.Range(0, itemTypes).Select(item => load.AsSpan().Count(item)).ToArray()));
        for (var index = kept.Count - 1; index >= 0; index--)
        {
            var candidate = kept[index];
            kept.RemoveAt(index);
            if (!kept.Exists(one => kept.Exists(other => Covers(one.Counts, other.Counts, candidate.Counts))))
            {
                kept.Insert(index, candidate);
            }
        }

        return kept.Select(entry => entry.Load);
    }

    private static bool Covers(int[] one, int[] other, int[] counts)
    {
        for (var item = 0; item < counts.Length; item++)
        {
            if (one[item] + other[item] < 2 * counts[item])
            {
                return false;
            }
        }

        return true;
    }
}
