namespace Vcvrp.BrowserTests.Pages;

public sealed class UsabilityTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task Page_KeyboardAlone_FindsACarAndDispatchesItsTrip()
    {
        var plan = await OpenWaveAsync(Small("monday"));
        var tripId = plan.Trips.Single(trip => trip.Stops[0].Location == "east").TripId;

        await Page.Keyboard.PressAsync("/");
        await Page.Keyboard.TypeAsync("VIN-E1-0002");
        await ActivateAsync(Link($"Loading sheet {tripId}"));
        await Expect(Heading($"Loading sheet {tripId}")).ToBeFocusedAsync();

        await ActivateAsync(Link("← Plan"), "Shift+Tab");
        await Expect(Link($"Loading sheet {tripId}")).ToBeFocusedAsync();
        await Expect(Search).ToHaveValueAsync("VIN-E1-0002");

        await ActivateAsync(Button($"Dispatch {tripId}"));
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Button($"Dispatch {tripId}")).ToBeFocusedAsync();
        await Page.Keyboard.PressAsync("Enter");
        await ActivateAsync(Button("Mark dispatched"));
        await Expect(Trips).ToContainTextAsync("dispatched");
        await Expect(Link($"Loading sheet {tripId}")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Page_NarrowScreen_NeverScrollsSideways()
    {
        await Page.SetViewportSizeAsync(320, 640);
        OrderLine[] orders = [.. Examples.Iberia.Orders.Take(12), Line("X", "atlantis", 5, "Mirlo")];
        await OpenWaveAsync(Examples.Iberia with { WaveId = new string('W', 200), Options = OnePass, Orders = orders });
        await AssertNoSidewaysScrollAsync();
        await AssertAccessibleAsync();

        foreach (var (link, landmark) in new[] { ("Loading sheet T1", ".sheet"), ("Waves", ".waves"), ("Upload", ".upload") })
        {
            await Link(link).ClickAsync();
            await Page.Locator(landmark).WaitForAsync();
            await AssertNoSidewaysScrollAsync();
        }
    }

    [Fact]
    public async Task Page_AThousandTrips_DrawsOnePageOfThemAndFindsAnyCar()
    {
        var dealers = Enumerable.Range(0, 500).Select(i => new Location { Id = $"D{i}", X = 10 + (i % 25 * 10), Y = i / 25 * 10 }).ToList();
        var batch = Small("thousand", [.. dealers.Select(dealer => Line(dealer.Id, dealer.Id, 8))]);
        await OpenWaveAsync(batch with { Site = SmallSite with { Locations = [SmallSite.Locations![0], .. dealers] } });

        await Expect(Heading("Trips 1,000")).ToBeVisibleAsync();
        Assert.InRange(await Page.Locator("*").CountAsync(), 500, 3000);
        await Page.GetByLabel("Pages of trips").GetByText("Next").ClickAsync();
        await Expect(Page.GetByText("21–40 of 1,000")).ToBeVisibleAsync();

        await Search.FillAsync("VIN-D499-0008");
        await Expect(Trips).ToHaveCountAsync(1);
        await Expect(Trips.Locator(".stops")).ToContainTextAsync("D499");
    }

    [Fact]
    public async Task PageAndReport_HostileLookingText_ShowItAsText()
    {
        await OpenWaveAsync(HostileEverywhere());
        await Page.GetByText("Download").ClickAsync();
        var report = NewFile(".html");
        await (await Page.RunAndWaitForDownloadAsync(() => Link("Report (HTML)").ClickAsync())).SaveAsAsync(report);
        await Link("Waves").ClickAsync();
        await Link(Hostile).ClickAsync();
        await AssertPlanIsTextAsync();

        await Page.GotoAsync(new Uri(report).AbsoluteUri);
        await AssertPlanIsTextAsync();
    }

    private async Task AssertPlanIsTextAsync()
    {
        await Expect(Page.Locator(".unassigned")).ToContainTextAsync($"nowhere {Hostile}");
        await Expect(Page.Locator(".stops b")).ToHaveTextAsync(Hostile);
        await Expect(Page).ToHaveTitleAsync($"{Hostile} · vcvrp");
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
        await Link("Loading sheet T1").ClickAsync();
        await Expect(Page.Locator(".sheet .code").First).ToContainTextAsync($"VIN-{Hostile}-000");
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
    }

    private async Task ActivateAsync(ILocator control, string key = "Tab")
    {
        for (var presses = 0; !await control.EvaluateAsync<bool>("control => control === document.activeElement"); presses++)
        {
            Assert.True(presses < 12, $"{key} does not reach {control}.");
            await Page.Keyboard.PressAsync(key);
        }

        await Page.Keyboard.PressAsync("Enter");
    }
}
