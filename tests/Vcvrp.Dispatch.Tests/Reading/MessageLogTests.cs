using System.Text.Json;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Reading;

public sealed class MessageLogTests
{
    private const string Orders = """SELECT wave_id || ' ' || batch_id || ' ' || order_id AS "Value" FROM order_lines ORDER BY 1""";

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Read_WithASelection_GivesWhatHolds(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.SubmitBatchAsync(Batch("a", "V1"));
        await depot.Desk.SubmitBatchAsync(Batch("b", "V1"));
        depot.Clock.Advance(TimeSpan.FromHours(2));
        var between = depot.Clock.GetUtcNow().AddHours(-1).ToOffset(TimeSpan.FromHours(8));
        await depot.Desk.SubmitBatchAsync(Batch("a", "V2") with { Revision = 2 });
        await depot.Desk.SubmitBatchAsync(Batch("c", "V3").ByItself());
        await depot.Desk.UpdateSiteAsync(StoredSite());

        Assert.Equal(["port 1", "a 2", "c 1"], await ReadAsync(new()));
        Assert.Equal(["a 2"], await ReadAsync(new() { WaveId = "w" }));
        Assert.Equal(["b 1", "a 2"], await ReadAsync(new() { WaveId = "w", IncludeRejected = true }));
        Assert.Equal(["b 1"], await ReadAsync(new() { BatchId = "b" }));
        Assert.Equal(["a 1"], await ReadAsync(new() { To = between }));
        Assert.Equal(["port 1", "a 2", "c 1"], await ReadAsync(new() { From = between }));

        async Task<List<string>> ReadAsync(LogSelection selection) =>
            await depot.Get<MessageLog>().ReadAsync(selection).Select(message => $"{message.Subject} {message.Revision}").ToListAsync();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Read_ReplayedShuffledWithRepeatsIntoAnEmptyStore_EndsWithTheSameOrders(int seed)
    {
        await using var original = await Depot.OpenAsync();
        await using var copy = await Depot.OpenAsync();
        var random = new Random(seed);
        await original.Desk.UpdateSiteAsync(StoredSite());
        for (var step = 0; step < 60; step++)
        {
            // Few units and waves, so that batches clash, hand units over, move and are cancelled.
            var units = Enumerable.Range(0, random.Next(3)).Select(_ => $"V{random.Next(10)}").Distinct();
            await original.Desk.SubmitBatchAsync(
                Batch($"b{random.Next(8)}", [.. units]).AtStoredSite() with
                {
                    WaveId = $"w{random.Next(2)}",
                    Revision = 1 + random.Next(1 + (step / 4)),
                });
        }

        var log = await original.Get<MessageLog>().ReadAsync(new()).ToArrayAsync();
        var waiting = new Queue<LoggedMessage>(log.Concat(log).OrderBy(_ => random.Next()));
        copy.Settings.OvertakeWaitSeconds = 600;
        var arrival = new Arrival { WaitingSince = copy.Clock.GetUtcNow() };
        while (waiting.TryDequeue(out var message))
        {
            var receipt = await (message.Kind == MessageKind.SiteUpdated
                ? copy.Desk.UpdateSiteAsync(JsonSerializer.Deserialize(message.Body, ContractJson.Default.SiteUpdated)!, arrival)
                : copy.Desk.SubmitBatchAsync(JsonSerializer.Deserialize(message.Body, ContractJson.Default.PlanRequest)!, arrival));
            if (receipt.Outcome == Outcome.Deferred)
            {
                waiting.Enqueue(message);
            }
        }

        Assert.NotEmpty(await original.QueryAsync(Orders));
        Assert.Equal(await original.QueryAsync(Orders), await copy.QueryAsync(Orders));
    }
}
