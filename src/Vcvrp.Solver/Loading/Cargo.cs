namespace Vcvrp.Solver.Loading;

/// <summary>The sums of a multiset of units. The hash adds up like the rest, so it names the multiset in any order.</summary>
internal readonly record struct Cargo(long Units, long Weight, long Length, ulong Hash)
{
    public static Cargo operator +(in Cargo a, in Cargo b) =>
        new(a.Units + b.Units, a.Weight + b.Weight, a.Length + b.Length, a.Hash + b.Hash);

    public static Cargo operator -(in Cargo a, in Cargo b) =>
        new(a.Units - b.Units, a.Weight - b.Weight, a.Length - b.Length, a.Hash - b.Hash);

    public static Cargo operator *(in Cargo a, int times) =>
        new(a.Units * times, a.Weight * times, a.Length * times, a.Hash * (ulong)times);
}
