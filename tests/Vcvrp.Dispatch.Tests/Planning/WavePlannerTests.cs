using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Planning;

public sealed class WavePlannerTests
{
    [Fact]
    public async Task Plan_BurstOfBatches_CollapsesIntoOneSolve()
    {
        await using var depot = await Depot.OpenAsync();

        var plan = await depot.PlanAsync([.. Enumerable.Range(0, 20).Select(number => Batch($"b{number}", $"V{number}"))]);

        Assert.Equal((1, 20, 20), (depot.Solves, plan.Batches.Count, plan.Summary.Units));
    }

    [Fact]
    public async Task Plan_SoonAfterTheLast_WaitsOutTheInterval()
    {
        await using var depot = await Depot.OpenAsync();
        depot.Settings.ReplanIntervalSeconds = 300;
        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal(1, (await depot.PlanAsync(Batch("b", "V2"))).Version);
        depot.Clock.Advance(TimeSpan.FromSeconds(300));
        Assert.Equal(2, (await depot.SettleAsync()).Version);
    }

    [Fact]
    public async Task Plan_ABatchArrivesDuringEverySolve_StillPublishesEachTime()
    {
        await using var depot = await Depot.OpenAsync();
        depot.WhileSolving = _ => depot.Desk.SubmitBatchAsync(Batch($"b{depot.Solves}", $"V{depot.Solves}")).Wait();
        await depot.Desk.SubmitBatchAsync(Batch("b0", "V0"));

        for (var round = 0; round < 4; round++)
        {
            await depot.StepAsync();
        }

        Assert.Equal([(1, 1), (2, 2), (3, 3), (4, 4)], depot.Plans.Select(plan => (plan.Version, plan.Summary.Units)));
    }

    [Fact]
    public async Task Plan_AnotherWorkerSavesNewerInputsMeanwhile_DiscardsItsOwn()
    {
        await using var depot = await Depot.OpenAsync();
        depot.WhileSolving = _ =>
        {
            depot.WhileSolving = null;
            depot.Desk.SubmitBatchAsync(Batch("b", "V2")).Wait();
            depot.NewProcess().GetRequiredService<IWavePlanner>().PlanAsync("w").Wait();
        };

        await depot.PlanAsync(Batch("a", "V1"));

        Assert.Equal(["V1", "V2"], Assert.Single(depot.Plans).Units());
    }

    [Fact]
    public async Task Plan_Cancelled_SavesNothingAndTheWaveStillWaits()
    {
        await using var depot = await Depot.OpenAsync();
        using var stop = new CancellationTokenSource();
        depot.WhileSolving = _ => stop.Cancel();
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => depot.Get<IWavePlanner>().PlanAsync("w", stop.Token));

        Assert.Equal((WaveState.Planning, 0), ((await depot.Reader.WaveAsync("w"))!.State, await depot.CountAsync("plans")));
    }

    [Fact]
    public async Task Plan_TimeLimitAboveTheCap_IsCutWithAWarningAndRunsOffThePool()
    {
        await using var depot = await Depot.OpenAsync();
        depot.Settings.MaxSolveSeconds = 30;
        (double? Limit, bool OnPool) seen = default;
        depot.WhileSolving = request => seen = (request.Options!.TimeLimitSeconds, Thread.CurrentThread.IsThreadPoolThread);

        var plan = await depot.PlanAsync(Batch("a", "V1") with { Options = Instant with { TimeLimitSeconds = 3000 } });

        Assert.Equal((30, false), seen);
        Assert.Contains("MaxSolveSeconds", Assert.Single(plan.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Algorithm.DpmMst, 600, SolveLane.Instant)]
    [InlineData(Algorithm.Search, 1, SolveLane.Instant)]
    [InlineData(Algorithm.Search, 10, SolveLane.Brief)]
    [InlineData(Algorithm.Search, 11, SolveLane.Lengthy)]
    public async Task SubmitBatch_ByHowLongItMayTake_QueuesInItsLane(Algorithm algorithm, double seconds, SolveLane lane)
    {
        await using var depot = await Depot.OpenAsync();

        await depot.Desk.SubmitBatchAsync(Batch("a", "V1") with { Options = new() { Algorithm = algorithm, TimeLimitSeconds = seconds } });

        Assert.Equal(lane, Assert.Single(await depot.TakeAsync(OutboxChannel.Work)).Lane);
    }

    [Fact]
    public async Task Plan_QueuedAsInstantButGivenALongLimitSince_MovesToTheLengthyLaneUnsolved()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));
        await depot.Desk.ReplanAsync(new() { WaveId = "w", Options = new() { Algorithm = Algorithm.Search, TimeLimitSeconds = 1500 } });

        await depot.StepAsync();

        Assert.Equal((0, SolveLane.Lengthy), (depot.Solves, Assert.Single(await depot.TakeAsync(OutboxChannel.Work)).Lane));
        await depot.Get<IWavePlanner>().PlanAsync("w", SolveLane.Lengthy);
        Assert.Equal(["V1"], (await depot.SettleAsync()).Units());
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_ThreeWorkersRaceOnTheSameBatches_TakesEachOnceAndNumbersVersionsInOneLine(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.DrainAsync();
        var workers = Enumerable.Range(0, 3).Select(_ => depot.NewProcess()).ToList();

        var receipts = await Task.WhenAll(workers.SelectMany(worker => Enumerable.Range(0, 12).Select(number => Task.Run(async () =>
        {
            var receipt = await worker.GetRequiredService<DispatchDesk>().SubmitBatchAsync(Batch($"b{number}", $"V{number}"));
            await worker.GetRequiredService<IWavePlanner>().PlanAsync("w");
            return receipt;
        }))));
        await depot.DrainAsync();

        var versions = depot.Plans.DistinctBy(plan => plan.PlanId).OrderBy(plan => plan.Version).ToList();
        Assert.Equal(12, receipts.Count(receipt => receipt.Outcome == Outcome.Accepted));
        Assert.Equal(Enumerable.Range(1, versions.Count), versions.Select(plan => plan.Version));
        Assert.Equal(versions.SkipLast(1).Select(plan => plan.PlanId), versions.Skip(1).Select(plan => plan.Supersedes!.Value));
        Assert.Equal(12, versions[^1].Summary.Units);
    }
}
