namespace Vcvrp.BrowserTests.Pages;

public sealed class WaveListTests(Chromium chromium) : PageTest(chromium)
{
    private ILocator Rows => Page.Locator(".waves tbody tr");

    [Fact]
    public async Task Waves_MoreThanAPage_ArePagedAndSearchedDownToTheTrip()
    {
        await StartWorkerAsync();
        await Worker.PlanAsync(Small("oldest", Line("N1", "north", 4), Line("E1", "east", 4), Line("B1", "east", 1, "bus")));
        for (var wave = 0; wave < 25; wave++)
        {
            await Worker.PostAsync("/api/batches", Small($"refused {wave}", Line("A", "", 1)));
        }

        await Page.GotoAsync(Worker.Url);
        await Expect(Rows).ToHaveCountAsync(25);
        await Button("Next").ClickAsync();
        await Expect(Rows).ToContainTextAsync(["oldestplanned1 unassigned"]);
        await AssertAccessibleAsync();

        await Button("Previous").ClickAsync();
        await Link("refused 24").ClickAsync();
        await Expect(Page.Locator(".rejection")).ToContainTextAsync("line 1, destination");

        await Link("Waves").ClickAsync();
        await Search.FillAsync("vin-e1-0003");
        await Link("oldest").ClickAsync();
        await Expect(Trips).ToHaveCountAsync(1);
        await Expect(Trips.Locator(".unit:not(.faded)")).ToContainTextAsync("VIN-E1-0003");
    }

    [Fact]
    public async Task Waves_WorkerStopsAnswering_SaysSoAndRecovers()
    {
        await StartWorkerAsync();
        await Page.RouteAsync("**/api/waves*", route => route.AbortAsync());
        await Page.GotoAsync(Worker.Url);
        await Expect(Heading("The worker does not answer.")).ToBeVisibleAsync();

        await Page.UnrouteAllAsync();
        await Expect(Button("Plan the example")).ToBeVisibleAsync();
        await Expect(Heading("The worker does not answer.")).ToHaveCountAsync(0);
    }
}
