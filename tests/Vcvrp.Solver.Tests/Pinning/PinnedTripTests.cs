using Vcvrp.Solver.Tests.Duties;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Duties.Trucks;
using static Vcvrp.Solver.Tests.Pinning.Pins;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Pinning;

public sealed class PinnedTripTests
{
    private static readonly Site Street = Plane(At("A", 10), At("B", 20));

    private static readonly Site WithRatio = Street.Fleet(TruckType, TruckType with { Id = "small", MaxItems = 2, FixedCost = 100 }) with
    {
        FleetRatios = [new() { Types = ["truck"], Of = ["small"], Max = 0.5 }],
    };

    public static TheoryData<Algorithm, bool> Engines => new()
    {
        { Algorithm.Search, false }, { Algorithm.Search, true }, { Algorithm.DpmMst, false }, { Algorithm.DpmMst, true },
    };

    [Fact]
    public void Solve_WastefulPin_KeepsItAsItIsAndProvesTheRest()
    {
        var plan = Replan(Request(Street, Order("A", 2), Order("B")), Pin("T7", Order("B"), Order("A")));

        Assert.Equal(["T7* B×1 A×1", "T1000 A×1"], plan.Trips.Select(Pins.Outline));
        Assert.Equal((30, 40, 40, true), (plan.Trips[0].Cost, plan.Summary.Cost, plan.Summary.LowerBound, plan.Summary.Optimal));
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void Solve_Postponed_GivesThePinNewTimesAndItsLateCost()
    {
        var request = Request(Street, Order("A", 2) with { DueBy = Departure.AddMinutes(30), LateCost = 7 });
        var pin = request.Solve().Trips.Pinning(_ => true);

        var plan = Replan(request with { DepartAt = Departure.AddHours(1) }, pin);

        var trip = Assert.Single(plan.Trips);
        Assert.Equal(("T1* A×2", 70, 24), (trip.Outline(), trip.Stops[0].Arrival!.Value.MinutesAt(), trip.Cost));
        Assert.StartsWith("2 units will be delivered after their dueBy", Assert.Single(plan.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_TrucksLastTripIsPinned_PlansOthersAroundItAndMovesTheRunToTheEnd()
    {
        var site = Plane(At("A", 10), At("B", 20), At("C", 30)).With(Own, K1);
        var pin = Request(site, Order("B")).Solve().Trips.Pinning(_ => true);
        OrderLine[] late = [Order("A") with { DueBy = Departure.AddMinutes(10) }, Order("C") with { ReadyAt = Departure.AddHours(5) }];
        var request = Request(site, [Order("B") with { ReadyAt = Departure.AddHours(1), DueBy = Departure.AddHours(2) }, .. late]);

        var plan = Replan(request, pin);

        Assert.Equal(">yard:B>yard", pin[0].Way());
        Assert.Equal([">yard:A>", "A>yard:B>", "B>yard:C>yard"], plan.Trips.Select(trip => trip.Way()));
        Assert.Equal(("T1* B×1", 30), (plan.Trips[1].Outline(), plan.Trips[1].Distance));
    }

    [Fact]
    public void Solve_PinIsInRangeOnlyWithATripAfterIt_FindsOne()
    {
        var site = Plane(At("A", 10), At("B", 40)).With(Own with { MaxDistance = 70 }, K1);

        var plan = Replan(Request(site, Order("A"), Order("B")), Pin("T7", Order("B")).By(K1));

        Assert.Equal(["T7* B×1", "T1000 A×1"], plan.Trips.Select(Pins.Outline));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Solve_PinOwesARatio_SplitsTheRestOverEnoughOtherVehicles(Algorithm algorithm, bool hasDuties)
    {
        var request = Request(WithRatio with { Depots = hasDuties ? ["B"] : null }, Order("A", 6));

        var plan = request.Solve(algorithm, settings: new SolveSettings { History = new[] { Pin("T7", Order("A", 4)) }.History() });

        Assert.Equal(["T7* A×4", "T1000 A×1", "T1001 A×1"], plan.Trips.Select(Pins.Outline));
    }

    [Theory]
    [MemberData(nameof(Engines))]
    public void Solve_Cancelled_StillKeepsThePins(Algorithm algorithm, bool hasDuties)
    {
        var request = Request(WithRatio with { Depots = hasDuties ? ["B"] : null }, Order("A", 6));
        var settings = Solving.Strict with { History = new[] { Pin("T7", Order("A", 4)) }.History() };

        var plan = Planner.Solve(request with { Options = new() { Algorithm = algorithm } }, settings, new CancellationToken(true));

        Assert.Empty(PlanChecker.Check(request, plan));
        Assert.Equal("T7* A×4", plan.Trips[0].Outline());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Solve_EngineThrows_FallsBackOnAPlanWithThePins(bool hasTrucks)
    {
        var (pin, faults) = (Pin("T7", Order("B"), Order("A")), new List<string>());
        var history = new[] { hasTrucks ? pin.By(K1) : pin }.History();
        var settings = new SolveSettings
        {
            History = history,
            Fault = faults.Add,
            Engine = (_, _, _) => throw new InvalidOperationException(),
        };

        var plan = Request(hasTrucks ? Street.With(Own, K1) : Street, Order("A", 2), Order("B")).Solve(settings: settings);

        Assert.Contains("T7* B×1 A×1", plan.Trips.Select(Pins.Outline));
        Assert.Equal((1, 3), (faults.Count, plan.Summary.Units));
    }

    [Fact]
    public void Solve_FlagsThatTheListsDoNotBearOut_AreDropped()
    {
        var request = Request(Street, Order("A", 12));
        var trips = request.Solve().Trips.Pinning(_ => true);
        var history = new PlanHistory { Previous = [trips[0], trips[1], trips[2] with { Dispatched = true }], Dispatched = [trips[0]] };

        var plan = request.Solve(settings: new SolveSettings { History = history with { Pinned = [trips[0]] } });

        Assert.Equal(["T1 A×4", "T2 A×4", "T3 A×4"], plan.Trips.Select(Pins.Outline));
        Assert.Equal([true, false, false], plan.Trips.Select(trip => trip.Dispatched));
    }

    [Fact]
    public void Solve_PreviousHasAnOlderFormOfThePin_GivesItsUnitsToThePin()
    {
        var request = Request(Street, Cars("A", "V1", "V2"), Cars("B", "V3"));
        var history = new[] { TripOf("T1", Cars("A", "V1", "V2")), TripOf("T2", Cars("B", "V3")) }.History();

        var plan = request.Solve(settings: new() { History = history with { Pinned = [Pin("T1000", Cars("A", "V2"), Cars("B", "V3"))] } });

        Assert.Equal(["T1000* A×1 B×1", "T1001 A×1"], plan.Trips.Select(Pins.Outline));
    }

    [Fact]
    public void Solve_PinnedUnitsGotOtherSpellingsAndTerms_KeepsThemAsOrderedNow()
    {
        const string Vin = "WVWZZZ1JZXW000001";
        var request = Request(Street, Cars("A", Vin), Cars("A", "V2") with { DueBy = Departure, LateCost = 5 });

        var trip = Assert.Single(Replan(request, Pin("T7", Cars("A", "wvwzzz1jzxw000001", "V2"))).Trips);

        Assert.Equal([(Vin, null), ("V2", true)], trip.Load.Select(row => (row.UnitIds!.Single(), row.Late)));
        Assert.Equal(("T7* A×2", 15), (trip.Outline(), trip.Cost));
    }

    [Fact]
    public void Solve_UnitsAreNoLongerThere_FreesThePin()
    {
        var pin = Pin("T7", Cars("A", "V1", "V2"));
        AssertFreed("order A-car no longer asks for unit V2 as 'car' for 'A'", Request(Street, Cars("A", "V1")), pin);
        AssertFreed(
            "it carries 3 × 'car' for 'A', and order A-car has 2 left to deliver",
            Request(Street, Order("A", 2)),
            Pin("T7", Order("A", 3)));
        AssertFreed(
            "order A-car may not be split, and it would carry 2 of the 3 × 'car' for 'A'",
            Request(Street, Cars("A", "V1", "V2", "V3") with { Splittable = false }),
            pin);

        var history = new[] { pin }.History([.. Request(Street, Cars("A", "V2")).Solve().Trips]);
        var plan = Request(Street, Cars("A", "V1", "V2")).Solve(settings: new SolveSettings { History = history });
        Assert.Equal([Freed("unit V2 has left on trip T1")], plan.Warnings);
    }

    [Fact]
    public void Solve_SiteNoLongerHasWhatThePinNeeds_FreesIt()
    {
        var (line, pin) = (Order("A"), Pin("T7", Order("A")));
        AssertFreed("'A' is not a place of the site", Request(Plane(At("B", 1)), line), pin);
        AssertFreed("the site has no vehicle type 'truck'", Request(Street.Fleet(Own), line), pin);
        AssertFreed("'truck' has 0 available", Request(Street.Fleet(TruckType with { Available = 0 }), line), pin);
        AssertFreed("it loads at 'B', which is no longer a depot", Request(Street, line), pin with { Depot = "B" });
        AssertFreed("truck 'K1' is out, or no longer in the site", Request(Street.With(Own, K1 with { Id = "K2" }), line), pin.By(K1));
        AssertFreed("there is no way from 'yard' to 'A'", Request(Matrix([0, null], [5, 0]), line), pin);
        AssertFreed("its stops are not the destinations of its load, once each", Request(Street, line), pin with { Stops = [] });
    }

    [Fact]
    public void Solve_CarsHaveGrown_FreesThePinAndSaysByHowMuch()
    {
        var site = Street.Fleet(new VehicleType { Id = "truck", Decks = [new() { Id = "upper", Length = 8.2, MaxItemHeight = 1.5 }] });
        var pin = Request(site, Order("A", 2)).Solve().Trips[0] with { TripId = "T7", Pinned = true };
        PlanRequest With(ItemType car) => Request(site with { ItemTypes = [car] }, Order("A", 2));

        AssertFreed("deck 'upper' is 0.22 m too short (8.2 m for 8.42 m)", With(Car with { Length = 4.42 }), pin);
        AssertFreed("for 'car', deck 'upper' is 0.1 m too low (1.5 m for 1.6 m)", With(Car with { Height = 1.6 }), pin);
    }

    [Fact]
    public void Solve_PinHasNoTimeLeft_FreesItAndSaysByHowMuch()
    {
        var (line, pin) = (Order("B"), Pin("T7", Order("B")));
        AssertFreed(
            "it would reach 'B' at 2030-01-07 07:20, 35 min after the dueBy of 2030-01-07 06:45",
            Request(Street, line with { DueBy = Departure.AddMinutes(45) }) with { DepartAt = Departure.AddHours(1) },
            pin);
        AssertFreed(
            "truck 'K1' would finish at 2030-01-07 06:40, 10 min after its availableUntil (2030-01-07 06:30)",
            Request(Street.With(Own, K1 with { AvailableUntil = Departure.AddMinutes(30) }), line),
            pin.By(K1));
        AssertFreed(
            "truck 'K1' would drive 15 min over its drivingMinutesLeft (40 min against 25 min)",
            Request(Street.With(Own, K1 with { DrivingMinutesLeft = 25 }), line),
            pin.By(K1));
    }

    [Fact]
    public void Solve_DispatchedTripTakesTheTruck_FreesItsPin()
    {
        var request = Request(Street.With(Own, K1 with { MaxTrips = 1 }), Order("A"), Order("B"));
        var gone = (request with { Orders = [Order("A")] }).Solve().Trips;

        var plan = request.Solve(settings: new SolveSettings { History = new[] { Pin("T7", Order("B")).By(K1) }.History([.. gone]) });

        Assert.Equal([Freed("truck 'K1' would make 1 more trip, and its maxTrips of 1 leaves 0")], plan.Warnings);
    }

    [Fact]
    public void Solve_PinsThatDoNotGoTogether_FreesTheLast()
    {
        var (line, first, last) = (Order("A", 2), Pin("T8", Order("A")), Pin("T7", Order("A")));
        AssertFreed(
            "'truck' has 1 available, which other pinned trips take",
            Request(Street.Fleet(TruckType with { Available = 1 }), line),
            first,
            last);
        AssertFreed(
            "the maxVisits of 'A' allows 1 visit, which other pinned trips take",
            Request(Plane(At("A", 10) with { MaxVisits = 1 }), line),
            first,
            last);
        AssertFreed(
            "unit V1 is on pinned trip T8", Request(Street, Cars("A", "V1")), Pin("T8", Cars("A", "V1")), Pin("T7", Cars("A", "V1")));
        AssertFreed(
            "with T8 also pinned to its truck, it would reach 'A' at 2030-01-07 06:30, 15 min after the dueBy of 2030-01-07 06:15",
            Request(Street.With(Own, K1), line with { DueBy = Departure.AddMinutes(15) }),
            first.By(K1),
            last.By(K1));
        AssertFreed(
            "the fleet ratio allows at most 0.5 'truck' to each 'small', the pinned and dispatched trips have 2 to 0, and too few other "
                + "trips were found to make that up",
            Request(WithRatio, Order("A", 4)),
            first,
            last);
    }

    private static Plan Replan(PlanRequest request, params Trip[] trips) => request.Solve(settings: new() { History = trips.History() });

    private static string Freed(string why) => $"Trip T7 is no longer pinned: {why}. Its units were planned again.";

    private static void AssertFreed(string why, PlanRequest request, params Trip[] pins)
    {
        var plan = Replan(request, pins);

        Assert.Equal([Freed(why)], plan.Warnings);
        Assert.Equal(pins.SkipLast(1).Select(Pins.Outline), plan.Trips.Where(trip => trip.Pinned == true).Select(Pins.Outline));
    }
}
