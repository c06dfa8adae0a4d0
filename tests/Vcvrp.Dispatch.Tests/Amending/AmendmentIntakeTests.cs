using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Tests.Support;
using static Vcvrp.Dispatch.Tests.Support.Amendments;

namespace Vcvrp.Dispatch.Tests.Amending;

public sealed class AmendmentIntakeTests
{
    [Theory, ClassData(typeof(BothEngines))]
    public async Task Amend_SameIdAgain_IsARepeatAndWarnsIfItDiffers(Engine engine)
    {
        await using var depot = await Depot.OpenAsync(engine);
        await depot.PlanAsync(Batch("a", "V1", "V2"));
        var cancel = Amendment with { CancelUnits = Named("V1"), BaseVersion = 1 };
        await depot.AmendAsync(cancel);

        var same = await depot.Desk.AmendAsync(cancel);
        var other = await depot.Desk.AmendAsync(cancel with { CancelUnits = Named("V2") });

        Assert.Equal((Outcome.Repeated, 2, 0), (same.Outcome, same.Version, same.Warnings.Count));
        Assert.Equal(Outcome.Repeated, other.Outcome);
        Assert.Contains("these were not made", Assert.Single(other.Warnings));
        Assert.Equal(["V2"], (await depot.SettleAsync()).Units());
    }

    [Fact]
    public async Task Amend_OnePartRefusedOrADryRun_ChangesNothing()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1", "V2"));
        var whole = Amendment with { CancelUnits = Named("V1"), DepartAt = Six, CarryOver = new() { WaveId = "next" } };

        var refusal = await depot.RefusalAsync(whole with { PinTrips = ["T9"] });
        var dry = await depot.Desk.AmendAsync(whole, new() { DryRun = true });

        Assert.Equal(("$.pinTrips[0]", "unknown-trip"), (refusal.Path, refusal.Code));
        Assert.Equal(
            [
                "The wave leaves at 2030-01-07 06:00.", "Cancelled V1 (car for north).",
                "Carried 1 unit over to wave 'next', which leaves at 2030-01-08 06:00.",
            ],
            dry.Effect!.Changes);
        Assert.Equal(1, (await depot.SettleAsync()).Version);
        Assert.Equal((1, 0), (await depot.CountAsync("waves"), await depot.CountAsync("amendments")));
        Assert.Empty((await depot.AmendAsync(whole)).Trips);
    }

    [Fact]
    public async Task Amend_TwoDispatchersOnOneVersion_RefusesTheSecondBeforeAndAfterThePlan()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1", "V2", "V3"));
        var first = Amendment with { BaseVersion = 1, CancelUnits = Named("V1") };
        var second = Amendment with { BaseVersion = 1, CancelUnits = Named("V2") };
        await depot.Desk.AmendAsync(first);

        var early = await depot.RefusalAsync(second);
        var plan = await depot.AmendAsync(Amendment with { BaseVersion = 1, AfterAmendment = first.AmendmentId, DepartAt = Six });
        var late = await depot.RefusalAsync(second);

        Assert.Equal(("version-conflict", "version-conflict"), (early.Code, late.Code));
        Assert.StartsWith("Wave 'w' has been amended since version 1. Cancelled V1", early.Message);
        Assert.StartsWith("Wave 'w' is at version 2, not 1.", late.Message);
        Assert.Equal(["V2", "V3"], plan.Units());
    }

    [Fact]
    public async Task Amend_DuringASolve_NoVersionIgnoresIt()
    {
        await using var depot = await Depot.OpenAsync();
        depot.WhileSolving = _ =>
        {
            depot.WhileSolving = null;
            depot.Desk.AmendAsync(Amendment with { CancelUnits = Named("V1") }).GetAwaiter().GetResult();
        };

        await depot.PlanAsync(Batch("a", "V1", "V2"));

        Assert.Equal(["V2"], Assert.Single(depot.Plans).Units());
    }

    [Fact]
    public async Task Amend_BeforeItsBatch_WaitsForIt()
    {
        await using var depot = await Depot.OpenAsync();
        var (cancel, waiting) = (Amendment with { CancelUnits = Named("V2") }, new Arrival { WaitingSince = depot.Clock.GetUtcNow() });

        Assert.Equal(Outcome.Deferred, (await depot.Desk.AmendAsync(cancel, waiting)).Outcome);
        Assert.Equal("unknown-wave", (await depot.RefusalAsync(cancel)).Code);
        await depot.PlanAsync(Batch("a", "V1"));
        Assert.Equal(Outcome.Deferred, (await depot.Desk.AmendAsync(cancel, new() { WaitingSince = depot.Clock.GetUtcNow() })).Outcome);
        Assert.Equal("unknown-unit", (await depot.RefusalAsync(cancel)).Code);
    }

    [Fact]
    public async Task Amend_Malformed_NamesThePathAndTheRemedy()
    {
        await using var depot = await Depot.OpenAsync();
        await depot.PlanAsync(Batch("a", "V1"));
        (WaveAmended Amendment, string Path, string Text)[] cases =
        [
            (Amendment, "$", "changes nothing"),
            (Amendment with { CancelUnits = [new()] }, "$.cancelUnits[0]", "Give a unitId"),
            (Amendment with { CancelUnits = [OfBulk(1) with { Quantity = null }] }, "$.cancelUnits[0].quantity", "Say how many"),
            (Amendment with { CancelUnits = Named("V1"), RestoreUnits = Named("V1") }, "$.restoreUnits[0].unitId", "named twice"),
            (Amendment with { PinTrips = ["T1"], UnpinTrips = ["T1"] }, "$.unpinTrips[0]", "in both"),
            (Amendment with { Available = new Dictionary<string, int> { ["truck"] = -1 } }, "$.available.truck", "-1 is too small"),
            (Amendment with { Available = new Dictionary<string, int> { ["van"] = 1 } }, "$.available.van", "It has 'truck'"),
            (Amendment with { TrucksOut = ["K1"] }, "$.trucksOut[0]", "It names none"),
            (Amendment with { CarryOver = new() { WaveId = "w" } }, "$.carryOver.waveId", "the wave itself"),
            (Amendment with { SiteId = "nowhere" }, "$.siteId", "Send SiteUpdated"),
            (Amendment with { AddLocations = [new() { Id = "west", X = double.NaN, Y = 0 }] }, "$.addLocations[0].x", "NaN"),
            (Amendment with { AddLocations = [new() { Id = "north", X = 1, Y = 1 }] }, "$.addLocations[0].id", "already has"),
            (Amendment with { Undo = "x", DepartAt = Six }, "$.undo", "Send those apart"),
            (Amendment with { Undo = "x" }, "$.undo", "None does"),
            (Amendment with { Recorded = "{}" }, "$.recorded", "Leave it out"),
        ];

        foreach (var (amendment, path, text) in cases)
        {
            var refusal = await depot.RefusalAsync(amendment);
            Assert.Equal(path, refusal.Path);
            Assert.Contains(text, refusal.Message);
        }
    }
}
