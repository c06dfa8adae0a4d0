namespace Vcvrp.BrowserTests.Pages;

public sealed class RefusalTests(Chromium chromium) : PageTest(chromium)
{
    private const string Repeating = "Dealer,Model,VIN\nnorth,car,NEW-1\neast,car,NEW-2\nnorth,car,VIN-N1-0002";
    private const string Traced = "late.csv, row 4, column C: Unit 'VIN-N1-0002' is already in batch 'monday'";

    private ILocator TopLine => Page.Locator(".refusal-line");

    private ILocator Refusals => Page.Locator(".rejection");

    [Fact]
    public async Task Wave_RefusedBatchesOnAPhone_TakeOneLineUntilTheyAreDismissed()
    {
        await Page.SetViewportSizeAsync(390, 844);
        await OpenWaveAsync(Small("monday"));
        await UploadRepeatingAsync();
        await RefuseAsync(Hostile, "monday");

        await Expect(TopLine).ToContainTextAsync($"2 batches refused. Latest: {Hostile}, line 2, quantity");
        Assert.InRange((await TopLine.BoundingBoxAsync())!.Height, 20, 40);
        await Expect(Trips.First).ToBeInViewportAsync();
        await Expect(Refusals.GetByText("line 2, quantity:")).ToBeHiddenAsync();
        await Button("Show refusals").ClickAsync();
        await Expect(Refusals.GetByText("line 2, quantity:")).ToBeInViewportAsync();
        await Expect(Refusals.Last).ToContainTextAsync(Traced);
        await Expect(Page.Locator("main")).Not.ToContainTextAsync("orders[");
        await AssertNoSidewaysScrollAsync();
        await AssertAccessibleAsync();

        await Link("Loading sheet T1").ClickAsync();
        await Heading("Loading sheet T1").WaitForAsync();
        await Expect(Page.Locator(".refusals")).ToHaveCountAsync(0);

        await Link("← Plan").ClickAsync();
        await Button("Dismiss the refusal of late").ClickAsync();
        await Expect(TopLine).ToContainTextAsync($"Refused: {Hostile}");
        await Button("Dismiss refusals").ClickAsync();
        await Page.ReloadAsync();
        await Expect(Page.GetByText("2 refusals dismissed")).ToBeVisibleAsync();
        await Expect(TopLine).ToHaveCountAsync(0);

        await UploadRepeatingAsync();
        await Expect(TopLine).ToContainTextAsync("Refused: late, late.csv, row 4, column C");
        await Button("Show again").ClickAsync();
        await Expect(Refusals).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task AddOrders_BeforeTheFirstPlan_ShowsRefusalsByRowAndTakesTheMendedFile()
    {
        await StartWorkerAsync();
        Worker.MaySolve.Reset();
        await Worker.PostAsync("/api/batches", Small("monday"));
        await RefuseAsync("erp", "monday");
        await Page.GotoAsync($"{Worker.Url}/#wave=monday");
        await Link("Add orders").ClickAsync();
        await Heading("Refused earlier").WaitForAsync();
        await Expect(Refusals).ToContainTextAsync("erp, revision 1 was refused for 1 fault");

        await Field("Orders file").SetInputFilesAsync(Uploads.Csv("late.csv", Repeating));
        await Button("Plan").ClickAsync();
        await Expect(Page.Locator("form.orders [role=alert] li")).ToContainTextAsync(Traced);

        await Field("Orders file").SetInputFilesAsync(Uploads.Csv("late.csv", Repeating.Replace("VIN-N1", "NEW")));
        await Button("Plan").ClickAsync();
        await Heading("monday").WaitForAsync();
        Worker.MaySolve.Set();
        Assert.Equal(11, (await Worker.NewestPlanAsync("monday")).Summary.Units);
    }

    [Fact]
    public async Task Wave_NothingButRefusals_ShowsThemAndAsksForASite()
    {
        await StartWorkerAsync();
        await RefuseAsync("erp", "monday");
        await Page.GotoAsync($"{Worker.Url}/#wave=monday");

        await Expect(Refusals.GetByText("line 2, quantity: -2 is too small.")).ToBeVisibleAsync();
        await Link("Add orders").ClickAsync();

        await Expect(Field("Site file")).ToBeVisibleAsync();
        await Expect(Field("Site").Locator("option")).ToHaveTextAsync(["From a file"]);
        var template = await Page.RunAndWaitForDownloadAsync(() => Link("orders.xlsx").ClickAsync());
        Assert.Equal(("orders.xlsx", null), (template.SuggestedFilename, await template.FailureAsync()));
    }

    private async Task RefuseAsync(string batchId, string waveId)
    {
        var batch = Small(batchId, Line("X1", "north", 1), Line("X2", "east", 0) with { Quantity = -2 }) with { WaveId = waveId };
        await (await Worker.PostAsync("/api/batches", batch)).ReadAsync(HttpStatusCode.UnprocessableEntity);
    }

    private async Task UploadRepeatingAsync()
    {
        using var form = new MultipartFormDataContent
        {
            { new StringContent(Repeating), "orders", "late.csv" },
            { new StringContent("monday"), "waveId" },
            { new StringContent("true"), "siteOfWave" },
        };
        await (await Worker.Client.PostAsync("/api/uploads/orders", form)).ReadAsync(HttpStatusCode.Conflict);
    }
}
