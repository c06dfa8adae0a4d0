using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Waves;

/// <summary>Origins against a stored site, which a batch cannot be held to until it meets its wave.</summary>
public sealed class WaveDepotTests
{
    private static readonly SiteUpdated TwoDepots = StoredSite() with { Site = TruckDay.SiteWith("K1") };
    private static readonly SiteUpdated OneDepot = TwoDepots with { Revision = 2, Site = TwoDepots.Site with { Depots = null } };

    [Theory]
    [InlineData("north", "unknown-reference")]
    [InlineData(null, "required")]
    public async Task SubmitBatch_OriginIsNoDepotOfTheStoredSite_IsRejected(string? origin, string code)
    {
        await using var depot = await OpenAsync();

        var receipt = await depot.Desk.SubmitBatchAsync(From(origin, "a", "V1"));

        Assert.Equal([("$.orders[0].origin", code)], receipt.Errors.Select(error => (error.Path, error.Code)));
    }

    [Fact]
    public async Task SubmitBatch_LineAddsToOneWithAnotherOrigin_NamesThatLineInItsOwnBatch()
    {
        await using var depot = await OpenAsync();
        var (second, third) = (From("east", "b", "V2", "V3"), From("yard", "c", "V3"));
        await depot.Desk.SubmitBatchAsync(From("yard", "a", "V1"));
        await depot.Desk.SubmitBatchAsync(second with { Orders = [second.Orders[0], second.Orders[1] with { UnitIds = null }] });

        var receipt = await depot.Desk.SubmitBatchAsync(third with { Orders = [third.Orders[0] with { UnitIds = null }] });

        var error = Assert.Single(receipt.Errors);
        Assert.Equal("$.orders[0].origin", error.Path);
        Assert.Contains("'yard' here and 'east' in orders[1] of batch 'b', which", error.Message);
    }

    [Fact]
    public async Task Replan_SiteHasDroppedADepot_NamesTheBatchAndKeepsThePlan()
    {
        await using var depot = await OpenAsync();
        var plan = await depot.PlanAsync(From("yard", "a", "V1"), From("east", "b", "V2"));
        await depot.Desk.UpdateSiteAsync(OneDepot);

        var error = Assert.Single((await depot.Desk.ReplanAsync(new() { WaveId = "w" })).Errors);
        await depot.DispatchAsync(plan, "V1");

        Assert.Equal("$.orders[0].origin", error.Path);
        Assert.Matches("keeps its orders.*In batch 'b': .*'east'", error.Message);
        Assert.Equal(["V1", "V2"], depot.NewestOf("w").Units());
    }

    [Fact]
    public async Task SubmitBatch_SiteHasDroppedTheDepotOfTwoBatches_SaysHowToMendThemInTurn()
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(From("east", "a", "V1"), From("east", "b", "V2"));
        await depot.Desk.UpdateSiteAsync(OneDepot);
        var mended = From("yard", "a", "V1") with { Revision = 2 };

        var error = Assert.Single((await depot.Desk.SubmitBatchAsync(mended)).Errors);
        var plan = await depot.PlanAsync(From(null, "b") with { Revision = 2 }, mended, From("yard", "b", "V2") with { Revision = 3 });

        Assert.Equal("$.siteId", error.Path);
        Assert.StartsWith("Batch 'b' of wave 'w' no longer fits site 'port', at $.orders[0].origin: ", error.Message);
        Assert.Equal([("V1", "yard"), ("V2", "yard")], plan.Trips.Select(trip => (trip.Units().Single(), trip.Depot)));
    }

    private static async Task<Depot> OpenAsync()
    {
        var depot = await TruckDay.OpenAsync();
        await depot.Desk.UpdateSiteAsync(TwoDepots);
        return depot;
    }

    private static PlanRequest From(string? origin, string batchId, params string[] units)
    {
        var batch = Batch(batchId, units).AtStoredSite();
        return batch with { DepartAt = TruckDay.Midnight, Orders = [.. batch.Orders.Select(line => line with { Origin = origin })] };
    }
}
