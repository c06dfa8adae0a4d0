using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <summary>
/// A driver's state after some activities. It stands for every timing of them: the trip and the day may still begin later, up to
/// their latest starts, so that a wait further on becomes a later start or a longer rest.
/// </summary>
internal struct DriverLabel
{
    private Elapsed now;

    public readonly Elapsed Now => now;

    /// <summary>Any later, and a window of this day is missed.</summary>
    public long LatestDayStart { get; private set; }

    public long LatestTripStart { get; private set; }

    public long DrivenSinceBreak { get; private set; }

    public long DrivenToday { get; private set; }

    /// <summary>What is left of the leg.</summary>
    public long DrivingAhead { get; set; }

    /// <summary>Where work counts as a break: when the driver will have been off the wheel for a whole one.</summary>
    public Elapsed BreakEnds { get; private set; }

    /// <summary>Of the late units, and of the hours of earlier trips.</summary>
    public double SettledCost { get; private set; }

    /// <summary>Null unless the steps are recorded.</summary>
    public Step? Last { get; private set; }

    public readonly bool IsRested => now.Span == 0 && LatestDayStart == Measures.Unlimited;

    public static DriverLabel Loaded(Itinerary trip, bool recordsSteps = false) => new()
    {
        now = new Elapsed(trip.Ready + trip.Loading, trip.Loading, trip.Loading),
        LatestDayStart = Measures.Unlimited,
        LatestTripStart = Measures.Unlimited,
        Last = recordsSteps ? new Step(null, TripActivity.Load, trip.Loading, trip.Ready) : null,
    };

    /// <summary>At the start of a duty. A day that has begun cannot begin later.</summary>
    public static DriverLabel Free(in DriverState driver, TimeRules rules, bool recordsSteps)
    {
        var now = new Elapsed(driver.From, driver.From - driver.DayBegan ?? 0, 0);
        return new DriverLabel
        {
            now = now,
            LatestDayStart = driver.DayBegan ?? Measures.Unlimited,
            LatestTripStart = Measures.Unlimited,
            DrivenSinceBreak = driver.DrivenSinceBreak,
            DrivenToday = driver.DrivenToday,
            BreakEnds = rules.WorkCountsAsBreak && driver.DrivenSinceBreak > 0 ? now + (rules.Break - driver.OffTheWheel) : default,
            Last = recordsSteps ? Step.Before(driver) : null,
        };
    }

    /// <summary>The same driver at the start of the next trip, after a pause that neither trip pays for.</summary>
    public readonly DriverLabel ForNextTrip(TimeRules rules, TripActivity pause)
    {
        var next = this;
        if (pause == TripActivity.Rest)
        {
            next.TakeRest(rules);
        }
        else if (pause == TripActivity.Break)
        {
            next.TakeBreak(rules);
        }

        if (rules.TimesEachTrip)
        {
            // The new trip may start late enough for any break under way to be over.
            (next.SettledCost, next.LatestTripStart) = (Cost(rules), Measures.Unlimited);
            (next.now, next.BreakEnds) = (next.now with { Duration = 0 }, next.BreakEnds with { Duration = 0 });
        }

        return next;
    }

    public readonly double Cost(TimeRules rules) => SettledCost + rules.CostPerMillisecond * now.Duration;

    /// <summary>The span of the day after work that starts no earlier than some time.</summary>
    public readonly long SpanAfter(long start, long work) => Math.Max(now.Span, start - LatestDayStart) + work;

    /// <summary>Whether a break would let a driver who has had to stop drive on today.</summary>
    public readonly bool BreakHelps(TimeRules rules) =>
        rules.HasBreaks && DrivenToday < rules.DailyDriving && now.Span + rules.Break < rules.DailySpan;

    /// <summary>Drives to the end of the leg, or until a limit is reached.</summary>
    public void DriveOn(TimeRules rules)
    {
        var allowed = Math.Min(rules.DrivingBeforeBreak - DrivenSinceBreak, rules.DailyDriving - DrivenToday);
        var driving = Math.Min(DrivingAhead, Math.Min(allowed, rules.DailySpan - now.Span));
        if (driving > 0)
        {
            Spend(TripActivity.Drive, driving);
            (DrivingAhead, DrivenSinceBreak, DrivenToday) = (DrivingAhead - driving, DrivenSinceBreak + driving, DrivenToday + driving);
            BreakEnds = rules.WorkCountsAsBreak ? now + rules.Break : default;
        }
    }

    public void TakeBreak(TimeRules rules)
    {
        Spend(TripActivity.Break, rules.Break);
        (DrivenSinceBreak, BreakEnds) = (0, default);
    }

    /// <summary>Pauses for as long as it takes to make a break of the waiting and the work since the last drive.</summary>
    public void CompleteBreak(TimeRules rules)
    {
        now = Elapsed.Max(now, BreakEnds);
        WaitUntil(now.Time);
        (DrivenSinceBreak, BreakEnds) = (0, default);
        Last = Last is null ? null : new Step(Last, TripActivity.Break, rules.Break, IncludesWork: true);
    }

    public void TakeRest(TimeRules rules)
    {
        // A trip that sets off in the middle of a day cannot be put off beyond that day's span.
        LatestTripStart = Math.Min(LatestTripStart, LatestDayStart + rules.DailySpan - now.Duration);
        Spend(TripActivity.Rest, rules.Rest);
        (now, LatestDayStart) = (now with { Span = 0 }, Measures.Unlimited);
        (DrivenSinceBreak, DrivenToday, BreakEnds) = (0, 0, default);
    }

    /// <summary>Starts in a slot that has not closed yet. Loading in a duty is the same to a driver.</summary>
    public void Unload(in Slot slot, long service)
    {
        WaitUntil(slot.Open);
        LatestDayStart = Math.Min(LatestDayStart, slot.Close - now.Span);
        LatestTripStart = Math.Min(LatestTripStart, slot.Close - now.Duration);
        SettledCost += slot.LateCost;
        Spend(TripActivity.Unload, service, slot.Open, slot.Close);
    }

    /// <summary>Sets the clock of a late driver back, to measure the rest of an unlawful trip.</summary>
    public void WarpTo(long time) => now = now with { Time = time };

    private void WaitUntil(long time)
    {
        time = Math.Max(now.Time, time);
        now = new Elapsed(time, Math.Max(now.Span, time - LatestDayStart), Math.Max(now.Duration, time - LatestTripStart));
    }

    private void Spend(TripActivity activity, long length, long notBefore = 0, long notAfter = long.MaxValue)
    {
        now += length;
        if (Last is not null)
        {
            Last = new Step(Last, activity, length, notBefore) { NotAfter = notAfter };
        }
    }
}
