namespace Vcvrp.BrowserTests.Pages;

public sealed class AlreadyDispatchedTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task Wave_WithCarsThatLeftYesterday_ListsThemOnThePageAndInTheExport()
    {
        var monday = await OpenWaveAsync(Small(Hostile, Line("N1", "north", 2)));
        await Worker.PostAsync("/api/dispatches", new TripDispatched { PlanId = monday.PlanId, TripId = "T1" });
        var tuesday = await Worker.PlanAsync(Small("tuesday"));

        await Page.GotoAsync($"{Worker.Url}/#wave=tuesday");

        await Heading("2 units already dispatched").WaitForAsync();
        await Expect(Page.Locator(".already-dispatched tbody tr")).ToHaveTextAsync([$"VIN-N1-0001{Hostile}T1", $"VIN-N1-0002{Hostile}T1"]);
        await AssertAccessibleAsync();
        var csv = await Worker.Client.GetStringAsync($"/api/plans/{tuesday.PlanId}/download?format=csv");
        Assert.Contains(",,,,,,,,1,VIN-N1-0002,,,,already dispatched,", csv, StringComparison.Ordinal);
    }
}
