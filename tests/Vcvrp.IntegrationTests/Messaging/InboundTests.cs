using System.Text;
using RabbitMQ.Client;
using Vcvrp.IntegrationTests.Harness;
using Vcvrp.Solver;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class InboundTests
{
    [Fact]
    public async Task Batch_InAnyFormUnderAnyContentType_IsPlannedWithItsWarnings()
    {
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();
        string?[] contentTypes = [null, "application/json", "application/vnd.masstransit+json", "application/xml", "not a type;;"];
        Func<string, byte[]>[] forms =
        [
            Encoding.UTF8.GetBytes,
            json => Encoding.UTF8.GetBytes($$"""{"messageId":"7","messageType":["urn:message:Theirs:Order"],"message":{{json}}}"""),
            json => [.. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes(json.Replace("batchId", "batch_id", StringComparison.Ordinal))],
        ];

        foreach (var (number, (contentType, form)) in contentTypes.SelectMany(_ => forms, (type, form) => (type, form)).Index())
        {
            var json = Encoding.UTF8.GetString(Batch($"b{number}", $"unit of b{number}").ByItself().Json())
                .Replace("maxStops", "maxStosp", StringComparison.Ordinal);
            await stack.Client.PublishAsync(AmqpClient.Batches, form(json), new BasicProperties
            {
                ContentType = contentType,
                MessageId = "no guid",
            });
        }

        Assert.All((await stack.Client.PlansOfAsync(contentTypes.Length * forms.Length)).Values, plan =>
        {
            Assert.Equal([$"unit of {plan.WaveId}"], plan.Units());
            Assert.Contains("maxStops", Assert.Single(plan.Warnings), StringComparison.Ordinal);
        });
    }

    [Fact]
    public async Task Batch_Malformed_IsRejectedWithEveryFaultAndNotParked()
    {
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();
        var malformed = """
            {"batch_id": 17, "revision": "3", "siteId": "port", "orders": [
              {"orderId": "a\u0000", "destination": "north", "itemType": "car", "quantity": "many"},
              {"orderId": "b", "destination": "north", "itemType": "car", "quantity": -1}]}
            """u8.ToArray();

        await stack.Client.PublishAsync(AmqpClient.Batches, malformed, new BasicProperties { CorrelationId = "theirs" });
        var received = await stack.Client.NextAsync(AmqpClient.Rejections);
        await stack.Client.PublishAsync(AmqpClient.Batches, """{"hello": "\ud800", "\ud800": 1}"""u8.ToArray());
        var unrelated = await stack.Client.NextRejectionAsync();

        var rejection = received.As<OrderBatchRejected>();
        Assert.Equal(("17", 3, "theirs"), (rejection.BatchId, rejection.Revision, received.Properties.CorrelationId));
        Assert.Equal(
            ["$.orders[0].orderId", "$.orders[0].quantity", "$.orders[1].quantity"], rejection.Errors.Select(error => error.Path).Order());
        Assert.Contains(unrelated.Errors, error => error.Path == "$.batchId");
        Assert.Equal(0, await stack.Client.CountAsync(AmqpClient.Parked));
    }

    [Fact]
    public async Task Message_UnreadableOrRefusedWithoutAnEvent_IsParkedWholeWithTheReason()
    {
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();
        (string Exchange, byte[] Body, string Reason)[] cases =
        [
            (AmqpClient.Batches, [], "empty"),
            (AmqpClient.Batches, """{"batchId": "cut off", "ord"""u8.ToArray(), "not valid JSON"),
            (AmqpClient.Batches, [0xC3, 0x28, 0, 1, 2, 3, 0xFF], "document"),
            ("site-updated", """{"siteId": "port"}"""u8.ToArray(), "$.site"),
            ("trip-dispatched", new TripDispatched { PlanId = Guid.Empty, TripId = "T1" }.Json(), "No plan"),
        ];

        foreach (var (exchange, body, reason) in cases)
        {
            var headers = new Dictionary<string, object?> { ["theirs"] = "kept" };
            await stack.Client.PublishAsync(exchange, body, new BasicProperties { MessageId = "m1", Headers = headers });
            var parked = await stack.Client.TakeParkedAsync();

            Assert.Equal(body, parked.Body);
            Assert.Contains(reason, parked.Header("vcvrp-reason"), StringComparison.Ordinal);
            Assert.Equal(("m1", "kept"), (parked.Properties.MessageId, parked.Header("theirs")));
        }

        await stack.Client.PublishAsync(Batch("after", "V1"));
        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Fact]
    public async Task Message_OverTheLimitAndTheClientLibrarysDefault_IsParkedWholeAndBlocksNothing()
    {
        await using var servers = new OwnServers("max_message_size = 268435456");
        await servers.RunAsync("start", "rabbitmq");
        await using var stack = await Stack.CreateAsync(broker: await servers.BrokerAsync());
        await stack.StartHostedAsync();
        var oversized = new byte[RequestLimits.MaxBytes + 1];
        Array.Fill(oversized, (byte)' ');
        Paper.Json().CopyTo(oversized, 0);

        await stack.Client.PublishAsync(AmqpClient.Batches, oversized);
        await stack.Client.PublishAsync(Batch("after", "V1"));

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
        var parked = await stack.Client.TakeParkedAsync();
        Assert.True(oversized.AsSpan().SequenceEqual(parked.Body));
        Assert.Contains("limit", parked.Header("vcvrp-reason"), StringComparison.Ordinal);
    }
}
