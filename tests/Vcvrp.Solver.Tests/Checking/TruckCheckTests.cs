using System.Text.Json;
using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Checking.ValidPlan;

namespace Vcvrp.Solver.Tests.Checking;

/// <summary>Depots, trucks and held units, by edits to <see cref="ValidTrucks"/>.</summary>
public sealed class TruckCheckTests
{
    private const string K1 = "request.site.trucks[0]";
    private const string Type = "request.site.vehicleTypes[0]";

    private const string Roads = """
        [{ "from": "home", "to": "yard", "distance": 30 }, { "from": "yard", "to": "J", "distance": 20 },
         { "from": "J", "to": "A", "distance": 40 }, { "from": "A", "to": "port", "distance": 40 },
         { "from": "port", "to": "B", "distance": 60 }, { "from": "port", "to": "A", "distance": 40, "oneWay": true }]
        """;

    [Fact]
    public void Check_EveryLimitJustMet_IsValid() => Assert.Empty(Check(Valid()));

    [Theory]
    [InlineData($"{K1}.maxTrips", "1", "truck 'K1' makes 2 trips, over its maxTrips of 1")]
    [InlineData($"{K1}.drivingMinutesLeft", "378", "truck 'K1' drives 380 minutes, over its drivingMinutesLeft of 378")]
    [InlineData($"{K1}.availableFrom", "'2030-01-07T05:01:00Z'", "T1: starts at 2030-01-07T06:00:00+01:00, but truck 'K1' is available")]
    [InlineData($"{K1}.availableUntil", "'2030-01-07T13:19:00Z'", "T2: ends at 2030-01-07T14:20:00+01:00, but truck 'K1' is available")]
    [InlineData($"{Type}.availableUntil", "'2030-01-07T13:19:00Z'", "T2: ends at 2030-01-07T14:20:00+01:00, after the availableUntil")]
    [InlineData($"{Type}.maxMinutes", "499", "truck 'K1' is out for 500 minutes, over the maxMinutes of 499")]
    [InlineData($"{Type}.maxDistance", "289", "T2: drives 290 km, over the maxDistance")]
    [InlineData($"{Type}.driverHours.dailyDrivingMinutes", "379", "T2: drives 380 minutes")]
    [InlineData($"{Type}.driverHours.dailySpanMinutes", "499", "T2: is on duty for 500 minutes")]
    [InlineData($"{Type}.driverHours.breakMinutes", "31", "T2: drives 130 minutes by 2030-01-07T08:55:00+01:00 with no break of 31")]
    [InlineData("request.site.fleetRatios[0].max", "0.49", "1 of 'hired' is more than 0.49 times 2 of 'truck'")]
    [InlineData("request.orders[0].origin", "'port'", "T1: loads at 'yard', but order 'A-car' stands at 'port'")]
    [InlineData("request.orders[1].origin", "'yard'", "T2: loads at 'port', but order 'B-car' stands at 'yard'")]
    [InlineData("request.orders[3].origin", "'yard'", "T3: loads at 'port', but order 'B-van' stands at 'yard'")]
    [InlineData("request.orders[0].readyAt", "'2030-01-07T05:31:00Z'", "T1: loads at 2030-01-07T06:30:00+01:00, but order 'A-car'")]
    [InlineData("plan.trips[0].start", "'yard'", "T1: its start is given as 'yard', but is 'home'")]
    [InlineData("plan.trips[1].start", "'home'", "T2: its start is given as 'home', but is 'A'")]
    [InlineData("plan.trips[2].start", "'yard'", "T3: its start is given as 'yard', but is 'port'")]
    [InlineData("plan.trips[0].end", "'home'", "T1: its end is given as 'home', but it has none")]
    [InlineData("plan.trips[1].end", "'yard'", "T2: its end is given as 'yard', but is 'home'")]
    [InlineData("plan.trips[1].driver", "'late shift'", "its driver is given as 'late shift', but is 'early shift'")]
    [InlineData("plan.trips[1].emptyDistance", "190", "T2: its emptyDistance is given as 190 km, but is 230 km")]
    [InlineData("plan.trips[2].emptyDistance", "'NaN'", "T3: its emptyDistance is given as NaN km, but is 60 km")]
    [InlineData("plan.summary.vehicles", "3", "summary.vehicles is given as 3, but is 2")]
    [InlineData("plan.summary.vehiclesByType.truck", "2", "summary.vehiclesByType.truck is given as 2, but is 1")]
    [InlineData("plan.summary.emptyDistance", "260", "summary.emptyDistance is given as 260, but is 320")]
    [InlineData("plan.summary.heldUnits", "4", "summary.heldUnits is given as 4, but is 2")]
    [InlineData("plan.summary.holdCost", "15", "summary.holdCost is given as 15, but is 20")]
    [InlineData("plan.summary.cost", "567", "summary.cost is given as 567, but is 587")]
    public void Check_OneValueOff_IsOneFault(string path, string json, string says) =>
        Assert.Contains(says, Assert.Single(Check(Valid().Set(path, json))), StringComparison.Ordinal);

    [Theory]
    [InlineData("plan.trips[0].truck", "null", "T1: names no truck, but 'truck' has trucks")]
    [InlineData("plan.trips[0].truck", "'K9'", "T1: truck 'K9' is not in the site")]
    [InlineData("plan.trips[0].truck", "'K2'", "T1: its distance is given as 90 km, but is 120 km")]
    [InlineData("plan.trips[2].truck", "'K2'", "T3: truck 'K2' is of type 'truck', not 'hired'")]
    [InlineData("plan.trips[2].truck", "'K2'", "T3: has no timeline, which it needs because it names a truck")]
    [InlineData("plan.trips[2].depot", "'A'", "T3: loads at 'A', which is not a depot")]
    [InlineData("plan.trips[2].depot", "'nowhere'", "T3: loads at 'nowhere', which is not a depot")]
    [InlineData("plan.trips[2].depot", "null", "T3: its distance is given as 120 km, but is 320 km")]
    [InlineData("plan.trips[1].timeline[1].location", "'yard'", "T2: its timeline must load at 'port'")]
    [InlineData("plan.trips[1].timeline[0].activity", "'wait'", "0 minutes of driving before it loads at 'port', and should have 40")]
    [InlineData("plan.trips[1].timeline[0].from", "'2030-01-07T06:44:00Z'", "but truck 'K1' is on trip T1 until 2030-01-07T07:45:00")]
    [InlineData($"{K1}.end", "'B'", "T2: its distance is given as 290 km, but is 100 km")]
    [InlineData($"{Type}.returnsToDepot", "false", "190 minutes of driving on from 'B', and should have 0")]
    [InlineData("plan.unassigned[1].reason", "'held'", "order 'B-car' is held, but 1 of those units have no holdCost")]
    [InlineData("request.orders[5].holdCost", "null", "order 'A-van' is held, but 1 of those units have no holdCost")]
    [InlineData("request.orders[6].holdCost", "3", "summary.cost is given as 587, but is 588")]
    public void Check_OneValueOff_IsAFault(string path, string json, string says) => AssertFault(says, Check(Valid().Set(path, json)));

    [Fact]
    public void Check_TripsListedOutOfOrder_AreAFault()
    {
        var documents = Valid();
        var (first, second) = (documents["plan"]!["trips"]![0]!.ToJsonString(), documents["plan"]!["trips"]![1]!.ToJsonString());

        AssertFault("truck 'K1' is on trip T2 until", Check(documents.Set("plan.trips[0]", second).Set("plan.trips[1]", first)));
    }

    [Fact]
    public void Check_PlanFromElsewhereWithNoneOfTheOptionalFields_IsValid()
    {
        var documents = Valid().Set("plan.trips[0].depot", "null");
        string[] optional = [".start", ".end", ".driver", ".emptyDistance", ".heldUnits", ".holdCost"];
        documents["plan"].Paths("plan").Where(path => optional.Any(field => path.EndsWith(field, StringComparison.Ordinal))).ToList()
            .ForEach(path => documents.Set(path, "null"));

        Assert.Empty(Check(documents));
    }

    [Fact]
    public void Check_AnyValueOfThePlanMissing_NeverThrows() => Assert.All(Valid()["plan"].Paths("plan"), path =>
    {
        var error = Record.Exception(() => Check(Valid().Set(path, "null")));

        Assert.True(error is null or JsonException, $"{error}");
    });

    [Fact]
    public void Check_OverRoads_FindsTheEmptyRunsAndTheWayToTheFirstStop()
    {
        JsonNode OnRoads() => Valid().Set("request.site.locations", "null").Set("request.site.roads", Roads);

        Assert.Empty(Check(OnRoads().Set("plan.trips[0].stops[0].via", "['J']")));
        AssertFault("via a road from 'yard' to 'port'", Check(OnRoads().Set("plan.trips[0].stops[0].via", "['port']")));
        AssertFault("T2: there is no way from 'A' to 'port'", Check(OnRoads().Set("request.site.roads[3].to", "'J'")));
        AssertFault("T2: there is no way from 'B' to 'home'", Check(OnRoads().Set("request.site.roads[0].oneWay", "true")));
    }

    [Fact]
    public void Check_OverAMatrix_ReadsEachEmptyRunInItsDirection()
    {
        int[] places = [0, 100, 60, 160, -30];
        var table = JsonSerializer.Serialize(places.Select(from => places.Select(to => Math.Abs(from - to))));
        JsonNode OnMatrix() => Valid().Set("request.site.matrix", $"{{'distances':{table}}}");

        Assert.Empty(Check(OnMatrix().Set("request.site.matrix.distances[1][2]", "null")));
        AssertFault("T2: there is no way from 'A' to 'port'", Check(OnMatrix().Set("request.site.matrix.distances[2][1]", "null")));
    }

    [Fact]
    public void Check_LegsFromAServer_IncludeTheEmptyRuns()
    {
        var documents = Valid().Set("request.site.roadDistances", "true");
        var site = documents["request"].Deserialize(ContractJson.Default.PlanRequest)!.Site!;
        var along = site.Locations!.ToDictionary(place => place.Id, place => place.X!.Value);
        foreach (var (index, place) in site.Locations!.Index())
        {
            documents.Set($"request.site.locations[{index}]", $"{{'id':'{place.Id}','lat':0,'lon':0}}");
        }

        foreach (var (index, trip) in PlanOf(documents).Trips.Index())
        {
            var places = TripRoute.Of(trip, site).Places;
            var legs = places.Zip(places.Skip(1), (from, to) => (from, to, length: Math.Abs(along[from] - along[to])))
                .Select(leg => new { leg.from, leg.to, distance = leg.length, minutes = leg.length });
            documents.Set($"plan.trips[{index}].legs", JsonSerializer.Serialize(legs));
        }

        Assert.Empty(Check(documents));
        documents["plan"]!["trips"]![1]!["legs"]!.AsArray().RemoveAt(0);
        AssertFault("T2: its legs must lead from 'A' to 'port' to 'B' to 'home'", Check(documents));
    }

    [Theory]
    [InlineData($"{K1}.start", "'B'", "T2: its end is given as 'home', but is 'B'")]
    [InlineData($"{K1}.maxTrips", "1", "makes 2 trips")]
    [InlineData($"{K1}.drivingMinutesLeft", "378", "drives 380 minutes")]
    [InlineData($"{Type}.maxMinutes", "499", "is out for 500 minutes")]
    [InlineData($"{Type}.driverHours.dailyDrivingMinutes", "379", "T2: drives 380 minutes")]
    [InlineData($"{Type}.driverHours.breakMinutes", "31", "T2: drives 130 minutes")]
    [InlineData("plan.trips[1].timeline[0].from", "'2030-01-07T06:44:00Z'", "is on trip T1 until")]
    [InlineData("plan.trips[0].end", "'yard'", "T2: its start is given as 'A', but is 'yard'")]
    public void Check_AfterADispatchedTrip_TheTruckGoesOnWithWhatIsLeft(string path, string json, string says)
    {
        Assert.Empty(CheckDispatching(1, Valid()));
        AssertFault(says, CheckDispatching(1, Valid().Set(path, json)));
    }

    [Theory]
    [InlineData(1, $"{K1}.availableFrom", "'2030-01-07T07:15:00Z'")]
    [InlineData(1, "request.orders[0].origin", "'port'")]
    [InlineData(2, $"{K1}.maxTrips", "0")]
    [InlineData(2, $"{K1}.drivingMinutesLeft", "0")]
    [InlineData(2, $"{K1}.id", "'K3'")]
    [InlineData(2, $"{K1}.end", "'B'")]
    [InlineData(2, $"{Type}.maxMinutes", "1")]
    [InlineData(2, $"{Type}.driverHours.dailyDrivingMinutes", "15")]
    public void Check_DispatchedTripsAloneContradictTheRequest_IsValid(int gone, string path, string json) =>
        Assert.Empty(CheckDispatching(gone, Valid().Set(path, json)));

    [Fact]
    public void Check_TruckLeftUnderAnotherType_CountsOnceUnderThat() => Assert.Empty(CheckDispatching(1, Valid()
        .Set("plan.trips[0].vehicleType", "'old'").Set("request.site.fleetRatios", "null")
        .Set("plan.summary.vehiclesByType", "{'old':1,'hired':1}")));

    [Fact]
    public void Check_DispatchedTripDroveTooLongAndABreakFollows_IsValid() =>
        Assert.Empty(CheckDispatching(1, Valid().Set("plan.trips[0].timeline[1].activity", "'drive'")
            .Set($"{K1}.drivingMinutesLeft", "null").Set($"{Type}.driverHours.dailyDrivingMinutes", "null")));

    [Theory]
    [InlineData("truck", "'K2'")]
    [InlineData("driver", "null")]
    [InlineData("start", "null")]
    [InlineData("depot", "'port'")]
    [InlineData("end", "'A'")]
    [InlineData("emptyDistance", "0")]
    public void Check_DispatchedTripAltered_IsAFault(string field, string json)
    {
        var documents = Valid().Set("plan.trips[0].dispatched", "true");
        var gone = PlanOf(documents).Trips[0];

        AssertFault("T1: has been dispatched, and was changed", Check(documents.Set($"plan.trips[0].{field}", json), gone));
    }

    private static JsonNode Valid() => ValidTrucks.Documents();

    /// <summary>The trips that have left are given latest first, since their order must not matter.</summary>
    private static IReadOnlyList<string> CheckDispatching(int count, JsonNode documents)
    {
        for (var index = 0; index < count; index++)
        {
            documents.Set($"plan.trips[{index}].dispatched", "true");
        }

        return Check(documents, [.. PlanOf(documents).Trips.Take(count).Reverse()]);
    }
}
