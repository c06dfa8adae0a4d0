using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.TruckDay;

namespace Vcvrp.Dispatch.Tests.Trucks;

public sealed class TruckDepartureTests
{
    private static readonly PlanRequest ThreeTrips = Wave("w", 6, "V1", "V2", "V3");

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Dispatch_LaterTrip_DispatchesTheEarlierOnesWithoutASolve(Engine engine)
    {
        await using var depot = await OpenAsync(engine);
        var first = await depot.PlanAsync(Wave("w", 6, "V1", "V2", "V3", "V4"));

        var receipt = await depot.DispatchAsync(first, "V3");

        Assert.StartsWith("Truck 'K1' makes T1, T2 first, so those are dispatched too.", receipt.Detail);
        Assert.Equal([true, true, true, false], depot.NewestOf("w").Trips.Select(trip => trip.Dispatched));
        Assert.Equal((2, 1), (depot.NewestOf("w").Version, depot.Solves));
    }

    [Theory]
    [InlineData("V1 V2 V3", 3)]
    [InlineData("V3 V2 V1", 1)]
    [InlineData("V2 V1 V2 V3 V3", 2)]
    [InlineData("V1 V3 V2", 2)]
    public async Task Dispatch_InAnyOrderAndRepeated_EndsWithTheSameTrips(string units, int accepted)
    {
        await using var depot = await OpenAsync();
        var first = await depot.PlanAsync(ThreeTrips);
        var receipts = new List<Receipt>();

        foreach (var unit in units.Split(' '))
        {
            receipts.Add(await depot.DispatchAsync(first, unit));
        }

        Assert.Equal(
            first.Trips.Select(trip => StoredJson.Write(trip with { Dispatched = true })),
            depot.NewestOf("w").Trips.Select(StoredJson.Write));
        Assert.Equal((accepted, 3), (receipts.Count(receipt => receipt.Outcome == Outcome.Accepted), await depot.CountAsync("dispatches")));
        Assert.Empty(receipts.SelectMany(receipt => receipt.Warnings));
    }

    [Fact]
    public async Task Dispatch_TripsOfOtherTrucksAndHiredOnes_StayOpen()
    {
        await using var depot = await OpenAsync();
        var (solve, trucks) = (depot.Solver, new[] { null, "K1", "K2", null, "K1" });
        depot.Solver = (request, settings, cancellation) =>
        {
            var plan = solve(request, settings, cancellation);
            return plan with { Trips = [.. plan.Trips.Zip(trucks, (trip, truck) => trip with { Truck = truck })] };
        };
        var first = await depot.PlanAsync(Wave("w", 6, "V1", "V2", "V3", "V4", "V5"));

        await depot.DispatchAsync(first, "V4");
        await depot.DispatchAsync(first, "V5");

        Assert.Equal(["T2", "T4", "T5"], (await depot.Reader.PlanAsync(first.PlanId))!.DispatchedTripIds);
    }

    [Fact]
    public async Task Dispatch_LaterTrip_TakesTheEarlierTripsUnitsOutOfOtherWaves()
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(ThreeTrips, Wave("next", 30, "V1", "V9"));

        await depot.DispatchAsync(depot.NewestOf("w"), "V2");

        Assert.Equal(["V9"], depot.NewestOf("next").Units());
        Assert.Equal("T1", depot.NewestOf("next").AlreadyDispatched!.Single().TripId);
    }

    [Fact]
    public async Task Dispatch_OfAVersionWithOtherTimes_PlansTheTrucksNextTripAnew()
    {
        await using var depot = await OpenAsync();
        var first = await depot.PlanAsync(Wave("w", 7, "V1", "V2"));
        var earlier = await depot.PlanAsync(Wave("w", 6, "V1", "V2") with { Revision = 2 });

        await depot.DispatchAsync(first, "V1");

        Assert.Equal(["T1", "T2"], earlier.Changes!.Retimed!);
        Assert.Equal([("T1", 7, true), ("T2", 8, false)], Hours(depot.NewestOf("w")));
    }

    [Fact]
    public async Task Dispatch_OfATripThatIsNoLongerTheTrucksFirst_PlansTheOtherAfterIt()
    {
        await using var depot = await OpenAsync();
        var first = await depot.PlanAsync(Wave("w", 7, "V1"));
        var second = await depot.PlanAsync(Wave("w", 6, "V2", "V1") with { Revision = 2 });

        await depot.DispatchAsync(first, "V1");

        Assert.Equal([("T2", 6, false), ("T1", 7, false)], Hours(second));
        Assert.Equal([("T1", 7, true), ("T2", 8, false)], Hours(depot.NewestOf("w")));
    }

    [Fact]
    public async Task Dispatch_OldLaterTripAfterANewFirstOne_DoesNotSendTheTruckOnTheOldFirstOne()
    {
        await using var depot = await OpenAsync();
        var first = await depot.PlanAsync(Wave("w", 6, "V1", "V2"));
        await depot.DispatchAsync(await depot.PlanAsync(Wave("w", 6, "V3", "V1", "V2") with { Revision = 2 }), "V3");

        var receipt = await depot.DispatchAsync(first, "V2");

        Assert.Empty(receipt.Warnings);
        Assert.Equal([("T3", 6, true), ("T2", 7, true), ("T1", 8, false)], Hours(depot.NewestOf("w")));
    }

    [Fact]
    public async Task Dispatch_TwoVersionsTripsAtOneTime_TakesBothWarnsAndListsThemInOrder()
    {
        await using var depot = await OpenAsync();
        var first = await depot.PlanAsync(Wave("w", 6.5, "V1"));
        var second = await depot.PlanAsync(Wave("w", 6, "V2") with { Revision = 2 });
        await depot.DispatchAsync(first, "V1");

        var receipt = await depot.DispatchAsync(second, "V2");

        Assert.StartsWith("Truck 'K1' had already left on trip T1", Assert.Single(receipt.Warnings));
        Assert.Equal([$"Dispatch of T2: {receipt.Warnings[0]}"], depot.NewestOf("w").Warnings);
        Assert.Equal([("T2", 6, true), ("T1", 6, true)], Hours(depot.NewestOf("w")));
    }

    private static IEnumerable<(string, int, bool)> Hours(Plan plan) =>
        plan.Trips.Select(trip => (trip.TripId, trip.Timeline![0].From.Hour, trip.Dispatched));
}
