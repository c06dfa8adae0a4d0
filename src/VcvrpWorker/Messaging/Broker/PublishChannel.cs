using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// A channel that serves until a message is refused: one that first met a quorum queue between two leaders may be refused for ever.
/// It closes once its other messages have their answers, or they would be sent again although they arrived.
/// </summary>
internal sealed class PublishChannel(IChannel amqp)
{
    private int unanswered;
    private volatile bool wasRefused;

    public IChannel Amqp => amqp;

    public bool WasRefused => wasRefused;

    public bool IsUsable => amqp.IsOpen && !wasRefused;

    public async Task PublishAsync(string exchange, string queue, BusMessage message, CancellationToken cancellation)
    {
        Interlocked.Increment(ref unanswered);
        try
        {
            await amqp.BasicPublishAsync(exchange, queue, mandatory: true, AmqpMessages.PropertiesOf(message), message.Body, cancellation);
        }
        catch (PublishException refusal) when (!refusal.IsReturn)
        {
            wasRefused = true;
            throw;
        }
        finally
        {
            if (Interlocked.Decrement(ref unanswered) == 0 && wasRefused)
            {
                await amqp.AbortAsync(cancellation);
            }
        }
    }
}
