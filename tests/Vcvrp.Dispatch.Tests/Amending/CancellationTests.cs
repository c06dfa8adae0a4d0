using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.Amendments;

namespace Vcvrp.Dispatch.Tests.Amending;

public sealed class CancellationTests
{
    [Fact]
    public async Task Cancel_AVinInAnyCase_StaysOutOfLaterRevisionsUntilRestored()
    {
        const string Vin = "WVWZZZ1JZXW000001";
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", Vin, "V2"));

        await depot.AmendAsync(Amendment with { CancelUnits = Named("wvwzzz1jzxw000001") });
        var revised = await depot.PlanAsync(Batch("a", Vin, "V2", "V3") with { Revision = 2 });
        var listed = (await depot.Reader.WaveAsync("w"))!.Amendments!.CancelledUnits;
        var restored = await depot.AmendAsync(Amendment with { RestoreUnits = listed });

        Assert.Equal(["V2", "V3"], revised.Units());
        Assert.Equal(["V2", "V3", Vin], restored.Units());
    }

    [Fact]
    public async Task Cancel_AUnitThatTheNextExportRepeats_IsPlannedThereWithAWarning()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"));
        await depot.AmendAsync(Amendment with { CancelUnits = Named("V1") });

        var plan = await depot.PlanAsync(Batch("export", "V1").ByItself());

        Assert.Equal(["V1"], plan.Units());
        Assert.StartsWith("Cancelled in wave 'w', but ordered again here: 1 unit (V1).", Assert.Single(plan.Warnings));
    }

    [Fact]
    public async Task Cancel_ForADealerWithAName_SaysThatName()
    {
        await using var depot = await Depot.OpenAsync();
        var site = Site() with { Locations = [.. Site().Locations!.Select(place => place with { Name = $"Motors {place.Id}" })] };
        await depot.PlanAsync(Batch("a", "V1") with { Site = site });

        var receipt = await depot.Desk.AmendAsync(Amendment with { CancelUnits = Named("V1") });

        Assert.Equal(["Cancelled V1 (car for Motors north)."], receipt.Effect!.Changes);
    }

    [Fact]
    public async Task Cancel_ByQuantity_IsSubtractedAndWarnsIfTheSenderLowersItToo()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Bulk("a", 5));

        await depot.AmendAsync(Amendment with { CancelUnits = [OfBulk(2)] });
        var more = await depot.PlanAsync(Bulk("a", 6) with { Revision = 2 });
        var fewer = await depot.PlanAsync(Bulk("a", 3) with { Revision = 3 });
        var tooMany = await depot.RefusalAsync(Amendment with { RestoreUnits = [OfBulk(3)] });
        var restored = await depot.AmendAsync(Amendment with { RestoreUnits = [OfBulk(2)] });

        Assert.Equal((4, 1, 3), (more.Summary.Units, fewer.Summary.Units, restored.Summary.Units));
        Assert.Contains("gone from 5 to 3", Assert.Single(fewer.Warnings));
        Assert.Empty(more.Warnings.Concat(restored.Warnings));
        Assert.Contains("2 are cancelled", tooMany.Message);
    }

    [Fact]
    public async Task Cancel_NamedUnitsByQuantity_TakesTheUnassignedOneFirst()
    {
        await using var depot = await Depot.OpenAsync();
        var batch = Bulk("a", 3) with { Site = Site(trucks: 1) };
        var first = await depot.PlanAsync(batch with { Orders = [batch.Orders[0] with { UnitIds = ["V1", "V2", "V3"] }] });

        var plan = await depot.AmendAsync(Amendment with { CancelUnits = [OfBulk(1)] });

        Assert.Equal(first.Units(), plan.Units());
        Assert.Empty(plan.Unassigned);
    }

    [Fact]
    public async Task Cancel_UnitsThatHaveLeft_IsRefusedUnlessTheTripIsRecalledToo()
    {
        await using var depot = await Depot.OpenAsync();
        var first = await depot.PlanAsync(Batch("a", "V1"), Bulk("b", 1));
        await depot.DispatchAsync(first, "V1");

        var named = await depot.RefusalAsync(Amendment with { CancelUnits = Named("V1") });
        var counted = await depot.RefusalAsync(Amendment with { CancelUnits = [OfBulk(1)] });
        var plan = await depot.AmendAsync(Amendment with { CancelUnits = Named("V1"), RecallTrips = ["T1"] });

        Assert.Equal(("trip-dispatched", "Unit 'V1' has left on trip T1. Recall that trip first."), (named.Code, named.Message));
        Assert.Contains("has 0 that have not left", counted.Message);
        Assert.Equal((1, false), (plan.Summary.Units, plan.Trips[0].Dispatched));
    }
}
