using System.Diagnostics;

namespace Vcvrp.Dispatch.Telemetry;

public static class DispatchTracing
{
    /// <summary>The name of both the activity source and the meter.</summary>
    public const string Name = "Vcvrp";

    private static readonly ActivitySource Source = new(Name);

    /// <summary>Under the origin's span, or else under the current one.</summary>
    public static Activity? Start(string name, ActivityKind kind, Origin origin)
    {
        var parent = ActivityContext.TryParse(origin.TraceParent, traceState: null, isRemote: true, out var context) ? context : default;
        return Source.StartActivity(name, kind, parent)?.SetTag("messaging.message.conversation_id", origin.CorrelationId);
    }
}
