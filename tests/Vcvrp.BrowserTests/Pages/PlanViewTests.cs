using System.Text.RegularExpressions;
using Vcvrp.Files;
using Vcvrp.Solver;

namespace Vcvrp.BrowserTests.Pages;

/// <summary>The views that the page and the report share, seen in the report.</summary>
public sealed class PlanViewTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task Report_TheExample_IsAccessibleAndAsksForNothing()
    {
        var requests = 0;
        Page.Request += (_, _) => requests++;
        var plan = await OpenReportAsync(Examples.Iberia);

        await Search.FillAsync("malaga");
        await Expect(Trips).ToHaveCountAsync(plan.Trips.Count(trip => trip.Stops.Any(stop => stop.Location == "ES148")));
        await AssertAccessibleAsync();
        Assert.Equal(1, requests);
    }

    [Theory]
    [InlineData(200, 0, false, "25.0%50 less, 1 fewer vehicle", "Quick planWhat is provenNo plan that delivers as much")]
    [InlineData(120, 3, true, "3 more unitsdpm-mst leaves 3 and costs 120", "Best possibleProven: No plan is better.")]
    public async Task Figures_SearchPlan_ShowTheSavingAndTheQuality(
        double baseline, int leftByBaseline, bool optimal, string saving, string quality)
    {
        var published = new PlanBaseline(3, baseline, baseline, leftByBaseline);
        await OpenReportAsync(Small("figures"), plan => plan with
        {
            Summary = plan.Summary with { Baseline = published, LowerBound = 135, Gap = 0.1, Optimal = optimal },
        });

        await Expect(Page.Locator(".figures > div"))
            .ToContainTextAsync(["22 × carrier", "8none left behind", "150 km", "150", saving, quality]);
    }

    [Fact]
    public async Task Quality_AnyProof_IsWordedAsInTheWorkbook()
    {
        var request = Small("quality");
        var solved = Planner.Solve(request);
        (double Bound, double Gap, bool Optimal, bool Dispatched, bool Pinned, Algorithm By)[] proofs =
        [
            (150, 0, true, true, true, Algorithm.Search), (148.1, 0.0121, false, false, true, Algorithm.Search),
            (1234.9, 0.051, false, true, false, Algorithm.Search), (29.999, 0.8, false, false, false, Algorithm.DpmMst),
        ];
        foreach (var (bound, gap, optimal, dispatched, pinned, algorithm) in proofs)
        {
            var plan = solved with
            {
                Summary = solved.Summary with { LowerBound = bound, Gap = gap, Optimal = optimal, Algorithm = algorithm },
                Trips = [solved.Trips[0] with { Dispatched = dispatched }, solved.Trips[1] with { Pinned = pinned }],
            };
            await OpenReportAsync(request, plan);

            var quality = PlanQuality.Of(plan)!;
            await Expect(Page.Locator(".quality dd")).ToContainTextAsync([quality.Verdict, string.Join(' ', quality.Proof)]);
            await Expect(Page.Locator(".quality details:not([open])")).ToHaveCountAsync(gap > 0.05 ? 1 : 0);
        }
    }

    [Fact]
    public async Task Warnings_ManyAndLong_StartFolded()
    {
        var lengthy = string.Join(' ', Enumerable.Repeat("word", 80)) + " finis";
        await OpenReportAsync(Small("warned"), plan => plan with { Warnings = [lengthy, "second", "third", Hostile] });
        var panel = Page.Locator(".warnings");

        await Expect(panel.GetByText("finis")).ToBeHiddenAsync();
        await Expect(panel.GetByText(Hostile)).ToBeHiddenAsync();
        await Button("More").PressAsync("Enter");
        await panel.GetByText("3 more warnings").ClickAsync();

        await Expect(panel.Locator("li")).ToHaveTextAsync([$"{lengthy} Less", "second", "third", Hostile], new() { UseInnerText = true });
        await Expect(panel.GetByText(Hostile)).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Unassigned_UnitsStayBehind_ComeFirstWithTheirReason()
    {
        var plan = await OpenReportAsync(Small("short", Line("N1", "north", 2), Line("B1", "east", 1, "bus")));

        var first = Page.Locator("main > .heading + *");
        await Expect(first).ToContainTextAsync("1 unit unassigned");
        await Expect(first).ToContainTextAsync($"fits no vehicle {plan.Unassigned[0].Detail}");
        await AssertAccessibleAsync();

        await Search.FillAsync("VIN-B1-0001");
        await Expect(Heading("Found among the unassigned")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Vehicle_WithDecks_IsDrawnToScaleAndColouredByStop()
    {
        var plan = await OpenReportAsync(Examples.IberiaOnDecks);
        var trip = plan.Trips.First(trip => trip.Stops.Count > 1);
        await Search.FillAsync(trip.Load[0].UnitIds![0]);
        await Expect(Trips).ToHaveCountAsync(1);
        var site = Examples.IberiaOnDecks.Site!;
        var deck = (await Trips.Locator(".deck").First.BoundingBoxAsync())!;
        var metre = deck.Width / site.VehicleTypes.Single(type => type.Id == trip.VehicleType).Decks![0].Length;

        foreach (var row in trip.Load)
        {
            var car = Trips.Locator(".unit", new() { HasText = row.UnitIds![0] }).Locator(".body");
            var box = (await car.BoundingBoxAsync())!;
            Assert.Equal(row.Offset!.Value, (box.X - deck.X) / metre, 0.02);
            Assert.Equal(site.ItemTypes.Single(type => type.Id == row.ItemType).Length!.Value, box.Width / metre, 0.02);
            Assert.Equal(row.Deck == "upper", box.Y + box.Height < deck.Y - metre);
            var stop = Trips.Locator(".dot").Nth(trip.Stops.ToList().FindIndex(stop => stop.Location == row.Destination));
            await Expect(car).ToHaveCSSAsync("fill", await stop.EvaluateAsync<string>("dot => getComputedStyle(dot).backgroundColor"));
        }

        Assert.Distinct(
            await Trips.Locator(".dot").EvaluateAllAsync<string[]>("dots => dots.map(dot => getComputedStyle(dot).backgroundColor)"));
    }

    [Fact]
    public async Task Vehicle_WithNoDecks_ShowsEachStopsShareOfTheLimit()
    {
        var site = SmallSite with { VehicleTypes = [new() { Id = "van", MaxWeight = 8000, Available = 1 }] };
        await OpenReportAsync(Small("vans", Line("N1", "north", 4), Line("E1", "east", 2)) with
        {
            Site = site,
            Options = new() { Iterations = 100 },
        });

        await Expect(Trips).ToContainTextAsync("6,000 of 8,000 kg");
        var van = (await Trips.Locator(".box").BoundingBoxAsync())!;
        var north = (await Trips.Locator(".unit", new() { HasText = "for north" }).BoundingBoxAsync())!;
        Assert.Equal(0.5, north.Width / van.Width, 0.02);
    }

    [Fact]
    public async Task Map_OnlyRoads_IsSchematicAndFollowsThePointedTrip()
    {
        var plan = await OpenReportAsync(Examples.Paper);

        await Expect(Page.Locator(".map figcaption")).ToContainTextAsync("Schematic");
        await Trips.First.HoverAsync();
        await Expect(Page.Locator(".map .pin")).ToHaveCountAsync(plan.Trips[0].Stops.Count);

        var pin = (await Page.Locator(".map .pin circle").First.BoundingBoxAsync())!;
        await Page.Mouse.ClickAsync(pin.X + (pin.Width / 2), pin.Y + (pin.Height / 2));
        var visits = plan.Trips.Count(trip => trip.Stops.Any(stop => stop.Location == plan.Trips[0].Stops[0].Location));
        await Expect(Heading($"Trips {visits} of {plan.Trips.Count}")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Map_OneGoodPolylineAndOneBad_FollowsTheRoadAndDrawsTheOtherStraight()
    {
        await OpenReportAsync(RoadPlans.TwoLoads, RoadPlans.ByWayOf(RoadPlans.Detour, Hostile));

        await Expect(Page.Locator(".map figcaption"))
            .ToContainTextAsync("Roads © OpenStreetMap contributors. Straight lines are not the roads driven.");
        await Expect(Page.Locator(".map .outbound")).ToHaveAttributeAsync("d", new Regex("^M[^ML]+L[^ML]+$"));
        var road = (await Page.Locator(".map .onward").BoundingBoxAsync())!;
        Assert.Equal(1, road.Height / road.Width, 0.02);
        Assert.True(road.Y > (await Page.Locator(".map .surface").BoundingBoxAsync())!.Y);
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task Report_NoOrders_SaysThereAreNoTrips()
    {
        await OpenReportAsync(Small("cancelled") with { Orders = [] });

        await Expect(Page.GetByText("This plan has no trips.")).ToBeVisibleAsync();
        await Expect(Page.Locator("main")).Not.ToContainTextAsync("NaN");
    }
}
