using Vcvrp.Solver.Tests.Duties;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Duties.Trucks;
using static Vcvrp.Solver.Tests.Pinning.Pins;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Pinning;

public sealed class TripEditorTests
{
    private static readonly Site Street = Plane(At("A", 10), At("B", 20), At("C", 30));

    /// <summary>The front position can be reached only while the rear one is empty, and only the rear one takes a van.</summary>
    private static readonly VehicleType Stacker = new()
    {
        Id = "truck",
        Positions = [new() { Id = "front", MaxHeight = 1.5, BlockedBy = ["rear"] }, new() { Id = "rear" }],
    };

    [Fact]
    public void Move_ToAnotherTrip_RoutesAndPinsItAndDropsTheEmptiedStop()
    {
        var (a, b, c) = (Cars("A", "V1"), Cars("B", "V2"), Cars("C", "V3"));
        var request = Request(Street, a, b, c, Order("A", 1, "van"));

        var verdict = Accepted(request, [TripOf("T1", c, a), TripOf("T2", Order("A", 1, "van"), b)], Move("V2", "T1"));

        Assert.Equal(["T1* A×1 B×1 C×1", "T2 A×1"], verdict.Trips.Select(Pins.Outline));
        Assert.Equal([30, 10], verdict.Trips.Select(trip => trip.Cost));
        Assert.Equal(40 - 70, verdict.CostChange);
    }

    [Fact]
    public void Move_TwoUnitsBetweenFullTrips_SwapsThem()
    {
        var (a, b) = (Cars("A", "V1", "V2", "V3", "V4"), Cars("B", "V5", "V6", "V7", "V8"));

        var verdict = Accepted(Request(Street, a, b), [TripOf("T1", a), TripOf("T2", b)], Move("V1", "T2"), Move("V5", "T1"));

        Assert.Equal(["T1* A×3 B×1", "T2* A×1 B×3"], verdict.Trips.Select(Pins.Outline));
        Assert.Equal(10, verdict.CostChange);
    }

    [Theory]
    [InlineData(1, null, "T1* A×1", "T2 A×1", "T3* A×1 B×1")]
    [InlineData(2, null, "T1* A×1", "T3* A×2 B×1")]
    [InlineData(3, null, "T3* A×3 B×1")]
    [InlineData(1, "T1", "T2 A×1", "T3* A×1 B×1")]
    public void Move_ByQuantity_TakesUnassignedThenUnpinnedThenPinnedUnits(int quantity, string? from, params string[] expected)
    {
        var (line, other) = (Cars("A", "V1", "V2", "V3"), Order("B"));
        Trip[] trips = [Pin("T1", Cars("A", "V1")), TripOf("T2", Cars("A", "V2")), TripOf("T3", other)];

        var verdict = Accepted(Request(Street, line, other), trips, line.Move(quantity, "T3") with { FromTrip = from });

        Assert.Equal(expected, verdict.Trips.Select(Pins.Outline));
    }

    [Fact]
    public void Move_UnitIsOnTheTripAlready_OnlyPinsIt()
    {
        var (a, b) = (Cars("A", "WVWZZZ1JZXW000001"), Order("B"));

        var verdict = Accepted(Request(Street, a, b), [TripOf("T1", b, a)], Move("wvwzzz1jzxw000001", "T1"));

        Assert.Equal(("T1* B×1 A×1", 0), (Assert.Single(verdict.Trips).Outline(), verdict.CostChange));
    }

    [Fact]
    public void Move_HeldUnit_CostsItsDetourAndLatenessLessItsHolding()
    {
        var held = Cars("C", "V2") with { HoldCost = 4, DueBy = Departure, LateCost = 100 };

        var verdict = Accepted(Request(Street, Order("A"), held), [TripOf("T1", Order("A"))], Move("V2", "T1"));

        Assert.Equal(20 + 100 - 4, verdict.CostChange);
    }

    [Fact]
    public void Move_TripHasACancelledUnit_LeavesItOffAndDoesNotCountThat()
    {
        var stale = TripOf("T1", Cars("A", "V1"), Cars("C", "V3"));

        var verdict = Accepted(Request(Street, Cars("A", "V1"), Cars("B", "V2")), [stale], Move("V2", "T1"));

        Assert.Equal(("T1* A×1 B×1", 10), (Assert.Single(verdict.Trips).Outline(), verdict.CostChange));
    }

    [Theory]
    [InlineData(null, "T1* B×1 A×1", 20)]
    [InlineData(11.0, "T1* B×1 A×1", 20)]
    [InlineData(9.0, "T1* A×1 B×1", 19)]
    public void Move_ShortestWayNeedsAReload_TakesItOrADetourWhicheverIsCheaper(double? reloadCost, string outline, double change)
    {
        var (request, van) = (Request(Street.Fleet(Stacker with { ReloadCost = reloadCost }), Order("A")), Order("B", 1, "van"));

        var verdict = Accepted(request with { Orders = [Order("A"), van] }, request.Solve().Trips, van.Move(1, "T1"));

        Assert.Equal((outline, change), (Assert.Single(verdict.Trips).Outline(), verdict.CostChange));
    }

    [Fact]
    public void Move_TooManyStopsToTryEveryOrder_StillFindsTheShortest()
    {
        int[] shuffled = [7, 2, 11, 4, 9, 1, 12, 6, 3, 10, 8, 5];
        var site = Plane([.. shuffled.Select(x => At($"D{x}", x))]).Fleet(TruckType with { MaxItems = 12 });
        var lines = Array.ConvertAll(shuffled, x => Order($"D{x}"));

        var verdict = Accepted(Request(site, lines), [TripOf("T1", lines[1..])], lines[0].Move(1, "T1"));

        Assert.Equal(12, Assert.Single(verdict.Trips).Distance);
    }

    [Fact]
    public void Move_TrucksLaterTripNoLongerFits_IsRefusedOnlyIfThatIsPinned()
    {
        var (a, b, c) = (Order("A"), Order("B") with { DueBy = Departure.AddMinutes(45) }, Order("C"));
        var request = Request(Street.With(Own, K1), a, b, c);

        var verdict = Accepted(request, [TripOf("T1", a).By(K1), TripOf("T2", b).By(K1)], c.Move(1, "T1"));

        Assert.Equal(["T1", "T2"], verdict.Trips.Select(trip => trip.TripId));
        AssertBroken(
            "T1 cannot take this unit: with T2 also pinned to its truck, pinned trip T2 of the same truck would reach 'B' at "
                + "2030-01-07 07:20, 35 min after the dueBy of 2030-01-07 06:45.",
            request,
            [TripOf("T1", a).By(K1), Pin("T2", b).By(K1)],
            c.Move(1, "T1"));
    }

    [Fact]
    public void Move_NamesWhatIsNotThereOrHasLeft_SaysWhichField()
    {
        var (a, b) = (Cars("A", "V1"), Cars("B", "V2"));
        var history = new[] { TripOf("T1", a), TripOf("T2", b) }.History(TripOf("T2", b));
        UnitMove[] moves =
        [
            Move("V1", "T9"), Move("V9", "T1"), Move("V1", "T2"), Move("V2", "T1"), a.Move(2, "T1"), Order("C").Move(1, "T1"),
            b.Move(1, "T1"), b.Move(1, "T1") with { FromTrip = "T2" }, b.Move(1, "T1") with { FromTrip = "T9" },
        ];

        var verdict = TripEditor.Move(Request(Street, a, b), history, moves);

        Assert.Equal(
            [
                "[0].toTrip unknown-trip", "[1].unitId unknown-unit", "[2].toTrip trip-dispatched", "[3].unitId trip-dispatched",
                "[4].quantity unknown-unit", "[5].orderId unknown-unit", "[6].quantity trip-dispatched", "[7].fromTrip trip-dispatched",
                "[8].fromTrip unknown-trip",
            ],
            verdict.Errors.Select(error => $"{error.Path.Replace("$.moveUnits", "", StringComparison.Ordinal)} {error.Code}"));
        Assert.Equal("Unit V2 has left on trip T2. If that is a mistake, recall T2 first.", verdict.Errors[3].Message);
        Assert.Empty(verdict.Trips);
    }

    [Fact]
    public void Move_LoadDoesNotFit_SaysByHowMuch()
    {
        var onDeck = new VehicleType { Id = "truck", Decks = [new() { Id = "upper", Length = 7.58 }] };
        AssertRefused("deck 'upper' is 0.42 m too short (7.58 m for 8 m)", Street.Fleet(onDeck), Order("B"));
        AssertRefused(
            "the load is 320 kg over maxWeight (2,000 kg against 1,680 kg)", Street.Fleet(TruckType with { MaxWeight = 1680 }), Order("B"));
        AssertRefused(
            "unloading in this order takes 1 reload, and none is allowed",
            Plane(At("A", 10) with { Windows = [Open(0, 15)] }, At("B", 20)).Fleet(Stacker),
            Order("B", 1, "van"));
    }

    [Fact]
    public void Move_TripMayNotServeTheUnit_NamesTheRule()
    {
        var picky = Plane(At("A", 10), At("B", 20) with { VehicleTypes = ["own"] }).Fleet(TruckType, Own);
        AssertRefused("'B' does not take a 'truck', only 'own'", picky, Order("B"));
        AssertRefused(
            "it loads at 'yard', and order B-car stands at 'C'", Street with { Depots = ["C"] }, Order("B") with { Origin = "C" });
        AssertRefused("'Z' is not a place of the site", Street, Order("Z"));
        AssertRefused("it would make 2 stops, and the maxStops of 'truck' is 1", Street.Fleet(TruckType with { MaxStops = 1 }), Order("B"));
        AssertRefused(
            "order B-car may not be split, and it would carry 1 of the 2 × 'car' for 'B'",
            Street,
            Order("B", 2) with { Splittable = false });
        AssertRefused(
            "it would drive 5 km over the maxDistance of 'truck' (20 km against 15 km)",
            Street.Fleet(TruckType with { MaxDistance = 15 }),
            Order("B"));
    }

    [Fact]
    public void Move_TripHasNoTimeForTheUnit_SaysByHowMuch()
    {
        var pausing = TruckType with { DriverHours = new() { DrivingMinutesBeforeBreak = 15, BreakMinutes = 45 } };
        AssertRefused(
            "it would reach 'B' at 2030-01-07 07:05 with the breaks and rests of its driverHours, 35 min after its last window closes at "
                + "2030-01-07 06:30",
            Plane(At("A", 10), At("B", 20) with { Windows = [Open(0, 30)] }).Fleet(pausing),
            Order("B"));
        AssertRefused(
            "it would be out 5 min over the maxMinutes of 'truck' (20 min against 15 min)",
            Street.Fleet(TruckType with { MaxMinutes = 15 }),
            Order("B"));
        AssertRefused(
            "the driverHours of 'truck' do not allow the 20 min of driving and 0 min of other work up to 'B' "
                + "(dailyDrivingMinutes is 15 min)",
            Street.Fleet(TruckType with { DriverHours = new() { DailyDrivingMinutes = 15 } }),
            Order("B"));
    }

    [Fact]
    public void Move_DealerTakesOneVisit_IsRefusedUnlessAllItsUnitsMove()
    {
        var (a, b) = (Order("A"), Order("B", 2));
        var request = Request(Plane(At("A", 10), At("B", 20) with { MaxVisits = 1 }), a, b);
        Trip[] trips = [TripOf("T1", a), TripOf("T2", b)];

        AssertBroken(
            "T1 cannot take this unit: the maxVisits of 'B' allows 1 visit, and it is already a stop of T2.",
            request,
            trips,
            b.Move(1, "T1"));
        Assert.Equal(["T1* A×1 B×2"], Accepted(request, trips, b.Move(2, "T1")).Trips.Select(Pins.Outline));
    }

    [Fact]
    public void Move_PinnedSourceCannotDoWithoutTheStop_IsRefused()
    {
        var (a, b, van) = (Order("A"), Order("B"), Order("A", 1, "van"));

        AssertBroken(
            "T2 is pinned, and could not be made after this: there is no way from 'yard' to 'B'. Unpin it first.",
            Request(Matrix([0, 5, null], [5, 0, 5], [5, 5, 0]), a, b, van),
            [TripOf("T1", van), Pin("T2", a, b)],
            a.Move(1, "T1"));
    }

    [Fact]
    public void Move_SecondUnitBreaksTheRule_IsTheOneBlamed()
    {
        var request = Request(Street, Order("A"), Cars("B", "V1"), Cars("Z", "V2"));

        var verdict = TripEditor.Move(request, new[] { TripOf("T1", Order("A")) }.History(), [Move("V1", "T1"), Move("V2", "T1")]);

        Assert.Equal("$.moveUnits[1]", Assert.Single(verdict.Errors).Path);
    }

    /// <summary>The next solve must keep its pins.</summary>
    private static MoveVerdict Accepted(PlanRequest request, IReadOnlyList<Trip> trips, params UnitMove[] moves)
    {
        var verdict = TripEditor.Move(request, trips.History(), moves);

        Assert.Empty(verdict.Errors);
        Assert.Equal(verdict.Trips.PinnedSubstance(), request.Searched(verdict.Trips.History()).Trips.PinnedSubstance());
        return verdict;
    }

    /// <summary>One unit of a line is moved to a trip that has a car for 'A'.</summary>
    private static void AssertRefused(string why, Site site, OrderLine line) =>
        AssertBroken($"T1 cannot take this unit: {why}.", Request(site, Order("A"), line), [TripOf("T1", Order("A"))], line.Move(1, "T1"));

    private static void AssertBroken(string message, PlanRequest request, Trip[] trips, UnitMove move) =>
        Assert.Equal(
            [new RequestError("$.moveUnits[0]", "rule-broken", message)], TripEditor.Move(request, trips.History(), [move]).Errors);
}
