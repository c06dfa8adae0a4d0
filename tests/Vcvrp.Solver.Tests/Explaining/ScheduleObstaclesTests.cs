using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Contracts.UnassignedReason;
using static Vcvrp.Solver.Tests.Rules.Given;
using static Vcvrp.Solver.Tests.Timing.Hours;

namespace Vcvrp.Solver.Tests.Explaining;

public sealed class ScheduleObstaclesTests
{
    private const string OrPay = " To send it late instead, give the line a lateCost (a Late cost column, or --late-cost).";

    private static readonly Location Far = At("A", 300);

    private static readonly Location Shop = Far with { OpeningHours = [Opening("08:00", "11:30")] };

    [Fact]
    public void Explain_BreakMakesItLate_BlamesTheDriversHours() => Assert.Equal(
        (TooLate, "The driver's hours make it late: with no pause a 'truck' would reach 'A' at 2030-01-07 11:00, but after 1 break it is "
            + "ready to unload at 2030-01-07 11:45, 15 min after the dueBy of 2030-01-07 11:30. Depart earlier, or move dueBy." + OrPay),
        Left(Far, Order("A") with { DueBy = Time(11, 30) }, Eu));

    [Fact]
    public void Explain_RestMakesItMissTheLastWindow_OffersNoLateCost() => Assert.Equal(
        (TooLate, "The driver's hours make it late: with no pause a 'truck' would reach 'A' at 2030-01-07 16:00, but after 1 break and "
            + "1 daily rest it is ready to unload at 2030-01-08 03:45, 9 h 45 min after its last window closes at 2030-01-07 18:00. "
            + "Depart earlier, or add a later window."),
        Left(At("A", 600) with { Windows = [Between(Time(8), Time(18))] }, Order("A"), Eu));

    [Fact]
    public void Explain_BreakMakesItMissClosingTime_SaysByHowLittle() => Assert.EndsWith(
        "ready to unload at 2030-01-07 11:45, 15 min after it closes, and must wait until 2030-01-08 08:00, 9 h 0 min after the dueBy of "
            + "2030-01-07 23:00. Depart earlier, or move dueBy." + OrPay,
        Left(Shop, Order("A") with { DueBy = Time(23) }, Eu).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_ReadyTooLate_DoesNotAskForAnEarlierDeparture() => Assert.Equal(
        (TooLate, "The units are ready at 2030-01-07 08:00 (readyAt) and loading takes 20 min, so a 'truck' reaches 'A' no sooner than "
            + "2030-01-07 13:20, 80 min after the dueBy of 2030-01-07 12:00. Have the units ready sooner, or move dueBy." + OrPay),
        Left(Far, Order("A") with { ReadyAt = Time(8), DueBy = Time(12) }, TruckType with { LoadingMinutes = 20 }));

    [Fact]
    public void Explain_LateEvenIfItWereReady_AsksForBoth() => Assert.EndsWith(
        "Depart earlier and have the units ready sooner, or move dueBy." + OrPay,
        Left(Far, Order("A") with { ReadyAt = Time(8), DueBy = Time(10) }, TruckType).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_LoadingAWholeLineTakesTooLong_CountsEachUnit() => Assert.Equal(
        (TooLate, "Loading takes 50 min, so a 'truck' reaches 'A' no sooner than 2030-01-07 11:50, 10 min after the dueBy of "
            + "2030-01-07 11:40. Depart earlier, or move dueBy." + OrPay),
        Left(Far, Order("A", 3) with { Splittable = false, DueBy = Time(11, 40) },
            TruckType with { LoadingMinutes = 20, MinutesPerUnit = 10 }));

    [Theory]
    [InlineData(620, "takes at least 10 h 45 min, since the driver's hours call for 1 break. That is 25 min over", "10 h 20 min")]
    [InlineData(590, "takes at least 10 h 45 min. That is 55 min over", "9 h 50 min")]
    public void Explain_OverMaxMinutes_BlamesTheDriversHoursOnlyWhereTheyDecide(double most, string says, string limit) => Assert.Equal(
        (Unreachable, $"The trip to 'A' and back {says} the maxMinutes of 'truck' ({limit}). "
            + "Raise maxMinutes, or add a vehicle type that may stay out longer."),
        Left(At("A", 270) with { ServiceMinutes = 60 }, Order("A"), Eu with { ReturnsToDepot = true, MaxMinutes = most }));

    [Fact]
    public void Explain_BreakEndsTheTripAfterAvailableUntil_SaysByHowMuch() => Assert.Equal(
        (TooLate, "The trip to 'A' ends at 2030-01-07 11:45 at the earliest, since the driver's hours call for 1 break. That is 15 min "
            + "after the availableUntil of 'truck' (2030-01-07 11:30). Depart earlier, or move availableUntil."),
        Left(Far, Order("A"), Eu with { AvailableUntil = Time(11, 30) }));

    [Fact]
    public void Explain_PlaceOpensTooLateForAvailableUntil_DoesNotAskForAnEarlierDeparture() => Assert.Equal(
        (TooLate, "The trip to 'A' ends at 2030-01-07 14:00 at the earliest, since 'A' opens at 2030-01-07 14:00. That is 60 min after "
            + "the availableUntil of 'truck' (2030-01-07 13:00). Move availableUntil, or have 'A' open earlier."),
        Left(Far with { OpeningHours = [Opening("14:00", "18:00")] }, Order("A"), TruckType with { AvailableUntil = Time(13) }));

    [Fact]
    public void Explain_ReadyTooLateForAvailableUntil_BlamesReadyAt() => Assert.Equal(
        (TooLate, "The trip to 'A' ends at 2030-01-07 14:00 at the earliest, since the units are ready at 2030-01-07 09:00 (readyAt). That "
            + "is 60 min after the availableUntil of 'truck' (2030-01-07 13:00). Have the units ready sooner, or move availableUntil."),
        Left(Far, Order("A") with { ReadyAt = Time(9) }, TruckType with { AvailableUntil = Time(13) }));

    [Fact]
    public void Explain_NeverOpen_PointsToTheOpeningHours()
    {
        DateOnly[] mondays = [.. Enumerable.Range(0, 9).Select(week => new DateOnly(2030, 1, 7).AddDays(7 * week))];

        Assert.Equal(
            (TooLate, "Leaving at 2030-01-07 06:00, a vehicle reaches 'A' at 2030-01-07 11:00, and 'A' is closed from then on: opening "
                + "hours are read for 60 days from the departure. Check its openingHours and closedOn."),
            Left(Far with { OpeningHours = [Opening("08:00", "18:00", Weekday.Monday)], ClosedOn = mondays }, Order("A"), TruckType));
    }

    [Fact]
    public void Explain_DueOnADayOnWhichItIsClosed_DoesNotAskForAnEarlierDeparture() => Assert.Equal(
        (TooLate, "Leaving at 2030-01-07 06:00, a vehicle reaches 'A' at 2030-01-07 11:00 and must wait until 2030-01-08 08:00, 14 h 0 min "
            + "after the dueBy of 2030-01-07 18:00. Move dueBy, or check its openingHours and closedOn." + OrPay),
        Left(Shop with { ClosedOn = [new(2030, 1, 7)] }, Order("A") with { DueBy = Time(18) }, TruckType));

    [Fact]
    public void Explain_DailyLimitWithNoRest_AsksForOne() => Assert.Equal(
        (Unreachable, "The driverHours of 'truck' never allow the trip to 'A' and back, with its 10 h 0 min of driving. "
            + "Give its driverHours a restMinutes, so that the driver can rest and go on."),
        Left(Far, Order("A"), TruckType with { ReturnsToDepot = true, DriverHours = new() { DailyDrivingMinutes = 540 } }));

    [Fact]
    public void Explain_UnloadingIsLongerThanADay_AsksForALongerDay() => Assert.Equal(
        (Unreachable, "The driverHours of 'truck' never allow the trip to 'A', with its 5 h 0 min of driving and 14 h 0 min of loading and "
            + "unloading. Raise dailySpanMinutes to 14 h 0 min, since such work is never interrupted."),
        Left(Far with { ServiceMinutes = 840 }, Order("A"), Eu));

    [Fact]
    public void Explain_NoTypeHasTheTime_NamesTheOneThatComesClosest() => Assert.Equal(
        (Unreachable, "The trip to 'A' takes at least 5 h 0 min. That is 10 min over the maxMinutes of 'day' (4 h 50 min). No other type "
            + "that could take these units has the time either. Raise maxMinutes, or add a vehicle type that may stay out longer."),
        Left(Far, Order("A"), TruckType with { MaxMinutes = 100 }, TruckType with { Id = "day", MaxMinutes = 290 }));

    [Theory]
    [InlineData(5, "A 'truck' is free, but lacks the time.")]
    [InlineData(0, "One more 'truck' would lack the time.")]
    public void Explain_OneTypeIsUsedUpAndAnotherLacksTheTime_SaysWhyThatOneIsNoHelp(int available, string says) => Assert.Equal(
        (FleetExhausted, $"No vehicle is left that can take 'car' to 'A': 'team' is used up (1 available). {says} The driver's hours make "
            + "it late: with no pause a 'truck' would reach 'A' at 2030-01-07 11:00, but after 1 break it is ready to unload at "
            + "2030-01-07 11:45, 15 min after the dueBy of 2030-01-07 11:30. "
            + "Add a vehicle, raise the line's priority, or use a later wave."),
        Left(Far, Order("A", 5) with { DueBy = Time(11, 30) },
            Eu with { Available = available }, TruckType with { Id = "team", Available = 1 }));

    [Fact]
    public void Explain_TheOnlyWayIsByAnotherStopAndTakesTooLong_NamesTheRule()
    {
        var site = Matrix([0, 100, null], [100, 0, 100], [null, 100, 0]).Fleet(TruckType with { MaxMinutes = 150 });

        var left = Assert.Single(Request(site, Order("A"), Order("B")).Solve().Unassigned);

        Assert.Equal(Unreachable, left.Reason);
        Assert.StartsWith(
            "There is no direct leg from the depot 'yard' to 'B'. "
                + "A trip that also unloads at 'A' would do, but for the maxMinutes of 'truck'.",
            left.Detail,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_OnlyADetourIsShortEnoughAndNothingIsLeftForItsStop_SaysBoth()
    {
        var site = Matrix([0, 10, 100], [10, 0, 10], [100, 10, 0]).Fleet(TruckType with { MaxMinutes = 30 });

        var left = Assert.Single(Request(site, Order("A"), Order("B", 5)).Solve().Unassigned);

        Assert.Contains(
            "70 min over the maxMinutes of 'truck' (30 min). It takes a trip that also unloads elsewhere, such as at 'A'",
            left.Detail,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_LineThatIsOfferedALateCost_GoesOnceItHasOne()
    {
        var (site, line) = (Plane(Shop).InBerlin().Fleet(Eu), Order("A") with { DueBy = Time(23, 59, day: -3) });

        Assert.EndsWith(OrPay, Assert.Single(Request(site, line).Solve().Unassigned).Detail, StringComparison.Ordinal);
        Assert.Equal(1, Request(site, line with { LateCost = 50 }).Solve().Summary.LateUnits);
    }

    [Fact]
    public void Explain_AnyRequestWithHours_MissesNoLimitByZeroOrLessAndBlamesTheFleetWhereATripOfItsOwnWouldDo() =>
        Assert.All(Enumerable.Range(1, 100), seed =>
    {
        var request = RequestFamily.Hours.Medium(seed);
        var possible = new PossibleTrips(request);
        foreach (var left in request.Solve(Algorithm.DpmMst).Unassigned)
        {
            var line = request.Orders.Single(line => line.OrderId == left.OrderId);
            OrderLine[] least = [.. Enumerable.Repeat(line, line.Splittable == false ? line.Quantity : 1)];
            var couldGoAlone = request.Site!.VehicleTypes.Any(type => possible.Cheapest(type, least) is not null);

            Assert.DoesNotMatch(@"( -\d+|(?<! h) 0) min (after|over)|9999-|after pauses|for pauses", left.Detail);
            Assert.True(left.Reason is FleetExhausted or VisitLimit || !couldGoAlone, left.Detail);
        }
    });

    private static (UnassignedReason Reason, string Detail) Left(Location place, OrderLine line, params VehicleType[] fleet)
    {
        var left = Assert.Single(Request(Plane(place).InBerlin().Fleet(fleet), line).Solve().Unassigned);
        return (left.Reason, left.Detail!);
    }
}
