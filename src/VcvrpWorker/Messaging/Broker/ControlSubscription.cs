using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// One worker's turn, or place in line, at the control queue. It ends by closing its connection, which puts the message in hand back
/// at the head before the next worker's turn begins. MassTransit cancels its consumer first, and then the next worker overtakes it.
/// </summary>
internal sealed partial class ControlSubscription(IConnection connection, DeliveryHandler handler, ILogger logger) : IAsyncDisposable
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(10);

    private readonly Channel<(ulong Tag, Delivery Delivery)> inbox = Channel.CreateUnbounded<(ulong, Delivery)>();
    private readonly CancellationTokenSource ending = new();
    private Task taking = Task.CompletedTask;
    private volatile bool holdsMessage;

    public bool HoldsMessage => holdsMessage;

    /// <summary>False once the broker has closed the channel or deleted the queue.</summary>
    public bool IsOpen => !taking.IsCompleted;

    public async Task StartAsync(CancellationToken cancellation)
    {
        var channel = await connection.CreateChannelAsync(cancellationToken: cancellation);
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.UnregisteredAsync += (_, _) => ending.CancelAsync();
        consumer.ReceivedAsync += (_, received) =>
        {
            var delivery = AmqpDeliveries.Read(
                Topology.Control, received.Exchange, received.Redelivered, received.BasicProperties, received.Body.ToArray());
            return inbox.Writer.WriteAsync((received.DeliveryTag, delivery)).AsTask();
        };
        await channel.BasicQosAsync(prefetchSize: 0, prefetchCount: 1, global: false, cancellation);
        await channel.BasicConsumeAsync(Topology.Control, autoAck: false, consumer, cancellation);
        taking = TakeAsync(channel, ending.Token);
    }

    public async ValueTask DisposeAsync()
    {
        // The handler ends first, so that it commits nothing once another worker has gone on.
        await ending.CancelAsync();
        await taking.WaitAsync(TimeToStop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await connection.AbortAsync(TimeSpan.FromSeconds(2));
        await connection.DisposeAsync();
        ending.Dispose();
    }

    private async Task TakeAsync(IChannel channel, CancellationToken cancellation)
    {
        await foreach (var (tag, delivery) in inbox.Reader.ReadAllAsync(cancellation))
        {
            holdsMessage = true;
            try
            {
                await handler.HandleAsync(delivery, stopping: CancellationToken.None, cancellation);
                await channel.BasicAckAsync(tag, multiple: false, CancellationToken.None);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested)
            {
                LogFault(fault, delivery.Message.MessageId);
                await AmqpDeliveries.RejectAsync(channel, tag, cancellation);
            }

            holdsMessage = false;
        }
    }

    [LoggerMessage(LogLevel.Error, "Control message {MessageId} could not be settled, and goes back to the head of its queue")]
    private partial void LogFault(Exception fault, string? messageId);
}
