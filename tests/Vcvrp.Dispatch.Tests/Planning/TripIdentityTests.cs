using System.Text.Json;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Planning;

public sealed class TripIdentityTests
{
    [Fact]
    public void Apply_SolverReusesOrSwapsIds_GivesEachContentItsOwn()
    {
        Trip[] previous = [Carrying("T1", "a"), Carrying("T2", "b"), Carrying("T3", "b")];

        var numbered = TripNumbering.Apply(
            [Carrying("T1", "c"), Carrying("T9", "b"), Carrying("T2", "b"), Carrying("T3", "a")], previous, 7);

        Assert.Equal(["T7", "T3", "T2", "T1"], numbered.Trips.Select(trip => trip.TripId));
        Assert.Equal(8, numbered.NextNumber);
    }

    [Fact]
    public void Apply_TwinOfADispatchedTrip_DoesNotTakeItsId()
    {
        var numbered = TripNumbering.Apply([Carrying("T2", "a"), Carrying("T1", "a") with { Dispatched = true }], [Carrying("T1", "a")], 2);

        Assert.Equal(["T2", "T1"], numbered.Trips.Select(trip => trip.TripId));
    }

    [Fact]
    public void Between_TwoVersions_NamesWhatWasAddedChangedAndDropped()
    {
        Trip[] before = [Carrying("T1", "a"), Carrying("T2", "b", "c", "d", "e"), Carrying("T3", "f", "g", "h")];
        Trip[] after = [Carrying("T1", "a"), Carrying("T4", "b", "x"), Carrying("T5", "c", "d", "e"), Carrying("T6", "f")];

        var changes = TripComparison.Between(before, after);

        Assert.Equal(["T4", "T6"], changes.Added);
        Assert.Equal([new ChangedTrip("T5", "T2")], changes.Changed);
        Assert.Equal(["T3"], changes.Dropped);
    }

    [Theory]
    [InlineData("K2", "home", "yard", "home")]
    [InlineData("K1", null, "yard", "home")]
    [InlineData("K1", "home", "port", "home")]
    [InlineData("K1", "home", "yard", null)]
    public void Apply_OtherTruckStartDepotOrEnd_IsAChangedTripWithANewId(string truck, string? start, string depot, string? end)
    {
        var before = Carrying("T1", "a") with { Truck = "K1", Start = "home", Depot = "yard", End = "home" };

        var after = TripNumbering.Apply([before with { Truck = truck, Start = start, Depot = depot, End = end }], [before], 2).Trips;

        Assert.Equal([new ChangedTrip("T2", "T1")], TripComparison.Between([before], after).Changed);
    }

    [Fact]
    public void Between_LikeLoadsOnTwoTrucks_PairsEachWithItsOwnTrucksTrip()
    {
        Trip[] before = [Carrying("T1", "a") with { Truck = "K1" }, Carrying("T2", "a") with { Truck = "K2" }];
        Trip[] after = [Carrying("T3", "a", "b") with { Truck = "K2" }, Carrying("T4", "a", "c") with { Truck = "K1" }];

        Assert.Equal([new("T3", "T2"), new ChangedTrip("T4", "T1")], TripComparison.Between(before, after).Changed);
    }

    [Fact]
    public void Between_TruckReachesItsEndLater_IsRetimed()
    {
        var start = DateTimeOffset.UnixEpoch;

        Assert.Equal(["T1"], TripComparison.Between([Lasting(2)], [Lasting(3)]).Retimed!);

        Trip Lasting(int hours) => Carrying("T1", "a") with
        {
            End = "home",
            Timeline = [new() { Activity = TripActivity.Drive, From = start, To = start.AddHours(hours) }],
        };
    }

    /// <summary>Before, the trip tells only that it arrives at 09:00, or also that it starts at 06:00.</summary>
    [Theory]
    [InlineData(null, 7, 9, false)]
    [InlineData(null, 7, 10, true)]
    [InlineData(6, 6, 9, false)]
    [InlineData(6, 7, 9, true)]
    public void Between_TripGainsATimeline_IsRetimedOnlyIfAKnownTimeMoved(int? departAt, int start, int arrival, bool isRetimed)
    {
        var day = new DateTimeOffset(2030, 1, 7, 0, 0, 0, TimeSpan.Zero);
        var before = Arriving(day.AddHours(9)) with { DepartAt = departAt is { } hour ? day.AddHours(hour) : null };
        var after = Arriving(day.AddHours(arrival).ToOffset(TimeSpan.FromHours(1))) with
        {
            DepartAt = day.AddHours(6),
            Timeline = [new() { Activity = TripActivity.Drive, From = day.AddHours(start), To = day.AddHours(arrival) }],
        };

        Assert.Equal("T1", TripNumbering.Apply([after], [before], 2).Trips[0].TripId);
        Assert.Equal(
            isRetimed ? """{"added":[],"changed":[],"dropped":[],"retimed":["T1"]}""" : """{"added":[],"changed":[],"dropped":[]}""",
            JsonSerializer.Serialize(TripComparison.Between([before], [after]), ContractJson.Default.TripChanges));

        static Trip Arriving(DateTimeOffset time) => Carrying("T1", "a") with { Stops = [new() { Location = "north", Arrival = time }] };
    }

    [Fact]
    public async Task Plan_RandomRevisionsAndDepartures_NeverReusesAnIdAndExplainsEveryDifference()
    {
        await using var depot = await Depot.OpenAsync();
        var random = new Random(5);
        for (var revision = 1; revision <= 25; revision++)
        {
            var batch = random.Next(3);
            var units = Enumerable.Range(0, 6).Where(_ => random.Next(2) == 0).Select(unit => $"V{batch}{unit}");
            await depot.PlanAsync(Batch($"b{batch}", [.. units]) with { Revision = revision });
            if (revision % 6 == 0 && depot.Plans[random.Next(depot.Plans.Count)] is { Trips: [var trip, ..] } plan)
            {
                await depot.Desk.DispatchTripAsync(new() { PlanId = plan.PlanId, TripId = trip.TripId });
            }
        }

        Assert.Empty(depot.Rejections);
        Assert.All(depot.Plans.SelectMany(plan => plan.Trips).GroupBy(trip => trip.TripId), same =>
            Assert.Single(same.DistinctBy(trip => string.Join(' ', trip.Units()))));
        Assert.All(depot.Plans.Zip(depot.Plans.Skip(1)), pair =>
        {
            var (before, after, changes) = (pair.First.Trips, pair.Second.Trips, pair.Second.Changes!);
            var expected = before.Select(trip => trip.TripId).Except(changes.Dropped)
                .Except(changes.Changed.Select(change => change.Replaces))
                .Concat(changes.Added).Concat(changes.Changed.Select(change => change.TripId));
            Assert.Equal(expected.Order(), after.Select(trip => trip.TripId).Order());
            Assert.All(before.Where(trip => trip.Dispatched),
                left => Assert.Contains(after, trip => trip.Dispatched && trip.TripId == left.TripId));
        });
    }

    private static Trip Carrying(string id, params string[] orders) => new()
    {
        TripId = id,
        VehicleType = "truck",
        Distance = 1,
        Stops = [new() { Location = "north" }],
        Load = [.. orders.Select(order => new LoadRow { OrderId = order, Destination = "north", ItemType = "car", Quantity = 1 })],
    };
}
