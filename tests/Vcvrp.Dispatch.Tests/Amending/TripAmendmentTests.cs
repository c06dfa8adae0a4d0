using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.Amendments;

namespace Vcvrp.Dispatch.Tests.Amending;

public sealed class TripAmendmentTests
{
    [Fact]
    public async Task Pin_Alone_NeedsNoSolveAndKeepsTheTripThroughLateOrders()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1"));

        var pinned = await depot.AmendAsync(Amendment with { PinTrips = ["T1"] });
        var solves = depot.Solves;
        var late = await depot.PlanAsync(Batch("b", "V2"));
        var freed = await depot.AmendAsync(Amendment with { UnpinTrips = ["T1"] });

        Assert.Equal(1, solves);
        Assert.All([pinned, late], plan => Assert.Equal((first.Trips[0] with { Pinned = true }).Json(), plan.TripOf("V1").Json()));
        Assert.Equal((2, null), (late.Trips.Count, Assert.Single(freed.Trips).Pinned));
    }

    [Fact]
    public async Task Pin_WhoseUnitIsCancelled_IsFreedForGoodButComesBackOnUndo()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1", "V2"));
        await depot.AmendAsync(Amendment with { PinTrips = ["T1"] });

        var freed = await depot.AmendAsync(Amendment with { CancelUnits = Named("V1") });
        var pins = (await depot.Reader.WaveAsync("w"))!.Amendments!.PinnedTrips;
        var undone = await depot.UndoAsync();

        Assert.Contains("T1", Assert.Single(freed.Warnings));
        Assert.Equal((null, 0), (freed.Trips[0].Pinned, pins.Count));
        Assert.Equal(("T1", true), (undone.Trips[0].TripId, undone.Trips[0].Pinned));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Move_ThenUndo_PinsTheTripUnderANewIdAndThenGivesTheOldPlanBack(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var first = await depot.PlanAsync(Batch("a", "V1", "V2", "V3") with { Options = new() { Iterations = 50 } });
        var (full, half) = (first.Trips.Single(trip => trip.Load.Count == 2), first.Trips.Single(trip => trip.Load.Count == 1));
        var move = Amendment with { MoveUnits = [new() { UnitId = full.Units().First(), ToTrip = half.TripId }] };

        var dry = await depot.Desk.AmendAsync(move, new() { DryRun = true });
        var moved = await depot.AmendAsync(move);
        var undone = await depot.UndoAsync();

        Assert.Equal((0, new ChangedTrip("T3", half.TripId)), (dry.Effect!.CostChange, Assert.Single(dry.Effect.Replaced)));
        var target = moved.Trips.Single(trip => trip.Pinned == true);
        Assert.Equal("T3", target.TripId);
        Assert.Equal(half.Units().Append(full.Units().First()).Order(), target.Units().Order());
        Assert.Contains(new ChangedTrip("T3", half.TripId), moved.Changes!.Changed);
        Assert.Equal(first.Trips.Select(Samples.Json), undone.Trips.Select(Samples.Json));
    }

    [Fact]
    public async Task Move_TwiceBeforeThePlanIsOut_FindsTheTripByItsOldIdAndKeepsItsLimit()
    {
        await using var depot = await Depot.OpenAsync();
        var site = Site() with { VehicleTypes = [new() { Id = "truck", MaxItems = 3, Available = 1 }] };
        await depot.PlanAsync(Batch("a", "V1") with { Site = site });
        await depot.AmendAsync(Amendment with { PinTrips = ["T1"] });
        await depot.PlanAsync(Batch("b", "V2", "V3", "V4") with { Site = site });

        Assert.Empty((await depot.Desk.AmendAsync(MoveToFirst("V2"))).Errors);
        Assert.Empty((await depot.Desk.AmendAsync(MoveToFirst("V3"))).Errors);
        var refusal = await depot.RefusalAsync(MoveToFirst("V4"));

        Assert.Equal("rule-broken", refusal.Code);
        Assert.Equal(["V1", "V2", "V3"], (await depot.SettleAsync()).Units());

        static WaveAmended MoveToFirst(string unitId) => Amendment with { MoveUnits = [new() { UnitId = unitId, ToTrip = "T1" }] };
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Recall_MistakenDispatch_IsNotUndoneByItsOwnMessageButCanLeaveAgain(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        var first = await depot.PlanAsync(Batch("a", "V1", "V2", "V3", "V4"));
        var (mistaken, other) = (first.Trips[0], first.Trips[1]);
        await depot.DispatchAsync(first, mistaken.Units().First());
        await depot.DispatchAsync(first, other.Units().First());
        await depot.PlanAsync(Batch("export", [.. mistaken.Units()]).ByItself());

        var recalled = await depot.AmendAsync(Amendment with { RecallTrips = [mistaken.TripId] });
        var elsewhere = depot.NewestOf("export");
        var repeat = await depot.DispatchAsync(first, mistaken.Units().First());
        var again = await depot.DispatchAsync(recalled, mistaken.Units().First());

        Assert.Equal([other.TripId], recalled.Trips.Where(trip => trip.Dispatched).Select(trip => trip.TripId));
        Assert.Equal(mistaken.Json(), recalled.Trips.Single(trip => !trip.Dispatched).Json());
        Assert.Equal((2, null), (elsewhere.Summary.Units, elsewhere.AlreadyDispatched));
        Assert.Equal((Outcome.Repeated, Outcome.Accepted), (repeat.Outcome, again.Outcome));
        Assert.Equal(2, depot.NewestOf("w").Trips.Count(trip => trip.Dispatched));
        Assert.Equal("undo-conflict", (await depot.RefusalAsync(
            Amendment with { Undo = (await depot.Reader.WaveAsync("w"))!.Amendments!.LatestId })).Code);
    }

    [Fact]
    public async Task Recall_ATrucksTrip_RecallsItsLaterOnesAndUndoSendsThemOffAgain()
    {
        await using var depot = await Depot.OpenAsync();
        var site = Site() with
        {
            VehicleTypes = [new() { Id = "truck", MaxItems = 1 }],
            Trucks = [new() { Id = "K1", VehicleType = "truck" }],
        };
        var first = await depot.PlanAsync(Batch("a", "V1", "V2", "V3") with { Site = site, DepartAt = Six });
        await depot.DispatchAsync(first, first.Trips[2].Units().Single());
        var gone = depot.NewestOf("w");

        var recalled = await depot.AmendAsync(Amendment with { RecallTrips = [first.Trips[1].TripId], TrucksOut = ["K1"] });
        var undone = await depot.UndoAsync();

        Assert.Equal((first.Trips[0].TripId, 2), (Assert.Single(recalled.Trips).TripId, recalled.Summary.UnassignedUnits));
        Assert.Equal(gone.Trips.Select(Samples.Json), undone.Trips.Select(Samples.Json));
    }
}
