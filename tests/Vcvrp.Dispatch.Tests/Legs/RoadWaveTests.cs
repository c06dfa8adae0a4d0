using Vcvrp.Dispatch.Outbox;
using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Upkeep;
using Vcvrp.Solver;
using static Vcvrp.Dispatch.Tests.Support.Amendments;
using static Vcvrp.Testing.TestMap;

namespace Vcvrp.Dispatch.Tests.Legs;

/// <summary>Waves with road distances, on a real Valhalla.</summary>
public sealed class RoadWaveTests : IAsyncLifetime, IDisposable
{
    private static readonly ReplanRequested Again = new() { WaveId = "roads" };
    private static readonly ReplanRequested Afresh = Again with { Options = new() { Seed = 2 } };

    private readonly TestRoutingServer server = new();
    private Support.Depot depot = null!;

    public async Task InitializeAsync()
    {
        depot = await Support.Depot.OpenAsync();
        depot.Roads.Url = server.Url;
    }

    public async Task DisposeAsync() => await depot.DisposeAsync();

    public void Dispose() => server.Dispose();

    [Fact]
    public async Task Plan_ByRoad_KeepsItsLegsAndStoresTheSiteAsItWasSent()
    {
        var request = RequestFor(East, North, Island, OffTheMap, FarFromRoad);

        var plan = await depot.PlanAsync(request);

        var stored = (await depot.Reader.PlanAsync(plan.PlanId))!.Request;
        Assert.Equal(request.Site!.Json(), stored.Site!.Json());
        Assert.Empty(PlanChecker.Check(stored, plan));
        Assert.All(plan.Trips, trip => Assert.Equal(trip.Stops.Count + 1, trip.Legs!.Count));
        Assert.Equal([Island.Id, OffTheMap.Id], plan.Unassigned.Select(line => line.Destination).Order());
        Assert.Contains(plan.Warnings, warning => warning.Contains(FarFromRoad.Id, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Plan_TruckHasLeftForADealerWhoseOrderIsGone_GoesOnFromThereByRoad()
    {
        var site = SiteOf(West, North, South(5)) with
        {
            Depots = [South(5).Id],
            VehicleTypes = [Carrier with { ReturnsToDepot = null }],
            Trucks = [new() { Id = "K1", VehicleType = Carrier.Id }],
        };
        var request = RequestFor(West) with { Site = site, DepartAt = new(2030, 1, 7, 6, 0, 0, TimeSpan.Zero) };
        var first = await depot.PlanAsync(request);
        await depot.Desk.DispatchTripAsync(new() { PlanId = first.PlanId, TripId = first.Trips[0].TripId });

        var plan = await depot.PlanAsync(request with { Revision = 2, Orders = [CarFor(North) with { Origin = South(5).Id }] });

        Assert.Equal([("west", "south-5"), ("south-5", "north")], plan.Trips[1].Legs!.Select(leg => (leg.From, leg.To)));
        Assert.Equal(13.9, plan.Trips[1].EmptyDistance!.Value, 0.1);
        Assert.Empty(PlanChecker.Check((await depot.Reader.PlanAsync(plan.PlanId))!.Request, plan, [plan.Trips[0]]));
    }

    [Fact]
    public async Task Plan_ServerAwayThroughRestartsAndHours_WaitsWithOneMessageAndIsPlannedWhenItIsBack()
    {
        server.Stop();
        await SubmitAsync(RequestFor(East));
        for (var start = 0; start < 10; start++)
        {
            depot.Clock.Advance(TimeSpan.FromMinutes(20));
            await depot.Get<WaveRecovery>().AskAgainForOverdueAsync(default);
            Assert.Single(await depot.TakeAsync(OutboxChannel.Work));
            await depot.Get<WaveRecovery>().AfterRestartAsync(depot.Clock.GetUtcNow().UtcDateTime, default);
            await depot.DrainAsync();
        }

        Assert.Equal((WaveState.Planning, WaveWait.RoutingServer), await StateAsync());
        Assert.Equal((0, 0), (depot.Solves, depot.Rejections.Count));
        Assert.Equal(1, await depot.Get<WaveRecovery>().CountWaitingForServerAsync(default));

        await ComeBackAsync();
        Assert.Equal((WaveState.Planned, null), await StateAsync());
        Assert.Equal(27.9, depot.Plans.Single().Trips.Single().Legs![0].Distance, 0.1);
    }

    [Fact]
    public async Task Cancel_WaveThatWaitsForTheServer_IsPlannedWithoutIt()
    {
        server.Stop();
        await SubmitAsync(RequestFor(East));

        depot.Clock.Advance(TimeSpan.FromMinutes(1));
        var plan = await depot.PlanAsync(RequestFor() with { Revision = 2, Site = null });

        Assert.Equal((0, (WaveState.Planned, null)), (plan.Trips.Count, await StateAsync()));
    }

    [Fact]
    public async Task Plan_ServerFailsHalfWay_AsksOnlyForTheRestWhenItIsBack()
    {
        // A leg that is too long for a matrix is asked for as a route.
        server.Fail(503, path: "route");
        (depot.Roads.TileSize, depot.Roads.Concurrency) = (1, 1);
        await SubmitAsync(RequestFor(South(1), LongWayRound));
        var kept = await depot.CountAsync("leg_tiles");
        Assert.Equal((WaveState.Planning, WaveWait.RoutingServer), await StateAsync());
        server.ResetCounts();

        await ComeBackAsync();
        var rest = server.PairsAsked;

        // On another map all are asked for, which tells how many were spared.
        server.ResetCounts();
        await ReplanOnMapAsync("another");
        Assert.Equal((true, kept), (kept > 0, server.PairsAsked - rest));
    }

    [Fact]
    public async Task Plan_LegsStoredButNotTheirCourseAndTheServerAway_WarnsAndDoesNotWait()
    {
        await depot.PlanAsync(RequestFor(East, North, West));
        server.Stop();

        var request = RequestFor(East, North, West) with { BatchId = "singly" };
        var plan = await depot.PlanAsync(request with { Site = request.Site! with { VehicleTypes = [Carrier with { MaxItems = 1 }] } });

        Assert.Equal(("singly", 3), (plan.WaveId, plan.Trips.Count));
        Assert.Contains(plan.Trips.SelectMany(trip => trip.Legs!), leg => leg.Polyline is null);
        Assert.Contains(plan.Warnings, warning => warning.Contains("course of the road is missing", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Plan_NoServerNamed_FailsWithTheSettingAndKeepsTheOrders()
    {
        depot.Roads.Url = null;
        await SubmitAsync(RequestFor(East));
        Assert.Equal(((WaveState.Failed, null), 0), (await StateAsync(), depot.Solves));
        Assert.Contains("Vcvrp__Roads__Url", depot.Rejections.Single().Errors.Single().Message, StringComparison.Ordinal);

        depot.Roads.Url = server.Url;
        await depot.Desk.ReplanAsync(Again);

        Assert.Equal(1, (await depot.SettleAsync()).Summary.Units);
    }

    [Fact]
    public async Task Plan_ServerRefusesALimit_FailsWithItsSettingAndIsPlannedOnceTheOrdersAreMended()
    {
        await SubmitAsync(RequestFor(East, Distant));
        Assert.Contains("max_matrix_distance", (await depot.Reader.WaveAsync("roads"))!.Failure, StringComparison.Ordinal);

        var plan = await depot.PlanAsync(RequestFor(East) with { Revision = 2 });

        Assert.Equal((1, "planning-failed"), (plan.Summary.Units, depot.Rejections.Single().Errors.Single().Code));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Replan_ADayAfterNoWay_AsksAgainForThatAloneAndDoesNotWait(bool isServerUp)
    {
        await depot.PlanAsync(RequestFor(East, North, BehindLowBridge));
        var first = server.PairsAsked;
        server.ResetCounts();
        if (!isServerUp)
        {
            server.Stop();
        }

        depot.Clock.Advance(TimeSpan.FromHours(25));
        await depot.Desk.ReplanAsync(Afresh);

        var plan = await depot.SettleAsync();
        Assert.Equal((2, 2), (plan.Version, plan.Summary.Units));
        Assert.Equal((true, isServerUp ? 1 : 0), (first > 1, server.PairsAsked));
    }

    [Fact]
    public async Task Replan_NothingChangedButTheMapVersion_FetchesAnewOnce()
    {
        await depot.PlanAsync(RequestFor(East, North));
        var pairs = server.PairsAsked;

        await ReplanOnMapAsync("2030-02");
        await ReplanOnMapAsync("2030-02");

        Assert.Equal((2, 2 * pairs), (depot.NewestOf("roads").Version, server.PairsAsked));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Replan_SolverThrows_FallsBackOnTheLastPlanOnlyIfItsLegsAreStillTrue(bool hasMoved)
    {
        var request = RequestFor(East);
        await depot.PlanAsync(request);
        depot.WhileSolving = _ => throw new InvalidOperationException("broken");

        await SubmitAsync(request with { Revision = 2, Site = SiteOf(hasMoved ? East with { Lon = -3.85 } : East) });

        Assert.Equal((hasMoved ? WaveState.Failed : WaveState.Planned, null), await StateAsync());
    }

    [Fact]
    public async Task Dispatch_ThenAnotherDealer_LeavesTheTripItsLegs()
    {
        var first = await depot.PlanAsync(RequestFor(East));
        await depot.Desk.DispatchTripAsync(new() { PlanId = first.PlanId, TripId = "T1" });

        var next = await depot.PlanAsync(RequestFor(East, North) with { Revision = 2 });

        Assert.Equal((first.Trips[0] with { Dispatched = true }).Json(), next.Trips[0].Json());
        Assert.Equal(North.Id, next.Trips[1].Legs![0].To);
    }

    [Fact]
    public async Task Amend_AddedDealerMovedOntoAPinnedTrip_IsReachedByRoad()
    {
        var request = RequestFor(East);
        await depot.PlanAsync(request with { Orders = [.. request.Orders, CarFor(North)] });
        var amendment = new WaveAmended { WaveId = "roads", AmendmentId = "add", AddLocations = [North], PinTrips = ["T1"] };
        var line = CarFor(North);
        var car = new UnitMove { OrderId = line.OrderId, Destination = North.Id, ItemType = line.ItemType, Quantity = 1, ToTrip = "T1" };

        var early = await depot.RefusalAsync(amendment with { MoveUnits = [car] });
        var added = await depot.AmendAsync(amendment);
        var moved = await depot.AmendAsync(new() { WaveId = "roads", AmendmentId = "move", MoveUnits = [car] });

        Assert.Equal("unknown-legs", early.Code);
        Assert.Equal([2, 2], added.Trips.Select(trip => trip.Legs!.Count));
        Assert.Equal((true, 3), (Assert.Single(moved.Trips).Pinned, moved.Trips[0].Legs!.Count));
    }

    private async Task SubmitAsync(PlanRequest batch)
    {
        Assert.Empty((await depot.Desk.SubmitBatchAsync(batch)).Errors);
        await depot.DrainAsync();
    }

    private async Task ReplanOnMapAsync(string version)
    {
        depot.Roads.MapVersion = version;
        depot.Restart();
        await depot.Desk.ReplanAsync(Again);
        await depot.DrainAsync();
    }

    private async Task ComeBackAsync()
    {
        server.Start();
        depot.Clock.Advance(TimeSpan.FromMinutes(1));
        await depot.DrainAsync();
    }

    private async Task<(WaveState, WaveWait?)> StateAsync() =>
        await depot.Reader.WaveAsync("roads") is { } wave ? (wave.State, wave.WaitingFor) : default;
}
