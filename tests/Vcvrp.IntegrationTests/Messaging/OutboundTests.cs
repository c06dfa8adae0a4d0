using System.Net.Http.Json;
using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Telemetry;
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
        var full = await stack.Client.BindFullQueueAsync(AmqpClient.Plans);

        await stack.Client.PublishAsync(Batch("a", "V1"));
        await worker.LogsAsync("A queue refused a message sent to 'dispatch-plan-ready'");
        Assert.Contains("DispatchPlanReady", await stack.Database.QueryAsync("SELECT kind FROM outbox"));
        await stack.Client.Channel.QueueDeleteAsync(full);
        await stack.Client.SubscribeAsync(AmqpClient.Plans);

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Fact]
    public async Task Events_RefusedByOneOfTwoSubscribers_ReachTheOtherAtOnceAndThenEverMoreSeldom()
    {
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();
        await stack.Client.BindFullQueueAsync(AmqpClient.Plans);

        await Task.WhenAll(Enumerable.Range(0, 10).Select(number => stack.Client.PublishAsync(Batch($"b{number}", "V1").ByItself())));
        await stack.Client.PlansOfAsync(10);

        // After the second refusal an event is due no sooner than 2 + 4 seconds from its making, and after the third 14.
        await Eventually.HoldsAsync(async () => (await stack.Database.QueryAsync("SELECT 1 FROM outbox WHERE refusals >= 2")).Count == 10);
        Assert.Empty(await stack.Database.QueryAsync(
            "SELECT message_id FROM outbox WHERE due_at < created_at + (2 ^ (refusals + 1) - 2) * interval '1 second'"));
    }

    [Fact]
    public async Task Events_ThatNobodyEverBinds_RaiseNoAlertThenExpireAndStayInTheApi()
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        var worker = await stack.StartHostedAsync();
        var metrics = worker.Services.GetRequiredService<DispatchMetrics>();

        await stack.Client.PublishAsync(Batch("old") with { Revision = 0 });
        await stack.Client.PublishAsync(Batch("") with { WaveId = null });
        await Eventually.HoldsAsync(() => metrics.Outbox == new OutboxBacklog(0, TimeSpan.Zero, Unbound: 2));
        await stack.Database.QueryAsync(
            "UPDATE outbox SET created_at = now() - interval '25 hours' WHERE position('\"old\"' IN body) > 0");
        await worker.LogsAsync("Dropped 1 events");

        Assert.Equal(["1"], await stack.Database.QueryAsync("SELECT count(*) FROM outbox"));
        var listed = await HealthProbe.Http.GetFromJsonAsync<JsonElement>(new Uri(worker.Health.Address, "/api/rejections"));
        Assert.Equal(["", "old"], listed.GetProperty("items").EnumerateArray().Select(item => $"{item.GetProperty("batchId")}").Order());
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
