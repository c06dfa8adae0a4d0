using System.Collections.Concurrent;

namespace Vcvrp.Dispatch.Outbox;

/// <summary>The kinds of event that nobody subscribes to, going by this process's last try to send one.</summary>
internal sealed class UnboundChannels
{
    private readonly ConcurrentDictionary<OutboxChannel, bool> unbound = [];

    public bool this[OutboxChannel channel]
    {
        get => unbound.GetValueOrDefault(channel);
        set => unbound[channel] = value;
    }
}
