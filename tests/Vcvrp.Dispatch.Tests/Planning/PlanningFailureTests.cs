using System.Diagnostics.Metrics;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Telemetry;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Planning;

public sealed class PlanningFailureTests
{
    private static readonly Action<PlanRequest> Broken = _ => throw new InvalidOperationException("broken");
    private static readonly ReplanRequested Replan = new() { WaveId = "w", Options = new() { Seed = 2 } };

    [Fact]
    public async Task Plan_SolverThrows_TellsTheWaitingSenderAndKeepsTheOrders()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"));
        depot.WhileSolving = Broken;

        await depot.PlanAsync(Batch("b", "V2"));
        var failed = await depot.Reader.WaveAsync("w");
        depot.WhileSolving = null;
        var retried = await depot.PlanAsync(Batch("b", "V2"));

        Assert.Equal((WaveState.Failed, "broken"), (failed!.State, failed.Failure));
        Assert.Equal([("b", "planning-failed")], depot.Rejections.Select(rejection => (rejection.BatchId, rejection.Errors.Single().Code)));
        Assert.Equal(["V1", "V2"], retried.Units());
    }

    [Fact]
    public async Task Replan_SolverThrowsAndTheLastPlanHolds_PublishesItWithAWarningAndTriesAgainWhenAsked()
    {
        await using var depot = await Depot.OpenAsync();
        using var failures = new FailureCount(depot);
        var first = await depot.PlanAsync(Batch("a", "V1"));
        depot.WhileSolving = Broken;

        for (var attempt = 0; attempt < 2; attempt++)
        {
            await depot.Desk.ReplanAsync(Replan);
            await depot.DrainAsync();
        }

        var fallback = depot.NewestOf("w");
        depot.WhileSolving = null;
        await depot.Desk.ReplanAsync(Replan);

        Assert.Equal(first.Trips.Select(Samples.Json), fallback.Trips.Select(Samples.Json));
        Assert.Matches("could not be planned anew.*broken", Assert.Single(fallback.Warnings));
        Assert.Equal((true, false, null), (first.Summary.Optimal, fallback.Summary.Optimal, fallback.Summary.LowerBound));
        Assert.Empty((await depot.SettleAsync()).Warnings);
        Assert.Equal((4, 2, 0), (depot.NewestOf("w").Version, failures.Total, depot.Rejections.Count));
    }

    [Theory]
    [InlineData(MessageKind.ReplanRequested)]
    [InlineData(MessageKind.TripDispatched)]
    public async Task Replan_SolverThrowsAndTheLastPlanNoLongerHolds_TellsEverySender(MessageKind cause)
    {
        await using var depot = await Depot.OpenAsync();
        using var failures = new FailureCount(depot);
        await depot.Desk.UpdateSiteAsync(StoredSite());
        var first = await depot.PlanAsync(Batch("a", "V1").AtStoredSite());
        await depot.PlanAsync(Batch("a", "V4").AtStoredSite() with { Revision = 2 }, Batch("b", "V2", "V3").AtStoredSite());
        await depot.Desk.UpdateSiteAsync(StoredSite(2, trucks: 1));
        depot.WhileSolving = Broken;

        await (cause == MessageKind.TripDispatched ? depot.DispatchAsync(first, "V1") : depot.Desk.ReplanAsync(Replan));
        await depot.DrainAsync();

        Assert.Equal(["a", "b"], depot.Rejections.Select(rejection => rejection.BatchId).Order());
        Assert.All(depot.Rejections, rejection => Assert.Matches("version 2 is out of date.*broken", rejection.Errors.Single().Message));
        Assert.Equal((2, 1), (depot.NewestOf("w").Version, failures.Total));
    }

    [Fact]
    public async Task Plan_SolverRecoversFromABug_IsPublishedAndCountedAsAFailure()
    {
        await using var depot = await Depot.OpenAsync();
        using var failures = new FailureCount(depot);
        depot.SolverFault = "The checker refused the search's plan.";

        Assert.Equal(["V1"], (await depot.PlanAsync(Batch("a", "V1"))).Units());
        Assert.Equal(1, failures.Total);
    }

    private sealed class FailureCount : IDisposable
    {
        private readonly MeterListener listener = new();

        public FailureCount(Depot depot)
        {
            var meter = depot.Get<DispatchMetrics>().Meter;
            listener.InstrumentPublished = (instrument, _) =>
            {
                if (instrument.Meter == meter && instrument.Name == "vcvrp.plan.failures")
                {
                    listener.EnableMeasurementEvents(instrument);
                }
            };
            listener.SetMeasurementEventCallback<long>((_, count, _, _) => Total += count);
            listener.Start();
        }

        public long Total { get; private set; }

        public void Dispose() => listener.Dispose();
    }
}
