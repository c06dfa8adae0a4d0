using System.Numerics;
using System.Runtime.Intrinsics;

namespace Vcvrp.Solver.Search.Recreate;

/// <summary>Picks out the few routes that have room, sixteen slots at a time.</summary>
internal static class RoomScan
{
    public const int Width = 16;

    /// <summary>A bit for each of the slots from <paramref name="first"/> that has at least so much room.</summary>
    public static uint AtLeast(float[] room, int first, float needed) =>
        Vector256.IsHardwareAccelerated ? Vectorised(room.AsSpan(first, Width), needed) : Portable(room.AsSpan(first, Width), needed);

    public static int Lowest(uint slots) => BitOperations.TrailingZeroCount(slots);

    internal static uint Vectorised(ReadOnlySpan<float> room, float needed) =>
        Vector256.GreaterThanOrEqual(Vector256.Create(room), Vector256.Create(needed)).ExtractMostSignificantBits()
        | Vector256.GreaterThanOrEqual(Vector256.Create(room[8..]), Vector256.Create(needed)).ExtractMostSignificantBits() << 8;

    internal static uint Portable(ReadOnlySpan<float> room, float needed)
    {
        var slots = 0u;
        for (var slot = 0; slot < room.Length; slot++)
        {
            slots |= (room[slot] >= needed ? 1u : 0u) << slot;
        }

        return slots;
    }
}
