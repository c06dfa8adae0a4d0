namespace Vcvrp.Dispatch.Outbox;

/// <param name="Count">Messages that somebody is waiting for.</param>
/// <param name="Age">How long the oldest of those has waited.</param>
/// <param name="Unbound">Events that wait for a subscriber, who may never come.</param>
internal readonly record struct OutboxBacklog(int Count, TimeSpan Age, int Unbound);
