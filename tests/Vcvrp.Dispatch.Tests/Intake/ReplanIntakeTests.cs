using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Intake;

public sealed class ReplanIntakeTests
{
    private static readonly PlanRequest ThreeCars = Batch("a", "V1", "V2", "V3").AtStoredSite();
    private static readonly ReplanRequested Replan = new() { WaveId = "w" };

    [Theory, ClassData(typeof(BothEngines))]
    public async Task UpdateSite_InAnyOrder_HighestRevisionHoldsAndNothingIsReplanned(Engine engine)
    {
        await using var depot = await PlannedAsync(engine);

        Outcome[] outcomes =
        [
            (await depot.Desk.UpdateSiteAsync(StoredSite(3, trucks: 30))).Outcome,
            (await depot.Desk.UpdateSiteAsync(StoredSite(2, trucks: 20))).Outcome,
            (await depot.Desk.UpdateSiteAsync(StoredSite(3, trucks: 30))).Outcome,
            (await depot.Desk.UpdateSiteAsync(StoredSite(3, trucks: 31))).Outcome,
        ];

        Assert.Equal([Outcome.Accepted, Outcome.Ignored, Outcome.Repeated, Outcome.Rejected], outcomes);
        Assert.Equal(30, (await depot.Reader.SiteAsync("port"))!.Site.VehicleTypes[0].Available);
        Assert.Equal(3, (await depot.Reader.SitesAsync(0, 10)).Items.Single().Revision);
        Assert.Equal(0, await depot.StepAsync());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Replay_SiteChanged_MakesANewVersionWithTheSitesWarnings(bool byBatch)
    {
        await using var depot = await PlannedAsync();
        await depot.Desk.UpdateSiteAsync(StoredSite(2, trucks: 1), new Arrival { Warnings = ["maxWieght was ignored"] });

        await (byBatch ? depot.Desk.SubmitBatchAsync(ThreeCars) : depot.Desk.ReplanAsync(Replan));
        var plan = await depot.SettleAsync();

        Assert.Equal((2, 1), (plan.Version, plan.Summary.UnassignedUnits));
        Assert.Contains("Site 'port': maxWieght was ignored", plan.Warnings);
        Assert.Equal(1000, (await depot.Reader.PlanAsync(depot.Plans[0].PlanId))!.Request.Site!.VehicleTypes[0].Available);
    }

    [Fact]
    public async Task Replan_NewRevisionOfTheSameSite_PublishesTheSamePlanAgain()
    {
        await using var depot = await PlannedAsync();
        await depot.Desk.UpdateSiteAsync(StoredSite(2));

        await depot.Desk.ReplanAsync(Replan);
        await depot.DrainAsync();

        Assert.Equal([depot.Plans[0].PlanId, depot.Plans[0].PlanId], depot.Plans.Select(plan => plan.PlanId));
    }

    [Fact]
    public async Task Replan_WithOptions_HoldsUntilALaterBatchSetsThem()
    {
        await using var depot = await PlannedAsync();
        var seeds = new List<long?>();
        depot.WhileSolving = request => seeds.Add(request.Options!.Seed);

        await depot.Desk.ReplanAsync(Replan with { Options = new() { Seed = 7 } });
        await depot.DrainAsync();
        await depot.Desk.ReplanAsync(Replan with { Options = new() { Seed = 7 } });
        await depot.DrainAsync();
        await depot.PlanAsync(Batch("b", "V4").AtStoredSite());
        await depot.PlanAsync(Batch("c", "V5").AtStoredSite() with { Options = new() { Seed = 9 } });

        Assert.Equal([7, 7, 9], seeds);
        Assert.Equal([1, 2, 2, 3, 4], depot.Plans.Select(plan => plan.Version));
        Assert.All(depot.Plans, plan => Assert.Equal(Algorithm.DpmMst, plan.Summary.Algorithm));
    }

    [Fact]
    public async Task Replan_PutOffBehindALaterOne_GivesWayToItsOptions()
    {
        await using var depot = await PlannedAsync();
        var early = new Arrival { WaitingSince = depot.Clock.GetUtcNow().AddSeconds(-5) };
        PlanOptions? used = null;
        depot.WhileSolving = request => used = request.Options;

        await depot.Desk.ReplanAsync(Replan with { Options = new() { Seed = 2 } });
        await depot.Desk.ReplanAsync(Replan with { Options = new() { Seed = 1, K = 3 } }, early);
        await depot.DrainAsync();

        Assert.Equal((2, 3), (used!.Seed, used.K));
    }

    [Theory]
    [InlineData(Engine.Postgres, -60, 1)]
    [InlineData(Engine.Sqlite, -60, 1)]
    [InlineData(Engine.Sqlite, 60, 0)]
    public async Task UpdateSite_PutOffBehindAReplan_RepeatsOnlyAReplanSentAfterIt(Engine engine, int seconds, int unassigned)
    {
        await using var depot = await PlannedAsync(engine);
        await depot.Desk.ReplanAsync(Replan);

        await depot.Desk.UpdateSiteAsync(
            StoredSite(2, trucks: 1), new Arrival { WaitingSince = depot.Clock.GetUtcNow().AddSeconds(seconds) });
        await depot.DrainAsync();

        Assert.Equal(unassigned, depot.NewestOf("w").Summary.UnassignedUnits);
    }

    [Fact]
    public async Task Replan_WithNoOptionsButAMistypedField_WarnsInItsPlan()
    {
        await using var depot = await PlannedAsync();
        await depot.Desk.UpdateSiteAsync(StoredSite(2, trucks: 5));

        await depot.Desk.ReplanAsync(Replan, new Arrival { Warnings = ["option was ignored"] });

        Assert.Equal(["Replan: option was ignored"], (await depot.SettleAsync()).Warnings);
    }

    [Fact]
    public async Task Replan_UnknownWave_IsRejected()
    {
        await using var depot = await Depot.OpenAsync();

        Assert.Equal("unknown-wave", (await depot.Desk.ReplanAsync(Replan)).Errors.Single().Code);
    }

    private static async Task<Depot> PlannedAsync(Engine engine = Engine.Sqlite)
    {
        var depot = await Depot.OpenAsync(engine);
        await depot.Desk.UpdateSiteAsync(StoredSite());
        await depot.PlanAsync(ThreeCars);
        return depot;
    }
}
