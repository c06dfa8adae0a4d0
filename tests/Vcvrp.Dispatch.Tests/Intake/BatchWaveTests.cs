using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Intake;

/// <summary>Which wave a revision belongs to.</summary>
public sealed class BatchWaveTests
{
    private static readonly PlanRequest Revised = Batch("a", "V1", "V3").ByItself() with { Revision = 2 };

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Revision_WithNoWave_StaysInItsWaveAndIsARepeatWithOrWithoutItsName(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Batch("a", "V1"), Batch("b", "V2"));

        var plan = await depot.PlanAsync(Revised);

        Assert.Equal(["V1", "V2", "V3"], plan.Units());
        Assert.Equal(("w", 1), (plan.WaveId, await depot.CountAsync("waves")));
        Assert.Equal(Outcome.Repeated, (await depot.Desk.SubmitBatchAsync(Revised)).Outcome);
        Assert.Equal(Outcome.Repeated, (await depot.Desk.SubmitBatchAsync(Revised with { WaveId = "w" })).Outcome);
    }

    [Fact]
    public async Task Revision_WithNoWaveAndAFault_IsListedInItsWave()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"));

        await depot.Desk.SubmitBatchAsync(Revised with { Site = null });

        Assert.Equal(2, Assert.Single((await depot.Reader.WaveAsync("w"))!.Rejections).Revision);
        Assert.Equal(1, await depot.CountAsync("waves"));
    }

    [Theory]
    [InlineData(true, "w")]
    [InlineData(false, "a")]
    public async Task Revision_WithNoWaveAheadOfTheFirst_WaitsAMomentForIt(bool firstComes, string waveId)
    {
        await using var depot = await Depot.OpenAsync();
        var arrival = new Arrival { WaitingSince = depot.Clock.GetUtcNow().AddMinutes(5) };

        Assert.Equal(Outcome.Deferred, (await depot.Desk.SubmitBatchAsync(Revised, arrival)).Outcome);
        depot.Clock.Advance(TimeSpan.FromMinutes(6));
        Assert.Equal(Revised.Json(), Assert.Single(await depot.TakeAsync(OutboxChannel.Work)).Body);
        await (firstComes ? depot.PlanAsync(Batch("a", "V1")) : Task.CompletedTask);

        var receipt = await depot.Desk.SubmitBatchAsync(Revised, arrival);
        Assert.Equal((Outcome.Accepted, waveId), (receipt.Outcome, receipt.WaveId));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Revision_NamesAnotherWave_SaysWhatLeavesAndReplansBoth(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Batch("a", "V1", "V4", "V5"), Batch("b", "V2"));
        var moved = Revised with { WaveId = "tomorrow" };

        var rehearsal = await depot.Desk.SubmitBatchAsync(moved, new Arrival { DryRun = true });
        Assert.Equal(0, await depot.StepAsync());
        var receipt = await depot.Desk.SubmitBatchAsync(moved);
        await depot.DrainAsync();

        Assert.All([rehearsal, receipt], answer => Assert.Equal(new UnitsLeaving("w", 3), answer.LeavesWave));
        Assert.Contains("3 units leave wave 'w'", receipt.Detail, StringComparison.Ordinal);
        Assert.Equal(["V2"], depot.Plans.Last(plan => plan.WaveId == "w").Units());
        Assert.Equal(["V1", "V3"], depot.Plans.Last(plan => plan.WaveId == "tomorrow").Units());
    }
}
