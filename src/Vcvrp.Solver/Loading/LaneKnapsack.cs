using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vcvrp.Solver.Loading;

/// <summary>The most valuable units that fit a lane, for every lane length up to the longest at once. Not thread-safe.</summary>
internal sealed class LaneKnapsack(int longestLane)
{
    private const int Width = 8;

    private readonly List<(int Item, int Units, int Length)> bundles = [];
    private readonly List<byte[]> isTaken = [];
    private readonly int[] best = new int[longestLane + Width];
    private double scale;

    /// <param name="items">All item types.</param>
    /// <param name="values">What a unit of each is worth.</param>
    /// <param name="stock">How many of each may be taken.</param>
    public void Solve(Item[] items, ReadOnlySpan<double> values, ReadOnlySpan<int> stock)
    {
        var density = 1e-12;
        foreach (var item in items)
        {
            density = stock[item.Index] > 0 ? Math.Max(density, values[item.Index] / item.Length) : density;
        }

        // Whole numbers, rounded up, so that no lane is ever worth more than it is said to be.
        scale = (1 << 30) / (density * best.Length);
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

                Add(best, isTaken[bundles.Count], units * item.Length,
                    (int)Math.Ceiling(units * values[item.Index] * scale), Vector256.IsHardwareAccelerated);
                bundles.Add((item.Index, units, units * item.Length));
            }
        }
    }

    /// <summary>No load of such a lane is worth more.</summary>
    public double Value(int length) => best[length] / scale;

    /// <summary>The item type of each unit of the best load, in rising order.</summary>
    public int[] Load(int length)
    {
        var load = new List<int>();
        for (var bundle = bundles.Count - 1; bundle >= 0; bundle--)
        {
            if ((isTaken[bundle][length / Width] >> (length % Width) & 1) != 0)
            {
                load.AddRange(Enumerable.Repeat(bundles[bundle].Item, bundles[bundle].Units));
                length -= bundles[bundle].Length;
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
