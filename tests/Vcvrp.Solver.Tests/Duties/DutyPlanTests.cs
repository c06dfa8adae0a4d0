using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Duties.Trucks;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Duties;

public sealed class DutyPlanTests
{
    [Fact]
    public void Solve_MoreThanOneLoad_SendsTheTruckOutAgainAndCountsItOnce()
    {
        var plan = Request(Plane(At("A", 30)).With(Own with { FixedCost = 10 }, K1), Order("A", 8)).Searched();

        Assert.Equal([">yard:A>", "A>yard:A>yard"], plan.Trips.Select(trip => trip.Way()));
        Assert.Equal([(30.0, null), (90.0, 60.0)], plan.Trips.Select(trip => (trip.Distance, trip.EmptyDistance)));
        Assert.Equal((1, 1, 140), (plan.Summary.Vehicles, plan.Summary.VehiclesByType["own"], plan.Summary.Cost));
    }

    [Fact]
    public void Solve_ACompoundNearTheLastStop_ReloadsThereRatherThanAtHome()
    {
        var site = Plane(At("A", 100), At("port", 110), At("B", 60)).With(Own, K1) with { Depots = ["port"] };

        var plan = Request(site, Order("A", 4) with { Origin = "yard" }, Order("B", 4)).Searched();

        Assert.Equal([">yard:A>", "A>port:B>yard"], plan.Trips.Select(trip => trip.Way()));
        Assert.Equal(220, plan.Summary.Cost);
    }

    [Theory]
    [InlineData(90, "hired")]
    [InlineData(110, "own")]
    public void Solve_OwnTruckMustDriveBackAndAHiredOneNeedNot_TakesTheCheaper(double hire, string expected)
    {
        var site = Plane(At("A", 100)).Fleet(Own, TruckType with { Id = "hired", FixedCost = hire }) with { Trucks = [K1] };

        Assert.Equal(expected, Assert.Single(Request(site, Order("A")).Searched().Trips).VehicleType);
    }

    [Fact]
    public void Solve_TwoShortTrips_ShareTheDriversHours()
    {
        var plan = Request(Plane(At("A", 100)).With(OwnWithHours, K1), Order("A", 8)).Searched();

        // 400 minutes of driving need one break, though neither trip's loaded leg does.
        Assert.Equal(400 + 45, plan.Trips[^1].Timeline![^1].To.MinutesAt());
    }

    [Fact]
    public void Solve_TheNextLoadIsReadyInTwoDays_PaysNoHoursBetweenTheTrips()
    {
        var site = Plane(At("A", 60)).With(OwnWithHours with { CostPerHour = 50 }, K1);
        var (today, later) = (Order("A", 4) with { DueBy = Departure.AddHours(2) }, Order("A", 4, "van"));

        var plan = Request(site, today, later with { ReadyAt = Departure.AddDays(2) }).Searched();

        Assert.Equal(4 * 50, plan.Summary.HoursCost);
        Assert.Equal(2 * 24 * 60 - 60, plan.Trips[1].Timeline![0].From.MinutesAt());
    }

    [Fact]
    public void Solve_MaxMinutesOverBothTrips_LeavesTheSecondAndSaysWhy()
    {
        var plan = Request(Plane(At("A", 30)).With(Own with { MaxMinutes = 100 }, K1), Order("A", 8)).Searched();

        var left = Assert.Single(plan.Unassigned);
        Assert.Equal((4, UnassignedReason.FleetExhausted), (left.Quantity, left.Reason));
        Assert.Contains("'K1' would be out for 20 min more than its maxMinutes", left.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_ThreeHundredTrucksOfOneType_UsesMoreThanSixtyFour()
    {
        Truck[] trucks = [.. Enumerable.Range(1, 300).Select(number =>
            K1 with { Id = $"K{number}", MaxTrips = 1, AvailableFrom = Departure.AddMinutes(number) })];

        var plan = Request(Plane(At("A", 10)).With(Own, trucks), Order("A", 800)).Solve(iterations: 200);

        Assert.Equal((200, 0, 4000), (plan.Summary.Vehicles, plan.Summary.UnassignedUnits, plan.Summary.Cost));
    }

    [Fact]
    public void Solve_DpmMstWithTwoDepots_PlansEachLineFromItsOwn()
    {
        var site = Plane(At("A", 10), At("port", 100), At("B", 90)) with { Depots = ["port"] };
        var request = Request(site, Order("A"), Order("B"), Order("B", 1, "van") with { Origin = "yard" });

        var plan = Planner.Solve(request with { Options = new() { Algorithm = Algorithm.DpmMst } });

        Assert.Equal([">port:B>", ">yard:A,B>"], plan.Trips.Select(trip => trip.Way()).Order());
    }

    [Theory]
    [InlineData(1, null, null, "'K1' has no trip left of its maxTrips of 1", UnassignedReason.FleetExhausted)]
    [InlineData(null, 100, null, "'K1' would drive 20 min more than its drivingMinutesLeft", UnassignedReason.FleetExhausted)]
    [InlineData(null, null, 90, "after its 1 trip could not finish before 2030-01-07 08:00, and must by", UnassignedReason.FleetExhausted)]
    [InlineData(null, null, 45, "even with no other trip: 'K1' could not finish before 2030-01-07 07:00", UnassignedReason.TooLate)]
    public void Solve_ATrucksLimitKeepsUnitsBehind_NamesIt(int? trips, int? driving, int? until, string says, UnassignedReason reason)
    {
        DateTimeOffset? end = until is { } minutes ? Departure.AddMinutes(minutes) : null;
        var truck = K1 with { MaxTrips = trips, DrivingMinutesLeft = driving, AvailableUntil = end };

        var left = Assert.Single(Request(Plane(At("A", 30)).With(Own, truck), Order("A", 8)).Searched().Unassigned);

        Assert.Equal(reason, left.Reason);
        Assert.Contains(says, left.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_TooLateFromItsOwnOrigin_SaysSoThoughAnotherDepotIsNear()
    {
        var site = Plane(At("A", 10), At("port", 200)) with { Depots = ["port"] };

        var left = Assert.Single(Request(site, Order("A") with { Origin = "port", DueBy = Departure.AddHours(1) }).Searched().Unassigned);

        Assert.Equal(UnassignedReason.TooLate, left.Reason);
        Assert.Contains("reaches 'A' at 2030-01-07 09:10", left.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_AHeldCar_SaysWhatSendingItOnTheTruckWouldCost()
    {
        var site = Plane(At("A", 30), At("B", 50)).With(Own, K1);

        var held = Assert.Single(Request(site, Order("A"), Order("B") with { HoldCost = 25 }).Searched().Unassigned);

        Assert.Equal(UnassignedReason.Held, held.Reason);
        Assert.Contains("Sending it would cost 40, as one more stop on the trip of 'K1' to 'A'.", held.Detail, StringComparison.Ordinal);
    }
}
