using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;
using Vcvrp.Dispatch.Outbox;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// Publishes as mandatory and waits for the confirm. It has a connection of its own, so that a broker that slows publishers down
/// does not hold up acknowledgements, and a channel for each exchange, since a refused message closes its channel.
/// </summary>
internal sealed partial class BrokerSender(BusSettings settings) : IBusSender, IAsyncDisposable
{
    private readonly SemaphoreSlim opening = new(1);
    private readonly ConcurrentDictionary<string, PublishChannel> channels = [];
    private IConnection? connection;
    private volatile bool declared;

    public bool IsDurable => true;

    public int MaxMessageBytes { get; private set; } = int.MaxValue;

    public Task PublishAsync(string exchange, BusMessage message, CancellationToken cancellation) =>
        PublishAsync(exchange, "", message, cancellation);

    public Task SendAsync(string queue, BusMessage message, CancellationToken cancellation) =>
        PublishAsync("", queue, message, cancellation);

    /// <summary>An open connection, on which every exchange and queue has been declared.</summary>
    public async Task<IConnection> ConnectAsync(CancellationToken cancellation)
    {
        await ChannelAsync("", cancellation);
        return connection!;
    }

    public async ValueTask DisposeAsync()
    {
        await CloseAsync();
        opening.Dispose();
    }

    private async Task PublishAsync(string exchange, string queue, BusMessage message, CancellationToken cancellation)
    {
        var channel = await ChannelAsync(exchange, cancellation);
        try
        {
            await channel.PublishAsync(exchange, queue, message, cancellation);
        }
        catch (PublishException refusal) when (refusal.IsReturn)
        {
            // One of our own queues has been deleted.
            declared &= !(queue == Topology.Parked || Topology.WorkQueues.Contains(queue));
            throw new UnroutableMessageException($"No queue takes messages sent to '{exchange}{queue}'. They wait for one.", refusal);
        }
        catch (PublishException refusal)
        {
            throw new MessageRefusedException(
                $"A queue refused a message sent to '{exchange}{queue}'. It may be full, or have no leader.", refusal);
        }
        catch (Exception) when (SizeLimit().Match(channel.Amqp.CloseReason?.ReplyText ?? "") is { Success: true } limit)
        {
            MaxMessageBytes = int.Parse(limit.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
            throw new IOException($"The broker takes messages of {MaxMessageBytes} bytes at most.");
        }
    }

    private async ValueTask<PublishChannel> ChannelAsync(string exchange, CancellationToken cancellation)
    {
        if (declared && channels.TryGetValue(exchange, out var channel) && channel.IsUsable)
        {
            return channel;
        }

        await opening.WaitAsync(cancellation);
        try
        {
            if (connection is not { IsOpen: true })
            {
                await CloseAsync();
                connection = await BrokerAddress.Apply(settings, new ConnectionFactory())
                    .CreateConnectionAsync("vcvrp publisher", cancellation);
            }

            if (!channels.TryGetValue(exchange, out channel) || !channel.IsUsable)
            {
                declared &= channel is null or { WasRefused: true }; // Otherwise it may have been closed because its exchange is gone.
                var confirmed = new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true);
                channels[exchange] = channel = new(await connection.CreateChannelAsync(confirmed, cancellation));
            }

            if (!declared)
            {
                await BrokerTopology.DeclareAsync(channel.Amqp, cancellation);
                declared = true;
            }

            return channel;
        }
        catch (BrokerUnreachableException fault)
        {
            throw new IOException(
                $"The broker at {BrokerAddress.WithoutSecrets(settings.Broker!)} is unavailable: {fault.GetBaseException().Message}",
                fault);
        }
        finally
        {
            opening.Release();
        }
    }

    private async Task CloseAsync()
    {
        declared = false;
        channels.Clear();
        if (Interlocked.Exchange(ref connection, null) is { } closing)
        {
            await closing.AbortAsync(TimeSpan.FromSeconds(2));
            await closing.DisposeAsync();
        }
    }

    [GeneratedRegex("is larger than (?:configured )?max size ([0-9]{1,9})")]
    private static partial Regex SizeLimit();
}
