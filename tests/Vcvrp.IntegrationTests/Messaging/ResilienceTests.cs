using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using RabbitMQ.Client;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class ResilienceTests
{
    private static readonly PlanOptions TenMinutes = new() { TimeLimitSeconds = 600 };

    [Fact]
    public async Task Worker_BothServersDownAtStart_IsLiveAndBecomesReadyWithThem()
    {
        await using var stack = await Stack.CreateAsync();
        var (database, broker) = (stack.ProxyDatabase(), stack.ProxyBroker());
        database.Cut();
        broker.Cut();

        var worker = await stack.StartHostedAsync(untilReady: false);
        Assert.Equal((true, false), (await worker.Health.IsAsync("live"), await worker.Health.IsAsync("ready")));
        database.Mend();
        await worker.LogsAsync("is moving again");
        Assert.False(await worker.Health.IsAsync("ready"));
        broker.Mend();
        await worker.Health.BecomesReadyAsync();
        await stack.Client.PublishAsync(Batch("a", "V1"));

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Fact]
    public async Task Worker_BrokerAwayUntilItsConsumersAreGivenUp_TakesEveryQueueAgain()
    {
        await using var stack = await Stack.CreateAsync();
        var broker = stack.ProxyBroker();
        var worker = await stack.StartHostedAsync();

        broker.Cut();
        await stack.Client.PublishAsync(Batch("a", "V1"));
        await worker.LogsAsync("The consumers will be started again");
        Assert.False(await worker.Health.IsAsync("ready"));
        broker.Mend();
        await worker.Health.BecomesReadyAsync();

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
        await stack.Client.EveryQueueGetsAsync(consumers: 1);
    }

    [Fact]
    public async Task Worker_OneQueueCannotBeConsumedForAWhile_HandsBackTheSolveOnAnotherUnblamed()
    {
        await using var stack = await Stack.CreateAsync();
        var attempts = 0;
        var worker = await stack.StartHostedAsync((_, stopping) =>
            stopping.WaitHandle.WaitOne(Interlocked.Increment(ref attempts) == 1 ? Timeout.Infinite : 0));
        await stack.Client.PublishAsync(Batch("a", "V1"));
        await Eventually.HoldsAsync(() => attempts == 1);

        // The worker declares a queue before it consumes, which the broker refuses while an exchange of another kind has its name.
        await stack.Client.Channel.ExchangeDeleteAsync("vcvrp-enquiries");
        await stack.Client.Channel.ExchangeDeclareAsync("vcvrp-enquiries", ExchangeType.Direct);
        try
        {
            await stack.Client.Channel.QueueDeleteAsync("vcvrp-enquiries");
            await worker.LogsAsync("Handed back PlanWave");
        }
        finally
        {
            await stack.Client.Channel.ExchangeDeleteAsync("vcvrp-enquiries");
        }

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
        await worker.Health.BecomesReadyAsync();
        await stack.Client.EveryQueueGetsAsync(consumers: 1);
    }

    [Fact]
    public async Task Worker_StoppedBetweenLosingTheBrokerAndItsNextTry_LeavesNoConsumerBehind()
    {
        await using var stack = await Stack.CreateAsync();
        var broker = stack.ProxyBroker();
        stack.Settings["Logging:LogLevel:MassTransit"] = "Debug";
        var worker = await stack.StartHostedAsync();

        broker.Cut();
        await worker.LogsAsync("Endpoint Completed");
        await worker.DisposeAsync();
        broker.Mend();

        // Had the first worker left one, it would have tried again by the time that a new process has started and planned.
        stack.StartProcess();
        await stack.Client.EveryQueueGetsAsync(consumers: 1);
        await stack.Client.PublishAsync(Batch("a", "V1"));
        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
        await stack.Client.EveryQueueGetsAsync(consumers: 1);
    }

    [Fact]
    public async Task Worker_DatabaseAwayForManyTimesTheHold_ParksNothingAndPlansAllAfterwards()
    {
        await using var stack = await Stack.CreateAsync();
        var database = stack.ProxyDatabase();
        stack.Settings["Vcvrp:Bus:HoldSeconds"] = "1";
        var worker = await stack.StartHostedAsync();
        database.Cut();
        await worker.Health.BecomesUnreadyAsync();

        await Task.WhenAll(Enumerable.Range(0, 3).Select(number => stack.Client.PublishAsync(Batch($"b{number}", "V1").ByItself())));

        // Six rounds each: more than would get a message parked, if they counted against it.
        await Eventually.HoldsAsync(() => worker.Log.AsSpan().Count("Handed back") >= 3 * 6);
        database.Mend();

        Assert.Equal(["b0", "b1", "b2"], (await stack.Client.PlansOfAsync(3)).Keys.Order());
        Assert.Equal(0, await stack.Client.CountAsync(AmqpClient.Parked));
    }

    [Fact]
    public async Task Worker_LongSolvesFillTheirQueue_SmallWavesAndHealthGoOn()
    {
        await using var stack = await Stack.CreateAsync();
        stack.Settings["Vcvrp:Bus:SolveConcurrency"] = "2";
        var running = 0;
        var worker = await stack.StartHostedAsync((request, stopping) =>
        {
            if (request.Options == TenMinutes)
            {
                Interlocked.Increment(ref running);
                stopping.WaitHandle.WaitOne();
            }
        });

        await Task.WhenAll(Enumerable.Range(0, 5)
            .Select(number => stack.Client.PublishAsync(Batch($"long{number}", "V1").ByItself() with { Options = TenMinutes })));
        await Eventually.HoldsAsync(() => running == 2);
        await stack.Client.PublishAsync(Batch("instant", "V1").ByItself());
        await stack.Client.PublishAsync(Batch("default", "V1").ByItself() with { Options = null });

        Assert.Equal(["default", "instant"], (await stack.Client.PlansOfAsync(2)).Keys.Order());
        Assert.Equal((true, 2), (await worker.Health.IsAsync("ready"), running));
    }

    [Fact]
    public async Task Worker_StoppedInTheSameSolveAgainAndAgain_LeavesTheWaveToTheNextUnblamed()
    {
        await using var stack = await Stack.CreateAsync();
        using var solving = new SemaphoreSlim(0);
        for (var deployment = 0; deployment < 3; deployment++)
        {
            await using var worker = await stack.StartHostedAsync((_, stopping) =>
            {
                solving.Release();
                stopping.WaitHandle.WaitOne();
            });
            await (deployment == 0 ? stack.Client.PublishAsync(Batch("a", "V1")) : Task.CompletedTask);
            Assert.True(await solving.WaitAsync(Eventually.Patience));
        }

        var last = await stack.StartHostedAsync();
        var plan = await stack.Client.NextPlanAsync();

        Assert.Equal((1, StopReason.Completed), (plan.Version, plan.Summary.StopReason));
        Assert.DoesNotContain("interrupted", last.Log, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Worker_OneWaveKeepsEndingItsConnection_IsGivenUpWhileThoseHeldWithItArePlanned()
    {
        await using var stack = await Stack.CreateAsync();
        var broker = stack.ProxyBroker();
        var attempts = new ConcurrentDictionary<string, int>();
        await stack.StartHostedAsync((request, lost) =>
        {
            // To the broker a dropped connection is a crash. For its first two, the healthy waves are in hand as well.
            var attempt = attempts.AddOrUpdate(request.WaveId!, 1, (_, count) => count + 1);
            if (request.WaveId == "fatal")
            {
                SpinWait.SpinUntil(() => attempt > 2 || attempts.Values.Count(count => count >= attempt) == 4, Eventually.Patience);
                broker.Cut();
                broker.Mend();
            }

            if (request.WaveId == "fatal" || attempt <= 2)
            {
                lost.WaitHandle.WaitOne();
            }
        });

        await Task.WhenAll(new[] { "fatal", "a", "b", "c" }.Select(id => stack.Client.PublishAsync(Batch(id, "V1").ByItself())));

        var rejection = await stack.Client.NextRejectionAsync();
        Assert.Equal(("fatal", "planning-failed"), (rejection.BatchId, rejection.Errors.Single().Code));
        Assert.Equal(["a", "b", "c"], (await stack.Client.PlansOfAsync(3)).Keys.Order());
    }

    [Fact]
    public async Task Queue_MessageOutlastsTheBrokersDeliveryLimit_IsDeadLetteredAndCanBeReplayed()
    {
        await using var stack = await Stack.CreateAsync();
        await (await stack.StartHostedAsync()).DisposeAsync();
        await stack.Client.PublishAsync(Batch("a", "V1"));

        await Eventually.HoldsAsync(async () =>
        {
            if (await stack.Client.Channel.BasicGetAsync("vcvrp-batches", autoAck: false) is { } got)
            {
                await stack.Client.Channel.BasicRejectAsync(got.DeliveryTag, requeue: true);
            }

            return await stack.Client.CountAsync(AmqpClient.Parked) == 1;
        });
        var replay = await VcvrpProcess.RunAsync(stack.Settings, "replay", "--parked");
        await stack.StartHostedAsync();

        Assert.Contains("delivery_limit", replay.Output, StringComparison.Ordinal);
        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Fact]
    public async Task EmbeddedWorker_ItsBusForgotAWaveInMidSolve_PlansItAtTheNextStart()
    {
        using var data = new DataDirectory();
        using var solving = new SemaphoreSlim(0);
        await using (var first = new HostedWorker(data.Settings, (_, stopping) =>
        {
            solving.Release();
            stopping.WaitHandle.WaitOne();
        }))
        {
            await first.StartAsync();
            await first.Services.GetRequiredService<DispatchDesk>().SubmitBatchAsync(Batch("a", "V1"));
            Assert.True(await solving.WaitAsync(Eventually.Patience));
        }

        await using var second = new HostedWorker(data.Settings);
        await second.StartAsync();

        var reader = second.Services.GetRequiredService<DispatchReader>();
        await Eventually.HoldsAsync(async () => await reader.WaveAsync("w") is { State: WaveState.Planned, NewestPlan.Version: 1 });
    }
}
