using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using static Vcvrp.Solver.Tests.Timing.Hours;

namespace Vcvrp.Solver.Tests.Timing;

public sealed class DriverHoursTests
{
    [Fact]
    public void Solve_FourAndAHalfHoursOfDriving_NeedsNoBreak() =>
        Assert.Equal(["Mon 06:00 Drive", "Mon 10:30 End"], Timeline(Eu, At("A", 270)));

    [Fact]
    public void Solve_AMinuteMore_BreaksForThreeQuartersOfAnHour() =>
        Assert.Equal(["Mon 06:00 Drive", "Mon 10:30 Break", "Mon 11:15 Drive", "Mon 11:16 End"], Timeline(Eu, At("A", 271)));

    [Fact]
    public void Solve_MoreThanNineHoursOfDriving_RestsForEleven() => Assert.Equal(
        ["Mon 06:00 Drive", "Mon 10:30 Break", "Mon 11:15 Drive", "Mon 15:45 Rest", "Tue 02:45 Drive", "Tue 03:45 End"],
        Timeline(Eu, At("A", 600)));

    [Fact]
    public void Solve_ChinesePreset_BreaksEveryFourHoursAndNeverRests() => Assert.Equal(
        ["Mon 06:00 Drive", "Mon 10:00 Break", "Mon 10:20 Drive", "Mon 14:20 Break", "Mon 14:40 Drive", "Mon 18:40 End"],
        Timeline(Under(DriverHoursPreset.Cn), At("A", 720)));

    [Fact]
    public void Solve_FieldBesideAPreset_OverridesOnlyItself() => Assert.Equal(
        ["Mon 06:00 Drive", "Mon 10:30 Break", "Mon 11:30 Drive", "Mon 12:00 End"],
        Timeline(Eu with { DriverHours = Eu.DriverHours! with { BreakMinutes = 60 } }, At("A", 300)));

    [Fact]
    public void Solve_UnloadingWouldOverrunTheDay_RestsFirst() => Assert.Equal(
        ["Mon 06:00 Load", "Mon 14:00 Drive", "Mon 18:00 Rest", "Tue 05:00 Unload", "Tue 06:01 End"],
        Timeline(Eu with { LoadingMinutes = 480 }, At("A", 240) with { ServiceMinutes = 61 }));

    // The driver has five hours at the wheel left when the rest begins, but after B there is no time for one.
    [Fact]
    public void Solve_LaterWindowsLeaveNoTimeForARest_RestsEarly() => Assert.Equal(
        [
            "Mon 06:00 Drive", "Mon 07:00 Unload", "Mon 08:00 Drive", "Mon 11:00 Rest",
            "Mon 22:00 Drive", "Tue 02:30 Break", "Tue 03:15 Drive", "Tue 04:15 End",
        ],
        Timeline(Eu, Due("A", 60, Time(7)) with { ServiceMinutes = 60 }, Due("B", 240, Time(22)), Due("C", 570, Time(4, 15, day: 1))));

    [Fact]
    public void Solve_PlaceOpensAfterTheRest_RestsLongerSoThatTheNextDayIsLongEnough() => Assert.Equal(
        [
            "Mon 06:00 Drive", "Mon 10:30 Break", "Mon 11:15 Drive", "Mon 15:45 Rest",
            "Tue 11:00 Drive", "Tue 12:00 Unload", "Tue 16:00 End",
        ],
        Timeline(Eu, Due("A", 540, Time(15, 45)), Due("B", 600, Time(12, day: 1)) with { ServiceMinutes = 240 }));

    [Fact]
    public void Solve_WaitingAtTheGateWouldOverrunTheDay_SetsOffLater() => Assert.Equal(
        ["Mon 17:00 Drive", "Mon 19:00 Unload", "Mon 20:00 End"], Timeline(Eu, Due("A", 120, Time(19)) with { ServiceMinutes = 60 }));

    [Fact]
    public void Solve_WaitingAtTheGateWouldOverrunMaxMinutes_SetsOffLater() =>
        Assert.Equal(["Mon 10:00 Drive", "Mon 12:00 End"], Timeline(TruckType with { MaxMinutes = 120 }, Due("A", 120, Time(12))));

    [Fact]
    public void Solve_TypeWithNoRuleOfTime_LeavesAtTheDepartureAndWaitsAtTheGate() =>
        Assert.Equal(["Mon 06:00 Drive", "Mon 18:00 Wait", "Tue 12:00 End"], Timeline(TruckType, Due("A", 720, Time(12, day: 1))));

    [Fact]
    public void Solve_HalfAnHourOfUnloadingInTheUs_CountsAsTheBreak() => Assert.Equal(
        ["Mon 06:00 Drive", "Mon 13:00 Unload", "Mon 13:30 Drive", "Mon 16:30 End"],
        Timeline(Under(DriverHoursPreset.Us), At("A", 420) with { ServiceMinutes = 30 }, At("B", 600)));

    [Fact]
    public void Solve_AnHourOfUnloadingInTheEu_IsNoBreak() => Assert.Equal(
        ["Mon 06:00 Drive", "Mon 10:00 Unload", "Mon 11:00 Drive", "Mon 11:30 Break", "Mon 12:15 Drive", "Mon 12:45 End"],
        Timeline(Eu, At("A", 240) with { ServiceMinutes = 60 }, At("B", 300)));

    [Fact]
    public void Solve_MatrixMarksNoWayByAVastDistance_LeavesOnlyThatOrder()
    {
        var site = Matrix([0, 60, 99_999_999], [60, 0, 99_999_999], [99_999_999, 99_999_999, 0]).Fleet(Eu);

        var plan = Request(site, Order("A"), Order("B")).Solve();

        Assert.Equal("B", Assert.Single(plan.Unassigned).Destination);
        Assert.Equal(Time(7), Assert.Single(plan.Trips).Timeline![^1].To);
    }

    private static Location Due(string id, double x, DateTimeOffset exactly) => At(id, x) with { Windows = [Between(exactly, exactly)] };

    private static string[] Timeline(VehicleType type, params Location[] places) =>
        Request(Plane(places).Fleet(type with { Available = 1 }), [.. places.Select(place => Order(place.Id))]).Solve().Timeline();
}
