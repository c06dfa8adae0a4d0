namespace Vcvrp.Dispatch.Outbox;

/// <summary>Each is relayed by itself, so an event that nobody subscribes to holds up no other kind.</summary>
internal enum OutboxChannel
{
    Work,
    Plans,
    Rejections,
}
