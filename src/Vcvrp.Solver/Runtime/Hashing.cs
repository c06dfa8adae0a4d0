namespace Vcvrp.Solver.Runtime;

internal static class Hashing
{
    /// <summary>SplitMix64: spreads neighbouring numbers over all 64 bits, the same in every process.</summary>
    public static ulong Scramble(ulong value)
    {
        value = (value + 1) * 0x9E3779B97F4A7C15;
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }

    /// <summary>The same in any order.</summary>
    public static ulong OfSet(ReadOnlySpan<int> members)
    {
        var hash = 0UL;
        foreach (var member in members)
        {
            hash += Scramble((ulong)member);
        }

        return hash;
    }

    /// <summary>Adds one more value to the hash of a sequence, more cheaply.</summary>
    public static ulong Mix(ulong hash, long value)
    {
        hash = (hash + (ulong)value) * 0x9E3779B97F4A7C15;
        return hash ^ (hash >> 32);
    }
}
