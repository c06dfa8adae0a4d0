using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Faults;

internal static class Outage
{
    /// <summary>Two real workers take batches while a server of the test's own is killed, stays away, and comes back.</summary>
    public static async Task SurviveAsync(string server, TimeSpan away)
    {
        await using var servers = new OwnServers();
        await servers.RunAsync("start", server);
        var isDatabase = server == "postgres";
        await using var stack = await Stack.CreateAsync(
            subscribe: false, isDatabase ? await servers.PostgresAsync() : null, isDatabase ? null : await servers.BrokerAsync());
        var ledger = await Ledger.OpenAsync(stack);
        VcvrpProcess[] workers = [stack.StartProcess(), stack.StartProcess()];
        await Task.WhenAll(workers.Select(worker => worker.ReadyAsync()));

        await ledger.SendAsync(30);
        await servers.RunAsync("kill", server);
        if (isDatabase)
        {
            await ledger.SendAsync(15);
        }

        await (await workers[0].HealthAsync()).BecomesUnreadyAsync();
        await Task.Delay(away);
        await servers.RunAsync("start", server);
        await ledger.SendAsync(15);

        await ledger.ReckonAsync();
    }
}
