using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using static Vcvrp.Solver.Tests.Timing.Hours;

namespace Vcvrp.Solver.Tests.Timing;

public sealed class TimeCostTests
{
    [Theory]
    [InlineData(49, "truck", 398, 2)]
    [InlineData(51, "two drivers", 400, null)]
    public void Solve_OnlyADearerVehicleIsOnTime_TakesItWhereLatenessCostsMore(double lateCost, string type, double cost, int? lateUnits)
    {
        var site = Plane(At("A", 300)).Fleet(Eu, TruckType with { Id = "two drivers", FixedCost = 100 });

        var plan = Request(site, Order("A", 2) with { DueBy = Time(11), LateCost = lateCost }).Solve();

        Assert.Equal((type, cost, lateUnits), (Assert.Single(plan.Trips).VehicleType, plan.Summary.Cost, plan.Summary.LateUnits));
    }

    [Fact]
    public void Solve_CostPerHour_IsPaidForLoadingAndBreaksButNotForTheWaitAtHome()
    {
        var site = Plane(At("A", 300)).Fleet(Eu with { CostPerHour = 40, LoadingMinutes = 15, MinutesPerUnit = 15 });

        var plan = Request(site, Order("A", 2) with { ReadyAt = Time(8) }).Solve();

        Assert.Equal(
            ["Mon 08:00 Load", "Mon 08:45 Drive", "Mon 13:15 Break", "Mon 14:00 Drive", "Mon 14:30 Unload", "Mon 15:00 End"],
            plan.Timeline());
        Assert.Equal((7 * 40, 300 + 7 * 40), (plan.Summary.HoursCost, plan.Summary.Cost));
    }

    // On Mondays and Tuesdays the driver waits seven hours for B. Later in the week B opens in the morning too.
    [Theory]
    [InlineData(Weekday.Tuesday, "Tue 07:00 Drive", true)]
    [InlineData(Weekday.Thursday, "Mon 07:00 Drive", false)]
    public void Solve_ALaterDaySavesPaidHours_IsTakenOnlyWithinADayAndNoOptimumIsClaimedOtherwise(Weekday day, string start, bool optimal)
    {
        var a = At("A", 60) with { OpeningHours = [Opening("07:00", "08:00")] };
        var b = At("B", 120) with { OpeningHours = [Opening("16:00", "17:00"), Opening("09:00", "10:00", day)] };
        var site = Plane(a, b).InBerlin().Fleet(TruckType with { CostPerHour = 40, Available = 1, MaxDistance = 120 });

        var plan = Request(site, Order("A"), Order("B")).Solve();

        Assert.Equal((start, optimal), (plan.Timeline()[0], plan.Summary.Optimal));
    }
}
