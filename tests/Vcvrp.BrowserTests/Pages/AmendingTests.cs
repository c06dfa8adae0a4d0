namespace Vcvrp.BrowserTests.Pages;

public sealed class AmendingTests(Chromium chromium) : AmendingTest(chromium)
{
    [Fact]
    public async Task Unassigned_AMistypedDealerAMissingOneAndTooFewVehicles_AreMendedFromTheirLines()
    {
        var site = SmallSite with
        {
            Locations = null,
            Roads = [new() { From = "yard", To = "east", Distance = 90 }, new() { From = "yard", To = "north", Distance = 60 }],
            VehicleTypes = [SmallSite.VehicleTypes[0] with { Available = 1 }],
        };
        var urgent = Cars("nroth", "N1", "N2", "N3", "N4") with { Priority = 1 };
        await OpenWaveAsync(Small("monday", urgent, Cars("west", "W1")) with { Site = site, Options = Brief });

        await Button("Correct nroth").ClickAsync();
        await Expect(Dialog.Locator("li b")).ToHaveTextAsync(["north", "east"]);
        await InDialog("Use north").ClickAsync();
        await AssertCarsAsync("monday", "N1 N2 N3 N4", "W1 unassigned");

        await Button("Add dealer west").ClickAsync();
        await Field("Name").FillAsync("Westport");
        await Field("Road from").SelectOptionAsync("north");
        await Field("Kilometres").FillAsync("25");
        await InDialog("Add the dealer").ClickAsync();
        await AssertCarsAsync("monday", "N1 N2 N3 N4", "W1 unassigned");

        await Button("Add one carrier").ClickAsync();
        Assert.Equal(60 + 60 + 25, (await AssertCarsAsync("monday", "N1 N2 N3 N4", "W1")).Summary.Distance);
        await Expect(TripWith("W1")).ToContainTextAsync("Westport");
    }

    [Fact]
    public async Task AddDealer_FixedMatrix_SaysWhatToDoAndOffersAnotherSite()
    {
        var matrix = new TravelMatrix { Distances = [[0, 60, 90], [60, 0, 99], [90, 99, 0]] };
        await OpenWaveAsync(Small("monday", Cars("west", "W1")) with { Site = SmallSite with { Matrix = matrix } });
        var wider = SmallSite with { Locations = [.. SmallSite.Locations!, new() { Id = "west", X = -30, Y = 0 }] };
        await Worker.PostAsync("/api/sites", new SiteUpdated { SiteId = "wider", Site = wider });

        await Button("Add dealer west").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("fixed matrix");
        await InDialog("Use this site").ClickAsync();

        await AssertCarsAsync("monday", "W1");
    }

    [Fact]
    public async Task Fleet_TheOnlyTruckOfATypeIsOut_OffersToBringItBackAndNotToHireOne()
    {
        var carrier = SmallSite.VehicleTypes[0];
        var site = SmallSite with
        {
            VehicleTypes = [carrier, carrier with { Id = "rented", Available = 0 }],
            Trucks = [new() { Id = "own-1", VehicleType = "carrier" }],
        };
        await OpenWaveAsync(Small("monday", Cars("north", "N1")) with { Site = site, DepartAt = DateTimeOffset.UnixEpoch.AddYears(60) });
        await Button("Fleet").ClickAsync();
        await InDialog("Take out own-1").ClickAsync();
        await Expect(InDialog("Bring back own-1")).ToBeFocusedAsync();
        await PressAsync("Escape");
        await AssertCarsAsync("monday", "N1 unassigned");

        await Button("Add a vehicle").ClickAsync();
        await Expect(Dialog.Locator("li b")).ToHaveTextAsync(["own-1", "rented"]);
        await InDialog("Bring back own-1").ClickAsync();
        await Expect(InDialog("Take out own-1")).ToBeVisibleAsync();
        await PressAsync("Escape");
        await AssertCarsAsync("monday", "N1");
    }

    [Fact]
    public async Task Sheet_ACarIsCancelledThere_LeadsToTheSuccessorAndTheCarCanBeRestored()
    {
        await OpenWaveAsync(Small("monday", Cars("north", "N1", "N2")));
        await Link("Loading sheet T1").ClickAsync();
        await Button("Cancel N2").ClickAsync();
        await InDialog("Cancel this car").ClickAsync();
        await Expect(Page.Locator(".successor")).ToContainTextAsync("Trip T1 has been replaced by T2");
        await Expect(Page.Locator(".sheet .code")).ToHaveTextAsync(["N1"]);

        await Link("← Plan").ClickAsync();
        await Button("1 cancelled").ClickAsync();
        await InDialog("Restore N2").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("No unit is cancelled.");
        await PressAsync("Escape");
        await AssertCarsAsync("monday", "N1 N2");

        await Page.GotoAsync($"{Worker.Url}/#wave=monday&trip=T1");
        await Expect(Heading("Loading sheet T3")).ToBeVisibleAsync();
        await Button("Change T3").ClickAsync();
        await InDialog("Take one carrier out").ClickAsync();
        await Expect(Page.Locator(".successor")).ToContainTextAsync("Trip T1 became T3, which has been dropped.");
        await Link("See it in version 3").ClickAsync();
        await Expect(Page.Locator(".sheet .code")).ToHaveCountAsync(2);
    }

    [Fact]
    public async Task Postpone_TimesThatTheSitesClocksSkipOrShowTwice_RefusesTheOneAndTakesTheFirstOfTheOther()
    {
        var departure = new DateTimeOffset(2030, 3, 30, 6, 0, 0, TimeSpan.FromHours(1));
        var site = SmallSite with { TimeZone = "Europe/Madrid" };
        await OpenWaveAsync(Small("monday", Cars("north", "N1")) with { Site = site, DepartAt = departure });

        await Button("Postpone").ClickAsync();
        await Field("New departure").FillAsync("2030-03-31T02:30");
        await PressAsync("Enter");
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("The clocks of Europe/Madrid skip 02:30");
        await Field("New departure").FillAsync("2030-10-27T02:30");
        await PressAsync("Enter");

        Assert.Equal(new DateTimeOffset(2030, 10, 27, 0, 30, 0, TimeSpan.Zero), (await AssertCarsAsync("monday", "N1")).Trips[0].DepartAt);
    }

    [Fact]
    public async Task Stop_ALongSolve_KeepsItsBestPlan()
    {
        await StartWorkerAsync();
        var endless = new PlanOptions { TimeLimitSeconds = 300, Iterations = int.MaxValue };
        await Worker.PostAsync("/api/batches", Examples.IberiaOnDecks with { WaveId = "monday", Options = endless });
        await Page.GotoAsync($"{Worker.Url}/#wave=monday");

        await Button("Stop and keep the best plan").ClickAsync();

        await Expect(Page.Locator(".heading .facts")).ToContainTextAsync("cut short");
        Assert.NotEmpty((await Worker.NewestPlanAsync("monday")).Trips);
    }

    [Fact]
    public async Task Dialogs_HostileLookingText_ShowItAsTextAndTheReportHasNoActions()
    {
        await OpenWaveAsync(HostileEverywhere());
        await Button($"Correct nowhere {Hostile}").ClickAsync();
        await Expect(Dialog.Locator("li b")).ToHaveTextAsync(Hostile);
        await InDialog($"Use {Hostile}").ClickAsync();
        await Expect(LastChange).ToContainTextAsync($"nowhere {Hostile}");
        await Expect(Trips).ToHaveCountAsync(2);
        await Button($"Pin {await TripIdOfAsync($"VIN-{Hostile}-0001")}").ClickAsync();
        await Expect(Page.Locator(".badge.pinned")).ToHaveCountAsync(1);
        await Button("History").ClickAsync();
        await Expect(Dialog).ToContainTextAsync($"nowhere {Hostile}");
        await Expect(Page.Locator("img")).ToHaveCountAsync(0);
        await PressAsync("Escape");

        var report = NewFile(".html");
        var plan = await Worker.NewestPlanAsync(Hostile);
        await File.WriteAllTextAsync(report, await Worker.Client.GetStringAsync($"/api/plans/{plan.PlanId}/download?format=html"));
        await Page.GotoAsync(new Uri(report).AbsoluteUri);
        await Expect(Page.Locator(".badge.pinned")).ToHaveCountAsync(1);
        await Expect(Page.Locator(".trip header button, .unit-actions, .amend-bar, .amendable")).ToHaveCountAsync(0);
    }
}
