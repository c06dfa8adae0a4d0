namespace Vcvrp.Solver.Timing;

/// <summary>
/// Pauses only when a limit is reached or there is a wait anyway. That is lawful for most trips that can be, and it says by about
/// how much the others miss.
/// </summary>
internal static class GreedySchedule
{
    /// <returns>The time warp is 0 exactly if this schedule keeps every rule.</returns>
    public static (DriverLabel End, long TimeWarp) Of(Itinerary trip, TimeRules rules)
    {
        var driver = DriverLabel.Loaded(trip);
        var timeWarp = Excess(trip.Loading, rules.DailySpan) + Work(ref driver, trip, 0, trip.Stops.Length, rules);
        return (driver, timeWarp);
    }

    /// <summary>Serves the stops from one up to another, and after the last of all drives home.</summary>
    /// <returns>The time warp.</returns>
    public static long Work(ref DriverLabel driver, Itinerary trip, int first, int end, TimeRules rules)
    {
        var (latestEnd, timeWarp) = (rules.LatestEnd(trip.Ready), 0L);
        for (var stop = first; stop < end; stop++)
        {
            timeWarp += Drive(ref driver, trip.Stops[stop].Drive, rules, latestEnd);
            timeWarp += Unload(ref driver, trip, stop, rules);
        }

        timeWarp += end == trip.Stops.Length ? Drive(ref driver, trip.DriveHome, rules, latestEnd) : 0;
        return timeWarp + Excess(driver.Now.Duration, rules.MaxDuration) + Excess(driver.Now.Time, latestEnd);
    }

    private static long Excess(long value, long limit) => Math.Max(0, value - limit);

    /// <returns>The driving that no pause would allow in time.</returns>
    private static long Drive(ref DriverLabel driver, long leg, TimeRules rules, long latestEnd)
    {
        if (leg > 0 && rules.WorkCountsAsBreak && driver.DrivenSinceBreak > 0 && driver.Now.Time >= driver.BreakEnds.Time)
        {
            driver.CompleteBreak(rules);
        }

        driver.DrivingAhead = leg;
        for (driver.DriveOn(rules); driver.DrivingAhead > 0 && driver.Now.Time <= latestEnd; driver.DriveOn(rules))
        {
            if (driver.BreakHelps(rules))
            {
                driver.TakeBreak(rules);
            }
            else if (rules.HasRests)
            {
                driver.TakeRest(rules);
            }
            else
            {
                break;
            }
        }

        return driver.DrivingAhead;
    }

    /// <returns>By how much it is late, or overruns the day.</returns>
    private static long Unload(ref DriverLabel driver, Itinerary trip, int stop, TimeRules rules)
    {
        ref readonly var terms = ref trip.Stops[stop];
        var slot = trip.FirstSlot(stop, driver.Now.Time);
        if (slot is { Open: var start })
        {
            // Where duration matters, a later start is the better use of a wait.
            var wait = rules.DurationMatters ? start - driver.LatestTripStart - driver.Now.Duration : start - driver.Now.Time;
            if (rules.HasRests && (wait >= rules.Rest || driver.SpanAfter(start, terms.Service) > rules.DailySpan))
            {
                driver.TakeRest(rules);
                slot = trip.FirstSlot(stop, driver.Now.Time);
            }
            else if (wait >= rules.Break && driver.Now.Span + rules.Break + terms.Service <= rules.DailySpan)
            {
                driver.TakeBreak(rules);
            }
        }

        long timeWarp = 0;
        if (slot is null)
        {
            var latest = Math.Clamp(terms.Place.LatestArrival(terms.Due), 0, driver.Now.Time);
            (timeWarp, slot) = (Math.Max(1, driver.Now.Time - latest), new Slot(latest, latest, 0));
            driver.WarpTo(latest);
        }

        driver.Unload(slot.Value, terms.Service);
        return timeWarp + Excess(driver.Now.Span, rules.DailySpan);
    }
}
