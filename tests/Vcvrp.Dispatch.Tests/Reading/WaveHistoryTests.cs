using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Reading;

public sealed class WaveHistoryTests
{
    [Theory]
    [ClassData(typeof(BothEngines))]
    public async Task History_DayOfAWave_PutsEachChangeWithItsVersionAndCost(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Batch("a", "A"), Batch("b", "B"));
        var plan = await depot.PlanAsync(Batch("c", "C"));
        await depot.Desk.ReplanAsync(new() { WaveId = "w" });
        await depot.DispatchAsync(plan, "A");
        await depot.PlanAsync(Batch("c") with { Revision = 2 });
        await depot.PlanAsync(Batch("b", "B") with { Revision = 2, WaveId = "next" });
        await depot.Desk.SubmitBatchAsync(Batch("a", "A", "D") with { Revision = 2 });

        var history = (await depot.Reader.HistoryAsync("w", 0, 10))!;

        Assert.Equal(
            [
                ": Batch 'a' was replaced by its revision 2.",
                "5: Batch 'b' moved to wave 'next'.",
                "4: Batch 'c' was cancelled.",
                $"3: Trip {plan.Trips.Single(trip => trip.Units().Contains("A")).TripId} was dispatched.",
                "2: Batch 'c' came.",
                "1: Batch 'a' came. Batch 'b' came.",
            ],
            history.Items.Select(Line));
        var second = await depot.Reader.HistoryAsync("w", 4, 1);
        var entry = Assert.Single(second!.Items);
        Assert.Equal((6, plan.PlanId, plan.Summary.Cost, 2, 3), (second.Total, entry.PlanId, entry.Cost, entry.Vehicles, entry.Units));
        Assert.Equal([null, plan.Summary.Cost / 2], [history.Items[^1].CostChange, entry.CostChange]);
        Assert.Equal("1: Batch 'b' came from wave 'w'.", Line(Assert.Single((await depot.Reader.HistoryAsync("next", 0, 10))!.Items)));
        Assert.Null(await depot.Reader.HistoryAsync("other", 0, 10));
    }

    [Fact]
    public async Task History_ChangesDuringSolvesAndUndoneOnes_AreWithTheFirstVersionThatHasThem()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("a", "A"));
        var solve = await HeldSolve.StartAsync(depot);
        await depot.Desk.SubmitBatchAsync(Batch("b", "B"));
        await solve.FinishAsync();
        await depot.DispatchAsync(await depot.SettleAsync(), "A");
        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "back", RecallTrips = ["T2"] });
        await depot.Desk.AmendAsync(
            new() { WaveId = "w", AmendmentId = "none", Available = new Dictionary<string, int> { ["truck"] = 0 } });
        await depot.DrainAsync();
        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "again", Undo = "none" });

        var history = (await depot.Reader.HistoryAsync("w", 0, 10))!.Items;

        Assert.Equal(
            [(null, "again", false), (4, "back", false), (4, "none", true), (3, "T2", true), (2, "b", false), (1, "a", false)],
            history.SelectMany(entry => entry.Changes, (entry, change) => (entry.Version, change.Subject, change.Undone)));
        Assert.Equal((ChangeKind.Amendment, "Recalled T2."), (history[1].Changes[0].Kind, history[1].Changes[0].Text));
    }

    [Fact]
    public async Task History_ChangeIsTakenBackBeforeItsPlan_LeavesNothingPending()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "A") with { Options = Instant with { Seed = 1 } });
        await depot.Desk.ReplanAsync(new() { WaveId = "w", Options = new() { Seed = 2 } });
        await depot.Desk.ReplanAsync(new() { WaveId = "w", Options = new() { Seed = 1 } });
        await depot.DrainAsync();

        var entry = Assert.Single((await depot.Reader.HistoryAsync("w", 0, 10))!.Items);

        Assert.Equal([ChangeKind.Batch, ChangeKind.Replan, ChangeKind.Replan], entry.Changes.Select(change => change.Kind));
    }

    private static string Line(HistoryEntry entry) => $"{entry.Version}: {string.Join(' ', entry.Changes.Select(change => change.Text))}";
}
