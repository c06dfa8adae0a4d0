using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>Sorts the removed stops: at random, by size, or by distance from the depot.</summary>
internal sealed class DraftOrder
{
    private const int Width = 8;

    // A key has a place's rank, then random bits for ties, and then an index that makes it unique.
    private const int RankShift = 18;
    private const int IndexBits = 8;

    private readonly SeededRandom random;
    private readonly int[][] rules;
    private readonly int[] keys = new int[(1 << IndexBits) + Width];
    private readonly int[] sorted = new int[1 << IndexBits];

    public DraftOrder(CapacitatedSpace space, SeededRandom random)
    {
        int[] Rank(Func<int, long> key)
        {
            long[] values = [.. Enumerable.Range(0, space.Legs.Count).Select(key)], distinct = [.. values.Distinct().Order()];
            return Array.ConvertAll(values, value => Array.BinarySearch(distinct, value) << RankShift);
        }

        int[] any = Rank(_ => 0), largest = Rank(place => -space.Sizes[place]);
        int[] farthest = Rank(place => -space.Legs.Distance(Place.Depot, place));
        int[] nearest = Rank(place => space.Legs.Distance(Place.Depot, place));

        // With the weights of Christiaens and Vanden Berghe.
        (rules, this.random) = ([any, any, any, any, largest, largest, largest, largest, farthest, farthest, nearest], random);
    }

    /// <summary>Counts the smaller keys of each. That has no branch to mispredict, which is what sorting a handful costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> Sort(ReadOnlySpan<int> idle, DraftLegs legs)
    {
        var (ranks, noise) = (rules[random.Below(rules.Length)], random.Next());
        for (var index = 0; index < idle.Length; index++)
        {
            noise = Hashing.Mix(noise, index);
            keys[index] = ranks[legs.From(idle[index])] | (int)(noise >> (64 - RankShift + IndexBits)) << IndexBits | index;
        }

        Vector256.Create(int.MaxValue).CopyTo(keys, idle.Length);
        for (var index = 0; index < idle.Length; index++)
        {
            var (key, smaller) = (Vector256.Create(keys[index]), 0u);
            for (var first = 0; first < idle.Length; first += Width)
            {
                smaller += uint.PopCount(Vector256.LessThan(Vector256.LoadUnsafe(ref keys[first]), key).ExtractMostSignificantBits());
            }

            sorted[smaller] = idle[index];
        }

        return sorted.AsSpan(0, idle.Length);
    }
}
