using System.Text.Json;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Vcvrp.Contracts;

if (args is not (["publish", _] or ["subscribe"]))
{
    Console.Error.WriteLine("Sends a batch to vcvrp, or listens for its plans. Arguments: publish FILE | subscribe");
    return 2;
}

var address = new Uri(Environment.GetEnvironmentVariable("ConnectionStrings__RabbitMq") ?? "amqp://guest:guest@127.0.0.1");
var factory = new ConnectionFactory { Uri = address };
factory.VirtualHost = factory.VirtualHost is "" ? "/" : factory.VirtualHost;
await using var connection = await factory.CreateConnectionAsync();
await using var channel = await connection.CreateChannelAsync(
    new CreateChannelOptions(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));

if (args is ["publish", var file])
{
    // With confirms and "mandatory", this throws unless a worker's queue holds the batch.
    var properties = new BasicProperties { ContentType = "application/json", Persistent = true };
    await channel.BasicPublishAsync("order-batch-received", "", mandatory: true, properties, await File.ReadAllBytesAsync(file));
    return 0;
}

await channel.ExchangeDeclareAsync("dispatch-plan-ready", ExchangeType.Fanout, durable: true);
await channel.QueueDeclareAsync("example-plans", durable: true, exclusive: false, autoDelete: false);
await channel.QueueBindAsync("example-plans", "dispatch-plan-ready", "");
var newest = new Dictionary<string, int>();
var consumer = new AsyncEventingBasicConsumer(channel);
consumer.ReceivedAsync += async (_, delivery) =>
{
    var document = JsonElement.Parse(delivery.Body.Span);
    var plan = (document.TryGetProperty("message", out var inner) ? inner : document).Deserialize(ContractJson.Default.DispatchPlanReady)!;

    // Plans may come twice or out of order: keep the highest version of each wave.
    if (plan.Version > newest.GetValueOrDefault(plan.WaveId))
    {
        newest[plan.WaveId] = plan.Version;
        Console.WriteLine($"{plan.WaveId} version {plan.Version}: {plan.Summary.Units} units on {plan.Summary.Vehicles} vehicles");
    }

    await channel.BasicAckAsync(delivery.DeliveryTag, multiple: false);
};
await channel.BasicConsumeAsync("example-plans", autoAck: false, consumer);
await Task.Delay(Timeout.Infinite);
return 0;
