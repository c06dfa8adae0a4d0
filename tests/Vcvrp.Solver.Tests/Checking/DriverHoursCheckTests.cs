using System.Globalization;
using Vcvrp.Solver.Checking;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Checking;

public sealed class DriverHoursCheckTests
{
    private const DriverHoursPreset Eu = DriverHoursPreset.Eu, Us = DriverHoursPreset.Us, Cn = DriverHoursPreset.Cn;

    [Theory]
    [InlineData(Eu, "drive 270, wait 20, break 25, drive 270")]
    [InlineData(Eu, "drive 100, wait 45, unload 30, drive 270")]
    [InlineData(Eu, "wait 300, load 195, drive 270, break 45, drive 270, wait 600")]
    [InlineData(Eu, "load 0, rest 660, drive 270, break 240, drive 270")]
    [InlineData(Us, "drive 480, wait 10, unload 10, wait 10, drive 180, rest 600, drive 480")]
    [InlineData(Cn, "drive 240, break 20, drive 240, break 20, drive 240, break 20, drive 240")]
    public void Check_LawfulDay_FindsNoFault(DriverHoursPreset preset, string activities) => Assert.Empty(Check(preset, activities));

    [Theory]
    [InlineData(Eu, "drive 301", "drives 301 minutes by 2030-01-07T11:01:00+01:00 with no break of 45; the limit is 270")]
    [InlineData(Eu, "drive 200, break 15, drive 70, break 30, drive 1", "drives 271 minutes")]
    [InlineData(Eu, "drive 270, rest 44, drive 1", "drives 271 minutes")]
    [InlineData(Eu, "drive 270, unload 60, drive 1", "drives 271 minutes")]
    [InlineData(Eu, "drive 270, wait 30, unload 0, wait 30, drive 1", "drives 271 minutes")]
    [InlineData(Eu, "load 0, wait 600, drive 181", "is on duty for 781 minutes")]
    [InlineData(Eu, "drive 200, wait 581, unload 0", "is on duty for 781 minutes")]
    [InlineData(Us, "drive 480, unload 29, drive 1", "with no break of 30; the limit is 480")]
    [InlineData(Us, "drive 400, break 30, drive 261", "with no rest of 600; the limit is 660")]
    [InlineData(Us, "drive 10, unload 600, drive 231", "with no rest of 600; the limit is 840")]
    [InlineData(Cn, "drive 240, unload 30, wait 19, drive 1", "with no break of 20; the limit is 240")]
    public void Check_Breach_IsReportedOnceWithItsFigures(DriverHoursPreset preset, string activities, string says) =>
        Assert.Contains(says, Assert.Single(Check(preset, activities)), StringComparison.Ordinal);

    private static IReadOnlyList<string> Check(DriverHoursPreset preset, string activities)
    {
        var (faults, now) = (new FaultList(), Departure);
        TimelineEntry[] timeline = [.. activities.Split(", ").Select(activity => activity.Split(' ')).Select(words => new TimelineEntry
        {
            Activity = Enum.Parse<TripActivity>(words[0], ignoreCase: true),
            From = now,
            To = now = now.AddMinutes(int.Parse(words[1], CultureInfo.InvariantCulture)),
        })];
        var trip = new Trip { TripId = "T1", VehicleType = "truck", Distance = 0, Stops = [], Load = [], Timeline = timeline };

        new DriverHoursCheck(new TripClock(Departure, null), faults).Check(new() { Preset = preset }, [], [trip]);
        return faults.All;
    }
}
