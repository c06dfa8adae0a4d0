namespace Vcvrp.BrowserTests.Pages;

public sealed class TwoDispatchersTests(Chromium chromium) : AmendingTest(chromium)
{
    private static readonly PlanRequest Monday =
        Small("monday", Cars("north", "N1", "N2", "N3", "N4"), Cars("east", "E1", "E2", "E3", "E4")) with { Options = Brief };

    [Fact]
    public async Task Amend_AnotherDispatcherWasFirst_SaysWhatTheyDidAndShowsTheirPlan()
    {
        await OpenWaveAsync(Monday);
        var colleague = await Page.Context.NewPageAsync();
        await colleague.GotoAsync(Page.Url);
        await Button("Postpone").ClickAsync();
        await Field("New departure").FillAsync("2030-01-07T09:00");

        await colleague.Locator(".unit", new() { HasText = " · N4 · " }).ClickAsync();
        await colleague.GetByText("Cancel this car").ClickAsync();
        await colleague.GetByText("Since version 1").WaitForAsync();
        await InDialog("Set the departure").ClickAsync();

        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("Someone else has changed this wave");
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("N4");
        await Expect(Page.Locator("#notice")).ToContainTextAsync("Version 2 has arrived, changed by someone else.");
        await Expect(Car("N4")).ToHaveCountAsync(0);
        Assert.Null((await Worker.NewestPlanAsync("monday")).Trips[0].DepartAt);

        await InDialog("Set the departure").ClickAsync();
        var plan = await AssertCarsAsync("monday", "N1 N2 N3", "E1 E2 E3 E4");
        Assert.Equal(new DateTimeOffset(2030, 1, 7, 3, 30, 0, TimeSpan.Zero), plan.Trips[0].DepartAt);
    }

    [Fact]
    public async Task Amend_OneDispatcherOutrunsTheSolver_IsNeverRefusedForTheirOwnChanges()
    {
        await OpenWaveAsync(Monday);
        Worker.MaySolve.Reset();
        foreach (var vin in new[] { "N1", "E1" })
        {
            await Car(vin).ClickAsync();
            await InDialog("Cancel this car").ClickAsync();
            await Expect(LastChange).ToContainTextAsync(vin);
        }

        await Button($"Dispatch {await TripIdOfAsync("N1")}").ClickAsync();
        await InDialog("Mark dispatched").ClickAsync();
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("Cancelled N1");
        await PressAsync("Escape");

        await Car("E2").ClickAsync();
        Worker.MaySolve.Set();
        await Page.GetByText("Since version 1").WaitForAsync();
        await InDialog("Cancel this car").ClickAsync();
        await AssertCarsAsync("monday", "N2 N3 N4", "E3 E4");

        await Button("Undo").ClickAsync();
        await Expect(LastChange).ToContainTextAsync("E1");
        await AssertCarsAsync("monday", "N2 N3 N4", "E2 E3 E4");
    }

    [Fact]
    public async Task Amend_ItsAnswerIsLost_CountsOnceWhenSentAgain()
    {
        await OpenWaveAsync(Small("monday", Line("B1", "north", 5, "bus") with { UnitIds = null }));
        await Page.RouteAsync("**/api/amendments", async route =>
        {
            await Worker.PostAsync("/api/amendments", route.Request.PostData!);
            await route.AbortAsync();
        }, new() { Times = 1 });

        await Button("Cancel 5 × bus of B1").ClickAsync();
        await Field("How many of 5 × bus (B1)").FillAsync("2");
        await InDialog("Cancel these units").ClickAsync();
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("Send it again");
        await InDialog("Cancel these units").ClickAsync();

        await Expect(Dialog).ToHaveCountAsync(0);
        Assert.Equal(3, (await Worker.NewestPlanAsync("monday")).Summary.UnassignedUnits);
        await Expect(Button("2 cancelled")).ToBeVisibleAsync();
    }
}
