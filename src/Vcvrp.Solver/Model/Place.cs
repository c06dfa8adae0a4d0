using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>The depot or a destination. Times are milliseconds after departure.</summary>
internal sealed class Place
{
    public const int Depot = 0;

    /// <summary>Later than any window or due time.</summary>
    public const long Never = Measures.Unlimited * 2;

    public required string Id { get; init; }

    public Location? Source { get; init; }

    /// <summary>The vehicle types that it takes, a bit each.</summary>
    public ulong AllowedTypes { get; init; } = ulong.MaxValue;

    /// <summary>How many more trips may stop here; <see cref="int.MaxValue"/> for no limit.</summary>
    public int MaxVisits { get; init; } = int.MaxValue;

    public long Service { get; init; }

    /// <summary>By opening time. None means always open.</summary>
    public (long From, long To)[] Windows { get; init; } = [];

    /// <summary>When unloading starts for a vehicle that comes at <paramref name="arrival"/>, or <see cref="Never"/>.</summary>
    public long Start(long arrival)
    {
        foreach (var (from, to) in Windows)
        {
            if (arrival <= to)
            {
                return Math.Max(arrival, from);
            }
        }

        return Windows.Length == 0 ? arrival : Never;
    }

    /// <summary>The latest arrival at which unloading still starts by <paramref name="deadline"/>; negative if there is none.</summary>
    public long LatestArrival(long deadline)
    {
        var latest = Windows.Length == 0 ? deadline : -1;
        foreach (var (from, to) in Windows)
        {
            if (from <= deadline)
            {
                latest = Math.Max(latest, Math.Min(to, deadline));
            }
        }

        return latest;
    }
}
