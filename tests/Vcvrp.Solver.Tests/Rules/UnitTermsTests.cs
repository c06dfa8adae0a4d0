using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Named units of one order, destination and item type, each with a due time or a priority of its own.</summary>
public sealed class UnitTermsTests
{
    private static readonly Site AnHourAway = Plane(At("A", 60));

    public static TheoryData<Algorithm> Algorithms => [Algorithm.Search, Algorithm.DpmMst];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_UnitsDueAtDifferentTimes_PlansEachByItsOwn(Algorithm algorithm)
    {
        var plan = Request(AnHourAway, Due("V1", 30), Due("V2", 90), Order("A", 2), Due("V3", 30)).Solve(algorithm);

        var late = Assert.Single(plan.Unassigned);
        Assert.Equal(("A-car", UnassignedReason.TooLate, "V1 V3"), (late.OrderId, late.Reason, string.Join(' ', late.UnitIds!)));
        Assert.Equal(["A×3"], plan.Routes());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_RoomForOneOfTwoUnits_TakesTheOneOfHigherPriority(Algorithm algorithm)
    {
        var site = AnHourAway.Fleet(TruckType with { MaxItems = 1, Available = 1 });

        var plan = Request(site, Unit("V1"), Unit("V2") with { Priority = 1 }).Solve(algorithm);

        Assert.Equal(["V2"], UnitsOf(plan.Trips));
    }

    [Fact]
    public void Solve_SameRequestAgain_KeepsItsTrips()
    {
        var request = Request(AnHourAway, Due("V1", 70), Order("A", 2), Due("V2", 90), Due("V3", 70));
        var first = request.Solve();

        var again = request.Solve(settings: new() { History = new() { Previous = first.Trips } });

        Assert.Equal(first.Trips.Select(trip => trip.TripId), again.Trips.Select(trip => trip.TripId));
        Assert.Equal(UnitsOf(first.Trips), UnitsOf(again.Trips));
    }

    [Fact]
    public void Solve_UnitsThatLeftBeforeTheirTimesDiffered_AreDeductedWithNoWarning()
    {
        var left = Request(AnHourAway, Unit("V1"), Unit("V2"), Order("A")).Solve().Trips.Single() with { Dispatched = true };
        var revised = Request(AnHourAway, Due("V1", 70), Due("V2", 90), Due("V3", 90), Order("A", 2));

        var plan = revised.Solve(settings: new() { History = new() { Previous = [left], Dispatched = [left] } });

        var added = Assert.Single(plan.Trips, trip => !trip.Dispatched);
        Assert.Equal(("V3", 2), (Assert.Single(UnitsOf([added])), added.Load.Sum(row => row.Quantity)));
        Assert.Empty(plan.Warnings);
    }

    [Fact]
    public void Check_OneUnitOfARowIsLate_IsAFaultWhicheverLineComesLast()
    {
        var plan = Request(AnHourAway, Unit("V1"), Unit("V2"), Order("A")).Solve();
        OrderLine[][] withOneLate =
        [
            [Due("V1", 30), Due("V2", 90), Order("A")],
            [Due("V1", 90), Due("V2", 30), Order("A")],
            [Order("A") with { DueBy = Departure.AddMinutes(30) }, Due("V1", 90), Due("V2", 90)],
        ];

        Assert.All(withOneLate, lines => Assert.Contains("is late", Assert.Single(PlanChecker.Check(Request(AnHourAway, lines), plan))));
    }

    [Fact]
    public void Validate_LinesWhoseUnitsCannotBePartedOrToldApart_MustAgree()
    {
        OrderLine[][] conflicting =
        [
            [Due("V1", 70), Order("A"), Order("A") with { DueBy = Departure }],
            [Unit("V0") with { OrderId = "other" }, Due("V1", 70) with { Splittable = false }, Due("V2", 90) with { Splittable = false }],
        ];

        Assert.All(conflicting, lines =>
            Assert.Equal("$.orders[2].dueBy", Assert.Single(RequestValidator.Validate(Request(AnHourAway, lines))).Path));
    }

    private static OrderLine Unit(string id) => Order("A") with { UnitIds = [id] };

    private static OrderLine Due(string id, int minutes) => Unit(id) with { DueBy = Departure.AddMinutes(minutes) };

    private static string[] UnitsOf(IEnumerable<Trip> trips) =>
        [.. trips.SelectMany(trip => trip.Load).SelectMany(row => row.UnitIds ?? [])];
}
