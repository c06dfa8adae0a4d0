using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vcvrp.Solver.Runtime;

/// <summary>Arithmetic on rows of numbers, several at a time.</summary>
internal static class Vectors
{
    /// <summary>A length of at least so many, with no part of a vector left over.</summary>
    public static int Padded(int length) => (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    public static double Dot(ReadOnlySpan<double> one, ReadOnlySpan<double> other)
    {
        var sum = 0.0;
        for (var index = 0; index < one.Length; index++)
        {
            sum += one[index] * other[index];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var index = 0;
        for (; index + Vector<double>.Count <= target.Length; index += Vector<double>.Count)
        {
            (new Vector<double>(target[index..]) + factor * new Vector<double>(source[index..])).CopyTo(target[index..]);
        }

        for (; index < target.Length; index++)
        {
            target[index] += factor * source[index];
        }
    }

    /// <summary>Raises each number of a <see cref="Padded"/> row to at least the source's plus an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RaiseTo(Span<double> target, double offset, ReadOnlySpan<double> source)
    {
        var targets = MemoryMarshal.Cast<double, Vector<double>>(target);
        var sources = MemoryMarshal.Cast<double, Vector<double>>(source)[..targets.Length];
        var offsets = new Vector<double>(offset);
        for (var index = 0; index < targets.Length; index++)
        {
            targets[index] = Vector.MaxNative(targets[index], sources[index] + offsets);
        }
    }
}
