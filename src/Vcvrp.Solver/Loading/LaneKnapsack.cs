using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vcvrp.Solver.Loading;

/// <summary>The most valuable units that fit a lane, for every lane length up to the longest at once. Not thread-safe.</summary>
internal sealed class LaneKnapsack
{
    private const int Width = 8;

    private readonly List<(int Item, int Units, int Cells)> bundles = [];
    private readonly List<byte[]> isTaken = [];
    private readonly Item[] items;
    private readonly int longestLane;
    private readonly int step;
    private readonly int[] best;
    private double scale;

    public LaneKnapsack(Item[] items, int longestLane)
    {
        // Lengths are often whole centimetres, and then one cell for each is as exact.
        step = Math.Max(1, (int)items.Select(item => (BigInteger)item.Length).Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor));
        (this.items, this.longestLane, best) = (items, longestLane, new int[longestLane / step + Width]);
    }

    /// <param name="values">What a unit of each item type is worth.</param>
    /// <param name="stock">How many of each may be taken.</param>
    public void Solve(ReadOnlySpan<double> values, ReadOnlySpan<int> stock)
    {
        var density = 1e-12;
        foreach (var item in items)
        {
            density = stock[item.Index] > 0 ? Math.Max(density, values[item.Index] / item.Length) : density;
        }

        // Whole numbers, rounded up, so that no lane is ever worth more than it is said to be.
        scale = (1 << 30) / (density * (longestLane + Width));
        bundles.Clear();
        Array.Clear(best);
        foreach (var item in items)
        {
            // Bundles of 1, 2, 4 and so on make up every count.
            var left = values[item.Index] > 0 ? Math.Min(stock[item.Index], longestLane / item.Length) : 0;
            for (var units = 1; left > 0; units = Math.Min(2 * units, left -= units))
            {
                if (isTaken.Count == bundles.Count)
                {
                    isTaken.Add(new byte[best.Length / Width]);
                }

                var (cells, value) = (units * item.Length / step, (int)Math.Ceiling(units * values[item.Index] * scale));
                Add(best, isTaken[bundles.Count], cells, value, Vector256.IsHardwareAccelerated);
                bundles.Add((item.Index, units, cells));
            }
        }
    }

    /// <summary>No load of such a lane is worth more.</summary>
    public double Value(int length) => best[length / step] / scale;

    /// <summary>The item type of each unit of the best load, in rising order.</summary>
    public int[] Load(int length)
    {
        var (load, room) = (new List<int>(), length / step);
        for (var bundle = bundles.Count - 1; bundle >= 0; bundle--)
        {
            if ((isTaken[bundle][room / Width] >> (room % Width) & 1) != 0)
            {
                load.AddRange(Enumerable.Repeat(bundles[bundle].Item, bundles[bundle].Units));
                room -= bundles[bundle].Cells;
            }
        }

        load.Reverse();
        return [.. load];
    }

    /// <summary>One step of the 0/1 knapsack, from the longest length down so that a bundle is taken once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Add(int[] best, byte[] isTaken, int length, int value, bool vectorised)
    {
        Array.Clear(isTaken);
        var end = isTaken.Length * Width;
        for (; vectorised && end - Width >= length; end -= Width)
        {
            var without = Vector256.Create(best, end - Width);
            var with = Vector256.Create(best, end - Width - length) + Vector256.Create(value);
            isTaken[end / Width - 1] = (byte)Vector256.GreaterThan(with, without).ExtractMostSignificantBits();
            Vector256.Max(with, without).CopyTo(best, end - Width);
        }

        for (var room = end - 1; room >= length; room--)
        {
            if (best[room - length] + value > best[room])
            {
                best[room] = best[room - length] + value;
                isTaken[room / Width] |= (byte)(1 << (room % Width));
            }
        }
    }
}
