using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Messaging;

/// <summary>A new site with one truck and then a replan: in that order, one of three cars stays behind.</summary>
public sealed class ControlOrderTests
{
    private const string Control = "vcvrp-control";

    [Fact]
    public async Task Workers_DatabaseAwayForLongerThanTheHold_TakeTheSiteBeforeTheReplan()
    {
        await using var stack = await Stack.CreateAsync();
        var database = stack.ProxyDatabase();
        stack.Settings["Vcvrp:Bus:HoldSeconds"] = "1";
        HostedWorker[] workers = [await stack.StartHostedAsync(), await stack.StartHostedAsync()];
        await HoldSiteBeforeReplanAsync(stack);

        database.Cut();
        await Eventually.HoldsAsync(async () =>
            await stack.Client.Channel.ConsumerCountAsync(Control) == 0 && await stack.Client.CountAsync(Control) == 2);
        await AllowSitesAsync(stack);
        database.Mend();

        await AssertInOrderAsync(stack);
        Assert.All(workers, worker => Assert.DoesNotContain("interrupted", worker.Log, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Workers_StoppedOneAfterAnotherWithTheSiteInHand_TakeItBeforeTheReplan()
    {
        await using var stack = await Stack.CreateAsync();
        HostedWorker[] workers = [await stack.StartHostedAsync(), await stack.StartHostedAsync(), await stack.StartHostedAsync()];
        await HoldSiteBeforeReplanAsync(stack);

        await StopWithTheSiteInHandAsync(stack, workers[0]);
        await StopWithTheSiteInHandAsync(stack, workers[1]);
        await AllowSitesAsync(stack);

        await AssertInOrderAsync(stack);
    }

    [Fact]
    public async Task Workers_StoppedUntilTheSiteIsASuspect_RepeatTheReplanThatOvertookIt()
    {
        await using var stack = await Stack.CreateAsync();
        var worker = await stack.StartHostedAsync();
        await HoldSiteBeforeReplanAsync(stack);

        for (var stop = 0; stop < 4; stop++)
        {
            await Eventually.HoldsAsync(async () => await stack.Client.CountAsync(Control) == 1);
            await worker.DisposeAsync();
            await Eventually.HoldsAsync(async () => await stack.Client.CountAsync(Control) == 2);
            worker = await stack.StartHostedAsync();
        }

        Assert.Equal(1, (await stack.Client.NextPlanAsync()).Version);
        await AllowSitesAsync(stack);

        Assert.Equal(1, (await stack.Client.NextPlanAsync()).Summary.UnassignedUnits);
    }

    /// <summary>Plans a wave, and leaves a worker holding a site that it cannot store, as if the disk were full.</summary>
    private static async Task HoldSiteBeforeReplanAsync(Stack stack)
    {
        await stack.Client.PublishAsync("site-updated", StoredSite().Json());
        await stack.Client.PublishAsync(Batch("a", "V1", "V2", "V3").AtStoredSite());
        await stack.Client.NextPlanAsync();
        await stack.Database.QueryAsync("""
            CREATE SEQUENCE tries;
            CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM nextval(''tries''); RAISE disk_full; END';
            CREATE TRIGGER refuse BEFORE INSERT ON sites FOR EACH ROW EXECUTE FUNCTION refuse()
            """);
        await stack.Client.PublishAsync("site-updated", StoredSite(2, trucks: 1).Json());
        await stack.Client.PublishAsync("replan-requested", new ReplanRequested { WaveId = "w" }.Json());
        await NextTryAsync(stack);
    }

    private static async Task StopWithTheSiteInHandAsync(Stack stack, HostedWorker worker)
    {
        await worker.DisposeAsync();
        await NextTryAsync(stack);
    }

    private static async Task NextTryAsync(Stack stack)
    {
        const string Tries = "SELECT last_value, is_called FROM tries";
        var before = await stack.Database.QueryAsync(Tries);
        await Eventually.HoldsAsync(async () => !before.SequenceEqual(await stack.Database.QueryAsync(Tries)));
    }

    private static Task<List<string>> AllowSitesAsync(Stack stack) => stack.Database.QueryAsync("DROP TRIGGER refuse ON sites");

    private static async Task AssertInOrderAsync(Stack stack)
    {
        var plan = await stack.Client.NextPlanAsync();
        Assert.Equal((2, 1), (plan.Version, plan.Summary.UnassignedUnits));
        Assert.Equal(
            ["ReplanRequested|Accepted", "SiteUpdated|Accepted"],
            await stack.Database.QueryAsync("SELECT kind, outcome FROM messages ORDER BY received_at DESC LIMIT 2"));
    }
}
