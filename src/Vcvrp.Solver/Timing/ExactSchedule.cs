using System.Runtime.InteropServices;
using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <summary>
/// Finds a lawful schedule whenever there is one, by labelling. A pause loses nothing by being put off, so it is enough to try one
/// where a limit is reached and where a window has yet to open. Not thread-safe.
/// </summary>
internal sealed class ExactSchedule
{
    private readonly List<DriverLabel> arrived = [];
    private readonly List<Outlook> outlooks = [];
    private List<DriverLabel> leaving = [];
    private List<DriverLabel> rested = [];
    private TimeRules rules = TimeRules.None;
    private Dominance dominance;
    private double mostCost;
    private bool tracksDuration;
    private bool paysPauses;

    /// <returns>The driver at the end of the trip; null if no schedule meets the goal.</returns>
    public DriverLabel? Find(Itinerary trip, TimeRules timeRules, in ScheduleGoal goal)
    {
        (rules, mostCost) = (timeRules, goal.MostCost is { } cost ? cost + Tolerance(cost) : double.PositiveInfinity);
        tracksDuration = goal.MinimisesDuration || (goal.MostCost is null ? rules.MaxDuration < Measures.Unlimited : rules.DurationMatters);
        paysPauses = trip.Driver is null || !rules.TimesEachTrip;
        dominance = new Dominance(rules, byCost: goal.MostCost is not null, tracksDuration);
        LookAhead(trip, Math.Min(goal.LatestEnd, rules.LatestEnd(trip.Ready)));

        leaving.Clear();
        if (trip.Loading <= rules.DailySpan)
        {
            var records = goal.RecordsSteps;
            leaving.Add(trip.Driver is { } free ? DriverLabel.Free(free, rules, records) : DriverLabel.Loaded(trip, records));
        }

        for (var stop = 0; stop < trip.Stops.Length; stop++)
        {
            if (trip.Stops[stop].IsLoading)
            {
                BeginTrip(byCost: goal.MostCost is not null);
            }

            Drive(trip.Stops[stop].Drive, outlooks[stop]);
            foreach (ref readonly var driver in CollectionsMarshal.AsSpan(arrived))
            {
                Unload(driver, trip, stop);
            }
        }

        Drive(trip.DriveHome, outlooks[^1]);
        return Best(byCost: goal.MostCost is not null);
    }

    private static double Tolerance(double cost) => 1e-9 + 1e-12 * cost;

    /// <summary>What a driver who never pauses would have to meet at each stop, and at the end.</summary>
    private void LookAhead(Itinerary trip, long latestEnd)
    {
        CollectionsMarshal.SetCount(outlooks, trip.Stops.Length + 1);
        var (next, drive) = (outlooks[^1] = new Outlook(latestEnd, 0, 0), trip.DriveHome);
        for (var stop = trip.Stops.Length - 1; stop >= 0; stop--)
        {
            ref readonly var terms = ref trip.Stops[stop];
            var latest = terms.Place.LatestArrival(Math.Min(terms.Due, next.Latest - drive - terms.Service));
            outlooks[stop] = next = new Outlook(latest, next.WorkAhead + drive + terms.Service, next.DrivingAhead + drive);
            drive = terms.Drive;
        }
    }

    private bool IsHopeless(in DriverLabel driver, in Outlook outlook)
    {
        var (leg, today) = (driver.DrivingAhead, driver.DrivenToday);
        var toGo = leg + outlook.WorkAhead + rules.LeastResting(today, leg + outlook.DrivingAhead);
        var paid = paysPauses ? toGo : leg + outlook.WorkAhead;
        return driver.Now.Time + leg + rules.LeastResting(today, leg) > outlook.Latest
            || driver.Now.Time + toGo > outlooks[^1].Latest
            || driver.Now.Duration + toGo > rules.MaxDuration
            || driver.SettledCost + rules.CostPerMillisecond * (driver.Now.Duration + paid) > mostCost;
    }

    /// <summary>A pause between two trips is not paid, so where hours have a price it may be worth taking early.</summary>
    private void BeginTrip(bool byCost)
    {
        arrived.Clear();
        arrived.AddRange(leaving);
        leaving.Clear();
        var pausesEarly = byCost && rules is { CostPerMillisecond: > 0, TimesEachTrip: true };
        foreach (ref readonly var driver in CollectionsMarshal.AsSpan(arrived))
        {
            leaving.Add(driver.ForNextTrip(rules, TripActivity.Wait));
            if (pausesEarly && rules.HasBreaks && driver.DrivenSinceBreak > 0)
            {
                leaving.Add(driver.ForNextTrip(rules, TripActivity.Break));
            }

            if (pausesEarly && rules.HasRests && !driver.IsRested)
            {
                leaving.Add(driver.ForNextTrip(rules, TripActivity.Rest));
            }
        }
    }

    /// <summary>Takes every driver who is leaving to the end of the leg, a day at a time.</summary>
    private void Drive(long leg, in Outlook outlook)
    {
        arrived.Clear();
        rested.Clear();
        foreach (ref var driver in CollectionsMarshal.AsSpan(leaving))
        {
            driver.DrivingAhead = leg;
            DriveForADay(driver, outlook);
            if (leg > 0 && rules.WorkCountsAsBreak && driver.DrivenSinceBreak > 0)
            {
                driver.CompleteBreak(rules);
                DriveForADay(driver, outlook);
            }
        }

        for (leaving.Clear(); rested.Count > 0; leaving.Clear())
        {
            (leaving, rested) = (rested, leaving);
            foreach (ref readonly var driver in CollectionsMarshal.AsSpan(leaving))
            {
                DriveForADay(driver, outlook);
            }
        }
    }

    /// <summary>Where a break is due the driver may end the day instead, which spares the break.</summary>
    private void DriveForADay(DriverLabel driver, in Outlook outlook)
    {
        for (driver.DriveOn(rules); !IsHopeless(driver, outlook); driver.DriveOn(rules))
        {
            if (driver.DrivingAhead == 0)
            {
                dominance.Add(arrived, driver);
                return;
            }

            if (rules.HasRests)
            {
                var nextDay = driver;
                nextDay.TakeRest(rules);
                dominance.Add(rested, nextDay);
            }

            if (!driver.BreakHelps(rules))
            {
                return;
            }

            driver.TakeBreak(rules);
        }
    }

    private void Unload(in DriverLabel driver, Itinerary trip, int stop)
    {
        var (service, outlook) = (trip.Stops[stop].Service, outlooks[stop]);
        var lastUseful = outlook.Latest;
        for (var next = trip.FirstSlot(stop, driver.Now.Time); next is { } slot && slot.Open <= lastUseful;)
        {
            slot = slot with { Close = Math.Min(slot.Close, outlook.Latest) };
            var (waits, isServed) = (slot.Open > driver.Now.Time, TryUnload(driver, slot, service, outlook));
            if (waits && rules is { HasBreaks: true, WorkCountsAsBreak: false } && driver.DrivenSinceBreak > 0)
            {
                var paused = driver;
                paused.TakeBreak(rules);
                TryUnload(paused, slot, service, outlook);
            }

            if ((waits || !isServed) && rules.HasRests)
            {
                var paused = driver;
                paused.TakeRest(rules);
                TryUnload(paused, slot, service, outlook);
            }

            lastUseful = isServed && !tracksDuration ? Math.Min(lastUseful, slot.Open + LongestUsefulPause()) : lastUseful;
            next = trip.FirstSlot(stop, slot.Close + 1);
        }
    }

    /// <summary>A driver who unloads this much sooner than another can pause until then, and be at least as fresh.</summary>
    private long LongestUsefulPause() =>
        rules.HasRests || rules.DailySpan < Measures.Unlimited ? rules.Rest : rules.HasBreaks ? rules.Break : 0;

    /// <returns>Whether the slot and the day's span allow it.</returns>
    private bool TryUnload(DriverLabel driver, in Slot slot, long service, in Outlook outlook)
    {
        if (driver.Now.Time > slot.Close || driver.SpanAfter(slot.Open, service) > rules.DailySpan)
        {
            return false;
        }

        driver.Unload(slot, service);
        if (!IsHopeless(driver, outlook with { Latest = outlook.Latest + service, WorkAhead = outlook.WorkAhead - service }))
        {
            dominance.Add(leaving, driver);
        }

        return true;
    }

    private DriverLabel? Best(bool byCost)
    {
        DriverLabel? best = null;
        foreach (var driver in arrived)
        {
            if (best is not { } other)
            {
                best = driver;
                continue;
            }

            var saving = byCost ? other.Cost(rules) - driver.Cost(rules) : 0;
            best = (Math.Abs(saving) <= Tolerance(other.Cost(rules)) ? IsPreferred(driver, other) : saving > 0) ? driver : best;
        }

        return best;
    }

    /// <summary>The first to end, then the shortest. But a driver would sooner take a break and drive on than rest at noon.</summary>
    private bool IsPreferred(in DriverLabel one, in DriverLabel other)
    {
        var longer = one.Now.Duration - other.Now.Duration;
        var isAboutAsLong = rules.HasBreaks && Math.Abs(longer) <= rules.Break && one.DrivenToday != other.DrivenToday;
        return one.Now.Time != other.Now.Time ? one.Now.Time < other.Now.Time
            : isAboutAsLong ? one.DrivenToday < other.DrivenToday
            : longer < 0;
    }

    /// <param name="Latest">The last start of unloading, or the last end of the trip.</param>
    /// <param name="WorkAhead">The driving and unloading from that start on.</param>
    /// <param name="DrivingAhead">The driving alone.</param>
    private readonly record struct Outlook(long Latest, long WorkAhead, long DrivingAhead);
}
