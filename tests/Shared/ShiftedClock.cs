namespace Vcvrp.Testing;

/// <summary>The real clock, which a test can put forward.</summary>
internal sealed class ShiftedClock : TimeProvider
{
    private TimeSpan shift;

    /// <summary>With this set, only <see cref="Advance"/> moves it.</summary>
    public DateTimeOffset? StoppedAt { get; set; }

    public void Advance(TimeSpan by) => shift += by;

    public override DateTimeOffset GetUtcNow() => (StoppedAt ?? base.GetUtcNow()) + shift;
}
