using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Intake;

public sealed class BatchIntakeTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task SubmitBatch_SeenBefore_PublishesTheSamePlanAgain(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var first = await depot.PlanAsync(Batch("a", "V1"));

        var receipt = await depot.Desk.SubmitBatchAsync(Batch("a", "V1") with { Revision = 1 });
        await depot.DrainAsync();

        Assert.Equal((Outcome.Repeated, 1), (receipt.Outcome, receipt.Version));
        Assert.Equal([first.Json(), first.Json()], depot.Plans.Select(Samples.Json));
        Assert.Equal((1, 1), (depot.Solves, await depot.CountAsync("plans")));
    }

    [Fact]
    public async Task SubmitBatch_HigherRevision_ReplacesTheBatchWhole()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1", "V2"), Batch("b", "V3"));

        var second = await depot.PlanAsync(Batch("a", "V4") with { Revision = 5 });

        Assert.Equal(["V1", "V2", "V3"], first.Units());
        Assert.Equal(["V3", "V4"], second.Units());
        Assert.Equal((2, first.PlanId), (second.Version, second.Supersedes));
        Assert.Equal([new BatchRevision("a", 5), new BatchRevision("b", 1)], second.Batches);
    }

    [Fact]
    public async Task SubmitBatch_EmptyRevision_CancelsAndNoLowerOneRevivesIt()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"), Batch("b", "V2"));

        // Neither its wave nor its site need be right.
        var plan = await depot.PlanAsync(Batch("a").ByItself().AtStoredSite() with { Revision = 3 });
        var late = await depot.Desk.SubmitBatchAsync(Batch("a", "V1") with { Revision = 2 });

        Assert.Equal(["V2"], plan.Units());
        Assert.Equal(Outcome.Ignored, late.Outcome);
        Assert.Equal(0, await depot.StepAsync());
    }

    [Fact]
    public async Task SubmitBatch_SameRevisionWithOtherContent_IsRejectedAndAnnounced()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"));

        await depot.Desk.SubmitBatchAsync(Batch("a", "V2"));
        await depot.DrainAsync();

        var rejection = Assert.Single(depot.Rejections);
        Assert.Equal(("a", 1, "revision-conflict"), (rejection.BatchId, rejection.Revision, rejection.Errors.Single().Code));
        Assert.Equal(["V1"], Assert.Single(depot.Plans).Units());
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task SubmitBatch_CancellationWithNoSite_IsTakenEvenBeforeItsBatch(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Batch("a", "V1"), Batch("b", "V2"));

        var plan = await depot.PlanAsync(new PlanRequest { BatchId = "a", Revision = 2, Orders = [] });
        var early = await depot.PlanAsync(new PlanRequest { BatchId = "c", Revision = 2, Orders = [] });
        var late = await depot.Desk.SubmitBatchAsync(Batch("c", "V3"));
        var restored = await depot.PlanAsync(Batch("c", "V3").ByItself() with { Revision = 3 });

        Assert.Equal(["V2"], plan.Units());
        Assert.Equal(("c", 0, Outcome.Ignored), (early.WaveId, early.Trips.Count, late.Outcome));
        Assert.Equal(["V3"], restored.Units());
    }

    [Fact]
    public async Task SubmitBatch_VinOfAnotherBatchInOtherLetters_IsAConflict()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "WVWZZZ1JZXW000001", "crate"));

        var receipt = await depot.Desk.SubmitBatchAsync(Batch("b", "CRATE", "wvwzzz1jzxw000001"));

        Assert.Equal([("$.orders[1].unitIds[0]", "unit-conflict")], receipt.Errors.Select(error => (error.Path, error.Code)));
    }

    [Fact]
    public async Task SubmitBatch_BeforeItsSite_WaitsThenIsRejectedAndCanBeSentAgain()
    {
        await using var depot = await Depot.OpenAsync();
        var (batch, arrival) = (Batch("a", "V1").AtStoredSite(), new Arrival { WaitingSince = depot.Clock.GetUtcNow() });
        depot.Settings.OvertakeWaitSeconds = 600;

        Assert.Equal(Outcome.Deferred, (await depot.Desk.SubmitBatchAsync(batch, arrival)).Outcome);
        depot.Clock.Advance(TimeSpan.FromSeconds(601));
        Assert.Equal(batch.Json(), Assert.Single(await depot.TakeAsync(OutboxChannel.Work)).Body);
        Assert.Equal("unknown-site", (await depot.Desk.SubmitBatchAsync(batch, arrival)).Errors.Single().Code);
        await depot.Desk.UpdateSiteAsync(StoredSite());

        Assert.Equal(["V1"], (await depot.PlanAsync(batch)).Units());
        Assert.Single(depot.Rejections);
    }

    [Theory]
    [InlineData("nul\0", 1)]
    [InlineData("长", 5000)]
    [InlineData("", 1)]
    public async Task SubmitBatch_IdThatPostgresCannotKeep_IsRejectedUnderThatId(string part, int times)
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        var id = string.Concat(Enumerable.Repeat(part, times));

        await depot.Desk.SubmitBatchAsync(Batch(id, id) with { WaveId = id }, new Arrival { Origin = new(id) });
        await depot.DrainAsync();

        Assert.Equal(id, Assert.Single(depot.Rejections).BatchId);
        Assert.Contains(depot.Rejections[0].Errors, error => error.Path == "$.orders[0].unitIds[0]");
        Assert.Equal(["$.batchId"], await depot.QueryAsync("""SELECT errors->0->>'path' AS "Value" FROM messages"""));
    }

    [Fact]
    public async Task SubmitBatch_LongestIdsAndNulInWarnings_IsPlanned()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        var random = new Random(1);
        var id = string.Concat(Enumerable.Range(0, Solver.RequestLimits.MaxTextLength).Select(_ => (char)random.Next(0x4E00, 0x9FFF)));
        var batch = Batch(id, id).ByItself();
        batch = batch with { Orders = [batch.Orders[0] with { OrderId = id }] };

        await depot.Desk.SubmitBatchAsync(batch, new Arrival { Warnings = ["odd\0field"], Origin = new("c\0") });

        Assert.Equal(["odd\uFFFDfield"], (await depot.SettleAsync()).Warnings);
        Assert.Equal(1, await depot.CountAsync("loads"));
    }

    [Fact]
    public async Task SubmitBatch_DryRun_GivesTheVerdictAndStoresNothing()
    {
        await using var depot = await Depot.OpenAsync();

        var receipt = await depot.Desk.SubmitBatchAsync(Batch("a", "V1"), new Arrival { DryRun = true });

        Assert.Equal((Outcome.Accepted, 1), (receipt.Outcome, receipt.Version));
        Assert.Equal((0, 0, 0), (await depot.CountAsync("waves"), await depot.CountAsync("messages"), await depot.CountAsync("outbox")));
        Assert.Equal(["V1"], (await depot.PlanAsync(Batch("a", "V1"))).Units());
    }
}
