using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Checking.ValidPlan;

namespace Vcvrp.Solver.Tests.Checking;

public sealed class PlanCheckerTests
{
    [Fact]
    public void Check_EveryLimitMetExactly_FindsNoFault() => Assert.Empty(Check(Documents()));

    [Theory]
    [InlineData("site.vehicleTypes[0].available", "0", "0 are available")]
    [InlineData("site.vehicleTypes[0].maxWeight", "3999.999", "vehicle's maxWeight")]
    [InlineData("site.vehicleTypes[0].maxItems", "2", "maxItems")]
    [InlineData("site.vehicleTypes[0].maxStops", "1", "maxStops")]
    [InlineData("site.vehicleTypes[0].maxDistance", "99.99", "maxDistance")]
    [InlineData("site.vehicleTypes[0].decks[0].length", "9.099", "overhangs")]
    [InlineData("site.vehicleTypes[0].decks[0].maxWeight", "2999", "deck 'lower' carries 3000 kg")]
    [InlineData("site.vehicleTypes[0].decks[1].width", "3.499", "too wide")]
    [InlineData("site.vehicleTypes[0].decks[1].maxItemHeight", "1.399", "too high")]
    [InlineData("site.locations[0].vehicleTypes", "['truck']", "does not take")]
    [InlineData("site.locations[0].maxVisits", "0", "maxVisits")]
    [InlineData("site.locations[1].windows[0].to", "'2030-01-07T07:14:57+01:00'", "after its last window")]
    [InlineData("site.fleetRatios[0].max", "0.99", "ratio")]
    [InlineData("site.roads[2].oneWay", "true", "no way from 'B' to 'yard'")]
    [InlineData("site.roads[3].minutes", "1e308", "minutes after departure")]
    [InlineData("orders[0].dueBy", "'2030-01-07T06:39:57+01:00'", "is late")]
    [InlineData("orders[1].quantity", "2", "2 to deliver, but 1 loaded and 0 unassigned")]
    [InlineData("orders[2].quantity", "2", "2 to deliver, but 2 loaded and 1 unassigned")]
    [InlineData("orders[2].splittable", "false", "may not be split")]
    public void Check_OneRuleTightened_FindsThatFaultAlone(string path, string json, string says) =>
        Assert.Contains(says, Assert.Single(Check(Documents().Set($"request.{path}", json))), StringComparison.Ordinal);

    [Theory]
    [InlineData("trips[1].tripId", "'T1'", "same tripId")]
    [InlineData("trips[1].vehicleType", "'barge'", "'barge' is not in the site")]
    [InlineData("trips[1].distance", "60.003", "but is 60 km")]
    [InlineData("trips[1].distance", "'NaN'", "but is 60 km")]
    [InlineData("trips[0].cost", "309", "but is 310")]
    [InlineData("trips[1].stops", "[]", "has no stops")]
    [InlineData("trips[1].stops[0].location", "'Z'", "'Z', which is not in the site")]
    [InlineData("trips[1].stops", "[{'location':'C'},{'location':'C'}]", "more than once")]
    [InlineData("trips[1].stops", "[{'location':'J'},{'location':'C'}]", "unloads nothing at 'J'")]
    [InlineData("trips[1].stops[0].location", "'B'", "does not stop there")]
    [InlineData("trips[1].stops[0].via", "['A']", "road from 'yard' to 'A'")]
    [InlineData("trips[1].stops[0].via", "['J']", "is 80 km, but the shortest is 60 km")]
    [InlineData("trips[0].stops[0].arrival", "'2030-01-07T06:30:00+01:00'", "should be 2030-01-07T06:40:00+01:00")]
    [InlineData("trips[0].stops[1].arrival", "null", "should be 2030-01-07T07:15:00+01:00")]
    [InlineData("trips[0].load[0].itemType", "'tractor'", "'tractor' is not in the site")]
    [InlineData("trips[0].load[0].deck", "'roof'", "has no place")]
    [InlineData("trips[0].load[0].lane", "2", "has no place")]
    [InlineData("trips[0].load[0].lane", "0", "has no place")]
    [InlineData("trips[0].load[0].offset", "null", "has no place")]
    [InlineData("trips[0].load[0].offset", "'NaN'", "has no place")]
    [InlineData("trips[0].load[0].quantity", "2", "has no place")]
    [InlineData("trips[0].load[0].offset", "-0.001", "overhangs")]
    [InlineData("trips[0].load[1].offset", "5.099", "too close")]
    [InlineData("trips[0].load[1].unitIds", "['V2']", "'V2' occurs twice")]
    [InlineData("trips[0].load[1].unitIds", "null", "'V1' of order 'A-car' is on no trip")]
    [InlineData("trips[0].load[1].unitIds", "['V1','V2']", "quantity of 1 and 2 unit ids")]
    [InlineData("trips[0].load[0].unitIds", "['V1']", "not ordered on this line")]
    [InlineData("trips[1].load[0].quantity", "-2", "quantity of -2")]
    [InlineData("trips[1].load[0].orderId", "'made-up'", "0 to deliver, but 2 loaded")]
    [InlineData("unassigned", "[]", "3 to deliver, but 2 loaded and 0 unassigned")]
    [InlineData("unassigned[0].reason", "99", "no known reason")]
    [InlineData("summary.vehicles", "1", "summary.vehicles ")]
    [InlineData("summary.vehiclesByType", "{'truck':1}", "vehiclesByType.carrier")]
    [InlineData("summary.distance", "159.9", "summary.distance")]
    [InlineData("summary.cost", "370.1", "summary.cost")]
    [InlineData("summary.units", "6", "summary.units")]
    [InlineData("summary.unassignedUnits", "0", "summary.unassignedUnits")]
    [InlineData("summary.lowerBound", "370.02", "lowerBound")]
    public void Check_PlanAltered_FindsTheFault(string path, string json, string says) =>
        AssertFault(says, Check(Documents().Set($"plan.{path}", json)));

    [Theory]
    [InlineData("plan.trips[1].distance", "60.001")]
    [InlineData("plan.trips[1].cost", "0")]
    [InlineData("plan.trips[1].stops[0].via", "null")]
    [InlineData("plan.trips[1].stops[0].arrival", "'2030-01-07T07:00:59+01:00'")]
    [InlineData("plan.summary.vehiclesByType", "{}")]
    [InlineData("plan.summary.lowerBound", "null")]
    [InlineData("request.orders[0].dueBy", "'2030-01-07T06:39:59+01:00'")]
    public void Check_RoundedOrLeftOut_IsAccepted(string path, string json) => Assert.Empty(Check(Documents().Set(path, json)));

    [Fact]
    public void Check_UnitBehindOneForAnEarlierStop_IsAFault()
    {
        var swapped = Documents().Set("plan.trips[0].load[0].offset", "4.1").Set("plan.trips[0].load[1].offset", "0");

        Assert.Equal(["trip T1: deck 'lower' lane 1: the unit at 4.1 m blocks one for an earlier stop"], Check(swapped));
    }

    [Fact]
    public void Check_UnsplittableLineOnTwoTrips_IsAFault()
    {
        var documents = Documents().Set("request.orders[2].splittable", "false").Set("plan.unassigned", "[]");
        var third = documents["plan"]!["trips"]![1]!.DeepClone().Set("tripId", "'T3'").Set("load[0].quantity", "1");
        documents["plan"]!["trips"]!.AsArray().Add(third);

        AssertFault("may not be split", Check(documents));
    }

    [Theory]
    [InlineData("orderId", "null")]
    [InlineData("location", "null")]
    [InlineData("destination", "null")]
    [InlineData("itemType", "null")]
    [InlineData("tripId", "null")]
    [InlineData("vehicleType", "null")]
    [InlineData("]", "null")]
    [InlineData("summary", "null")]
    [InlineData("trips", "null")]
    [InlineData("stops", "null")]
    [InlineData("load", "null")]
    [InlineData("quantity", "2147483647")]
    [InlineData("lane", "-2147483648")]
    [InlineData("offset", "1e308")]
    [InlineData("cost", "'Infinity'")]
    [InlineData("arrival", "'9999-12-31T23:59:59Z'")]
    public void Check_NonsenseInAnyFieldOfThisName_IsAFaultAndNeverAnException(string field, string json)
    {
        var paths = Documents()["plan"].Paths("plan").Where(path => path.EndsWith(field, StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.NotEmpty(Check(Documents().Set(path, json))));
    }
}
