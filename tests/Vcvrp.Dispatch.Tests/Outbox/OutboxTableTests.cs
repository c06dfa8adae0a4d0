using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Outbox;

public sealed class OutboxTableTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task Claim_ByARelayThatDies_KeepsOthersOffUntilItLapses(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var table = depot.Get<OutboxTable>();
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));

        var claimed = Assert.Single(await table.ClaimAsync(OutboxChannel.Work, 10, default));
        Assert.Empty(await table.ClaimAsync(OutboxChannel.Work, 10, default));
        depot.Clock.Advance(OutboxTable.Lease);

        Assert.Equal(claimed.Id, Assert.Single(await table.ClaimAsync(OutboxChannel.Work, 10, default)).Id);
        Assert.InRange((await table.BacklogAsync(default)).Age, OutboxTable.Lease, TimeSpan.MaxValue);
    }

    [Fact]
    public async Task Release_OfAMessageThatCannotBeSent_LetsTheNextGoFirst()
    {
        await using var depot = await Depot.OpenAsync();
        var table = depot.Get<OutboxTable>();
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1").ByItself());
        await depot.Desk.SubmitBatchAsync(Batch("b", "V2").ByItself());

        var stuck = Assert.Single(await table.ClaimAsync(OutboxChannel.Work, 1, default));
        await table.ReleaseAsync([stuck.Id], default);

        Assert.Equal("b"u8.ToArray(), Assert.Single(await table.ClaimAsync(OutboxChannel.Work, 1, default)).Body);
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task BackOff_OfAnEventThatIsRefusedAgainAndAgain_DoublesUpToTenMinutesAndHoldsUpNoOther(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var table = depot.Get<OutboxTable>();
        await depot.Desk.SubmitBatchAsync(Batch("bad") with { Revision = 0 });

        for (var refusal = 0; refusal < 11; refusal++)
        {
            var claimed = Assert.Single(await table.ClaimAsync(OutboxChannel.Rejections, 10, default));
            var before = depot.Clock.GetUtcNow().UtcDateTime;
            await table.BackOffAsync([claimed], default);
            var due = await depot.Get<Store>().RunAsync(work => work.Db.Outbox.Select(row => row.DueAt).SingleAsync(), default);
            var expected = Math.Min(2 << refusal, 600);
            Assert.InRange(due.AddSeconds(-expected), before.AddMilliseconds(-1), depot.Clock.GetUtcNow().UtcDateTime);
            depot.Clock.Advance(TimeSpan.FromSeconds(refusal < 10 ? expected : 0));
        }

        await depot.Desk.SubmitBatchAsync(Batch("next") with { Revision = 0 });
        await depot.DrainAsync();
        Assert.Equal("next", Assert.Single(depot.Rejections).BatchId);
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Backlog_OfEventsThatNobodyBinds_IsCountedApartAndHasNoAge(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.SubmitBatchAsync(Batch("bad") with { Revision = 0 });
        depot.Clock.Advance(TimeSpan.FromHours(1));
        Assert.InRange((await depot.Get<OutboxTable>().BacklogAsync(default)).Age, TimeSpan.FromHours(1), TimeSpan.MaxValue);

        depot.Get<UnboundChannels>()[OutboxChannel.Rejections] = true;

        Assert.Equal(new OutboxBacklog(0, TimeSpan.Zero, 1), await depot.Get<OutboxTable>().BacklogAsync(default));
    }

    [Fact]
    public async Task Save_WithAMessage_WakesTheRelayWithoutAPoll()
    {
        await using var depot = await Depot.OpenAsync();
        var waiting = depot.Get<OutboxSignal>().WaitAsync(OutboxChannel.Work, Timeout.InfiniteTimeSpan, default);
        Assert.False(waiting.IsCompleted);

        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));

        await waiting.WaitAsync(Eventually.Patience);
    }
}
