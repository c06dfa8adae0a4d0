namespace VcvrpWorker.Messaging;

/// <summary>Both methods return once a queue holds the message, and throw otherwise.</summary>
internal interface IBusSender
{
    bool IsDurable { get; }

    int MaxMessageBytes { get; }

    Task PublishAsync(string exchange, BusMessage message, CancellationToken cancellation);

    Task SendAsync(string queue, BusMessage message, CancellationToken cancellation);
}
