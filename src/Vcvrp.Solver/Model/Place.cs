using System.Runtime.CompilerServices;
using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>A destination or a terminal. Times are milliseconds after departure.</summary>
internal sealed class Place
{
    public const int Depot = 0;

    public const int None = -1;

    /// <summary>Later than any window or due time.</summary>
    public const long Never = Measures.Unlimited * 2;

    // Nearly every question ends at the first window, which is kept here to spare a trip to memory.
    private readonly (long From, long To) first = (0, Never);
    private readonly long secondOpens = Never;

    public required string Id { get; init; }

    public Location? Source { get; init; }

    /// <summary>A depot, or where a truck starts or ends. It has no rules of its own.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>The vehicle types that it takes, a bit each.</summary>
    public ulong AllowedTypes { get; init; } = ulong.MaxValue;

    /// <summary>How many more trips may stop here; <see cref="int.MaxValue"/> for no limit.</summary>
    public int MaxVisits { get; init; } = int.MaxValue;

    public long Service { get; init; }

    /// <summary>In order, and none overlaps another. None means always open.</summary>
    public (long From, long To)[] Windows
    {
        get;
        init
        {
            field = value;
            (first, secondOpens) = (value is [var window, ..] ? window : first, value is [_, var second, ..] ? second.From : Never);
            Closes = value is [.., var last] ? last.To : Never;
        }
    } = [];

    /// <summary>The start of the first window.</summary>
    public long Opens => first.From;

    /// <summary>The end of the last.</summary>
    public long Closes { get; private init; } = Never;

    /// <summary>When unloading starts for a vehicle that comes at <paramref name="arrival"/>, or <see cref="Never"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Start(long arrival) => WindowFrom(arrival).From;

    /// <summary>What is left of the first window that has not closed by some time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (long From, long To) WindowFrom(long time) =>
        time <= first.To ? (Math.Max(time, first.From), first.To) : time > Closes ? (Never, Never) : LaterWindowFrom(time);

    /// <summary>The latest arrival at which unloading still starts by <paramref name="deadline"/>; negative if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LatestArrival(long deadline) =>
        deadline >= secondOpens ? LatestInLaterWindow(deadline) : deadline >= first.From ? Math.Min(first.To, deadline) : -1;

    private (long From, long To) LaterWindowFrom(long time)
    {
        var (windows, index) = (Windows, 1);
        while (time > windows[index].To)
        {
            index++;
        }

        return (Math.Max(time, windows[index].From), windows[index].To);
    }

    private long LatestInLaterWindow(long deadline)
    {
        // Opening hours make many windows, and a deadline is mostly among the first few or the last few.
        var windows = Windows;
        var index = deadline < windows[windows.Length / 2].From ? 1 : windows.Length - 1;
        while (index + 1 < windows.Length && windows[index + 1].From <= deadline)
        {
            index++;
        }

        while (windows[index].From > deadline)
        {
            index--;
        }

        return Math.Min(windows[index].To, deadline);
    }
}
