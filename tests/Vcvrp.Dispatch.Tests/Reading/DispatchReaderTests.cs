using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Reading;

public sealed class DispatchReaderTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task Waves_SearchedAndPaged_GivesMatchesNewestFirst(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.SubmitBatchAsync(Batch("one", "WVW111").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("two", "WVW222").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("three", "50%_x").ByItself());

        var second = await depot.Reader.WavesAsync(null, skip: 1, take: 1);

        Assert.Equal(("two", 3), (second.Items.Single().WaveId, second.Total));
        Assert.Equal(["two", "one"], await FindAsync(" wvw "));
        Assert.Equal(["one"], await FindAsync("order-WVW1"));
        Assert.Equal(["three"], await FindAsync("%_"));
        Assert.Empty(await FindAsync("\0"));
        Assert.Null(await depot.Reader.WaveAsync("\0"));

        async Task<IEnumerable<string>> FindAsync(string text) =>
            (await depot.Reader.WavesAsync(text, 0, 10)).Items.Select(wave => wave.WaveId);
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Wave_FromRejectionToSecondPlan_ShowsEachState(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);

        await depot.Desk.SubmitBatchAsync(Batch("a", "V1", "V1"));
        var rejected = (await depot.Reader.WaveAsync("w"))!;
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));
        var planning = (await depot.Reader.WaveAsync("w"))!;
        await depot.DrainAsync();
        var newest = await depot.PlanAsync(Batch("b", "V2"));
        var planned = (await depot.Reader.WaveAsync("w"))!;

        Assert.Equal((WaveState.Rejected, "duplicate"), (rejected.State, rejected.Rejections.Single().Errors.Single().Code));
        Assert.Equal((WaveState.Planning, 0, null), (planning.State, planning.Rejections.Count, planning.NewestPlan));
        Assert.Equal((WaveState.Planned, newest.PlanId, 2), (planned.State, planned.NewestPlan!.PlanId, planned.Batches.Count));
        Assert.Equal([2, 1], (await depot.Reader.VersionsAsync("w", 0, 10)).Items.Select(plan => plan.Summary.Units));
        var stored = (await depot.Reader.PlanAsync(newest.PlanId))!;
        Assert.Empty(Solver.PlanChecker.Check(stored.Request, stored.Plan));
    }
}
