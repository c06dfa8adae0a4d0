using System.Net.Http.Json;
using RabbitMQ.Client;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class OutboundTests
{
    [Fact]
    public async Task Event_WithNoSubscriber_WaitsForOneAndHoldsUpNothingElse()
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        await stack.Client.SubscribeAsync(AmqpClient.Plans);
        var worker = await stack.StartHostedAsync();

        await Task.WhenAll(
            Enumerable.Range(0, 40).Select(number => stack.Client.PublishAsync(Batch($"bad{number}") with { Revision = 0 })));
        await worker.LogsAsync("No queue takes messages sent to 'order-batch-rejected'");
        await stack.Client.PublishAsync(Batch("good", "V1"));
        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
        await stack.Client.SubscribeAsync(AmqpClient.Rejections);

        var rejected = new HashSet<string>();
        while (rejected.Count < 40)
        {
            rejected.Add((await stack.Client.NextRejectionAsync()).BatchId);
        }

        await Eventually.HoldsAsync(async () => await stack.Database.QueryAsync("SELECT count(*) FROM outbox") is ["0"]);
    }

    [Fact]
    public async Task Event_RefusedByAFullQueue_StaysInTheOutboxUntilItIsTaken()
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        var worker = await stack.StartHostedAsync();
        var noRoom = new Dictionary<string, object?> { ["x-max-length"] = 0, ["x-overflow"] = "reject-publish" };
        var full = await stack.Client.Channel.QueueDeclareAsync("", durable: false, exclusive: true, autoDelete: true, noRoom);
        await stack.Client.Channel.QueueBindAsync(full, AmqpClient.Plans, "");

        await stack.Client.PublishAsync(Batch("a", "V1"));
        await worker.LogsAsync("A queue refused a message sent to 'dispatch-plan-ready'");
        Assert.Contains("DispatchPlanReady", await stack.Database.QueryAsync("SELECT kind FROM outbox"));
        await stack.Client.Channel.QueueDeleteAsync(full);
        await stack.Client.SubscribeAsync(AmqpClient.Plans);

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Fact]
    public async Task Event_InRawFormat_IsThePlainDocumentWithTheSendersCorrelationId()
    {
        await using var stack = await Stack.CreateAsync();
        stack.Settings["Vcvrp:Bus:Format"] = "raw";
        await stack.StartHostedAsync();

        await stack.Client.PublishAsync(AmqpClient.Batches, Paper.Json(), new BasicProperties { CorrelationId = "order run 7" });
        var received = await stack.Client.NextAsync(AmqpClient.Plans);

        Assert.Equal(("application/json", "order run 7", true),
            (received.Properties.ContentType, received.Properties.CorrelationId, received.Properties.Persistent));
        Assert.Equal("dpm-mst", received.Root.GetProperty("summary").GetProperty("algorithm").GetString());
        Assert.Equal([received.Root.GetRawText()], await stack.Database.QueryAsync("SELECT document FROM plans"));
    }

    [Fact]
    public async Task Events_LargerThanTheBrokerSaysItTakes_AreCutDownAndThePlanCanBeFetched()
    {
        await using var servers = new OwnServers("max_message_size = 16384");
        await servers.RunAsync("start", "rabbitmq");
        await using var stack = await Stack.CreateAsync(broker: await servers.BrokerAsync());
        stack.Settings["Vcvrp:Bus:PublicUrl"] = "https://planner.example/";
        var worker = await stack.StartHostedAsync();

        await stack.Client.PublishAsync(Paper);
        var plan = await stack.Client.NextPlanAsync();
        await stack.Client.PublishAsync(AmqpClient.Batches,
            [.. """{"batchId":"b","orders":["""u8, .. Enumerable.Repeat("{},"u8.ToArray(), 200).SelectMany(line => line), .. "]}"u8]);
        var rejection = await stack.Client.NextRejectionAsync();

        Assert.Equal((true, 0, 26), (plan.TripsOmitted, plan.Trips.Count, plan.Summary.Vehicles));
        Assert.Equal($"https://planner.example/api/plans/{plan.PlanId}", plan.PlanUrl);
        var whole = await HealthProbe.Http.GetFromJsonAsync(
            new Uri(worker.Health.Address, new Uri(plan.PlanUrl!).AbsolutePath), ContractJson.Default.DispatchPlanReady);
        Assert.Equal(26, whole!.Trips.Count);
        Assert.Equal("too-many-errors", rejection.Errors[^1].Code);
    }
}
