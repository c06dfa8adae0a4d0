using RabbitMQ.Client;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class FailedDeliveryTests
{
    private static readonly byte[] Unreadable = [.. "not JSON"u8];

    /// <summary>The tested broker counts a nack as it does a reject, and RabbitMQ 4.3 does not, so this reads the wire.</summary>
    [Theory]
    [InlineData(AmqpClient.Batches)]
    [InlineData("site-updated")]
    public async Task Handler_ThrowsAsItParksAMessage_RejectsItRatherThanNacksAndKeepsIt(string exchange)
    {
        await using var stack = await Stack.CreateAsync();
        var wire = new AmqpWire();
        stack.ProxyBroker(wire.Tap);
        var worker = await stack.StartHostedAsync();
        await stack.Client.Channel.QueueDeleteAsync(AmqpClient.Parked);

        // Room is made by taking a message out, since the broker confirms one that is on its way into a queue as that is deleted.
        var roomForOne = new Dictionary<string, object?>(AmqpClient.NoRoom) { ["x-max-length"] = 1 };
        await stack.Client.Channel.QueueDeclareAsync(AmqpClient.Parked, durable: true, exclusive: false, autoDelete: false, roomForOne);
        await stack.Client.Channel.BasicPublishAsync("", AmqpClient.Parked, "filler"u8.ToArray());

        await stack.Client.PublishAsync(exchange, Unreadable);
        await Eventually.HoldsAsync(() => wire.Count(AmqpWire.Reject) >= 2);
        await stack.Client.TakeParkedAsync();
        await worker.LogsAsync("Parked ");

        Assert.Equal(Unreadable, (await stack.Client.TakeParkedAsync()).Body);
        Assert.Equal(0, wire.Count(AmqpWire.Nack));
        Assert.DoesNotContain("unknown delivery tag", worker.Log, StringComparison.Ordinal);
    }
}
