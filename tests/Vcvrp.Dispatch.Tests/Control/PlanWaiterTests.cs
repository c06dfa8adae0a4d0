using Vcvrp.Dispatch.Control;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Control;

public sealed class PlanWaiterTests
{
    [Theory]
    [ClassData(typeof(BothEngines))]
    public async Task Wait_SolveWasUnderWayAndTheWaveIsNeverAtRest_GivesTheFirstPlanWithTheWrite(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.SubmitBatchAsync(Batch("a", "A"));
        var first = await HeldSolve.StartAsync(depot);
        var receipt = await depot.Desk.SubmitBatchAsync(Batch("b", "B"));
        await first.FinishAsync();

        // SQLite answers on the calling thread, so there the first look, at version 1, is over when this returns.
        var waiting = WaitAsync(depot, receipt);
        var second = await HeldSolve.StartAsync(depot);
        await depot.Desk.SubmitBatchAsync(Batch("c", "C"));
        await second.FinishAsync();

        var plan = (await waiting).Plan!;
        Assert.Equal((1, 2), (receipt.Version, plan.Version));
        Assert.Equal(["A", "B"], plan.Units());
    }

    [Fact]
    public async Task Wait_SolveBeganAfterTheWriteAndAnotherIsDue_GivesThatPlan()
    {
        await using var depot = await Depot.OpenAsync();
        var waiting = WaitAsync(depot, await depot.Desk.SubmitBatchAsync(Batch("a", "A")));
        var solve = await HeldSolve.StartAsync(depot);
        await depot.Desk.SubmitBatchAsync(Batch("b", "B"));

        await solve.FinishAsync();

        Assert.Equal(["A"], (await waiting).Plan!.Units());
    }

    [Fact]
    public async Task Wait_DispatchIsRepeatedBeforeItsPlan_WaitsForThatPlan()
    {
        await using var depot = await Depot.OpenAsync();
        var plan = await depot.PlanAsync(Batch("a", "A"));
        var departure = new TripDispatched { PlanId = plan.PlanId, TripId = plan.Trips[0].TripId };
        await depot.Desk.DispatchTripAsync(departure);

        var waiting = WaitAsync(depot, await depot.Desk.DispatchTripAsync(departure));
        await depot.DrainAsync();

        Assert.True(Assert.Single((await waiting).Plan!.Trips).Dispatched);
    }

    [Fact]
    public async Task Wait_WaveIsDeletedAndFoundedAgain_SaysThatItIsDeleted()
    {
        await using var depot = await Depot.OpenAsync();
        var waiting = WaitAsync(depot, await depot.Desk.SubmitBatchAsync(Batch("a", "A")));

        await depot.Get<WaveControl>().DeleteAsync("w", force: false);
        await depot.PlanAsync(Batch("b", "B"));

        Assert.Equal(new(WaveIsDeleted: true), await waiting);
    }

    private static Task<WaitResult> WaitAsync(Depot depot, Receipt receipt) => depot.Get<PlanWaiter>()
        .WaitAsync(new(receipt.WaveId!, receipt.Version), default).WaitAsync(Eventually.Patience);
}
