using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Checking.ValidPlan;

namespace Vcvrp.Solver.Tests.Checking;

public sealed class DispatchedTripsTests
{
    private static readonly Trip Gone = PlanOf(Documents()).Trips[0];

    [Theory]
    [InlineData("site.vehicleTypes[0].available", "0")]
    [InlineData("site.vehicleTypes[0].fixedCost", "999")]
    [InlineData("site.vehicleTypes[0].decks", "[{'id':'bed','length':4}]")]
    [InlineData("site.locations[0].maxVisits", "0")]
    [InlineData("site.roads[2].to", "'elsewhere'")]
    [InlineData("site.fleetRatios[0].max", "0.1")]
    [InlineData("orders[0]", "{'orderId':'A-car','destination':'A','itemType':'car','quantity':1,'unitIds':['V2']}")]
    [InlineData("orders[0]", "{'orderId':'A-car','destination':'A','itemType':'car','quantity':2}")]
    [InlineData("orders[0]", "{'orderId':'moved','destination':'C','itemType':'car','quantity':2,'unitIds':['V1','V2']}")]
    public void Check_RequestContradictsADispatchedTrip_IsNoFault(string path, string json) =>
        Assert.Empty(Check(Replanned().Set($"request.{path}", json), Gone));

    [Fact]
    public void Check_TripOnlyCallsItselfDispatched_IsJudged() =>
        AssertFault("maxItems", Check(Replanned().Set("request.site.vehicleTypes[0].maxItems", "2")));

    [Theory]
    [InlineData("tripId", "'T9'", "missing from the plan")]
    [InlineData("dispatched", "false", "not marked")]
    [InlineData("vehicleType", "'truck'", "was changed")]
    [InlineData("cost", "309", "was changed")]
    [InlineData("stops[0].via", "['A']", "was changed")]
    [InlineData("stops[1].arrival", "null", "was changed")]
    [InlineData("load[2].lane", "1", "was changed")]
    [InlineData("load[2].unitIds", "['V9']", "was changed")]
    public void Check_DispatchedTripAltered_IsAFault(string path, string json, string says) =>
        AssertFault(says, Check(Replanned().Set($"plan.trips[0].{path}", json), Gone));

    [Fact]
    public void Check_AnotherUnitOrderedInPlaceOfOneThatLeft_StillHasToBePlanned() =>
        AssertFault("unit 'V3'", Check(Replanned().Set("request.orders[0].unitIds[1]", "'V3'"), Gone));

    [Fact]
    public void Check_UnitThatLeftIsLoadedAgain_IsAFault() =>
        AssertFault("unit 'V1'", Check(Replanned().Set("plan.trips[1].load[0].unitIds", "['V1']"), Gone));

    [Theory]
    [InlineData("site.vehicleTypes[1].available", "1", "2 vehicles of type 'truck'")]
    [InlineData("site.locations[1]", "{'id':'C','maxVisits':1}", "2 trips stop at 'C'")]
    [InlineData("site.fleetRatios[0]", "{'types':['truck'],'of':['carrier'],'max':1}", "ratio is broken")]
    public void Check_OtherTripAddsToALimitThatDispatchedOnesUsedUp_IsAFault(string path, string json, string says)
    {
        var earlier = PlanOf(Documents()).Trips[1] with { TripId = "T0" };

        AssertFault(says, Check(Documents().Set($"request.{path}", json), earlier));
    }

    [Theory]
    [InlineData("V3", null)]
    [InlineData("V1", "unit 'V1'")]
    [InlineData("V9", "unit 'V9' occurs twice, or is not ordered")]
    public void Check_UnitListedAsAlreadyDispatched_MustBeOrderedAndOnNoTrip(string unitId, string? says)
    {
        var faults = Check(Documents()
            .Set("request.orders[0].quantity", "3").Set("request.orders[0].unitIds", "['V1','V2','V3']")
            .Set("plan.alreadyDispatched", $"[{{'unitId':'{unitId}','waveId':'monday','tripId':'T1'}}]"));

        Assert.True(says is null ? faults.Count == 0 : faults.Any(fault => fault.Contains(says, StringComparison.Ordinal)));
    }

    private static JsonNode Replanned() => Documents().Set("plan.trips[0].dispatched", "true");
}
