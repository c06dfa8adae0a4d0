namespace Vcvrp.BrowserTests.Pages;

public sealed class MovingTests(Chromium chromium) : AmendingTest(chromium)
{
    [Fact]
    public async Task Move_KeyboardAlone_ShowsTheCostAndKeepsTheFocusOnTheTrip()
    {
        await OpenWaveAsync(Small("monday", Cars("north", "N1", "N2", "N3"), Cars("east", "E1", "E2", "E3")) with { Options = Brief });
        var (north, east) = (await TripIdOfAsync("N1"), await TripIdOfAsync("E1"));

        await PressAsync("/");
        await ActivateAsync(Button($"Change {east}"));
        await ActivateAsync(InDialog("Move E2"));
        await Expect(Dialog.Locator(".verdict")).ToHaveTextAsync("Costs 108 more");
        await AssertAccessibleAsync();
        await ActivateAsync(InDialog($"Move to {north}"));

        await AssertCarsAsync("monday", "E2 N1 N2 N3 pinned", "E1 E3");
        await Expect(Link($"Loading sheet {await TripIdOfAsync("E1")}")).ToBeFocusedAsync();
        await ActivateAsync(Button("Undo"), "Shift+Tab");
        await AssertCarsAsync("monday", "N1 N2 N3", "E1 E2 E3");
        await Expect(LastChange).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Drag_UnassignedCar_IsRefusedByAFullTripWithTheFiguresAndTakenByAnother()
    {
        var site = SmallSite with { VehicleTypes = [SmallSite.VehicleTypes[0] with { MaxWeight = 3400 }] };
        var waiting = Cars("north", "H1") with { OrderId = "spare", HoldCost = 1 };
        var batch = Small("monday", Cars("north", "N1", "N2", "N3"), Cars("east", "E1", "E2"), waiting);
        await OpenWaveAsync(batch with { Site = site, Options = Brief });

        await DragAsync(Button("Move H1"), TripWith("N1"));
        await Expect(Page.Locator(".dragged .refused")).ToContainTextAsync("3,400");
        await Page.Mouse.UpAsync();
        await Expect(Dialog).ToContainTextAsync("4,000");
        await InDialog("Close").ClickAsync();
        await DragAsync(Button("Move H1"), TripWith("E1"));
        await Expect(Page.Locator(".dragged .allowed")).ToBeVisibleAsync();
        await PressAsync("Escape");
        await Page.Mouse.UpAsync();
        Assert.Equal(1, (await Worker.NewestPlanAsync("monday")).Version);

        await DragAsync(Button("Move H1"), TripWith("E1"));
        await Page.Mouse.UpAsync();
        await Expect(Dialog).ToContainTextAsync("Costs 77.17 more");
        await InDialog("Move").ClickAsync();
        await AssertCarsAsync("monday", "N1 N2 N3", "E1 E2 H1 pinned");
    }

    [Fact]
    public async Task MoveDialog_ManyTripsOnAPhone_AsksOnlyAboutThoseInSightAndLeavesTheListWhereItWas()
    {
        await Page.SetViewportSizeAsync(320, 640);
        await OpenWaveAsync(Small("monday", Line("N1", "north", 120)));
        var trials = 0;
        Page.Request += (_, request) => trials += request.Url.EndsWith("dryRun=true", StringComparison.Ordinal) ? 1 : 0;

        await Trips.Nth(9).Locator(".unit").First.ClickAsync();

        await Expect(Dialog.Locator(".verdict.refused")).ToHaveCountAsync(5);
        await Expect(Dialog).ToContainTextAsync("1–5 of 29");
        await Expect(Dialog.GetByText("Move to").First).ToBeDisabledAsync();
        await Expect(InDialog("Cancel this car")).ToBeInViewportAsync();
        Assert.Equal(5, trials);
        Assert.True(await Dialog.EvaluateAsync<bool>("dialog => dialog.scrollWidth <= dialog.clientWidth"));

        var top = (await Trips.Nth(9).BoundingBoxAsync())!.Y;
        await InDialog("Cancel this car").ClickAsync();
        await Heading("Since version 1").WaitForAsync();
        Assert.Equal(top, (await Trips.Nth(9).BoundingBoxAsync())!.Y, 2f);
        await AssertNoSidewaysScrollAsync();
    }

    private async Task ActivateAsync(ILocator control, string key = "Tab")
    {
        var element = await control.ElementHandleAsync();
        for (var presses = 0; !await element.EvaluateAsync<bool>("control => control === document.activeElement"); presses++)
        {
            Assert.True(presses < 30, $"{key} does not reach {control}.");
            await PressAsync(key);
        }

        await PressAsync("Enter");
    }
}
