using Vcvrp.Dispatch;

namespace VcvrpWorker.Messaging.Inbound;

/// <param name="Queue">The queue that it came from.</param>
/// <param name="Kind">Unset if nothing says what it is.</param>
/// <param name="Message">The message itself.</param>
/// <param name="Interruptions">How often this queue has handed it to a consumer that never answered.</param>
internal sealed record Delivery(string Queue, MessageKind? Kind, BusMessage Message, long Interruptions = 0)
{
    /// <summary>Its place in the queue matters, so it waits out an outage in hand and is never handed back to the end.</summary>
    public bool IsInOrder => Queue == Topology.Control;

    /// <summary>The message, able to say what it is in any other queue.</summary>
    public BusMessage Labelled => Message.WithHeader(BusMessage.KindHeader, Kind?.ToString());
}
