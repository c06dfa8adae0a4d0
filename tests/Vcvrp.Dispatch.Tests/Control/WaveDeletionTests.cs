using Vcvrp.Dispatch.Control;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Control;

public sealed class WaveDeletionTests
{
    private static readonly string[] Tables =
    [
        "waves", "batches", "plans", "dispatches", "amendments", "ordered_units", "dispatched_units", "truck_bookings", "messages",
        "outbox",
    ];

    [Theory]
    [ClassData(typeof(BothEngines))]
    public async Task Delete_WaveWithDeparturesAndUnsentEvents_NeedsForceAndLeavesNothing(Engine engine)
    {
        await using var depot = await TruckDay.OpenAsync(engine);
        var batch = TruckDay.Wave("w", 6, "A", "B");
        await depot.DispatchAsync(await depot.PlanAsync(batch), "A");
        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "sold", CancelUnits = [new() { UnitId = "B" }] });
        await depot.DrainAsync();
        await depot.Desk.SubmitBatchAsync(batch);
        await depot.Desk.SubmitBatchAsync(TruckDay.Wave("late", 6, "C") with { WaveId = "w" });
        Assert.Equal(2, await depot.CountAsync("outbox"));

        var refusal = Assert.Single((await depot.Get<WaveControl>().DeleteAsync("w", force: false)).Errors);
        Assert.Equal(("dispatched-conflict", 3), (refusal.Code, await depot.CountAsync("plans")));
        Assert.Equal(Outcome.Accepted, (await depot.Get<WaveControl>().DeleteAsync("w", force: true)).Outcome);

        foreach (var table in Tables)
        {
            Assert.Equal((table, 0), (table, await depot.CountAsync(table)));
        }

        Assert.Equal("unknown-wave", Assert.Single((await depot.Get<WaveControl>().DeleteAsync("w", force: true)).Errors).Code);
    }

    [Fact]
    public async Task Delete_BatchCameFromAnotherWave_IsNotInAReplayOfThatWave()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("stays", "A"), Batch("moves", "B"));
        await depot.PlanAsync(Batch("moves", "B") with { WaveId = "doomed", Revision = 2 });

        await depot.Get<WaveControl>().DeleteAsync("doomed", force: false);

        Assert.Equal(["stays"], await depot.Get<MessageLog>().ReadAsync(new()).Select(message => message.Subject).ToListAsync());
    }

    [Fact]
    public async Task Delete_UnitsWereCarriedIntoIt_NeedsForceAndAnUndoBringsThemBackToTheirOldWave()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "A"));
        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "evening", CarryOver = new() { WaveId = "next" } });

        var refusal = await depot.Get<WaveControl>().DeleteAsync("next", force: false);
        await depot.Get<WaveControl>().DeleteAsync("next", force: true);

        Assert.Equal("carried-conflict", Assert.Single(refusal.Errors).Code);
        Assert.Equal(["a", "evening"], await depot.Get<MessageLog>().ReadAsync(new()).Select(message => message.Subject).ToListAsync());
        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "back", Undo = "evening" });
        Assert.Equal(["A"], (await depot.SettleAsync()).Units());
    }

    [Fact]
    public async Task Delete_SolveUnderWay_EndsItAndSavesNothing()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("a", "A"));
        var solve = await HeldSolve.StartAsync(depot);

        await depot.Get<WaveControl>().DeleteAsync("w", force: false);
        await solve.EndedAsync();

        Assert.True(solve.WasCutShort);
        Assert.Equal((0, 0), (await depot.CountAsync("waves"), await depot.CountAsync("outbox")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public async Task Delete_FoundedAgainUpToTheVersionOfTheOldSolve_NeverGetsTheOldPlan(int version)
    {
        await using var depot = await Depot.OpenAsync();
        await FoundAsync("OLD");
        var solve = await HeldSolve.StartAsync(depot, heedsCut: false);
        await depot.Get<WaveControl>().DeleteAsync("w", force: false);
        depot.Plans.Clear();
        await FoundAsync("NEW");

        await solve.FinishAsync();

        await depot.DrainAsync();
        Assert.Equal(Enumerable.Range(1, version + 1), depot.Plans.Select(plan => plan.Version));
        Assert.All(depot.Plans.SelectMany(plan => plan.Units()), unit => Assert.StartsWith("NEW", unit));

        async Task FoundAsync(string unit)
        {
            if (version == 1)
            {
                await depot.PlanAsync(Batch("a", $"{unit}1"));
            }

            await depot.Desk.SubmitBatchAsync(Batch("b", $"{unit}2"));
        }
    }

    [Theory]
    [ClassData(typeof(BothEngines))]
    public async Task Delete_OtherWavesWarnOfItOrLeaveOutItsCars_PutsThemRightAndLeavesTheRestAlone(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var before = await depot.PlanAsync(Batch("before", "SHARED").ByItself());
        await depot.DispatchAsync(await depot.PlanAsync(Batch("a", "GONE")), "GONE");
        await depot.PlanAsync(Batch("b", "SHARED"));
        Assert.NotNull((await depot.PlanAsync(Batch("export", "GONE").ByItself())).AlreadyDispatched);
        Assert.Contains((await depot.PlanAsync(Batch("warned", "SHARED").ByItself())).Warnings, text => text.Contains("wave 'w'"));

        await depot.Get<WaveControl>().DeleteAsync("w", force: true);

        await depot.DrainAsync();
        Assert.Equal(["GONE"], depot.NewestOf("export").Units());
        Assert.Empty(depot.NewestOf("export").Warnings);
        Assert.Contains("wave 'before'", Assert.Single(depot.NewestOf("warned").Warnings));
        Assert.Equal(before.PlanId, depot.NewestOf("before").PlanId);
    }

    [Fact]
    public async Task Delete_AnotherWaveIsBeingSolvedWithAWarningOfIt_HasThatWaveSolvedAgain()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("doomed", "A").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("a", "A"));
        var solve = await HeldSolve.StartAsync(depot);

        await depot.Get<WaveControl>().DeleteAsync("doomed", force: false);
        await solve.FinishAsync();

        Assert.Empty((await depot.SettleAsync()).Warnings);
    }

    [Fact]
    public async Task Delete_AnotherWaveHasItsTruck_LosesTheWarningWithoutASolve()
    {
        await using var depot = await TruckDay.OpenAsync();
        await depot.PlanAsync(TruckDay.Wave("early", 6, "A"));
        await depot.PlanAsync(TruckDay.Wave("late", 6.5, "B"));
        Assert.NotEmpty(depot.NewestOf("late").Warnings);

        await depot.Get<WaveControl>().DeleteAsync("early", force: false);

        await depot.DrainAsync();
        Assert.Empty(depot.NewestOf("late").Warnings);
        Assert.Equal(2, depot.Solves);
    }
}
