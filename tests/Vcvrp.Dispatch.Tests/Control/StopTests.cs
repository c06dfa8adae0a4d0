using Vcvrp.Dispatch.Control;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Control;

public sealed class StopTests
{
    private static readonly PlanRequest Searched = Paper with { WaveId = "w", Options = new() { Iterations = 20, TimeLimitSeconds = 600 } };

    [Theory]
    [ClassData(typeof(BothEngines))]
    public async Task Stop_SolveInAnotherProcess_PublishesItsPlanAndAReplanSolvesAgain(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.SubmitBatchAsync(Searched);
        var solve = await HeldSolve.StartAsync(depot);

        var receipt = await depot.Get<WaveControl>().StopAsync("w");
        await solve.EndedAsync();

        var stopped = await depot.SettleAsync();
        Assert.Equal((Outcome.Accepted, 1), (receipt.Outcome, receipt.Version));
        Assert.Equal((1, StopReason.Cancelled, 1), (stopped.Version, stopped.Summary.StopReason, depot.Solves));
        Assert.Empty(PlanChecker.Check(Searched, stopped));

        await depot.Desk.ReplanAsync(new() { WaveId = "w" });
        var again = await depot.SettleAsync();
        Assert.Equal((2, 2), (again.Version, depot.Solves));
        Assert.NotEqual(StopReason.Cancelled, again.Summary.StopReason);
        Assert.Equal(ChangeKind.Replan, Assert.Single((await depot.Reader.HistoryAsync("w", 0, 1))!.Items[0].Changes).Kind);
    }

    [Fact]
    public async Task Stop_ThenADispatchAndAPin_KeepTheStoppedPlanUntilAReplan()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Searched);
        await depot.Get<WaveControl>().StopAsync("w");
        await (await HeldSolve.StartAsync(depot)).EndedAsync();
        var stopped = await depot.SettleAsync();

        await depot.Desk.DispatchTripAsync(new() { PlanId = stopped.PlanId, TripId = stopped.Trips[0].TripId });
        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "loading", PinTrips = [stopped.Trips[1].TripId] });

        Assert.Equal((2, 1), ((await depot.SettleAsync()).Version, depot.Solves));
        await depot.Desk.ReplanAsync(new() { WaveId = "w" });
        Assert.Equal((3, 2), ((await depot.SettleAsync()).Version, depot.Solves));
    }

    [Fact]
    public async Task Stop_ThenAReplanBeforeTheStoppedPlanIsSaved_SolvesAgain()
    {
        await using var depot = await Depot.OpenAsync();
        depot.Solver = (request, settings, cancellation) =>
        {
            if (cancellation.IsCancellationRequested)
            {
                depot.Desk.ReplanAsync(new() { WaveId = "w" }, cancellation: default).GetAwaiter().GetResult();
            }

            return Planner.Solve(request, settings, cancellation);
        };
        await depot.Desk.SubmitBatchAsync(Searched);
        await depot.Get<WaveControl>().StopAsync("w");

        await (await HeldSolve.StartAsync(depot)).EndedAsync();

        await depot.DrainAsync();
        Assert.Equal([true, false], depot.Plans.Select(plan => plan.Summary.StopReason == StopReason.Cancelled));
    }

    [Fact]
    public async Task Stop_SolveStillQueued_MakesItBriefAndSparesTheNext()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("a", "A"));
        await depot.Get<WaveControl>().StopAsync("w");
        Assert.Equal(Outcome.Repeated, (await depot.Get<WaveControl>().StopAsync("w")).Outcome);

        var solve = await HeldSolve.StartAsync(depot);
        await depot.Desk.SubmitBatchAsync(Batch("b", "B"));
        await solve.EndedAsync();

        Assert.True(solve.WasCutShort);
        Assert.Equal(Outcome.Ignored, (await depot.Get<WaveControl>().StopAsync("w", version: 1)).Outcome);
        Assert.Empty(await StopsAsync(depot));
        Assert.Equal(["A", "B"], (await depot.SettleAsync()).Units());
    }

    [Fact]
    public async Task Stop_NoSolveUnderWay_IsIgnoredOrRefused()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "A"));

        var receipt = await depot.Get<WaveControl>().StopAsync("w");

        Assert.Equal((Outcome.Ignored, 1), (receipt.Outcome, receipt.Version));
        Assert.Empty(await StopsAsync(depot));
        Assert.Equal("unknown-wave", Assert.Single((await depot.Get<WaveControl>().StopAsync("other\0")).Errors).Code);
    }

    [Fact]
    public async Task Stop_SolveFails_IsNotKeptForTheNextTry()
    {
        await using var depot = await Depot.OpenAsync();
        depot.Solver = (_, _, _) => throw new InvalidOperationException("A bug.");
        await depot.Desk.SubmitBatchAsync(Batch("a", "A"));
        await depot.Get<WaveControl>().StopAsync("w");

        await depot.DrainAsync();

        Assert.Single(depot.Rejections);
        Assert.Empty(await StopsAsync(depot));
    }

    [Fact]
    public async Task Stop_PlanIsRefusedSinceAnotherWaveTookItsCar_IsNotKeptForTheNextSolve()
    {
        await using var depot = await Depot.OpenAsync();
        var other = await depot.PlanAsync(Batch("other", "A").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("a", "A", "B"));
        var solve = await HeldSolve.StartAsync(depot, heedsCut: false);
        await depot.Desk.DispatchTripAsync(new() { PlanId = other.PlanId, TripId = other.Trips[0].TripId });
        await depot.Get<WaveControl>().StopAsync("w");

        await solve.FinishAsync();

        Assert.Null((await depot.Reader.WaveAsync("w"))!.NewestPlan);
        Assert.Empty(await StopsAsync(depot));
    }

    [Fact]
    public async Task Solve_WaveIsAmended_IsCutShortAndOnlyTheNextIsPublished()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("a", "A", "B"));
        var solve = await HeldSolve.StartAsync(depot);

        await depot.Desk.AmendAsync(new() { WaveId = "w", AmendmentId = "sold", CancelUnits = [new() { UnitId = "A" }] });
        await solve.EndedAsync();

        await depot.DrainAsync();
        Assert.True(solve.WasCutShort);
        Assert.Equal(["B"], Assert.Single(depot.Plans).Units());
    }

    private static Task<List<string>> StopsAsync(Depot depot) =>
        depot.QueryAsync("""SELECT wave_id AS "Value" FROM waves WHERE stopped_version IS NOT NULL""");
}
