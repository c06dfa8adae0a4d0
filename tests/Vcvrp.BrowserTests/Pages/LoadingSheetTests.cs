using System.Globalization;
using Vcvrp.Files;
using static Vcvrp.BrowserTests.Support.Loads;

namespace Vcvrp.BrowserTests.Pages;

public sealed class LoadingSheetTests(Chromium chromium) : PageTest(chromium)
{
    [Fact]
    public async Task Sheet_TripOnDecks_ListsOrderPositionsVinsStopsAndTimes()
    {
        var trip = (await OpenReportAsync(Examples.IberiaOnDecks)).Trips.Take(20).MaxBy(trip => trip.Stops.Count)!;
        await Link($"Loading sheet {trip.TripId}").ClickAsync();

        var tables = Page.Locator("main .sheet tbody");
        await Expect(tables.First.Locator("tr")).ToContainTextAsync(trip.Load.Select((row, index) => string.Create(
            CultureInfo.InvariantCulture, $"{index + 1}{row.Deck}{row.Offset:0.00} m{row.ItemType}{row.UnitIds![0]}{row.OrderId}")));

        // The browser is in India, and the times are still the plan's own.
        await Expect(tables.Last.Locator("tr")).ToContainTextAsync(trip.Stops.Select(stop => string.Create(
            CultureInfo.InvariantCulture, $"({stop.Location}){stop.Arrival:ddd d MMM, HH:mm}")));
        await AssertAccessibleAsync();
    }

    [Fact]
    public async Task Sheet_TenCarsOnPositions_GivesBaysAddressesAndReloadsOnOnePage()
    {
        var type = ShippedCarrier.CnCentreAxle.VehicleType;
        var dealers = Enumerable.Range(0, 5)
            .Select(i => new Location { Id = $"D{i}", X = 10 * i, Y = 30, Address = $"Unit {i}, Mill Estate, 120 Harbour Road, Northtown" })
            .ToList();
        var load = type.Positions!.Where(position => position.Covers is null)
            .Select((position, i) => On(position.Id, "city", $"D{i / 2}") with { ReloadedAt = i is 2 or 3 ? ["D4", "D2"] : null }).ToList();
        var orders = load.Select((row, i) => Line(row.OrderId, row.Destination, 1, "city") with { UnitIds = row.UnitIds, Bay = $"B-{i}" });
        var request = RequestFor(type) with { Orders = [.. orders] };
        var site = request.Site! with { Locations = [SmallSite.Locations![0], .. dealers] };
        await OpenReportAsync(request with { Site = site }, PlanOf(type, [load]));
        await Link("Loading sheet T1").ClickAsync();

        var tables = Page.Locator("main .sheet tbody");
        Assert.Equal(10, load.Count);
        await Expect(tables.First.Locator("tr"))
            .ToContainTextAsync(load.Select((row, i) => $"{i + 1}{row.Position}B-{i}city{row.UnitIds![0]}"));
        await Expect(tables.Nth(1).Locator("[data-label=Address]")).ToHaveTextAsync(dealers.Select(dealer => dealer.Address!).Reverse());
        var moved = $"No. 4 city ({load[3].Position})No. 3 city ({load[2].Position})";
        await Expect(tables.Last.Locator("tr")).ToHaveTextAsync([$"1 D4{moved}", $"3 D2{moved}"]);
        await AssertAccessibleAsync();

        Assert.Equal(1, await PrintedPagesAsync("Letter"));
        await Page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
        Assert.InRange(await Page.Locator(".paper").EvaluateAsync<double>("paper => +paper.style.getPropertyValue('--scale')"), 0.8, 1);
    }

    [Fact]
    public async Task Sheet_InTheServedPage_HasTheBaysOfTheWavesOrders()
    {
        await OpenWaveAsync(Small("monday", Line("N1", "north", 2) with { Bay = "C-14" }));
        await Link("Loading sheet T1").ClickAsync();

        await Expect(Page.Locator("[data-label=Bay]")).ToHaveTextAsync(["C-14", "C-14"]);
        await Expect(Page.Locator("[data-label=Address], .reload")).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("2030-01-07T06:00+01:00", "Mon 7 Jan, 06:00 UTC+01:00")]
    [InlineData(null, null)]
    public async Task Sheet_TripLeftBeforeItsWaveWasPostponed_KeepsItsOwnDeparture(string? departAt, string? shown)
    {
        var batch = Small("monday") with { DepartAt = departAt is null ? null : DateTimeOffset.Parse(departAt, null) };
        var plan = await OpenWaveAsync(batch);
        await Worker.PostAsync("/api/dispatches", new TripDispatched { PlanId = plan.PlanId, TripId = "T1" });
        await Worker.PlanAsync(batch with { Revision = 2, DepartAt = new(2030, 1, 7, 10, 0, 0, TimeSpan.FromHours(1)) });

        await Link("Loading sheet T2").ClickAsync();
        await Expect(Page.Locator("main .sheet dl")).ToContainTextAsync("DepartsMon 7 Jan, 10:00");
        await Page.GotoAsync($"{Worker.Url}/#wave=monday&trip=T1");
        await Heading("Loading sheet T1").WaitForAsync();
        await Expect(Page.Locator("main .sheet dt:text-is('Departs') + dd")).ToHaveTextAsync(shown is null ? [] : [shown]);
    }

    [Theory]
    [InlineData(8, "A4")]
    [InlineData(30, "Letter")]
    [InlineData(100, "A4")]
    public async Task Print_SmallOrLargeLoad_IsOnePageWithNothingCutOff(int cars, string paper)
    {
        await OpenOneTripAsync(cars);

        Assert.Equal(1, await PrintedPagesAsync(paper));
        await Page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
        await Expect(Page.Locator(".paper .code")).ToHaveCountAsync(cars);
        Assert.True(await Page.Locator(".paper").EvaluateAsync<bool>(
            "paper => paper.querySelector('footer').getBoundingClientRect().bottom <= paper.getBoundingClientRect().bottom"));
    }

    [Fact]
    public async Task Print_TooLongToStayLegible_RunsOn()
    {
        await OpenOneTripAsync(300);

        Assert.InRange(await PrintedPagesAsync("A4"), 2, 12);
    }

    [Fact]
    public async Task PrintSheets_FilteredTrips_GivesAPageEach()
    {
        await OpenReportAsync(Small("three", Line("N1", "north", 12), Line("E1", "east", 4)));
        await Search.FillAsync("north");

        // Headless Chromium has no print dialog; the PDF below stands for its answer.
        await Page.EvaluateAsync("() => { window.print = () => {}; }");
        await Button("Print sheets").ClickAsync();

        Assert.Equal(3, await PrintedPagesAsync("A4"));
    }

    [Fact]
    public async Task PrintSheets_ManyTrips_AsksWhichAndMakesThemInSlices()
    {
        await OpenReportAsync(Small("many", Line("N1", "north", 4 * 51)));
        var papers = Page.Locator(".paper h1");
        await Page.EvaluateAsync(
            "() => { window.printed = []; window.print = () => printed.push(document.querySelectorAll('.paper').length); }");

        // In the click's own task only the first slice is made, so the reader can still cancel.
        await Button("Print sheets").ClickAsync();
        await Heading("Print 51 loading sheets?").WaitForAsync();
        await AssertAccessibleAsync();
        var madeAtOnce = await Button("Print all 51").EvaluateAsync<int>(
            "all => { all.click(); all.nextElementSibling.click(); return document.querySelectorAll('.paper').length; }");
        Assert.InRange(madeAtOnce, 1, 10);
        await Expect(papers).ToHaveCountAsync(0);

        await Button("Print sheets").ClickAsync();
        await Field("From sheet").FillAsync("45");
        await Field("To sheet").FillAsync("51");
        await Button("Print these").ClickAsync();
        await Expect(Page.Locator("dialog")).ToHaveCountAsync(0);

        await Expect(papers).ToHaveTextAsync(Enumerable.Range(45, 7).Select(trip => $"Loading sheet T{trip}"));
        Assert.Equal("7", await Page.EvaluateAsync<string>("printed.join()"));
        Assert.Equal(7, await PrintedPagesAsync("A4"));
    }

    private async Task OpenOneTripAsync(int cars)
    {
        var lanes = Math.Max(2, cars / 25);
        var train = new VehicleType { Id = "train", Decks = [new() { Id = "deck", Length = cars * 4 / lanes, Lanes = lanes }] };
        await OpenReportAsync(Small("large", Line("N1", "north", cars)) with { Site = SmallSite with { VehicleTypes = [train] } });
        await Link("Loading sheet T1").ClickAsync();
        await Heading("Loading sheet T1").WaitForAsync();
    }
}
