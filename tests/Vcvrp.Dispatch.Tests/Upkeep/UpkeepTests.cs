using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Dispatch.Upkeep;

namespace Vcvrp.Dispatch.Tests.Upkeep;

public sealed class UpkeepTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task Sweep_PastRetention_DeletesOnlyWhatNobodyIsOwed(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.UpdateSiteAsync(StoredSite(1, trucks: 5));
        await depot.Desk.UpdateSiteAsync(StoredSite(2, trucks: 6));
        await depot.PlanAsync(Batch("old", "V1").ByItself() with { Site = Site(trucks: 7) }, Batch("touched", "V2").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("unplanned", "V3").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("unsent", "V4").ByItself());
        await depot.Get<IWavePlanner>().PlanAsync("unsent");
        depot.Clock.Advance(TimeSpan.FromDays(31));
        await depot.Desk.ReplanAsync(new() { WaveId = "touched" });

        Assert.Equal(0, await depot.Get<Retention>().SweepAsync(default));
        depot.Settings.RetentionDays = 30;
        Assert.Equal(1, await depot.Get<Retention>().SweepAsync(default));

        Assert.Equal(["touched", "unplanned", "unsent"], await depot.QueryAsync("""SELECT batch_id AS "Value" FROM batches ORDER BY 1"""));
        Assert.Equal(["port", "touched", "unplanned", "unsent"],
            await depot.QueryAsync("""SELECT DISTINCT subject AS "Value" FROM messages ORDER BY 1"""));
        Assert.Equal(
            (1, 2, 2), (await depot.CountAsync("sites"), await depot.CountAsync("site_documents"), await depot.CountAsync("plans")));
        Assert.Equal(Outcome.Accepted, (await depot.Desk.SubmitBatchAsync(Batch("again", "V1") with { Site = Site(trucks: 7) })).Outcome);
    }

    [Fact]
    public async Task AskAgainForOverdue_PlanWaveWasLost_PlansTheWaveOnceItIsOverdue()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));
        await depot.TakeAsync(OutboxChannel.Work);

        await depot.Get<WaveRecovery>().AskAgainForOverdueAsync(default);
        Assert.Equal(0, await depot.StepAsync());
        depot.Clock.Advance(TimeSpan.FromHours(1));
        await depot.Get<WaveRecovery>().AskAgainForOverdueAsync(default);

        Assert.Equal(["V1"], (await depot.SettleAsync()).Units());
    }

    [Fact]
    public async Task AfterRestart_OneWaveEndsEveryStart_GivesUpOnItAlone()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.Desk.SubmitBatchAsync(Batch("fatal", "V1").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("healthy", "V2").ByItself());

        for (var start = 0; start < 8; start++)
        {
            using var process = new CancellationTokenSource();
            depot.WhileSolving = request => (request.WaveId == "fatal" ? process : null)?.Cancel();
            await Record.ExceptionAsync(
                () => depot.Get<WaveRecovery>().AfterRestartAsync(depot.Clock.GetUtcNow().UtcDateTime, process.Token));
            await depot.TakeAsync(OutboxChannel.Work);
        }

        Assert.Equal(WaveState.Failed, (await depot.Reader.WaveAsync("fatal"))!.State);
        Assert.Equal(WaveState.Planned, (await depot.Reader.WaveAsync("healthy"))!.State);
    }
}
