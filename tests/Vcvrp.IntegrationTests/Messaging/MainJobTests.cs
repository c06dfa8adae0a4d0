using System.Text.Json;
using MassTransit;
using Vcvrp.IntegrationTests.Harness;
using Vcvrp.Solver;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class MainJobTests
{
    [Fact]
    public async Task Worker_PlainClientPublishesThePaper_PublishesAValidPlanAndStoresItsRows()
    {
        await using var stack = await Stack.CreateAsync();
        var worker = stack.StartProcess();
        await worker.ReadyAsync();

        await stack.Client.PublishAsync(Paper);
        var plan = await stack.Client.NextPlanAsync();

        Assert.Empty(PlanChecker.Check(Paper, plan));
        Assert.Equal((26, 6968, 1), (plan.Summary.Vehicles, plan.Summary.Distance, plan.Version));
        Assert.Equal(
            ["26|6968"], await stack.Database.QueryAsync($"SELECT count(*), sum(distance) FROM trips WHERE plan_id = '{plan.PlanId}'"));
        Assert.Equal(["A|73", "B|50", "C|80", "D|41"],
            await stack.Database.QueryAsync("SELECT destination, sum(quantity) FROM loads GROUP BY 1 ORDER BY 1"));
        Assert.Equal(0, await worker.TerminateAsync());
        var log = worker.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line)).ToList();
        Assert.Contains(log, line => line.GetProperty("State").TryGetProperty("PlanId", out var id) && id.GetGuid() == plan.PlanId);

        // A probe that comes before the worker is ready is logged as an error by the framework.
        log.RemoveAll(line => line.GetProperty("Category").GetString()!.Contains("HealthChecks", StringComparison.Ordinal));
        Assert.DoesNotContain(log, line => line.GetProperty("LogLevel").GetString() is "Error" or "Critical");
    }

    [Theory]
    [InlineData("envelope")]
    [InlineData("raw")]
    public async Task Worker_MassTransitPublisherAndSubscriber_GetThePlanWithTheirCorrelationId(string format)
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        stack.Settings["Vcvrp:Bus:Format"] = format;
        await stack.StartHostedAsync();
        var received = new TaskCompletionSource<(DispatchPlanReady Plan, Guid? CorrelationId)>(
            TaskCreationOptions.RunContinuationsAsynchronously);
        var bus = Bus.Factory.CreateUsingRabbitMq(rabbit =>
        {
            rabbit.Host(new Uri(TestEnvironment.RabbitMq));
            rabbit.UseRawJsonDeserializer();
            rabbit.Message<OrderBatchReceived>(message => message.SetEntityName(AmqpClient.Batches));
            rabbit.Message<DispatchPlanReady>(message => message.SetEntityName(AmqpClient.Plans));
            rabbit.ReceiveEndpoint(new TemporaryEndpointDefinition(), endpoint => endpoint.Handler<DispatchPlanReady>(
                context => Task.FromResult(received.TrySetResult((context.Message, context.CorrelationId)))));
        });
        var correlationId = Guid.NewGuid();
        await bus.StartAsync();
        try
        {
            var batch = JsonSerializer.Deserialize(Paper.Json(), ContractJson.Default.OrderBatchReceived)!;
            await bus.Publish(batch, context => context.CorrelationId = correlationId);
            var (plan, itsCorrelationId) = await received.Task.WaitAsync(Eventually.Patience);

            Assert.Empty(PlanChecker.Check(Paper, plan));
            Assert.Empty(plan.Warnings);
            Assert.Equal((Algorithm.DpmMst, correlationId), (plan.Summary.Algorithm, itsCorrelationId));
        }
        finally
        {
            await bus.StopAsync();
        }
    }

    [Fact]
    public async Task Worker_EveryKindOfMessage_FollowsTheWave()
    {
        await using var stack = await Stack.CreateAsync();
        stack.Settings["Vcvrp:OvertakeWaitSeconds"] = "600";
        await stack.StartHostedAsync();
        var client = stack.Client;

        await client.PublishAsync(Batch("a", "V1", "V2", "V3").AtStoredSite());
        await Eventually.HoldsAsync(
            async () => (await stack.Database.QueryAsync("SELECT 1 FROM outbox WHERE waiting_since IS NOT NULL")).Count > 0);
        await client.PublishAsync("site-updated", StoredSite().Json());
        var first = await client.NextPlanAsync();
        await client.PublishAsync("trip-dispatched", new TripDispatched { PlanId = first.PlanId, TripId = first.Trips[0].TripId }.Json());
        var second = await client.NextPlanAsync();
        await client.PublishAsync("site-updated", StoredSite(2, trucks: 1).Json());
        await client.PublishAsync("replan-requested", new ReplanRequested { WaveId = "w" }.Json());
        var third = await client.NextPlanAsync();

        Assert.Equal((first.PlanId, second.PlanId, 3), (second.Supersedes, third.Supersedes, third.Version));
        Assert.Equal((first.Trips[0].TripId, true), (third.Trips.Single().TripId, third.Trips.Single().Dispatched));
        Assert.Equal([first.Trips[1].TripId], third.Changes!.Dropped);
    }

    [Fact]
    public async Task Workers_TwoOfThemGetSimultaneousDuplicates_MakeOnePlanAWave()
    {
        await using var stack = await Stack.CreateAsync();
        await Task.WhenAll(stack.StartHostedAsync(), stack.StartHostedAsync());

        await Task.WhenAll(Enumerable.Range(0, 60).Select(number => stack.Client.PublishAsync(Batch($"b{number / 4}", "V1").ByItself())));
        var plans = await stack.Client.PlansOfAsync(15);
        await Eventually.HoldsAsync(async () => await stack.Database.QueryAsync("SELECT count(*) FROM messages") is ["60"]);

        Assert.Equal(plans.Values.Select(plan => plan.PlanId.ToString()).Order(),
            (await stack.Database.QueryAsync("SELECT plan_id FROM plans")).Order());
    }
}
