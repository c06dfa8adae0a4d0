using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.Amendments;

namespace Vcvrp.Dispatch.Tests.Amending;

public sealed class CarryOverTests
{
    private static WaveAmended Carry(string from, string to) => Amendment with { WaveId = from, CarryOver = new() { WaveId = to } };

    private static PlanRequest Mistyped(string batchId, int quantity) =>
        Batch(batchId) with { Orders = [Bulk(batchId, quantity).Orders[0] with { Destination = "nrth" }] };

    [Theory, ClassData(typeof(BothEngines))]
    public async Task CarryOver_ThenAnExportThatRepeatsEveryVin_PlansEachCarOnce(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        string[] all = ["V1", "V2", "V3", "V4", "V5"];
        var first = await depot.PlanAsync(Batch("a", all) with { DepartAt = Six, Site = Site(trucks: 2) });
        await depot.DispatchAsync(first, first.Trips[0].Units().First());

        var today = await depot.AmendAsync(Carry("w", "next"));
        var carried = depot.NewestOf("next");
        await depot.PlanAsync(Batch("a", all) with { Revision = 2, DepartAt = Six, Site = Site(trucks: 2) });
        await depot.PlanAsync(Batch("export", [.. all, "V6"]) with { WaveId = "next", DepartAt = Six.AddHours(25) });

        var (left, tomorrow) = (first.Trips[0].Units().Order().ToList(), depot.NewestOf("next"));
        Assert.All([today, depot.NewestOf("w")], plan => Assert.Equal((2, 0), (plan.Summary.Units, plan.Summary.UnassignedUnits)));
        Assert.Equal(all.Except(left), carried.Units());
        Assert.Equal((Six.AddDays(1), 0), (carried.Trips[0].DepartAt, carried.Warnings.Count));
        Assert.Equal(all.Except(left).Append("V6"), tomorrow.Units());
        Assert.Equal(left, tomorrow.AlreadyDispatched!.Select(unit => unit.UnitId));
        Assert.Equal(Six.AddHours(25), tomorrow.Trips[0].DepartAt);
    }

    [Fact]
    public async Task CarryOver_BringsACorrectionForUnitsThatTheOtherWaveCancelled_TheyStayCancelled()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Mistyped("a", 1), Mistyped("b", 3) with { WaveId = "next" });
        await depot.AmendAsync(Amendment with { WaveId = "next", CancelUnits = [OfBulk(2) with { Destination = "nrth" }] });

        await depot.AmendAsync(Carry("w", "next") with { CorrectDestinations = [new() { From = "nrth", To = "north" }] });

        Assert.Equal(2, depot.NewestOf("next").Summary.Units);
    }

    [Fact]
    public async Task CarryOver_UndoneAfterTheUnitsLeftUnderACorrectedName_IsRefused()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Mistyped("a", 1));
        var carry = Carry("w", "next");
        await depot.AmendAsync(carry);
        var plan = await depot.AmendAsync(
            Amendment with { WaveId = "next", CorrectDestinations = [new() { From = "nrth", To = "north" }] });
        await depot.Desk.DispatchTripAsync(new() { PlanId = plan.PlanId, TripId = plan.Trips[0].TripId });

        Assert.Equal("undo-conflict", (await depot.RefusalAsync(Amendment with { Undo = carry.AmendmentId })).Code);
    }

    [Fact]
    public async Task CarryOver_APinnedTrip_Stays()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Bulk("a", 5));
        var full = first.Trips.First(trip => trip.Load[0].Quantity == 2);

        var today = await depot.AmendAsync(Carry("w", "next") with { PinTrips = [full.TripId] });

        Assert.Equal((full.TripId, 3), (Assert.Single(today.Trips).TripId, depot.NewestOf("next").Summary.Units));
    }

    [Fact]
    public async Task CarryOver_ThereAndBack_LosesNoUnit()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"), Bulk("b", 2));

        await depot.AmendAsync(Carry("w", "next"));
        await depot.AmendAsync(Carry("next", "w"));
        var back = (depot.NewestOf("w").Summary.Units, depot.NewestOf("next").Summary.Units);
        await depot.AmendAsync(Carry("w", "next"));

        Assert.Equal(((3, 0), (0, 3)), (back, (depot.NewestOf("w").Summary.Units, depot.NewestOf("next").Summary.Units)));
    }

    [Fact]
    public async Task CarryOver_UnitsWithNoIdsThatTheExportOrdersToo_AddUpWithAWarning()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Bulk("a", 2));
        await depot.AmendAsync(Carry("w", "next"));
        var export = Bulk("export", 3);

        var plan = await depot.PlanAsync(export with { WaveId = "next", Orders = [export.Orders[0] with { Priority = 2 }] });

        Assert.Equal(5, plan.Summary.Units);
        Assert.Contains("They have no ids, so they add up", Assert.Single(plan.Warnings));
    }

    [Fact]
    public async Task CarryOver_OverTheNightThatClocksChange_LeavesAtTheSameHour()
    {
        await using var depot = await Depot.OpenAsync();
        var saturday = new DateTimeOffset(2030, 3, 30, 6, 0, 0, TimeSpan.FromHours(1));
        await depot.PlanAsync(Batch("a", "V1") with { DepartAt = saturday, Site = Site() with { TimeZone = "Europe/Madrid" } });

        await depot.AmendAsync(Carry("w", "next"));

        Assert.Equal(saturday.AddHours(23), depot.NewestOf("next").Trips[0].DepartAt);
    }

    [Fact]
    public async Task CarryOver_ToAWaveThatLeavesAtAnotherTime_IsRefused()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"), Batch("next", "V2").ByItself() with { DepartAt = Six });

        var refusal = await depot.RefusalAsync(Amendment with { CarryOver = new() { WaveId = "next", DepartAt = Six.AddHours(1) } });

        Assert.Equal(("$.carryOver.departAt", "departure-conflict"), (refusal.Path, refusal.Code));
    }

    [Fact]
    public async Task Undo_OfCarryingOver_TakesTheUnitsBackUnlessSomeHaveLeft()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1", "V2"));
        await depot.AmendAsync(Carry("w", "next"));

        var back = await depot.UndoAsync();
        var emptied = depot.NewestOf("next");
        var again = Carry("w", "next");
        await depot.AmendAsync(again);
        await depot.DispatchAsync(depot.NewestOf("next"), "V1");
        var refusal = await depot.RefusalAsync(Amendment with { Undo = again.AmendmentId });

        Assert.Equal((2, 0, 0), (back.Summary.Units, back.Warnings.Count, emptied.Summary.Units));
        Assert.Contains("have left on trip", refusal.Message);
    }
}
