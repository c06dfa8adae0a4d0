namespace Vcvrp.Testing;

/// <summary>The real clock, which a test can put forward.</summary>
internal sealed class ShiftedClock : TimeProvider
{
    private TimeSpan shift;

    /// <summary>With this set, only <see cref="Advance"/> moves it.</summary>
    public DateTimeOffset? StoppedAt { get; set; }

    public void Advance(TimeSpan by) => shift += by;

    public override DateTimeOffset GetUtcNow() => (StoppedAt ?? base.GetUtcNow()) + shift;

    /// <summary>Timers that are made meanwhile never fire.</summary>
    public bool HoldsTimers { get; set; }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        base.CreateTimer(callback, state, HoldsTimers ? Timeout.InfiniteTimeSpan : dueTime, period);
}
