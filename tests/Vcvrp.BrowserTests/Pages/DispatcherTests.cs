using static Vcvrp.BrowserTests.Support.Uploads;

namespace Vcvrp.BrowserTests.Pages;

public sealed class DispatcherTests(Chromium chromium) : PageTest(chromium)
{
    private ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    [Fact]
    public async Task Page_FromUploadToDispatch_FollowsTheWave()
    {
        await StartWorkerAsync();
        Worker.MaySolve.Reset();
        await Page.GotoAsync(Worker.Url);
        await Link("Upload orders").ClickAsync();
        await Field("Orders file").SetInputFilesAsync(Examples.PathOf("orders.csv"));
        await Field("Site file").SetInputFilesAsync(Examples.PathOf("site.json"));
        await Field("Wave").FillAsync("week 2/火");
        await Field("Departure").FillAsync("2027-01-12T06:00");
        await AssertAccessibleAsync();
        await Button("Plan").ClickAsync();

        await Expect(Page.GetByText("The plan appears here as soon as it is ready.")).ToBeVisibleAsync();
        Worker.MaySolve.Set();
        var plan = await Worker.NewestPlanAsync("week 2/火");
        await Expect(Heading($"Trips {plan.Trips.Count}")).ToBeVisibleAsync();
        await Expect(Page.Locator(".heading .facts")).ToContainTextAsync("Tue 12 Jan, 06:00Times in Europe/Madrid");

        var trip = plan.Trips[1];
        await Button($"Dispatch {trip.TripId}").ClickAsync();
        await Button("Mark dispatched").ClickAsync();
        await Expect(Field($"Trip {trip.TripId}").GetByText("dispatched")).ToBeVisibleAsync();
        await Expect(Button($"Dispatch {trip.TripId}")).ToHaveCountAsync(0);
        Assert.Equal(trip.TripId, Assert.Single((await Worker.NewestPlanAsync(plan.WaveId)).Trips, left => left.Dispatched).TripId);

        await Heading("Since version 1").WaitForAsync();
        await Expect(Page.Locator(".working")).ToHaveCountAsync(0);
        await Page.GetByText("Download").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => Link("CSV").ClickAsync());
        Assert.StartsWith("week-2-火-v", download.SuggestedFilename);
        Assert.Contains(trip.Load[0].UnitIds![0], await File.ReadAllTextAsync(await download.PathAsync()));
    }

    [Fact]
    public async Task Waves_EmptyInstallation_OffersTheExample()
    {
        await StartWorkerAsync();
        await Page.GotoAsync(Worker.Url);
        await Button("Plan the example").ClickAsync();

        await Expect(Page.Locator(".figures")).ToContainTextAsync("304none left behind");
        await Expect(Page.Locator(".map .land")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task AddOrders_ToAPlannedWave_ShowsWhatChanged()
    {
        await OpenWaveAsync(Small("monday", Line("N1", "north", 4), Line("E1", "east", 3)));
        await Link("Add orders").ClickAsync();
        await Field("Orders file").SetInputFilesAsync(Csv("late.csv", "order;dealer;model;qty\nE2;east;car;1\n"));
        await Button("Plan").ClickAsync();

        var changes = Page.Locator(".changes");
        await Expect(changes).ToContainTextAsync("1 trip unchanged, 1 changed, 0 added, 0 dropped. Units +1.");
        await Expect(changes).ToContainTextAsync("Takes on 1 × car for east (E2)");
        await Field("Which trips").SelectOptionAsync("Added or changed");
        await Expect(Trips).ToHaveCountAsync(1);
        await AssertAccessibleAsync();

        await Field("Version").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        await Expect(Page.GetByText("Version 1 has been superseded.")).ToBeVisibleAsync();
        await Expect(changes).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Wave_DepartureMoves_ShowsItsTripAsRetimed()
    {
        var departure = new DateTimeOffset(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));
        var batch = Small("monday", Line("N1", "north", 4)) with { DepartAt = departure };
        await OpenWaveAsync(batch);

        await Worker.PlanAsync(batch with { Revision = 2, DepartAt = departure.AddDays(1) });

        var changes = Page.Locator(".changes");
        await Expect(changes).ToContainTextAsync("0 trips unchanged, 0 changed, 0 added, 0 dropped, 1 retimed.");
        await Expect(changes).ToContainTextAsync("Starts Tue 8 Jan, 06:00 instead of Mon 7 Jan, 06:00");
        await Expect(changes).ToContainTextAsync("At north Tue 8 Jan");
        await Field("Which trips").SelectOptionAsync("Retimed");
        await Expect(Field("Trip T1").GetByText("retimed")).ToBeVisibleAsync();
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task Replan_WithAnotherAlgorithm_BringsTheNextVersion()
    {
        await OpenWaveAsync(Small("monday"));
        await Button("Replan").ClickAsync();
        await Field("Time limit in seconds").FillAsync("99999999");
        await Dialog.GetByText("Replan").Last.ClickAsync();
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("time limit seconds: 99999999");
        await AssertAccessibleAsync();

        await Field("Time limit in seconds").FillAsync("1");
        await Field("Algorithm").SelectOptionAsync("search");
        await Dialog.GetByText("Replan").Last.ClickAsync();

        await Expect(Heading("Since version 1")).ToBeVisibleAsync();
        await Expect(Page.GetByText("Planned by search")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Upload_AgainstAStoredSite_ExplainsABadCellAndANameInUse()
    {
        await StartWorkerAsync();
        await Page.GotoAsync($"{Worker.Url}/#upload");
        await Field("File to store").SetInputFilesAsync(Examples.PathOf("site.json"));
        await Field("Name").FillAsync("compound");
        await Button("Store").ClickAsync();
        await Field("Site").SelectOptionAsync("compound (revision 1)");

        await Field("Orders file").SetInputFilesAsync(Csv("rush.csv", "order,dealer,model,qty\nR1,ES101,Mirlo,several\n"));
        await Button("Plan").ClickAsync();
        await Expect(Page.Locator(".panel.bad")).ToContainTextAsync("several");

        await Field("Orders file").SetInputFilesAsync(Csv("rush.csv", "order,dealer,model,qty\nR1,ES101,Mirlo,2\n"));
        await Field("Departure").FillAsync("2027-01-12T06:00");
        await Button("Plan").ClickAsync();
        await Expect(Trips).ToContainTextAsync("A Coruña");

        await Link("Add orders").ClickAsync();
        await Field("Orders file").SetInputFilesAsync(Csv("rush.csv", "order,dealer,model,qty\nR2,ES102,Mirlo,1\n"));
        await Button("Plan").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("Other orders are stored as “rush”");
    }

    [Fact]
    public async Task Wave_SolverFails_SaysWhyAndOffersAReplan()
    {
        await StartWorkerAsync();
        Worker.SolverFailure = "out of chalk";
        await Worker.PostAsync("/api/batches", Small("monday"));
        await Page.GotoAsync($"{Worker.Url}/#wave=monday");
        await Expect(Page.Locator(".panel.bad")).ToContainTextAsync("out of chalk");

        Worker.SolverFailure = null;
        await Button("Replan").ClickAsync();
        await Dialog.GetByText("Replan").Last.ClickAsync();
        await Expect(Trips).ToHaveCountAsync(2);
    }
}
