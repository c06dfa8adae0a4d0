using static Vcvrp.BrowserTests.Support.Uploads;

namespace Vcvrp.BrowserTests.Pages;

/// <summary>Trucks, depots and holding on the served page, as the solver plans them.</summary>
public sealed class TruckDispatchTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task Wave_TruckAndDepotChangeAndALaterTripLeaves_SaysWhatChangedAndWhatElseLeaves()
    {
        await OpenWaveAsync(BatchFor("own-1", "yard"));
        var plan = await Worker.PlanAsync(BatchFor("own-2", "port") with { Revision = 2 });
        await Expect(Page.Locator(".changes")).ToContainTextAsync("own-2 instead of own-1");
        await Expect(Page.Locator(".changes")).ToContainTextAsync("Loads at Harbour instead of yard");

        var (first, second) = (plan.Trips[0].TripId, plan.Trips[1].TripId);
        await Button($"Dispatch {second}").ClickAsync();
        await Expect(Page.GetByRole(AriaRole.Dialog))
            .ToContainTextAsync($"own-2 makes {first} before {second}, so that is marked dispatched too.");
        await Button("Mark dispatched").ClickAsync();

        await Expect(Trips.Locator(".badge.good")).ToHaveTextAsync(["dispatched", "dispatched"]);
    }

    [Fact]
    public async Task Upload_OriginColumnAndAHoldCost_HoldsThePartLoadWithNoAlarm()
    {
        var batch = BatchFor("own-1", "yard");
        await OpenWaveAsync(batch);
        await Link("Add orders").ClickAsync();
        await Field("Orders file").SetInputFilesAsync(Csv("spare.csv", "order,dealer,model,qty,origin\nS1,east,car,1,rail\n"));
        await Field("Hold cost").FillAsync("2.5");
        await Field("Hold cost").BlurAsync();
        await Expect(Page.Locator(".sample tbody td")).ToHaveTextAsync(["S1", "east", "car", "1", "rail", "2.5"]);
        await Expect(Field("Read origin as").Locator("option:checked")).ToHaveTextAsync("Origin (auto)");
        await Button("Plan").ClickAsync();

        await Expect(Page.Locator(".held [data-label='Hold cost']")).ToHaveTextAsync("2.5");
        await Expect(Page.Locator(".held")).ToContainTextAsync((await Worker.NewestPlanAsync(batch.BatchId)).Unassigned.Single().Detail!);
        await Expect(Page.Locator(".unassigned")).ToHaveCountAsync(0);
        await Link("Waves").ClickAsync();
        await Expect(Page.Locator(".waves .badge")).ToHaveTextAsync(["planned", "1 held"]);
    }

    [Fact]
    public async Task Waves_EmptyInstallation_OffersTheWeek()
    {
        await StartWorkerAsync();
        await Page.GotoAsync(Worker.Url);
        await Button("Plan the week with trucks").ClickAsync();

        await Expect(Page.Locator(".map .depot")).ToHaveCountAsync(3);
        var plan = await Worker.NewestPlanAsync("week");
        await Expect(Page.Locator(".chart .row")).ToHaveCountAsync(plan.Summary.Vehicles);
        await Expect(Page.Locator(".chart .row button")).ToHaveCountAsync(plan.Trips.Count);
    }

    /// <summary>Two full loads for the site's only truck.</summary>
    private static PlanRequest BatchFor(string truck, string origin) => TruckPlans.Request with
    {
        Options = Brief,
        Orders = [Line("N1", "north", 4) with { Origin = "yard" }, Line("E1", "east", 4) with { Origin = origin }],
        Site = TruckPlans.Request.Site! with
        {
            VehicleTypes = [new() { Id = "van", MaxItems = 4 }],
            Trucks = [new() { Id = truck, VehicleType = "van" }],
        },
    };
}
