using static Vcvrp.BrowserTests.Support.Timelines;

namespace Vcvrp.BrowserTests.Pages;

/// <summary>The browser is in India throughout.</summary>
public sealed class ChartTests(Chromium chromium) : PageTest(chromium)
{
    private const string Monday = "2030-01-07T06:00+01:00";
    private const string Morning = "load 0, drive 90, unload 30";

    private ILocator Rows => Page.Locator(".chart .row:visible");

    private ILocator Details => Page.Locator(".chart .details");

    [Fact]
    public async Task Chart_EveryActivity_IsDrawnToScaleAndDiffersByMoreThanColour()
    {
        await OpenThreeTripsAsync();

        var start = await LeftOfAsync(Page.Locator(".axis .hour", new() { HasText = "06:00" }).First);
        var pixelsPerHour = (await LeftOfAsync(Page.Locator(".axis .day").Last) - start) / 18;
        foreach (var (index, entry) in TripOf("T1", Monday, TwoDays).Timeline!.Index())
        {
            var box = (await Rows.First.Locator("[data-activity]").Nth(index).BoundingBoxAsync())!;
            Assert.Equal((entry.From - At(Monday)).TotalHours, (box.X - start) / pixelsPerHour, 0.02);
            Assert.Equal((entry.To - entry.From).TotalHours, box.Width / pixelsPerHour, 0.02);
        }

        await Expect(Page.Locator(".legend li"))
            .ToHaveTextAsync(["Load", "Drive", "Drive empty", "Unload", "Wait", "Break", "Rest", "Late"]);
        Assert.Distinct(await Page.Locator(".legend [data-activity]").EvaluateAllAsync<string[]>(
            "keys => keys.map(key => getComputedStyle(key)).map(css => css.height + css.borderStyle + css.backgroundImage.split('(')[0])"));
        await Expect(Page.Locator(".row [data-activity][data-late]")).ToHaveCountAsync(1);
        await Rows.First.Locator("[data-activity][data-late]").HoverAsync();
        await Expect(Details).ToContainTextAsync("Unload 30 min · Tue 8 Jan, 05:45 to 06:15 · at east · 2 units, 2 late");
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task Chart_KeyboardAlone_ReadsAPauseAndChoosesATrip()
    {
        await OpenThreeTripsAsync();
        await Button("Fit the time axis").FocusAsync();

        await PressAsync("Tab");
        await Expect(Details).ToContainTextAsync("T1 · van · Mon 7 Jan, 06:00 to Tue 8 Jan, 07:15 · 11 h of driving");
        await Expect(Page.Locator(".map .pin")).ToHaveCountAsync(2);
        await PressAsync("ArrowRight", "ArrowRight", "ArrowRight");
        await Expect(Details)
            .ToContainTextAsync("Break 45 min · Mon 7 Jan, 11:30 to 12:15 · after 4 h 30 min of driving from yard towards north");

        await PressAsync("End", "ArrowUp", "Enter");
        await Expect(Trips.Locator("h3")).ToHaveTextAsync(["T2"]);
        await Expect(Page.Locator(".map .pin")).ToHaveCountAsync(1);
        await Expect(Rows).ToHaveCountAsync(3);
        await PressAsync("Enter");
        await Expect(Trips).ToHaveCountAsync(3);
    }

    [Fact]
    public async Task Chart_SearchAndFilter_NarrowItsRowsAndEndAChoice()
    {
        await OpenThreeTripsAsync();
        await Rows.Last.GetByText("T3").ClickAsync();
        await Expect(Page.GetByText("Trip T3, chosen in the chart.")).ToBeVisibleAsync();

        await Field("Which trips").SelectOptionAsync("With late units");
        await Expect(Rows).ToHaveTextAsync(["T1"]);
        await Expect(Trips).ToContainTextAsync("2 late units for 80");

        await Field("Which trips").SelectOptionAsync("All trips");
        await Expect(Trips).ToHaveCountAsync(3);
        await Search.FillAsync("t2");
        await Expect(Rows).ToHaveTextAsync(["T2"]);
    }

    [Theory]
    [InlineData("Europe/Madrid", "2030-03-30T22:00Z", "23:00 00:00 01:00 03:00 04:00", "00:00", "forward on Sun 31 Mar")]
    [InlineData("Europe/Madrid", "2030-10-26T22:00Z", "00:00 01:00 02:00 02:00 03:00", "00:00", "back on Sun 27 Oct")]
    [InlineData("America/Santiago", "2024-09-08T02:00Z", "22:00 23:00 01:00 02:00 03:00", "01:00", "forward on Sun 8 Sep")]
    public async Task Axis_ClocksChange_ShowsTheSitesHoursEvenlySpaced(string zone, string start, string hours, string dawn, string change)
    {
        await Page.SetViewportSizeAsync(480, 900);
        await OpenReportAsync(RequestIn(zone, start), PlanOf(TripOf("T1", start, "load 0, drive 270, unload 20")));
        await Button("Chart and map").PressAsync("Enter");

        var marks = Page.Locator(".axis .hour");
        await Expect(marks).ToHaveTextAsync(hours.Split(' '));
        var lefts = await marks.EvaluateAllAsync<double[]>("marks => marks.map(mark => mark.getBoundingClientRect().left)");
        Assert.All(lefts.Zip(lefts.Skip(1)), pair => Assert.Equal(lefts[1] - lefts[0], pair.Second - pair.First, 0.1));
        Assert.Equal(await LeftOfAsync(marks.GetByText(dawn)), await LeftOfAsync(Page.Locator(".axis .day").Last), 0.1);
        await Expect(Page.Locator(".chart")).ToContainTextAsync($"The clocks go {change}");
    }

    [Fact]
    public async Task Chart_FourHundredTripsOverSixDaysOnAPhone_ScrollsInsideItsFrame()
    {
        await Page.SetViewportSizeAsync(360, 740);
        var trips = Enumerable.Range(0, 400).Select(i => TripOf($"T{i + 1}", $"{At(Monday).AddMinutes(18 * i):O}", TwoDays));
        await OpenReportAsync(RequestIn("Europe/Madrid", Monday), PlanOf(trips));
        await Button("Chart and map").PressAsync("Enter");

        await Rows.First.Locator("button").FocusAsync();
        await PressAsync("End", "ArrowRight", "ArrowRight", "ArrowRight");
        var pause = Page.Locator(".chart .pointed");
        await Expect(pause).ToBeInViewportAsync();
        await Expect(Rows.Last.GetByText("T400")).ToBeInViewportAsync();
        await Expect(Page.Locator(".axis").GetByText("Sat 12 Jan")).ToBeInViewportAsync();
        Assert.InRange((await pause.BoundingBoxAsync())!.Width, 5, 6);
        await AssertNoSidewaysScrollAsync();

        await Button("Fit the time axis").ClickAsync();
        Assert.Equal(0, await Page.Locator(".chart .frame").EvaluateAsync<int>("frame => frame.scrollWidth - frame.clientWidth"));
    }

    [Fact]
    public async Task Chart_TripsWithNoTimeline_AreCountedAndAloneGetNoChart()
    {
        var untimed = TripOf("T1", Monday, Morning) with { Timeline = null };
        await OpenReportAsync(RequestIn(null, Monday), PlanOf(untimed, TripOf("T2", Monday, Morning)));
        await Expect(Rows).ToHaveTextAsync(["T2"]);
        await Expect(Page.Locator(".chart")).ToContainTextAsync("for want of a timeline: 1 trip");

        await OpenReportAsync(RequestIn(null, Monday), PlanOf(untimed));
        await Expect(Trips).ToContainTextAsync("Mon 7 Jan, 07:30");
        await Expect(Page.Locator(".chart")).ToHaveCountAsync(0);
    }

    private static async Task<double> LeftOfAsync(ILocator element) => (await element.BoundingBoxAsync())!.X;

    private Task OpenThreeTripsAsync() => OpenReportAsync(RequestIn("Europe/Madrid", Monday), PlanOf(
        TripOf("T1", Monday, TwoDays).LateAt("east"), TripOf("T2", Monday, Morning), TripOf("T3", "2030-01-07T09:00+01:00", Morning)));
}
