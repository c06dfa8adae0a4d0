using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <summary>When a driver is free to begin a duty, and what the trips before it have used of the day.</summary>
/// <param name="From">The earliest start of any work.</param>
/// <param name="DayBegan">Null for a rested driver.</param>
/// <param name="DrivenSinceBreak">Milliseconds.</param>
/// <param name="DrivenToday">Likewise.</param>
internal readonly record struct DriverState(long From, long? DayBegan = null, long DrivenSinceBreak = 0, long DrivenToday = 0)
{
    /// <summary>Timelines are written to the second, so a pause may look this much shorter than it was.</summary>
    private const long Rounding = 2000;

    public static DriverState After(IEnumerable<TimelineEntry> past, TimeRules rules, DateTimeOffset departAt, long notBefore)
    {
        var (driver, drivingEnded) = (default(DriverState), 0L);
        foreach (var work in past.Where(entry => entry.Activity is TripActivity.Drive or TripActivity.Load or TripActivity.Unload))
        {
            var (from, to) = (Measures.Since(departAt, work.From), Measures.Since(departAt, work.To));
            var driving = work.Activity == TripActivity.Drive ? to - from : 0;
            driver = driver.PausedUntil(from, drivingEnded, rules);
            driver = new DriverState(to, driver.DayBegan ?? from, driver.DrivenSinceBreak + driving, driver.DrivenToday + driving);
            drivingEnded = work.Activity == TripActivity.Drive ? to : drivingEnded;
        }

        var free = driver.PausedUntil(Math.Max(driver.From, notBefore), drivingEnded, rules);
        return rules.LimitsDriver ? free : new DriverState(free.From);
    }

    private DriverState PausedUntil(long time, long drivingEnded, TimeRules rules)
    {
        var hasHadBreak = time - (rules.WorkCountsAsBreak ? drivingEnded : From) + Rounding >= rules.Break;
        return time - From + Rounding >= rules.Rest
            ? new DriverState(time)
            : this with { From = time, DrivenSinceBreak = hasHadBreak ? 0 : DrivenSinceBreak };
    }
}
