using Vcvrp.Solver.Loading;

namespace Vcvrp.Solver.Timing;

/// <summary>The latest verdicts on schedules, by a hash of the work. Any thread may use it.</summary>
internal sealed class VerdictCache(int demands)
{
    private Entry[] Entries => field ??= new Entry[demands < 20 ? 1 << 10 : 1 << 16];

    public bool TryGet(ulong key, out TimeVerdict verdict)
    {
        (var check, verdict) = CacheSlots.Of(Entries, key);
        return (check ^ Bits(verdict)) == key;
    }

    public TimeVerdict Add(ulong key, TimeVerdict verdict)
    {
        CacheSlots.Of(Entries, key) = new Entry(key ^ Bits(verdict), verdict);
        return verdict;
    }

    private static ulong Bits(TimeVerdict verdict) => (ulong)verdict.TimeWarp ^ BitConverter.DoubleToUInt64Bits(verdict.Cost);

    /// <summary>The key is stored mixed with the verdict, so an entry that two threads wrote at once matches no key.</summary>
    private readonly record struct Entry(ulong Check, TimeVerdict Verdict);
}
