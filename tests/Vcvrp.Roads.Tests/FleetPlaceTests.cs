using Vcvrp.Solver;

namespace Vcvrp.Roads.Tests;

/// <summary>Depots, and the places where trucks start and end.</summary>
public sealed class FleetPlaceTests : RoadTest
{
    private static readonly Truck Own = new() { Id = "K1", VehicleType = Carrier.Id };
    private static readonly Location IslandDealer = Island with { Id = "island-dealer", Lon = -5.45 };

    [Theory]
    [InlineData(Valhalla)]
    [InlineData(Osrm)]
    public async Task AddMatrix_HasEveryDepotStartAndEnd_AndNoPlaceThatIsNotUsed(string kind)
    {
        Use(kind);

        var routed = await RouteAsync(Fleet(South(10), [South(5)], Own with { Start = West.Id, End = South(20).Id }));

        Assert.Equal(13.9, Kilometres(routed, West, South(5))!.Value, 0.1);
        Assert.Equal(5.6, Kilometres(routed, South(5), South(10))!.Value, 0.1);
        Assert.Equal(11.1, Kilometres(routed, South(10), South(20))!.Value, 0.1);
        Assert.Null(Kilometres(routed, Depot, North));
    }

    [Fact]
    public async Task AddMatrix_TruckHasLeftForAPlaceWithNoOrdersNow_HasItsWayBack()
    {
        var gone = TripTo(West) with { Truck = Own.Id, Dispatched = true };

        var routed = await Router.AddMatrixAsync(Fleet(South(10), [], Own), [gone], Store, default);

        Assert.Equal(19.5, Kilometres(routed, West, Depot)!.Value, 0.1);
    }

    [Fact]
    public async Task AddMatrix_DepotOnAnIsland_ServesItsOwnDealerAndWarnsOnlyOfTheCrossing()
    {
        var routed = await RouteAsync(Fleet(IslandDealer, [Island], Own));

        Assert.Equal(4.2, Kilometres(routed, Island, IslandDealer)!.Value, 0.1);
        Assert.Equal(4.2, Kilometres(routed, IslandDealer, Island)!.Value, 0.1);
        Assert.Contains("no way from the depot 'depot' at 41, -4 to the depot 'island'", Assert.Single(routed.Warnings));
    }

    [Fact]
    public async Task AddMatrix_BadDepotStartAndEnd_SayWhatEachCosts()
    {
        var request = Fleet(South(10), [OffTheMap], Own with { Start = Island.Id, End = BehindLowBridge.Id });

        var warnings = (await RouteAsync(request)).Warnings;

        Assert.Equal(3, warnings.Count);
        Assert.Matches("^The depot 'off-the-map' .* so the units that stand there stay behind", warnings[0]);
        Assert.Matches("from any depot to 'island' .* so a truck that stands there makes no trip", warnings[1]);
        Assert.Matches("from any depot to 'behind-low-bridge' .* so a truck that must end there makes no trip", warnings[2]);
    }

    [Fact]
    public async Task AddMatrix_NoOrders_NeedsNoServer()
    {
        Server.Stop();

        var routed = await RouteAsync(Fleet(South(10), [South(5)], Own with { Start = West.Id }) with { Orders = [] });

        Assert.Empty(RequestValidator.Validate(routed.Request));
    }

    [Fact]
    public async Task AddLegs_TripOfATruck_RunsFromItsStartOverItsDepotToItsEnd()
    {
        var request = Fleet(South(10), [South(5)], Own with { Start = West.Id, End = South(10).Id });
        var trip = TripTo(South(10)) with { Truck = Own.Id, Start = West.Id, Depot = South(5).Id, End = South(10).Id };
        var plan = await PlanAsync(RequestFor()) with { Trips = [trip] };

        var legs = (await Router.AddLegsAsync(await RouteAsync(request), plan, Store, default)).Trips[0].Legs!;

        Assert.Equal(
            [("west", "south-5", 14), ("south-5", "south-10", 6), ("south-10", "south-10", 0)],
            legs.Select(leg => (leg.From, leg.To, Math.Round(leg.Distance))));
        Assert.Equal([(41, -4.1), (40.95, -4.1), (40.95, -4)], Polyline.Decode(legs[0].Polyline!));
    }

    private static PlanRequest Fleet(Location dealer, Location[] depots, Truck truck) => RequestFor(dealer) with
    {
        DepartAt = new(2030, 1, 7, 6, 0, 0, TimeSpan.Zero),
        Site = SiteOf(South(5), South(10), South(20), West, North, Island, IslandDealer, OffTheMap, BehindLowBridge) with
        {
            Depots = [.. depots.Select(depot => depot.Id)],
            Trucks = [truck],
        },
    };

    private static Trip TripTo(Location dealer) =>
        new() { TripId = "T1", VehicleType = Carrier.Id, Distance = 0, Stops = [new() { Location = dealer.Id }], Load = [] };
}
