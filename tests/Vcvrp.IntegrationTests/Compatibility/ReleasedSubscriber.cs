extern alias Released;

using System.Text.Json;
using System.Threading.Channels;
using MassTransit;
using Vcvrp.IntegrationTests.Harness;
using Old = Released::Vcvrp.Contracts;

namespace Vcvrp.IntegrationTests.Compatibility;

/// <summary>An integrator built on the released contracts, who gets each event twice: by a plain client, and by MassTransit.</summary>
internal sealed class ReleasedSubscriber : IAsyncDisposable
{
    private readonly Channel<object> fromMassTransit = Channel.CreateUnbounded<object>();
    private readonly AmqpClient plain;
    private readonly IBusControl bus;

    public ReleasedSubscriber(AmqpClient plain)
    {
        this.plain = plain;
        bus = Bus.Factory.CreateUsingRabbitMq(rabbit =>
        {
            rabbit.Host(new Uri(TestEnvironment.RabbitMq));
            rabbit.UseRawJsonDeserializer();
            rabbit.Message<Old.DispatchPlanReady>(message => message.SetEntityName(AmqpClient.Plans));
            rabbit.Message<Old.OrderBatchRejected>(message => message.SetEntityName(AmqpClient.Rejections));
            rabbit.ReceiveEndpoint(new TemporaryEndpointDefinition(), endpoint =>
            {
                endpoint.Handler<Old.DispatchPlanReady>(context => fromMassTransit.Writer.WriteAsync(context.Message).AsTask());
                endpoint.Handler<Old.OrderBatchRejected>(context => fromMassTransit.Writer.WriteAsync(context.Message).AsTask());
            });
        });
    }

    public Task StartAsync() => bus.StartAsync();

    public Task SendAsync(string exchange, object message) => plain.PublishAsync(exchange, JsonOf(message));

    public async Task<Old.DispatchPlanReady> PlanAsync(Old.PlanRequest batch)
    {
        await SendAsync(AmqpClient.Batches, batch);
        return await NextPlanAsync();
    }

    public Task<Old.DispatchPlanReady> NextPlanAsync() => NextAsync<Old.DispatchPlanReady>(AmqpClient.Plans);

    public Task<Old.OrderBatchRejected> NextRejectionAsync() => NextAsync<Old.OrderBatchRejected>(AmqpClient.Rejections);

    public async ValueTask DisposeAsync() => await bus.StopAsync();

    private static byte[] JsonOf(object message) =>
        JsonSerializer.SerializeToUtf8Bytes(message, message.GetType(), Old.ContractJson.Default);

    private async Task<T> NextAsync<T>(string exchange) where T : notnull
    {
        var body = (await plain.NextAsync(exchange)).Root;
        var read = (T)(body.TryGetProperty("message", out var inner) ? inner : body).Deserialize(typeof(T), Old.ContractJson.Default)!;
        var consumed = await fromMassTransit.Reader.ReadAsync().AsTask().WaitAsync(Eventually.Patience);
        Assert.Equal(JsonOf(read), JsonOf(consumed));
        return read;
    }
}
