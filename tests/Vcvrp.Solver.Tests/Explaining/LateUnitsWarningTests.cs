using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using static Vcvrp.Solver.Tests.Timing.Hours;

namespace Vcvrp.Solver.Tests.Explaining;

/// <summary>A vehicle reaches the dealer at 11:00 with no pause, and at 11:45 with its break.</summary>
public sealed class LateUnitsWarningTests
{
    private static readonly OrderLine Hopeless = Order("A", 2) with { OrderId = "hopeless", DueBy = Time(10), LateCost = 600 };

    private static readonly OrderLine Close = Order("A", 3) with { OrderId = "close", DueBy = Time(11, 30), LateCost = 12.5 };

    [Fact]
    public void Solve_UnitsLateForTwoCausesOnTwoTrips_CountsThoseThatTheDriversHoursMakeLate() => Assert.Equal(
        [
            "5 units will be delivered after their dueBy, at a lateCost of 1,237.5 in all. "
                + "The drivers' hours make 3 of them late: with no breaks or rests they would be on time.",
        ],
        Solve(Eu, Hopeless, Close).Warnings);

    [Fact]
    public void Solve_OneUnitLateAtNoCost_StillWarns() => Assert.Equal(
        [
            "1 unit will be delivered after its dueBy, at a lateCost of 0 in all. "
                + "The driver's hours make it late: with no breaks or rests it would be on time.",
        ],
        Solve(Eu, Close with { Quantity = 1, LateCost = 0 }).Warnings);

    [Fact]
    public void Solve_LateEvenWithNoPause_ClearsTheDriversHours() => Assert.Equal(
        ["2 units will be delivered after their dueBy, at a lateCost of 1,200 in all. The drivers' hours are not the cause."],
        Solve(Eu, Hopeless).Warnings);

    [Fact]
    public void Solve_LateWithNoDriversHours_DoesNotMentionThem() => Assert.Equal(
        ["2 units will be delivered after their dueBy, at a lateCost of 1,200 in all."], Solve(TruckType, Hopeless, Close).Warnings);

    [Fact]
    public void Solve_EveryUnitOnTime_DoesNotWarn() => Assert.Empty(Solve(TruckType, Close).Warnings);

    [Fact]
    public void Solve_Replan_WarnsOfATripThatStaysButNotOfOneThatHasLeft()
    {
        var first = Solve(Eu, Close);
        Plan Replan(PlanHistory history) => By(Eu, Close).Solve(settings: new SolveSettings { History = history });

        Assert.Equal(Assert.Single(first.Warnings), Assert.Single(Replan(new() { Previous = first.Trips, NextTripNumber = 2 }).Warnings));
        Assert.Empty(Replan(new() { Previous = first.Trips, Dispatched = first.Trips, NextTripNumber = 2 }).Warnings);
    }

    private static PlanRequest By(VehicleType type, params OrderLine[] lines) => Request(Plane(At("A", 300)).Fleet(type), lines);

    private static Plan Solve(VehicleType type, params OrderLine[] lines) => By(type, lines).Solve();
}
