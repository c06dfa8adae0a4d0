using System.Text.RegularExpressions;
using static Vcvrp.BrowserTests.Support.TruckPlans;

namespace Vcvrp.BrowserTests.Pages;

/// <summary>Trucks, depots and held units, in plans that the tests make themselves.</summary>
public sealed class TruckPlanTests(Chromium chromium) : PageTest(chromium)
{
    private ILocator Rows => Page.Locator(".chart .row:visible");

    private ILocator Details => Page.Locator(".chart .details");

    [Fact]
    public async Task Report_TrucksDepotsAndHeldUnits_ShowsEachApart()
    {
        await OpenReportAsync(Request, TruckPlans.Plan);

        await Expect(Page.Locator(".heading .facts")).ToContainTextAsync("From yard, Harbour and rail");
        await Expect(Page.Locator(".figures > div")).ToContainTextAsync(
        [
            "3 trips: 2 by 1 of 2 trucks, 1 hired",
            "1 more unassigned2 more held",
            "40.0% empty: 200 km",
            "holding costs 97",
            "20.0%200 lessdpm-mst leaves 1",
        ]);
        await Expect(Page.Locator(".unassigned h2")).ToHaveTextAsync("1 unit unassigned");
        await Expect(Page.Locator(".unassigned tbody tr"))
            .ToHaveTextAsync(["B1north1 × bustoo late Its hold cost of 7 is part of the plan’s cost."]);
        await Expect(Page.Locator(".held:not(.warn) tbody tr")).ToHaveTextAsync([$"H1east2 × carVIN-H1-0001 VIN-H1-000290{HeldBecause}"]);
        await Expect(Trips.Locator(".assignment")).ToHaveTextAsync(
        [
            $"own-1 ({Hostile}), trip 1 of 2 Loads at yard.",
            "Hired Loads at Harbour. Ends with an empty run to Harbour.",
            $"own-1 ({Hostile}), trip 2 of 2 Drives empty from north and loads at Harbour. Ends with an empty run to yard.",
        ]);
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);

        await Expect(Page.Locator(".map .depot")).ToHaveCountAsync(3);
        await Expect(Page.Locator(".map-legend li")).ToHaveTextAsync(["Depot", "Loaded", "Empty run", "Unassigned", "Held"]);
        await Expect(Page.Locator(".map .onward")).ToHaveCSSAsync("stroke-dasharray", "none");
        await Expect(Page.Locator(".map .empty-runs")).Not.ToHaveCSSAsync("stroke-dasharray", "none");
        await AssertAccessibleAsync();

        await Field("Which trips").SelectOptionAsync("Truck: own-1");
        await Expect(Page.Locator(".map .empty-runs")).ToHaveAttributeAsync("d", new Regex("^(M[^M]+){2}$"));
        var spots = await Page.Locator(".map .depot").EvaluateAllAsync<string[]>(
            "depots => depots.map(depot => ['x', 'y'].map(axis => (+depot.getAttribute(axis) + 7).toFixed(1)).join(' '))");
        var (yard, port) = (Regex.Escape(spots[0]), Regex.Escape(spots[1]));
        await Expect(Page.Locator(".map .empty-runs")).ToHaveAttributeAsync("d", new Regex($"^M[^M]+ {port}M[^M]+ {yard}$"));
        await Expect(Page.Locator(".map .outbound")).ToHaveAttributeAsync("d", new Regex($"^M{yard}L[^M]+M{port}L[^M]+$"));

        await Search.FillAsync("VIN-H1-0002");
        await Expect(Heading("Found among the held")).ToBeVisibleAsync();
        await Expect(Heading("Found among the unassigned")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Map_EmptyRunBackAlongTheSameRoad_FollowsItBesideTheLoadedLeg()
    {
        var plan = RoadPlans.ByWayOf(RoadPlans.Detour);
        var there = plan.Trips[0].Legs![0];
        var back = there with { From = "east", To = "yard", Polyline = Polyline.Encode([(0, 11), (1, 10.5), (0, 10)]) };
        var trip = plan.Trips[0] with { Truck = "own-1", End = "yard", Legs = [there, back] };
        await OpenReportAsync(RoadPlans.TwoLoads, plan with { Trips = [trip] });

        await Expect(Page.Locator(".map .active-empty")).ToBeVisibleAsync();
        var boxes = await Page.Locator(".map :is(.onward, .empty-runs)").EvaluateAllAsync<double[][]>(
            "paths => paths.map(path => path.getBBox()).map(box => [box.y, box.height])");
        Assert.Equal(boxes[0][1], boxes[1][1], 0.2);
        Assert.InRange(Math.Abs(boxes[0][0] - boxes[1][0]), 3, 4);
    }

    [Fact]
    public async Task Chart_ATrucksTrips_ShareARowWithThePauseBetweenThem()
    {
        await OpenReportAsync(Request, TruckPlans.Plan);

        await Expect(Rows).ToHaveTextAsync([$"own-1{Hostile}", "T2"]);
        await Expect(Page.Locator(".chart")).ToContainTextAsync("With no trip: own-2.");
        var first = (await Rows.First.Locator("button").First.BoundingBoxAsync())!;
        var pause = (await Rows.First.Locator("[data-activity=between]").BoundingBoxAsync())!;
        Assert.Equal(first.X + first.Width, pause.X, 1.0);
        Assert.Equal(2 / 3.0, pause.Width / first.Width, 0.01);

        await Button("Fit the time axis").FocusAsync();
        await PressAsync("Tab", "Shift+ArrowRight", "ArrowRight");
        await Expect(Details).ToContainTextAsync("Between trips 2 h · Mon 7 Jan, 09:00 to 11:00 · at north");
        await PressAsync("ArrowRight");
        await Expect(Details).ToContainTextAsync("Drive empty 1 h · Mon 7 Jan, 11:00 to 12:00 · from north towards Harbour");
        await PressAsync("ArrowRight", "ArrowRight", "ArrowRight");
        await Expect(Details).ToContainTextAsync("Load 1 h · Mon 7 Jan, 13:15 to 14:15 · at Harbour");
        await PressAsync("ArrowDown", "ArrowUp", "Enter");
        await Expect(Trips.Locator("h3")).ToHaveTextAsync(["T1"]);

        await Rows.First.Locator(".row-name").ClickAsync();
        await Expect(Trips.Locator("h3")).ToHaveTextAsync(["T1", "T3"]);
    }

    [Fact]
    public async Task Sheet_TripFromAnotherDepot_SendsTheDriverThereFirst()
    {
        await OpenReportAsync(Request, TruckPlans.Plan);
        await Link("Loading sheet T3").ClickAsync();

        await Expect(Page.Locator("main .load-at > *")).ToHaveTextAsync(
        [
            "Load at Harbour (port)",
            "Quay 4",
            "Drive there empty from north: set off Mon 7 Jan, 11:00, arrive Mon 7 Jan, 13:15.",
            "Break 45 min · Mon 7 Jan, 12:00 to 12:45 · after 1 h of driving from north towards Harbour",
        ]);
        await Expect(Page.Locator("main .sheet dl > div")).ToContainTextAsync(
            ["own-1, trip 2 of 2", Hostile, "300 km, 150 empty", "Start loadingMon 7 Jan, 13:15", "DepartsMon 7 Jan, 14:15"]);
        await Expect(Page.Locator("main .sheet .pause")).ToHaveCountAsync(0);
        await Expect(Page.Locator("main .last-run")).ToHaveTextAsync("Then drive empty to yard.");
        await AssertAccessibleAsync();
        Assert.Equal(1, await PrintedPagesAsync("A4"));
    }

    [Fact]
    public async Task Chart_ThreeHundredTrucksOnAPhone_IsCrossedByKeyboard()
    {
        await Page.SetViewportSizeAsync(360, 740);
        var trips = Enumerable.Range(0, 600)
            .Select(i => (i % 2 == 0 ? First : Second) with { TripId = $"T{i + 1}", Truck = $"own-{(i / 2) + 1}" });
        await OpenReportAsync(Request, TruckPlans.Plan with { Trips = [.. trips] });
        await Button("Chart and map").PressAsync("Enter");

        await Page.Locator(".chart .row button").First.FocusAsync();
        await PressAsync("Shift+ArrowRight", "End", "Enter");

        await Expect(Trips.Locator("h3")).ToHaveTextAsync(["T600"]);
        await Expect(Page.Locator(".chart .row-name").Last).ToBeInViewportAsync();
        await Expect(Page.Locator(".chart .row-name").Last).ToContainTextAsync("own-300");
        await AssertNoSidewaysScrollAsync();
    }
}
