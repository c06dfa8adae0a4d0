using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Intake;

public sealed class DepartureIntakeTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task DispatchTrip_OfTheCurrentPlan_MarksItWithoutASolve(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var first = await depot.PlanAsync(Batch("a", "V1", "V2", "V3"));

        await depot.Desk.DispatchTripAsync(FirstTripOf(first));
        var second = await depot.SettleAsync();
        var again = await depot.Desk.DispatchTripAsync(FirstTripOf(second));

        Assert.Equal([(first.Trips[0] with { Dispatched = true }).Json(), first.Trips[1].Json()], second.Trips.Select(Samples.Json));
        Assert.Equal((2, 1, Outcome.Repeated), (second.Version, depot.Solves, again.Outcome));
        Assert.Equal([first.Trips[0].TripId], (await depot.Reader.PlanAsync(first.PlanId))!.DispatchedTripIds);
    }

    [Fact]
    public async Task DispatchTrip_OfASupersededPlan_StaysInEveryLaterVersionAndCountsAgainstTheFleet()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1") with { Site = Site(trucks: 1) });
        await depot.PlanAsync(Batch("a", "V2") with { Site = Site(trucks: 1), Revision = 2 });

        await depot.Desk.DispatchTripAsync(FirstTripOf(first));
        var third = await depot.SettleAsync();
        var fourth = await depot.PlanAsync(Batch("b", "V3") with { Site = Site(trucks: 1) });

        Assert.All(
            [third, fourth], plan => Assert.Equal((first.Trips[0] with { Dispatched = true }).Json(), Assert.Single(plan.Trips).Json()));
        Assert.Equal(2, fourth.Summary.UnassignedUnits);
        Assert.Contains(fourth.Warnings, warning => warning.Contains("V1", StringComparison.Ordinal));
    }

    [Fact]
    public async Task DispatchTrip_DuringASolveThatMovesItsCars_DiscardsThatPlan()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1"));
        depot.WhileSolving = _ => depot.Desk.DispatchTripAsync(FirstTripOf(first)).Wait();

        var next = await depot.PlanAsync(Batch("a", "V2") with { Revision = 2 });

        Assert.Equal((2, 3), (next.Version, depot.Solves));
        Assert.Equal(["V1"], next.Trips.Single(trip => trip.Dispatched).Units());
        Assert.Equal(["V2"], next.Trips.Single(trip => !trip.Dispatched).Units());
    }

    [Fact]
    public async Task DispatchTrip_WithAFieldThatIsIgnored_WarnsInTheAnswerAndInEveryLaterPlan()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1"));

        var receipt = await depot.Desk.DispatchTripAsync(FirstTripOf(first), new Arrival { Warnings = ["dispatched was ignored"] });
        DispatchPlanReady[] later = [await depot.SettleAsync(), await depot.PlanAsync(Batch("b", "V2"))];

        Assert.Equal(["dispatched was ignored"], receipt.Warnings);
        Assert.All(later, plan => Assert.Equal(["Dispatch of T1: dispatched was ignored"], plan.Warnings));
    }

    [Fact]
    public async Task DispatchTrip_ThenTheWaveIsPostponed_KeepsItsDeparture()
    {
        await using var depot = await Depot.OpenAsync();
        var six = new DateTimeOffset(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));
        var batch = Batch("a", "V1", "V2", "V3") with { DepartAt = six };
        await depot.DispatchAsync(await depot.PlanAsync(batch), "V1");

        var plan = await depot.PlanAsync(batch with { Revision = 2, DepartAt = six.AddHours(4) });

        Assert.Equal([(true, six), (false, six.AddHours(4))], plan.Trips.Select(trip => (trip.Dispatched, trip.DepartAt!.Value)));
    }

    [Fact]
    public async Task DispatchTrip_UnknownPlanOrTrip_IsRejected()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        var known = FirstTripOf(await depot.PlanAsync(Batch("a", "V1")));

        Assert.Equal("unknown-plan", (await depot.Desk.DispatchTripAsync(known with { PlanId = Guid.NewGuid() })).Errors.Single().Code);
        Assert.Equal("unknown-trip", (await depot.Desk.DispatchTripAsync(known with { TripId = "T\0" })).Errors.Single().Code);
    }

    private static TripDispatched FirstTripOf(DispatchPlanReady plan) => new() { PlanId = plan.PlanId, TripId = plan.Trips[0].TripId };
}
