namespace Vcvrp.BrowserTests.Support;

/// <summary>A page test that follows cars by their VINs.</summary>
public abstract class AmendingTest(Chromium chromium) : PageTest(chromium)
{
    /// <summary>Each trip as the VINs in its drawing and its state, and then the VINs that are unassigned.</summary>
    private const string PlacesOnPage = """
        () => [
          ...[...document.querySelectorAll('article.trip')].map(trip => [
            ...[...trip.querySelectorAll('.unit > title')].map(title => title.textContent.split(' · ')[1]).sort(),
            ...[...trip.querySelectorAll('header .badge:is(.good, .pinned)')].map(badge => badge.textContent)]),
          ...[...document.querySelectorAll('.unassigned .code')].map(list => [...list.textContent.split(' ').sort(), 'unassigned']),
        ].map(words => words.join(' '))
        """;

    protected ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    protected ILocator LastChange => Page.Locator(".last-change");

    protected static OrderLine Cars(string destination, params string[] vins) =>
        Line($"for-{destination}", destination, vins.Length) with { UnitIds = vins };

    protected ILocator Car(string vin) => Page.Locator(".vehicle .unit", new() { HasText = $" · {vin} · " });

    protected ILocator TripWith(string vin) => Trips.Filter(new() { Has = Car(vin) });

    protected async Task<string> TripIdOfAsync(string vin) => (await TripWith(vin).GetAttributeAsync("data-trip"))!;

    protected ILocator InDialog(string button) => Dialog.GetByRole(AriaRole.Button, new() { Name = button, Exact = true });

    /// <summary>Holds the mouse button down over a trip, with something picked up.</summary>
    protected async Task DragAsync(ILocator what, ILocator trip)
    {
        await what.HoverAsync();
        await Page.Mouse.DownAsync();
        await trip.EvaluateAsync("trip => trip.scrollIntoView({ block: 'center' })");
        var box = (await trip.BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(box.X + (box.Width / 2), box.Y + (box.Height / 2), new() { Steps = 4 });
    }

    /// <summary>Waits for the plan that reflects every change, and finds each car there and on the page, such as "A B pinned".</summary>
    protected async Task<DispatchPlanReady> AssertCarsAsync(string waveId, params string[] places)
    {
        await Expect(Page.Locator("dialog, .amend-bar [aria-disabled=true], header [aria-disabled=true], td [aria-disabled=true]"))
            .ToHaveCountAsync(0);
        var plan = await Worker.NewestPlanAsync(waveId);
        var trips = plan.Trips.Select(trip =>
            Place(trip.Load.SelectMany(row => row.UnitIds ?? []), trip.Dispatched ? " dispatched" : trip.Pinned == true ? " pinned" : ""));
        Assert.Equal(places.Order(), trips.Concat(plan.Unassigned.Select(line => Place(line.UnitIds ?? [], " unassigned"))).Order());

        await Expect(Field("Version")).ToHaveValueAsync(plan.PlanId.ToString());
        Assert.Equal(places.Order(), (await Page.EvaluateAsync<string[]>(PlacesOnPage)).Order());
        return plan;

        static string Place(IEnumerable<string> vins, string state) => string.Join(' ', vins.Order(StringComparer.Ordinal)) + state;
    }
}
