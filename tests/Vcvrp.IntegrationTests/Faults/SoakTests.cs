using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Faults;

[Trait("Category", "Soak")]
public sealed class SoakTests
{
    [Theory]
    [InlineData("postgres")]
    [InlineData("rabbitmq")]
    public Task Workers_ServerAwayForAMinute_LoseAndParkNothing(string server) => Outage.SurviveAsync(server, TimeSpan.FromMinutes(1));

    [Fact]
    public async Task Workers_StartedTogetherOnAnEmptyBroker_AllConsume()
    {
        for (var round = 0; round < 25; round++)
        {
            await using var stack = await Stack.CreateAsync();
            await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => stack.StartHostedAsync()));
            await stack.Client.PublishAsync(Batch("a", "V1"));

            Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
        }
    }

    [Fact]
    public async Task Workers_EachLosesTheBrokerAtAnotherMomentOfItsStart_AllConsume()
    {
        const int Workers = 60;
        await using var stack = await Stack.CreateAsync();
        var (direct, workers) = (stack.Settings[Stack.BrokerKey], new List<HostedWorker>());
        stack.Settings[Stack.PostgresKey] += ";Maximum Pool Size=2";
        while (workers.Count < Workers)
        {
            stack.Settings[Stack.BrokerKey] = direct;
            var broker = stack.ProxyBroker();
            workers.Add(await stack.StartHostedAsync(untilReady: false));
            await Task.Delay(workers.Count * 3 / 2);
            broker.Cut();
            broker.Mend();
            await Task.Delay(400);
        }

        await Task.WhenAll(workers.Select(worker => worker.Health.BecomesReadyAsync()));
        await stack.Client.EveryQueueGetsAsync(consumers: Workers);
        await stack.Client.PublishAsync(Batch("a", "V1"));
        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Fact]
    public async Task Worker_ItsLoginIsRefusedForAWhile_ConsumesAgainAfterwards()
    {
        await using var servers = new OwnServers();
        await servers.RunAsync("start", "rabbitmq");
        await using var stack = await Stack.CreateAsync(subscribe: false, broker: await servers.BrokerAsync());
        var ledger = await Ledger.OpenAsync(stack);
        var worker = await stack.StartHostedAsync();

        await servers.RunAsync("ctl", "change_password", "guest", "rotated");
        await servers.RunAsync("ctl", "close_all_connections", "The password was changed.");
        await worker.LogsAsync("The consumers will be started again");
        await servers.RunAsync("ctl", "change_password", "guest", "guest");
        await ledger.SendAsync(15);

        await ledger.ReckonAsync();
    }

    [Fact]
    public async Task Workers_BrokerBlocksPublishersForAMinute_LoseAndParkNothing()
    {
        await using var servers = new OwnServers();
        await servers.RunAsync("start", "rabbitmq");
        await using var stack = await Stack.CreateAsync(subscribe: false, broker: await servers.BrokerAsync());
        var ledger = await Ledger.OpenAsync(stack);
        await (await stack.StartHostedAsync()).DisposeAsync();
        await ledger.SendAsync(30);

        await servers.RunAsync("ctl", "set_vm_memory_high_watermark", "0");
        await Task.WhenAll(stack.StartProcess().ReadyAsync(), stack.StartProcess().ReadyAsync());
        await Task.Delay(TimeSpan.FromMinutes(1));
        Assert.Empty(await stack.Database.QueryAsync("SELECT plan_id FROM plans"));
        await servers.RunAsync("ctl", "set_vm_memory_high_watermark", "0.4");
        await ledger.SendAsync(15);

        await ledger.ReckonAsync();
    }

    [Theory]
    [InlineData("postgres")]
    [InlineData("rabbitmq")]
    public async Task Worker_ItsConnectionsFallSilentForGood_OpensNewOnesAndLosesNothing(string server)
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        var network = server == "postgres" ? stack.ProxyDatabase() : stack.ProxyBroker();
        var ledger = await Ledger.OpenAsync(stack);
        await stack.StartProcess().ReadyAsync();
        await ledger.SendAsync(30);

        network.Silence();
        await ledger.SendAsync(15);
        await Task.Delay(TimeSpan.FromMinutes(1));

        await ledger.ReckonAsync();
    }

    [Fact]
    public async Task Workers_KilledAgainAndAgain_LoseNothing()
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        var ledger = await Ledger.OpenAsync(stack);
        VcvrpProcess[] workers = [stack.StartProcess(), stack.StartProcess()];
        for (var round = 0; round < 6; round++)
        {
            await workers[round % 2].ReadyAsync();
            await ledger.SendAsync(20);
            await workers[round % 2].KillAsync();
            workers[round % 2] = stack.StartProcess();
        }

        await ledger.ReckonAsync();
    }

    [Fact]
    public async Task Workers_ClusterOfThreeLosesTheQueuesLeader_LoseNothing()
    {
        await using OwnServers first = new(), leader = new(), third = new();
        await first.RunAsync("start", "rabbitmq");
        await leader.JoinAsync(first);
        await third.JoinAsync(first);
        await using var stack = await Stack.CreateAsync(subscribe: false, broker: await first.BrokerAsync());
        var ledger = await Ledger.OpenAsync(stack);

        // A quorum queue's first leader is the node through which it was declared.
        await using (var declarer = new VcvrpProcess([.. stack.Settings, new(Stack.BrokerKey, await leader.BrokerAsync())]))
        {
            await declarer.ReadyAsync();
            await declarer.TerminateAsync();
        }

        var leaderName = $"vcvrp{new Uri(await leader.BrokerAsync()).Port}@localhost";
        Assert.Contains(
            $"vcvrp-batches\t{leaderName}", await first.RunAsync("ctl", "list_queues", "name", "leader"), StringComparison.Ordinal);
        await Task.WhenAll(stack.StartProcess().ReadyAsync(), stack.StartProcess().ReadyAsync());
        await ledger.SendAsync(100);
        await leader.RunAsync("kill", "rabbitmq");
        await ledger.SendAsync(100);

        await ledger.ReckonAsync();
    }
}
