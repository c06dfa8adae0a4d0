using System.Diagnostics;

namespace Vcvrp.Dispatch;

/// <summary>What ties an event to the message that caused it.</summary>
/// <param name="CorrelationId">The sender's own, as given.</param>
/// <param name="TraceParent">A W3C trace context.</param>
public sealed record Origin(string? CorrelationId = null, string? TraceParent = null)
{
    public static Origin None { get; } = new();

    /// <summary>The same origin, with whatever follows hung under the span that is running now.</summary>
    internal Origin UnderCurrentSpan() => Activity.Current?.Id is { } span ? this with { TraceParent = span } : this;
}
