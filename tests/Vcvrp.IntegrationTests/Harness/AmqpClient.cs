using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Threading.Channels;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using VcvrpWorker.Messaging;
using VcvrpWorker.Messaging.Broker;

namespace Vcvrp.IntegrationTests.Harness;

/// <summary>An integrator who has an AMQP library and the contract's names.</summary>
internal sealed class AmqpClient(IConnection connection, IChannel channel) : IAsyncDisposable
{
    public const string Batches = "order-batch-received";
    public const string Plans = "dispatch-plan-ready";
    public const string Rejections = "order-batch-rejected";
    public const string Parked = "vcvrp-parked";

    public static readonly Dictionary<string, object?> NoRoom = new() { ["x-max-length"] = 0, ["x-overflow"] = "reject-publish" };

    private readonly ConcurrentDictionary<string, Channel<Received>> inboxes = [];

    public IChannel Channel => channel;

    /// <summary>It does not reconnect: after the broker has been away, connect again and subscribe again.</summary>
    public static async Task<AmqpClient> ConnectAsync(string address)
    {
        var connection = await BrokerAddress.Apply(new BusSettings { Broker = new Uri(address) }, new ConnectionFactory())
            .CreateConnectionAsync();
        return new(connection, await connection.CreateChannelAsync(new CreateChannelOptions(true, true)));
    }

    /// <summary>Deletes what earlier tests left: the worker's queues and this client's.</summary>
    public async Task ResetAsync()
    {
        foreach (var queue in Topology.WorkQueues.Concat([Parked, QueueFor(Plans), QueueFor(Rejections)]))
        {
            await channel.QueueDeleteAsync(queue);
        }
    }

    /// <summary>Keeps events in a durable queue, where they outlive a restart of the broker.</summary>
    public async Task KeepAsync(params string[] exchanges)
    {
        foreach (var exchange in exchanges)
        {
            await channel.ExchangeDeclareAsync(exchange, ExchangeType.Fanout, durable: true);
            await channel.QueueDeclareAsync(QueueFor(exchange), durable: true, exclusive: false, autoDelete: false);
            await channel.QueueBindAsync(QueueFor(exchange), exchange, "");
        }
    }

    public async Task SubscribeAsync(params string[] exchanges)
    {
        await KeepAsync(exchanges);
        foreach (var exchange in exchanges)
        {
            var consumer = new AsyncEventingBasicConsumer(channel);
            consumer.ReceivedAsync += (_, delivery) =>
                Inbox(exchange).Writer.WriteAsync(new(delivery.Body.ToArray(), new BasicProperties(delivery.BasicProperties))).AsTask();
            await channel.BasicConsumeAsync(QueueFor(exchange), autoAck: true, consumer);
        }
    }

    /// <summary>Subscribes with a queue that refuses every event, and gives its name.</summary>
    public async Task<string> BindFullQueueAsync(string exchange)
    {
        var full = await channel.QueueDeclareAsync("", durable: false, exclusive: true, autoDelete: true, NoRoom);
        await channel.QueueBindAsync(full, exchange, "");
        return full;
    }

    public Task PublishAsync(PlanRequest batch) => PublishAsync(Batches, batch.Json());

    /// <summary>Returns once a queue holds the message.</summary>
    public async Task PublishAsync(string exchange, byte[] body, BasicProperties? properties = null) =>
        await channel.BasicPublishAsync(exchange, "", mandatory: true, properties ?? new BasicProperties { Persistent = true }, body);

    public Task<Received> NextAsync(string exchange) => Inbox(exchange).Reader.ReadAsync().AsTask().WaitAsync(Eventually.Patience);

    public async Task<DispatchPlanReady> NextPlanAsync() => (await NextAsync(Plans)).As<DispatchPlanReady>();

    public async Task<OrderBatchRejected> NextRejectionAsync() => (await NextAsync(Rejections)).As<OrderBatchRejected>();

    /// <summary>The first plan of each of so many waves, passing over repeats.</summary>
    public async Task<Dictionary<string, DispatchPlanReady>> PlansOfAsync(int waves)
    {
        var plans = new Dictionary<string, DispatchPlanReady>();
        while (plans.Count < waves)
        {
            var plan = await NextPlanAsync();
            plans.TryAdd(plan.WaveId, plan);
        }

        return plans;
    }

    public async Task<Received> TakeParkedAsync()
    {
        BasicGetResult? got = null;
        await Eventually.HoldsAsync(async () => (got = await channel.BasicGetAsync(Parked, autoAck: true)) is not null);
        return new(got!.Body.ToArray(), got.BasicProperties);
    }

    public async Task<int> CountAsync(string queue) => (int)await channel.MessageCountAsync(queue);

    public async Task EveryQueueGetsAsync(int consumers)
    {
        foreach (var queue in Topology.WorkQueues)
        {
            // Of a queue that has one consumer at a time, the broker counts only that one.
            var expected = queue == Topology.Control ? 1 : consumers;
            await Eventually.HoldsAsync(async () => await channel.ConsumerCountAsync(queue) == expected, $"{queue} has {expected}");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await connection.AbortAsync();
        await connection.DisposeAsync();
    }

    private static string QueueFor(string exchange) => $"vcvrp-test-{exchange}";

    private Channel<Received> Inbox(string exchange) =>
        inboxes.GetOrAdd(exchange, _ => System.Threading.Channels.Channel.CreateUnbounded<Received>());
}

internal sealed record Received(byte[] Body, IReadOnlyBasicProperties Properties)
{
    public JsonElement Root => JsonElement.Parse(Body);

    public string? Header(string name) =>
        Properties.Headers?.TryGetValue(name, out var value) == true ? Encoding.UTF8.GetString((byte[])value!) : null;

    /// <summary>The event, in either format.</summary>
    public T As<T>() => (T)(Root.TryGetProperty("message", out var inner) ? inner : Root).Deserialize(typeof(T), ContractJson.Default)!;
}
