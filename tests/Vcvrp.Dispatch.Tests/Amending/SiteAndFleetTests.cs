using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.Amendments;

namespace Vcvrp.Dispatch.Tests.Amending;

public sealed class SiteAndFleetTests
{
    [Fact]
    public async Task Postpone_WaveOfTwoBatches_MovesWhatHasNotLeftAndOutlastsLaterBatches()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1", "V2") with { DepartAt = Six }, Batch("b", "V3") with { DepartAt = Six });
        await depot.DispatchAsync(first, "V3");

        await depot.AmendAsync(Amendment with { DepartAt = Six.AddHours(3) });
        var late = await depot.Desk.SubmitBatchAsync(Batch("c", "V4", "V5") with { DepartAt = Six.AddHours(1) });

        Assert.Contains("has the wave leave at 2030-01-07T09:00:00+01:00", Assert.Single(late.Warnings));
        var plan = await depot.SettleAsync();
        Assert.Equal(5, plan.Summary.Units);
        Assert.All(plan.Trips, trip => Assert.Equal(Six.AddHours(trip.Dispatched ? 0 : 3), trip.DepartAt));
        Assert.All((await depot.UndoAsync()).Trips, trip => Assert.Equal(Six, trip.DepartAt));
    }

    [Fact]
    public async Task Undo_PostponementWithNoBatchSince_LeavesTheDepartureToTheBatchesAgain()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1") with { DepartAt = Six });
        await depot.AmendAsync(Amendment with { DepartAt = Six.AddHours(3) });
        await depot.UndoAsync();

        var plan = await depot.PlanAsync(Batch("a", "V1") with { Revision = 2, DepartAt = Six.AddHours(1) });

        Assert.Equal(Six.AddHours(1), plan.Trips[0].DepartAt);
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Available_FleetExhausted_AddsAVehicleToThisWaveOnly(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.UpdateSiteAsync(StoredSite(trucks: 1));
        await depot.PlanAsync(Batch("a", "V1", "V2").AtStoredSite(), Batch("b", "V3").AtStoredSite());

        var more = await depot.AmendAsync(Amendment with { Available = new Dictionary<string, int> { ["truck"] = 2 } });
        var later = await depot.PlanAsync(Batch("c", "V4", "V5").AtStoredSite());
        var other = await depot.PlanAsync(Batch("d", "X1", "X2", "X3").AtStoredSite().ByItself());

        Assert.Equal((3, 4, 2), (more.Summary.Units, later.Summary.Units, other.Summary.Units));
    }

    [Fact]
    public async Task TrucksOut_EveryTruckOfAType_LeavesItNoVehicleUntilOneIsBack()
    {
        await using var depot = await Depot.OpenAsync();
        var site = Site() with
        {
            VehicleTypes = [new() { Id = "truck", MaxItems = 2 }],
            Trucks = [new() { Id = "K1", VehicleType = "truck" }, new() { Id = "K2", VehicleType = "truck" }],
        };
        await depot.PlanAsync(Batch("a", "V1") with { Site = site, DepartAt = Six });

        var none = await depot.AmendAsync(Amendment with { TrucksOut = ["K1", "K2"] });
        var one = await depot.AmendAsync(Amendment with { TrucksBack = ["K2"] });
        var refusal = await depot.RefusalAsync(Amendment with { Available = new Dictionary<string, int> { ["truck"] = 3 } });

        Assert.Equal((0, 1), (none.Trips.Count, none.Summary.UnassignedUnits));
        Assert.Equal("K2", Assert.Single(one.Trips).Truck);
        Assert.Contains("Use trucksOut", refusal.Message);
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Site_Replaced_HoldsAgainstLaterBatchesAndComesBackOnUndo(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.Desk.UpdateSiteAsync(StoredSite(trucks: 1));
        await depot.PlanAsync(Batch("a", "V1", "V2"), Batch("b", "V3"));

        await depot.AmendAsync(Amendment with { SiteId = "port" });
        var later = await depot.PlanAsync(Batch("c", "V4"));
        var undone = await depot.UndoAsync();

        Assert.Equal((2, 4), (later.Summary.Units, undone.Summary.Units));
    }

    [Fact]
    public async Task Site_ThatTheOrdersDoNotFit_IsRefusedAtTheirLine()
    {
        await using var depot = await Depot.OpenAsync();
        var batch = Batch("a", "V1", "V2");
        await depot.PlanAsync(batch with
        {
            Site = Site() with { Depots = ["east"] },
            Orders = [batch.Orders[0] with { Origin = "yard" }, batch.Orders[1] with { Origin = "east" }],
        });

        var refusal = await depot.RefusalAsync(Amendment with { Site = Site(), CancelUnits = Named("V1") });

        Assert.Equal("$.orders[1].origin", refusal.Path);
        Assert.Contains("In batch 'a'", refusal.Message);
    }

    [Fact]
    public async Task MissingAndMistypedDealers_AddedAndCorrected_AreDeliveredHereAndAfterCarryingOver()
    {
        await using var depot = await Depot.OpenAsync();
        var batch = Batch("a", "V1", "V2", "V3");
        batch = batch with { Orders = [.. batch.Orders.Zip(["nrth", "west", "nrth"], (line, to) => line with { Destination = to })] };
        await depot.PlanAsync(batch);
        await depot.AmendAsync(Amendment with { CancelUnits = Named("V3") });

        var plan = await depot.AmendAsync(Amendment with
        {
            AddLocations = [new() { Id = "west", X = -20, Y = 0 }],
            CorrectDestinations = [new() { From = "nrth", To = "north" }],
        });
        await depot.AmendAsync(Amendment with { CarryOver = new() { WaveId = "next" } });
        await depot.PlanAsync(batch with { BatchId = "export", WaveId = "next", Orders = [.. batch.Orders.Take(2)] });

        Assert.All(
            [plan, depot.NewestOf("next")],
            each => Assert.Equal((2, 0, 50), (each.Summary.Units, each.Unassigned.Count, each.Summary.Cost)));
    }
}
