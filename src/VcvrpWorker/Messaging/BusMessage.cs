using System.Collections.Immutable;
using System.Text;

namespace VcvrpWorker.Messaging;

/// <summary>A message as it travels, on either transport.</summary>
internal sealed record BusMessage(ReadOnlyMemory<byte> Body)
{
    public const string KindHeader = "vcvrp-kind";
    public const string ReasonHeader = "vcvrp-reason";
    public const string ParkedAtHeader = "vcvrp-parked-at";
    public const string WaitingSinceHeader = "vcvrp-waiting-since";
    public const string TraceHeader = "traceparent";
    public const string MassTransitTraceHeader = "MT-Activity-Id";

    public string? ContentType { get; init; }

    public string? MessageId { get; init; }

    public string? CorrelationId { get; init; }

    public string? ReplyTo { get; init; }

    public ImmutableDictionary<string, object?> Headers { get; init; } = [];

    public string? Header(string name) => Headers.GetValueOrDefault(name) switch
    {
        byte[] bytes => Encoding.UTF8.GetString(bytes),
        var value => value?.ToString(),
    };

    public BusMessage WithHeader(string name, string? value) =>
        this with { Headers = value is null ? Headers.Remove(name) : Headers.SetItem(name, value) };
}
