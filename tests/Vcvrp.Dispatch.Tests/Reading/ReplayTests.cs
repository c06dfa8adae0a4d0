using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Days;
using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.Amendments;

namespace Vcvrp.Dispatch.Tests.Reading;

/// <summary>What only a lower revision of a batch said must not be lost on the way into an empty store.</summary>
public sealed class ReplayTests
{
    [Fact]
    public async Task Replay_HighestRevisionNamesNoWave_PutsTheBatchInItsWave()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "A"), Batch("a", "A", "B").ByItself() with { Revision = 2 });

        var plan = Assert.Single(await ReplayAsync(depot));

        Assert.Equal(("w", 2), (plan.WaveId, plan.Summary.Units));
    }

    [Fact]
    public async Task Replay_CarriedUnitsGotTheirSiteFromABatchSinceCancelled_HaveThatFleet()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "A", "B", "C"));
        await depot.AmendAsync(Amendment with { CarryOver = new() { WaveId = "next" } });
        await depot.PlanAsync(Batch("b", "D") with { WaveId = "next", Site = Site(trucks: 1) });
        await depot.PlanAsync(Batch("b").ByItself() with { Revision = 2 });

        var plan = (await ReplayAsync(depot)).Single(replayed => replayed.WaveId == "next");

        Assert.All([depot.NewestOf("next"), plan], each => Assert.Equal((2, 1), (each.Summary.Units, each.Summary.UnassignedUnits)));
    }

    private static async Task<List<DispatchPlanReady>> ReplayAsync(Depot original)
    {
        await using var copy = await Depot.OpenAsync();
        await foreach (var message in original.Get<MessageLog>().ReadAsync(new()))
        {
            Assert.Empty((await copy.SendAsync(message.Kind, message.Body)).Errors);
        }

        await copy.DrainAsync();
        return copy.Plans;
    }
}
