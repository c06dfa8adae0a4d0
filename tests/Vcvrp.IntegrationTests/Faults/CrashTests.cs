using System.Net.Http.Headers;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Faults;

/// <summary>Real processes and servers, ended by signal.</summary>
public sealed class CrashTests
{
    private const string Solving = "Solving wave";

    private static readonly KeyValuePair<string, string?> LogSolves = new("Logging:LogLevel:Vcvrp", "Debug");
    private static readonly KeyValuePair<string, string?> BriefSolves = new("Vcvrp:MaxSolveSeconds", "1");

    [Fact]
    public async Task Worker_KilledWithTheBatchStored_AnotherPlansIt()
    {
        await using var stack = await Stack.CreateAsync();
        var first = stack.StartProcess();
        await first.ReadyAsync();

        // A row that cannot be claimed cannot leave the outbox, so the worker gets no further however late the kill comes.
        await stack.Database.QueryAsync("""
            CREATE FUNCTION skip_row() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
            CREATE TRIGGER hold BEFORE UPDATE ON outbox FOR EACH ROW EXECUTE FUNCTION skip_row()
            """);
        await stack.Client.PublishAsync(Batch("a", "V1"));
        await Eventually.HoldsAsync(async () => await stack.Database.QueryAsync("SELECT count(*) FROM batches") is ["1"]);
        await first.KillAsync();
        Assert.Equal(["PlanWave|0"], await stack.Database.QueryAsync("SELECT kind, (SELECT count(*) FROM plans) FROM outbox"));
        await stack.Database.QueryAsync("DROP TRIGGER hold ON outbox");
        stack.StartProcess();

        Assert.Equal(["V1"], (await stack.Client.NextPlanAsync()).Units());
    }

    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")]
    public async Task Worker_EndedWhileSolving_AnotherGivesTheWaveItsFullTime(string signal)
    {
        await using var stack = await Stack.CreateAsync();
        stack.Settings.Add(LogSolves.Key, LogSolves.Value);
        var first = stack.StartProcess();
        await first.ReadyAsync();

        await stack.Client.PublishAsync(EndlessSearch.Request);
        await first.LogsAsync(Solving);
        if (signal == "TERM")
        {
            Assert.Equal(0, await first.TerminateAsync());
        }

        await first.KillAsync();
        Assert.Empty(await stack.Database.QueryAsync("SELECT plan_id FROM plans"));
        stack.Settings.Add(BriefSolves.Key, BriefSolves.Value);
        stack.StartProcess();

        var plan = await stack.Client.NextPlanAsync();
        Assert.Equal((1, EndlessSearch.Request.Orders.Sum(line => line.Quantity)), (plan.Version, plan.Summary.Units));
        Assert.Equal(StopReason.TimeLimit, plan.Summary.StopReason);
    }

    [Fact]
    public async Task Worker_KilledWithThePlanSavedButUnpublished_AnotherPublishesThatPlan()
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        var first = stack.StartProcess();
        await first.ReadyAsync();

        await stack.Client.PublishAsync(Batch("a", "V1"));
        await first.LogsAsync("Saved version 1");
        await first.KillAsync();
        await stack.Client.SubscribeAsync(AmqpClient.Plans);
        stack.StartProcess();

        var plan = await stack.Client.NextPlanAsync();
        Assert.Equal([plan.PlanId.ToString()], await stack.Database.QueryAsync("SELECT plan_id FROM plans"));
    }

    [Fact]
    public async Task Workers_OneOfTwoKilledAmongDuplicates_LoseNothing()
    {
        await using var stack = await Stack.CreateAsync(subscribe: false);
        var ledger = await Ledger.OpenAsync(stack);
        VcvrpProcess[] workers = [stack.StartProcess(), stack.StartProcess()];
        await Task.WhenAll(workers.Select(worker => worker.ReadyAsync()));

        await ledger.SendAsync(30);
        await workers[0].KillAsync();
        await ledger.SendAsync(15);

        await ledger.ReckonAsync();
    }

    [Theory]
    [InlineData("postgres")]
    [InlineData("rabbitmq")]
    public Task Workers_ServerKilled_LoseAndParkNothing(string server) => Outage.SurviveAsync(server, TimeSpan.FromSeconds(1));

    [Fact]
    public async Task EmbeddedWorker_KilledWhileSolving_PlansTheWaveAtTheNextStart()
    {
        using var data = new DataDirectory();
        await using (var first = new VcvrpProcess([.. data.Settings, LogSolves]))
        {
            await first.ReadyAsync();
            using var body = new ByteArrayContent(EndlessSearch.Request.Json());
            body.Headers.ContentType = new MediaTypeHeaderValue("application/json");
            using var answer = await HealthProbe.Http.PostAsync(new Uri((await first.HealthAsync()).Address, "/api/batches"), body);
            answer.EnsureSuccessStatusCode();
            await first.LogsAsync(Solving);
            await first.KillAsync();
            Assert.DoesNotContain("Saved version", first.Output, StringComparison.Ordinal);
        }

        await using var second = new VcvrpProcess([.. data.Settings, BriefSolves]);

        await second.LogsAsync("Saved version 1");
    }
}
