using System.Text.Json;
using static Vcvrp.BrowserTests.Support.Uploads;

namespace Vcvrp.BrowserTests.Pages;

/// <summary>A dispatcher's day, all of it on the page. The browser is in India and the site in Spain.</summary>
public sealed class WholeDayTests(Chromium chromium) : AmendingTest(chromium)
{
    private const string Today = "madrid-2030-01-07";
    private const string Tomorrow = "madrid-2030-01-08";

    private static readonly Dictionary<char, string> Dealers = new() { ['N'] = "north", ['E'] = "east", ['S'] = "south" };

    /// <summary>The towns lie so far apart that the best plan sends a vehicle to each.</summary>
    private static readonly Site Compound = SmallSite with
    {
        TimeZone = "Europe/Madrid",
        Locations = [.. SmallSite.Locations!, new() { Id = "south", X = 0, Y = -120 }],
        VehicleTypes = [SmallSite.VehicleTypes[0], SmallSite.VehicleTypes[0] with { Id = "rented", FixedCost = 10, Available = 1 }],
        Trucks = [.. Enumerable.Range(1, 3).Select(number => new Truck { Id = $"own-{number}", VehicleType = "carrier", MaxTrips = 1 })],
    };

    [Fact]
    public async Task Page_AWholeDayAndTheNextMorning_KeepsEachCarInOnePlace()
    {
        await StartWorkerAsync();
        await UploadAsync();
        await AddLateOrdersAsync();
        await CancelACarAsync();
        await BreakDownAsync();
        await DragACarAsync();
        await PinAsync();
        await DispatchByMistakeAsync();
        await PostponeAsync();
        await CarryOverAsync();
        await ReadTheHistoryAsync();
        await RepeatYesterdaysVinsAsync();
    }

    /// <summary>A VIN's letter says where its car goes.</summary>
    private static FilePayload Export(string name, params string[] vins) =>
        Csv(name, $"order,dealer,model,vin\n{string.Concat(vins.Select(vin => $"SO-{vin},{Dealers[vin[0]]},car,{vin}\n"))}");

    private static DateTimeOffset InMadrid(int day, int hour) => new(2030, 1, day, hour, 0, 0, TimeSpan.FromHours(1));

    private static Trip Carrying(Plan plan, string vin) => plan.Trips.Single(trip => trip.Load.Any(row => row.UnitIds!.Contains(vin)));

    private async Task UploadAsync()
    {
        await Page.GotoAsync($"{Worker.Url}/#upload");
        await Field("Orders file").SetInputFilesAsync(Export("morning.csv", "N1", "N2", "N3", "E1", "E2", "E3"));
        await Field("Site file").SetInputFilesAsync(Csv("site.json", JsonSerializer.Serialize(Compound, ContractJson.Default.Site)));
        await Field("Wave").FillAsync(Today);
        await Field("Departure").FillAsync("2030-01-07T06:00");
        await Button("Plan").ClickAsync();
        await Heading(Today).WaitForAsync();

        await AssertCarsAsync(Today, "N1 N2 N3", "E1 E2 E3");
    }

    private async Task AddLateOrdersAsync()
    {
        await AddOrdersAsync(Today, Export("late.csv", "N4", "S1", "S2"));

        await AssertCarsAsync(Today, "N1 N2 N3 N4", "E1 E2 E3", "S1 S2");
    }

    private async Task CancelACarAsync()
    {
        await Car("N2").ClickAsync();
        await InDialog("Cancel this car").ClickAsync();

        await AssertCarsAsync(Today, "N1 N3 N4", "E1 E2 E3", "S1 S2");
        await Expect(Button("1 cancelled")).ToBeVisibleAsync();
    }

    private async Task BreakDownAsync()
    {
        var broken = Carrying(await Worker.NewestPlanAsync(Today), "S1");
        await Button($"Change {broken.TripId}").ClickAsync();
        await InDialog($"Take {broken.Truck} out").ClickAsync();

        var plan = await AssertCarsAsync(Today, "N1 N3 N4", "E1 E2 E3", "S1 S2");
        Assert.DoesNotContain(plan.Trips, trip => trip.Truck == broken.Truck);
        Assert.Equal("rented", Carrying(plan, "S1").VehicleType);
        await Expect(Button($"{broken.Truck} out")).ToBeVisibleAsync();
    }

    private async Task DragACarAsync()
    {
        var before = await Worker.NewestPlanAsync(Today);
        await DragAsync(Car("E3"), TripWith("N1"));
        await Expect(Page.Locator(".dragged")).ToContainTextAsync("Costs 108 more");
        await Page.Mouse.UpAsync();
        await InDialog("Move").ClickAsync();

        var plan = await AssertCarsAsync(Today, "E3 N1 N3 N4 pinned", "E1 E2", "S1 S2");
        Assert.Equal(double.Hypot(60, 90), plan.Summary.Cost - before.Summary.Cost, 0.01);
    }

    private async Task PinAsync()
    {
        var tripId = await TripIdOfAsync("E1");
        await Button($"Pin {tripId}").ClickAsync();

        var plan = await AssertCarsAsync(Today, "E3 N1 N3 N4 pinned", "E1 E2 pinned", "S1 S2");
        Assert.Equal(tripId, Carrying(plan, "E1").TripId);
    }

    private async Task DispatchByMistakeAsync()
    {
        await DispatchAsync("S1");
        await AssertCarsAsync(Today, "E3 N1 N3 N4 pinned", "E1 E2 pinned", "S1 S2 dispatched");

        await Button($"Recall {await TripIdOfAsync("S1")}").ClickAsync();
        await InDialog("Recall").ClickAsync();
        await AssertCarsAsync(Today, "E3 N1 N3 N4 pinned", "E1 E2 pinned", "S1 S2");

        await DispatchAsync("N1");
        await AssertCarsAsync(Today, "E3 N1 N3 N4 dispatched", "E1 E2 pinned", "S1 S2");
    }

    private async Task PostponeAsync()
    {
        await Button("Postpone").ClickAsync();
        await Field("New departure").FillAsync("2030-01-07T14:00");
        await InDialog("Set the departure").ClickAsync();

        var plan = await AssertCarsAsync(Today, "E3 N1 N3 N4 dispatched", "E1 E2 pinned", "S1 S2");
        Assert.Equal(InMadrid(7, 6), Carrying(plan, "N1").DepartAt);
        Assert.Equal(InMadrid(7, 14), Carrying(plan, "E1").DepartAt);
        await Expect(TripWith("S1")).ToContainTextAsync("Mon 7 Jan, 16:00");
    }

    private async Task CarryOverAsync()
    {
        await Button("Carry over").ClickAsync();
        await Expect(Field("Into the wave")).ToHaveValueAsync(Tomorrow);
        await Expect(Field("It departs")).ToHaveValueAsync("2030-01-08T14:00");
        await Expect(Dialog.GetByRole(AriaRole.Status)).ToContainTextAsync("This will carry 2 units");
        await Field("It departs").FillAsync("2030-01-08T06:00");
        await InDialog("Carry them over").ClickAsync();
        await AssertCarsAsync(Today, "E3 N1 N3 N4 dispatched", "E1 E2 pinned");

        await DispatchAsync("E1");
        await AssertCarsAsync(Today, "E3 N1 N3 N4 dispatched", "E1 E2 dispatched");
    }

    private async Task ReadTheHistoryAsync()
    {
        await Button("History").ClickAsync();
        var versions = Dialog.GetByRole(AriaRole.Listitem);
        await Expect(versions.Filter(new() { HasText = "E3" }).Locator(".cost")).ToHaveTextAsync("Cost 388 +108");
        await Expect(Dialog.Locator("s")).ToContainTextAsync("was dispatched");
        await AssertAccessibleAsync();
        await InDialog("Next").ClickAsync();
        await Link("Version 1").ClickAsync();

        await Expect(Car("N2")).ToBeVisibleAsync();
        await Expect(Page.Locator(".amendable")).ToHaveCountAsync(0);
        await Page.GoBackAsync();
    }

    private async Task RepeatYesterdaysVinsAsync()
    {
        await Link($"2 carried over to {Tomorrow}").ClickAsync();
        await Heading(Tomorrow).WaitForAsync();
        Assert.Equal(InMadrid(8, 6), (await AssertCarsAsync(Tomorrow, "S1 S2")).Trips[0].DepartAt);

        await AddOrdersAsync(Tomorrow, Export("next-morning.csv", "N1", "E1", "S1", "S2", "S3", "N5"));

        await AssertCarsAsync(Tomorrow, "S1 S2 S3", "N5");
        var gone = await Page.Locator(".already-dispatched .code").AllTextContentsAsync();
        Assert.Equal(["E1", "N1"], gone.Order());
        await Page.GotoAsync($"{Worker.Url}/#wave={Today}");
        await AssertCarsAsync(Today, "E3 N1 N3 N4 dispatched", "E1 E2 dispatched");
    }

    private async Task AddOrdersAsync(string waveId, FilePayload orders)
    {
        await Link("Add orders").ClickAsync();
        await Field("Orders file").SetInputFilesAsync(orders);
        await Button("Plan").ClickAsync();
        await Heading(waveId).WaitForAsync();
    }

    private async Task DispatchAsync(string vin)
    {
        await Button($"Dispatch {await TripIdOfAsync(vin)}").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("unless you recall it");
        await InDialog("Mark dispatched").ClickAsync();
    }
}
