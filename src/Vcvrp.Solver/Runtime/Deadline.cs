using System.Diagnostics;

namespace Vcvrp.Solver.Runtime;

/// <summary>When work must end: at a time on the monotonic clock, or on cancellation.</summary>
internal sealed class Deadline
{
    private readonly long start;

    public Deadline(TimeSpan limit, CancellationToken cancellation)
        : this(Stopwatch.GetTimestamp(), limit, cancellation)
    {
    }

    private Deadline(long start, TimeSpan limit, CancellationToken cancellation) =>
        (this.start, Limit, Cancellation) = (start, limit, cancellation);

    public static Deadline None => new(TimeSpan.FromDays(365), CancellationToken.None);

    public TimeSpan Limit { get; }

    public CancellationToken Cancellation { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(start);

    public TimeSpan Remaining =>
        Cancellation.IsCancellationRequested ? TimeSpan.Zero : TimeSpan.FromTicks(Math.Max(0, (Limit - Elapsed).Ticks));

    public bool HasPassed => Remaining == TimeSpan.Zero;

    /// <summary>The same clock, ending sooner.</summary>
    public Deadline Sparing(TimeSpan reserve) => new(start, Limit - reserve, Cancellation);

    /// <summary>A clock that starts now and runs for a share of what remains.</summary>
    public Deadline Share(double share) => new(Remaining * share, Cancellation);
}
