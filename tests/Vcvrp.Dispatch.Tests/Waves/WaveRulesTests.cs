using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Waves;

public sealed class WaveRulesTests
{
    private static readonly DateTimeOffset Morning = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));

    private static readonly Dictionary<string, Func<PlanRequest, PlanRequest>> Spoilers = new()
    {
        ["$.site site-conflict"] = batch => batch with { Site = Site(trucks: 7) },
        ["$.siteId site-conflict"] = batch => batch.AtStoredSite(),
        ["$.departAt departure-conflict"] = batch => batch with { DepartAt = Morning.AddHours(1) },
        ["$.orders[1].unitIds[0] unit-conflict"] = _ => Batch("b", "V9", "V2"),
        ["$.orders[0].splittable conflict"] = batch =>
            batch with { Orders = [batch.Orders[0] with { OrderId = "order-V2", Splittable = false }] },
        ["$.orders limit-exceeded"] = batch =>
            batch with { Orders = [batch.Orders[0] with { Quantity = RequestLimits.MaxUnits, UnitIds = null }] },
    };

    public static TheoryData<string> Faults => [.. Spoilers.Keys];

    [Theory, MemberData(nameof(Faults))]
    public async Task SubmitBatch_AtOddsWithItsWave_IsRejectedByItsOwnPathAndSpoilsNothing(string fault)
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.UpdateSiteAsync(StoredSite());
        await depot.PlanAsync(Batch("a", "V1", "V2") with { DepartAt = Morning });

        var receipt = await depot.Desk.SubmitBatchAsync(Spoilers[fault](Batch("b", "V3")));
        var mended = await depot.PlanAsync(Batch("b", "V3") with { DepartAt = Morning.ToUniversalTime() });

        Assert.Equal([fault], receipt.Errors.Select(error => $"{error.Path} {error.Code}"));
        Assert.Equal(["V1", "V2", "V3"], mended.Units());
    }

    [Fact]
    public async Task SubmitBatch_OnlyBatchOfItsWave_MayChangeTheSite()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1", "V2", "V3"));

        var plan = await depot.PlanAsync(Batch("a", "V1", "V2", "V3") with { Revision = 2, Site = Site(trucks: 1) });

        Assert.Equal(1, plan.Summary.UnassignedUnits);
    }

    [Fact]
    public async Task SubmitBatch_StoredSiteHasWindows_NeedsADeparture()
    {
        await using var depot = await Depot.OpenAsync();
        var site = Site() with
        {
            Locations =
                [.. Site().Locations!.Select(place => place with { Windows = [new() { From = Morning, To = Morning.AddDays(1) }] })],
        };
        await depot.Desk.UpdateSiteAsync(StoredSite() with { Site = site });

        var receipt = await depot.Desk.SubmitBatchAsync(Batch("a", "V1").AtStoredSite());

        Assert.Equal("$.departAt", receipt.Errors.Single().Path);
    }
}
