using Vcvrp.Dispatch.Outbox;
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
