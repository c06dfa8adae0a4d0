using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Storage;

/// <summary>What a batch asks of PostgreSQL sets a worker's throughput.</summary>
public sealed class RoundTripTests
{
    [Theory]
    [InlineData(false, 3)]
    [InlineData(true, 5)]
    public async Task Batch_FromIntakeToEvent_TakesSoManyRoundTrips(bool namesUnits, int toPlan)
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        using var proxy = await depot.ThroughProxyAsync();
        await depot.PlanAsync(Batch("first at its site", "V1").ByItself());
        depot.Clock.HoldsTimers = true; // A solve that lasts looks at its wave.
        var batch = Batch("a", "V2");
        batch = namesUnits ? batch : batch with { Orders = [batch.Orders[0] with { UnitIds = null }] };

        var intake = await CountAsync(() => depot.Desk.SubmitBatchAsync(batch));
        var request = await CountAsync(async () => Assert.Single(await depot.TakeAsync(OutboxChannel.Work)));
        var plan = await CountAsync(() => depot.Get<IWavePlanner>().PlanAsync("w"));
        var announcement = await CountAsync(async () => Assert.Single(await depot.TakeAsync(OutboxChannel.Plans)));
        var revision = await CountAsync(() => depot.Desk.SubmitBatchAsync(batch with { Revision = 2 }));

        Assert.Equal((2, 2, toPlan, 2, 3), (intake, request, plan, announcement, revision));

        async Task<int> CountAsync(Func<Task> step)
        {
            var before = proxy.RoundTrips;
            await step();
            return proxy.RoundTrips - before;
        }
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(";Max Auto Prepare=0", false)]
    public async Task Statements_OnADirectConnection_ArePreparedUnlessTheAddressSaysOtherwise(string setting, bool arePrepared)
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        depot.Settings.Postgres += $";Maximum Pool Size=1{setting}";

        await depot.PlanAsync([.. Enumerable.Range(0, 8).Select(number => Batch($"b{number}", $"V{number}").ByItself())]);

        var prepared = await depot.QueryAsync("""SELECT statement AS "Value" FROM pg_prepared_statements""");
        Assert.Equal(arePrepared, prepared.Exists(sql => sql.StartsWith("INSERT INTO plans", StringComparison.Ordinal)));
    }
}
