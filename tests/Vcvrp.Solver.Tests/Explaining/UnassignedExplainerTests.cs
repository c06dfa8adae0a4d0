using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Contracts.UnassignedReason;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Explaining;

public sealed class UnassignedExplainerTests
{
    private static readonly Site Near = Plane(At("A", 90));

    private static readonly VehicleType Small = new() { Id = "small", MaxWeight = 1500 };

    [Fact]
    public void Explain_MistypedDestination_SuggestsTheNearestName() => AssertLeft(
        Request(Roads(Road("yard", "Madrid", 5)), Order("Madird")), UnknownDestination, "no place 'Madird'. Did you mean 'Madrid'?",
            "roads");

    [Fact]
    public void Explain_MistypedItemType_SuggestsTheNearestName() =>
        AssertLeft(Request(Near, Order("A", 1, "VAN")), UnknownItemType, "Did you mean 'van'?", "itemTypes");

    [Fact]
    public void Explain_UnitFitsNoDeck_SaysWhichIsHowMuchTooSmall()
    {
        Deck[] decks =
        [
            new() { Id = "lower", Length = 4.5, MaxWeight = 1900 },
            new() { Id = "upper", Length = 19, Width = 3.5, Lanes = 2, MaxItemHeight = 1.7 },
        ];

        AssertLeft(
            Request(Near.Fleet(Small, TruckType with { Decks = decks }) with { Gap = 0.1 }, Order("A", 1, "van")),
            FitsNoVehicle,
            "'small' carries 500 kg too little (1,500 kg for 2,000 kg)",
            "deck 'lower' is 0.5 m too short (4.5 m for 5 m) and 100 kg too weak",
            "deck 'upper' is 0.6 m too narrow for 2 lanes (3.5 m for 4.1 m) and 0.3 m too low (1.7 m for 2 m)");
    }

    [Fact]
    public void Explain_LineThatMayNotBeSplitIsTooLarge_SaysWhatTheRoomiestHolds() => AssertLeft(
        Request(Near.Fleet(Small, TruckType), Order("A", 5) with { Splittable = false }), FitsNoVehicle, "5 units", "'truck', holds 4",
            "splittable");

    [Fact]
    public void Explain_OnlyABarredTypeWouldFit_NamesIt() => AssertLeft(
        Request(Plane(At("A", 1) with { VehicleTypes = ["small"] }).Fleet(Small, TruckType), Order("A", 1, "van")),
        FitsNoVehicle,
        "no vehicle that 'A' takes",
        "add 'truck' to the vehicleTypes of 'A'");

    [Fact]
    public void Explain_PlaceTakesNoType_SaysSo() =>
        AssertLeft(Request(Plane(At("A", 1) with { VehicleTypes = [] }), Order("A")), FitsNoVehicle, "vehicleTypes is empty");

    [Fact]
    public void Explain_NoRoadLeadsThere_IsUnreachable() =>
        AssertLeft(
            Request(Roads(Road("A", "yard", 5, oneWay: true)), Order("A")), Unreachable, "no way from the depot 'yard' to 'A'", "one-way");

    [Fact]
    public void Explain_NoRoadLeadsBack_IsUnreachable() => AssertLeft(
        Request(Roads(Road("yard", "A", 5, oneWay: true)).Fleet(TruckType with { ReturnsToDepot = true }), Order("A")), Unreachable,
            "no way back");

    [Fact]
    public void Explain_BeyondTheRangeOfEveryTypeThatFits_GivesTheSmallestExcess() => AssertLeft(
        Request(Near.Fleet(
                Small, TruckType with { Id = "local", MaxDistance = 50 }, TruckType with { MaxDistance = 170, ReturnsToDepot = true }),
            Order("A", 1, "van")),
        Unreachable,
        "and back is 180 km, which is 10 km over the maxDistance of 'truck' (170 km)");

    [Fact]
    public void Explain_LastWindowClosesFirst_SaysByHowMuch() => AssertLeft(
        Request(Plane(At("A", 90) with { Windows = [Open(30, 60), Open(0, 10)] }), Order("A")),
        TooLate,
        "at 2030-01-07 07:30, 30 min after its last window closes at 2030-01-07 07:00");

    [Fact]
    public void Explain_DueBeforeTheDriveEnds_SaysByHowMuch() => AssertLeft(
        Request(Near, Order("A") with { DueBy = Departure.AddMinutes(45).ToUniversalTime() }), TooLate,
            "45 min after the dueBy of 2030-01-07 06:45");

    [Fact]
    public void Explain_DueBeforeTheWindowOpens_BlamesTheWait() => AssertLeft(
        Request(Plane(At("A", 10) with { Windows = [Open(240, 300)] }), Order("A") with { DueBy = Departure.AddMinutes(60) }),
        TooLate,
        "wait until 2030-01-07 10:00, 3 h 0 min after",
        "earlier window");

    [Fact]
    public void Explain_DueAtTheStartOfTheCalendar_DoesNotOverflow() =>
        AssertLeft(Request(Near, Order("A") with { DueBy = DateTimeOffset.MinValue }), TooLate, "dueBy of 0001-01-");

    [Theory]
    [InlineData(0, 9, "its maxVisits is 0")]
    [InlineData(2, 9, "has had the 2 visits that its maxVisits allows. Raise maxVisits,")]
    [InlineData(2, 2, "No suitable vehicle is free either")]
    public void Explain_VisitsAreUsedUp_SaysWhetherVehiclesAreToo(int visits, int available, string says) => AssertLeft(
        Request(Plane(At("A", 1) with { MaxVisits = visits }).Fleet(TruckType with { Available = available }), Order("A", 9)), VisitLimit,
            says);

    [Theory]
    [InlineData(0, "'truck' has 0 available. Add a vehicle, or")]
    [InlineData(2, "'truck' is used up (2 available). Add a vehicle, raise the line's priority")]
    public void Explain_OnlyUnsuitableVehiclesAreFree_CountsTheSuitableOnes(int available, string says) => AssertLeft(
        Request(Near.Fleet(Small, TruckType with { Available = available }), Order("A", 9, "van")), FleetExhausted, says);

    [Fact]
    public void Explain_RatioHoldsAVehicleBack_NamesTheRatio()
    {
        var ratio = new FleetRatio { Types = ["truck"], Of = ["small"], Max = 0.5 };

        AssertLeft(
            Request(Near.Fleet(Small with { Available = 3 }, TruckType) with { FleetRatios = [ratio] }, Order("A", 1, "van")),
            FleetExhausted,
            "one more 'truck' would break the ratio of at most 0.5 'truck' to each 'small'");
    }

    [Fact]
    public void Explain_NothingIsLeftForTheStopOnTheWay_BlamesTheMissingLeg() => AssertLeft(
        Request(ByWayOfA(null), Order("A"), Order("B", 5)), Unreachable, "no direct leg from the depot 'yard' to 'B'", "such as at 'A'");

    [Fact]
    public void Explain_OnlyTheDetourIsInRange_BlamesTheDirectDistance() => AssertLeft(
        Request(ByWayOfA(100).Fleet(TruckType with { MaxDistance = 30 }), Order("A"), Order("B", 5)), Unreachable, "70 km over",
            "such as at 'A'");

    [Fact]
    public void Explain_OnlyTheDetourIsInTime_BlamesTheDirectDrive() => AssertLeft(
        Request(ByWayOfA(100), Order("A"), Order("B", 5) with { DueBy = Departure.AddMinutes(30) }), TooLate, "70 min after",
            "such as at 'A'");

    [Fact]
    public void Explain_TheOnlyDetourIsLate_IsTooLate() =>
        AssertLeft(Request(ByWayOfA(null), Order("A"), Order("B") with { DueBy = Departure.AddMinutes(15) }), TooLate, "5 min after");

    [Fact]
    public void Explain_NoVehicleMayMakeTheStopOnTheWay_IsUnreachableHoweverShortTheFleet() => AssertLeft(
        Request(ByWayOfA(null).Fleet(TruckType with { MaxStops = 1, Available = 1 }), Order("A"), Order("B")), Unreachable,
            "by way of other destinations");

    [Fact]
    public void Explain_AnotherVehicleCouldGoByWayOfAStop_IsFleetExhausted() => AssertLeft(
        Request(ByWayOfA(null).Fleet(TruckType with { Available = 1 }), Order("A", 4) with { Priority = 1 }, Order("B")), FleetExhausted,
            "used up");

    [Fact]
    public void Explain_AnyRequest_BlamesTheFleetOrTheVisitsExactlyWhenATripOfItsOwnWouldDo() =>
        Assert.All(Enumerable.Range(1, 150), seed =>
    {
        var request = RandomRequests.Medium(seed);
        var possible = new PossibleTrips(request);
        foreach (var left in request.Solve(Algorithm.DpmMst).Unassigned)
        {
            var line = request.Orders.Single(line => line.OrderId == left.OrderId);
            OrderLine[] least = [.. Enumerable.Repeat(line, line.Splittable == false ? line.Quantity : 1)];
            var couldGoAlone = request.Site!.VehicleTypes.Any(vehicle => possible.Cheapest(vehicle, least) is not null);
            var detourMayHelp = request.Site.Matrix is not null || request.Site.Roads?.Any(road => road.Minutes is not null) == true;

            Assert.True(couldGoAlone == left.Reason is FleetExhausted or VisitLimit || (detourMayHelp && !couldGoAlone), left.Detail);
        }
    });

    private static Site ByWayOfA(double? direct) => Matrix([0, 10, direct], [10, 0, 10], [direct, 10, 0]);

    private static void AssertLeft(PlanRequest request, UnassignedReason reason, params string[] says)
    {
        var line = Assert.Single(request.Solve().Unassigned);
        Assert.Equal(reason, line.Reason);
        Assert.All(says, words => Assert.Contains(words, line.Detail, StringComparison.Ordinal));
    }
}
