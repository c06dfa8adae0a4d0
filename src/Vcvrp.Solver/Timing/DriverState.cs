using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <summary>When a driver is free to begin a duty, and what the trips before it have used of the day.</summary>
/// <param name="From">The earliest start of any work.</param>
/// <param name="DayBegan">Null for a rested driver.</param>
/// <param name="DrivenSinceBreak">Milliseconds.</param>
/// <param name="DrivenToday">Likewise.</param>
/// <param name="OffTheWheel">How long it has been since the driver drove, today.</param>
internal readonly record struct DriverState(
    long From, long? DayBegan = null, long DrivenSinceBreak = 0, long DrivenToday = 0, long OffTheWheel = 0)
{
    /// <summary>Timelines are written to the second, so a pause may look this much shorter than it was.</summary>
    private const long Rounding = 2000;

    public static DriverState After(IEnumerable<TimelineEntry> past, TimeRules rules, DateTimeOffset departAt, long notBefore)
    {
        var driver = default(DriverState);
        foreach (var work in past.Where(entry => entry.Activity is TripActivity.Drive or TripActivity.Load or TripActivity.Unload))
        {
            var (from, to) = (Measures.Since(departAt, work.From), Measures.Since(departAt, work.To));
            driver = driver.PausedUntil(from, rules);
            driver = work.Activity == TripActivity.Drive
                ? new DriverState(to, driver.DayBegan ?? from, driver.DrivenSinceBreak + to - from, driver.DrivenToday + to - from)
                : driver with { From = to, DayBegan = driver.DayBegan ?? from, OffTheWheel = driver.OffTheWheel + to - from };
        }

        var free = driver.PausedUntil(Math.Max(driver.From, notBefore), rules);
        return rules.LimitsDriver ? free : new DriverState(free.From);
    }

    private DriverState PausedUntil(long time, TimeRules rules)
    {
        var pause = time - From;
        var hasHadBreak = pause + (rules.WorkCountsAsBreak ? OffTheWheel : 0) + Rounding >= rules.Break;
        return DayBegan is null || pause + Rounding >= rules.Rest
            ? new DriverState(time)
            : this with { From = time, DrivenSinceBreak = hasHadBreak ? 0 : DrivenSinceBreak, OffTheWheel = OffTheWheel + pause };
    }
}
