using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Dispatch.Upkeep;
using static Vcvrp.Dispatch.Tests.Support.TruckDay;

namespace Vcvrp.Dispatch.Tests.Trucks;

public sealed class TrucksAcrossWavesTests
{
    private static readonly PlanRequest Early = Wave("early", 6, "V1", "V2");
    private static readonly PlanRequest Late = Wave("late", 7.5, "V3");

    private static readonly Dictionary<string, PlanRequest> Remedies = new()
    {
        ["postponed"] = Wave("late", 8, "V3"),
        ["cancelled"] = Late with { Orders = [] },
        ["another truck"] = Late with { Site = SiteWith("K2") },
        ["hired"] = Late with { Site = Site() with { Depots = ["east"] } },
        ["moved into the other wave"] = Wave("late", 6, "V3") with { WaveId = "early" },
    };

    public static TheoryData<string> RemedyNames => [.. Remedies.Keys];

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_TruckIsInAnotherWaveThen_WarnsInBothAndSolvesEachOnce(Engine engine)
    {
        await using var depot = await OpenAsync(engine);
        var first = await depot.PlanAsync(Early);

        await depot.PlanAsync(Late);

        var (early, late) = (depot.NewestOf("early"), depot.NewestOf("late"));
        Assert.Equal(["Booked twice: wave 'late' also has truck 'K1' from 2030-01-07 07:30 to 2030-01-07 08:30"], Leads(early));
        Assert.Equal(["Booked twice: wave 'early' also has truck 'K1' from 2030-01-07 06:00 to 2030-01-07 08:00"], Leads(late));
        Assert.Equal((2, 1, 2), (early.Version, late.Version, depot.Solves));
        Assert.Equal(first.Trips.Select(Samples.Json), early.Trips.Select(Samples.Json));
    }

    [Theory, MemberData(nameof(RemedyNames))]
    public async Task Plan_OverlapEnds_TakesTheWarningOutOfBoth(string remedy)
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(Early, Late);

        await depot.PlanAsync(Remedies[remedy] with { Revision = 2 });

        Assert.Contains(depot.Plans, plan => plan is { WaveId: "early", Warnings.Count: 1 });
        Assert.Empty(depot.NewestOf("early").Warnings.Concat(depot.NewestOf("late").Warnings));
    }

    [Fact]
    public async Task Plan_OtherWaveMovesAndStillOverlaps_GivesItsNewTimesByTheSitesClock()
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(Early with { Site = Early.Site! with { TimeZone = "Asia/Tokyo" } }, Late);

        await depot.PlanAsync(Wave("late", 7, "V3") with { Revision = 2 });

        Assert.EndsWith("from 2030-01-07 15:00 to 2030-01-07 16:00", Assert.Single(Leads(depot.NewestOf("early"))));
    }

    [Fact]
    public async Task Dispatch_OfTheSharedTruck_KeepsBothWarningsAndLeavesTheOtherWaveAlone()
    {
        await using var depot = await OpenAsync(Engine.Postgres);
        await depot.PlanAsync(Early with { DepartAt = Early.DepartAt!.Value.AddTicks(7) }, Late);

        await depot.DispatchAsync(depot.NewestOf("early"), "V2");

        Assert.Equal((3, 1), (depot.NewestOf("early").Version, depot.NewestOf("late").Version));
        Assert.Equal((1, 1), (depot.NewestOf("early").Warnings.Count, depot.NewestOf("late").Warnings.Count));
    }

    [Theory]
    [InlineData("port", "port", 1)]
    [InlineData("port", null, 1)]
    [InlineData(null, "port", 1)]
    [InlineData("port", "plant", 0)]
    public async Task Plan_SameTruckId_IsOneTruckUnlessTwoStoredSitesHaveIt(string? earlySite, string? lateSite, int warnings)
    {
        await using var depot = await OpenAsync();
        await depot.Desk.UpdateSiteAsync(new() { SiteId = "port", Site = SiteWith("K1") });
        await depot.Desk.UpdateSiteAsync(new() { SiteId = "plant", Site = SiteWith("K1") });

        await depot.PlanAsync(At(Early, earlySite), At(Late, lateSite));

        Assert.Equal((warnings, warnings), (depot.NewestOf("early").Warnings.Count, depot.NewestOf("late").Warnings.Count));

        static PlanRequest At(PlanRequest batch, string? siteId) => siteId is null ? batch : batch with { Site = null, SiteId = siteId };
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Plan_TwoWorkersSaveAtTheSameMoment_BothWarn(Engine engine)
    {
        await using var depot = await OpenAsync(engine);
        IWavePlanner[] workers = [depot.Get<IWavePlanner>(), depot.NewProcess().GetRequiredService<IWavePlanner>()];
        using var together = new Barrier(2);
        for (var day = 0; day < 5; day++)
        {
            string[] waves = [$"a{day}", $"b{day}"];
            foreach (var waveId in waves)
            {
                await depot.Desk.SubmitBatchAsync(Wave(waveId, 24 * day, $"V-{waveId}"));
            }

            depot.WhileSolving = _ => Assert.True(together.SignalAndWait(Eventually.Patience));
            await Task.WhenAll(workers.Zip(waves, (worker, waveId) => Task.Run(() => worker.PlanAsync(waveId))));
            await depot.DrainAsync();

            Assert.All(waves, waveId => Assert.Single(depot.NewestOf(waveId).Warnings));
        }
    }

    [Fact]
    public async Task Plan_OverlapBeginsWhileTheWaveIsBeingSolved_WarnsInThatPlan()
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(Early);
        await depot.Desk.SubmitBatchAsync(Wave("early", 6, "V1", "V4") with { Revision = 2 });
        depot.WhileSolving = _ =>
        {
            depot.WhileSolving = null;
            depot.Desk.SubmitBatchAsync(Late).Wait();
            depot.Get<IWavePlanner>().PlanAsync("late").Wait();
        };

        await depot.DrainAsync();

        Assert.Equal((2, 1, 3), (depot.NewestOf("early").Version, depot.NewestOf("early").Warnings.Count, depot.Solves));
    }

    [Fact]
    public async Task Plan_OtherWaveHasFailed_WarnsOfItsLastPlanAndDoesNotSolveItAgain()
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(Early);
        await depot.Desk.SubmitBatchAsync(Wave("early", 6, "V1") with { Revision = 2 });
        await depot.Get<IWavePlanner>().GiveUpAsync("early", "It ended the worker.");

        await depot.PlanAsync(Late);
        Assert.Equal((WaveState.Failed, 2), ((await depot.Reader.WaveAsync("early"))!.State, depot.Solves));
        Assert.Single(depot.NewestOf("late").Warnings);
        await depot.PlanAsync(Early with { Revision = 3 });

        Assert.Single(depot.NewestOf("early").Warnings);
    }

    [Fact]
    public async Task Plan_ManyWavesWithOneTruck_EachWarnsOfFiveAndGetsNoMoreVersions()
    {
        await using var depot = await OpenAsync();
        var waveIds = Enumerable.Range(0, 9).Select(number => $"w{number}").ToList();
        foreach (var waveId in waveIds)
        {
            await depot.PlanAsync(Wave(waveId, 6, $"V-{waveId}"));
        }

        Assert.Equal([6, 5, 4, 3, 2, 1, 1, 1, 1], waveIds.Select(waveId => depot.NewestOf(waveId).Version));
        Assert.All(waveIds, waveId => Assert.Contains("only 5 are named", depot.NewestOf(waveId).Warnings[5]));
        await depot.PlanAsync(Wave("w1", 6) with { Revision = 2 });

        Assert.Equal(["w2", "w3", "w4", "w5", "w6"], depot.NewestOf("w0").Warnings.Take(5).Select(warning => warning.Split('\'')[1]));
    }

    [Fact]
    public async Task SendAgain_BothWaves_PublishesTheSamePlans()
    {
        await using var depot = await OpenAsync();
        await depot.PlanAsync(Early, Late);

        Receipt[] receipts = [await depot.Desk.SubmitBatchAsync(Late), await depot.Desk.SubmitBatchAsync(Early)];
        await depot.DrainAsync();

        Assert.Equal([(Outcome.Repeated, 1), (Outcome.Repeated, 2)], receipts.Select(receipt => (receipt.Outcome, receipt.Version!.Value)));
        Assert.Equal(3, await depot.CountAsync("plans"));
    }

    [Theory, ClassData(typeof(BothEngines))]
    public async Task Retention_DeletesOneWave_TheOthersNextMessageDropsTheWarning(Engine engine)
    {
        await using var depot = await OpenAsync(engine);
        await depot.PlanAsync(Early, Late);
        depot.Settings.RetentionDays = 1;
        depot.Clock.Advance(TimeSpan.FromDays(2));
        await depot.PlanAsync(Late);

        Assert.Equal(1, await depot.Get<Retention>().SweepAsync(default));
        Assert.Equal((1, 0), (await depot.CountAsync("truck_bookings"), await depot.StepAsync()));
        var plan = await depot.PlanAsync(Late);

        Assert.Equal((2, 0, 2), (plan.Version, plan.Warnings.Count, depot.Solves));
    }

    [Fact]
    public async Task Plan_SiteWithoutTrucks_NeverTouchesTheBookings()
    {
        await using var depot = await Depot.OpenAsync(Engine.Postgres);
        await depot.PlanAsync(Batch("a", "V1"));
        await depot.Database!.QueryAsync("DROP TABLE truck_bookings");

        await depot.DispatchAsync(await depot.PlanAsync(Batch("b", "V2")), "V2");

        Assert.Equal(3, depot.NewestOf("w").Version);
    }

    private static IEnumerable<string> Leads(Plan plan) => plan.Warnings.Select(warning => warning.Split('.')[0]);
}
