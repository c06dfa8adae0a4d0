using MassTransit;
using MassTransit.RabbitMqTransport;
using MassTransit.Transports;
using RabbitMQ.Client;
using VcvrpWorker.Messaging.Inbound;

namespace VcvrpWorker.Messaging.Broker;

/// <summary>
/// A consumer on every work queue but that of <see cref="ControlConsumer"/>. It serves for one start, since a MassTransit bus that is
/// started again passes over each endpoint that was faulted. Every wait has a limit of our own: an endpoint that loses its channel as
/// it starts never heeds a token again.
/// </summary>
internal sealed class BrokerConsumers : IAsyncDisposable
{
    private static readonly TimeSpan TimeToStart = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(10);

    private readonly CancellationTokenSource stopping;
    private readonly IBusControl bus;

    public BrokerConsumers(DeliveryHandler handler, BusSettings settings, ILoggerFactory loggers, CancellationToken workerStopping)
    {
        stopping = CancellationTokenSource.CreateLinkedTokenSource(workerStopping);
        var handBack = stopping.Token;
        LogContext.ConfigureCurrentLogContext(loggers);
        bus = Bus.Factory.CreateUsingRabbitMq(transport =>
        {
            // MassTransit logs the address that it is given, so it gets one without the password.
            var factory = BrokerAddress.Apply(settings, new ConnectionFactory());
            transport.Host(factory.HostName, (ushort)factory.Port, factory.VirtualHost, "vcvrp consumers", host =>
                host.OnRefreshConnectionFactory = actual => Task.FromResult(BrokerAddress.Apply(settings, actual)));
            foreach (var queue in Topology.WorkQueues.Where(queue => queue != Topology.Control))
            {
                transport.ReceiveEndpoint(queue, endpoint =>
                {
                    Declare(queue, endpoint);
                    endpoint.Consume(Topology.Concurrency(queue, settings), context => TakeAsync(handler, queue, context, handBack));
                });
            }
        });
    }

    /// <summary>Unset while every queue has its consumer.</summary>
    public string? Trouble => bus.CheckHealth() is { Status: not BusHealthStatus.Healthy } health ? health.Description : null;

    public async Task StartAsync()
    {
        try
        {
            await bus.StartAsync(stopping.Token).WaitAsync(TimeToStart, stopping.Token);
        }
        catch (TimeoutException fault)
        {
            throw new TimeoutException($"They did not start in {TimeToStart.TotalSeconds} s.", fault);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        stopping.Dispose();

        // The bus would pass over an endpoint that has just lost its connection, and that one would come back by itself.
        var endpoints = bus.CheckHealth().Endpoints.Values.Select(health => health.ReceiveEndpoint);
        await TryToStopAsync(patience => Task.WhenAll(endpoints.Select(endpoint => endpoint.Stop(patience))));
        await TryToStopAsync(bus.StopAsync);
    }

    private static async Task TryToStopAsync(Func<CancellationToken, Task> stop)
    {
        using var patience = new CancellationTokenSource(TimeToStop);
        await stop(patience.Token).WaitAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static void Declare(string queue, IRabbitMqReceiveEndpointConfigurator endpoint)
    {
        foreach (var (name, value) in BrokerTopology.ArgumentsOf(queue))
        {
            endpoint.SetQueueArgument(name, value);
        }

        foreach (var exchange in BrokerTopology.ExchangesInto(queue))
        {
            endpoint.Bind(exchange);
        }
    }

    private static async Task TakeAsync(DeliveryHandler handler, string queue, ReceiveContext context, CancellationToken handBack)
    {
        var amqp = context.GetPayload<RabbitMqBasicConsumeContext>();
        try
        {
            var delivery = AmqpDeliveries.Read(queue, amqp.Exchange, context.Redelivered, amqp.Properties, context.GetBody());
            await handler.HandleAsync(delivery, handBack, context.CancellationToken);
        }
        catch (Exception) when (!context.CancellationToken.IsCancellationRequested)
        {
            await AmqpDeliveries.RejectAsync(context.GetPayload<ChannelContext>().Channel, amqp.DeliveryTag, context.CancellationToken);

            // MassTransit would answer the delivery a second time, with a nack, unless it is cancelled.
            ((BaseReceiveContext)amqp).Cancel();
            throw;
        }
    }
}
