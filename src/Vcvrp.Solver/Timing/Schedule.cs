using Vcvrp.Contracts;

namespace Vcvrp.Solver.Timing;

/// <summary>Gives a label's steps their times. Every unloading is as early as the rules and the cost allow.</summary>
internal sealed class Schedule
{
    private readonly TimeRules rules;
    private readonly List<Step> steps = [];
    private readonly long[] starts;
    private readonly long mostDuration;

    /// <param name="end">With its steps recorded.</param>
    /// <param name="rules">Those that it keeps.</param>
    /// <param name="mayStartLater">To set off later, and rest longer, rather than wait at a gate.</param>
    public Schedule(in DriverLabel end, TimeRules rules, bool mayStartLater)
        : this(end, rules, rules.CostPerMillisecond > 0 ? end.Now.Duration : rules.MaxDuration)
    {
        if (mayStartLater)
        {
            ArriveJustInTime();
        }
    }

    private Schedule(in DriverLabel end, TimeRules rules, long mostDuration)
    {
        (this.rules, this.mostDuration) = (rules, mostDuration);
        for (var step = end.Last; step is not null; step = step.Previous)
        {
            steps.Add(step);
        }

        steps.Reverse();
        starts = [.. steps.Select(step => step.NotBefore)];
        Settle();
    }

    public long Start => starts[0];

    public long End => EndOf(steps.Count - 1);

    /// <summary>When unloading starts at each stop.</summary>
    public long[] Arrivals => [.. starts.Where((_, step) => steps[step].Activity == TripActivity.Unload)];

    /// <summary>Each trip sets off as late as it can without ending later, or if hours are free, without unloading later.</summary>
    public static Schedule OfDuty(in DriverLabel end, Itinerary duty, TimeRules rules)
    {
        var isPriced = rules.CostPerMillisecond > 0;
        var schedule = new Schedule(end, rules, isPriced && !rules.TimesEachTrip ? end.Now.Duration : rules.MaxDuration);
        var steps = schedule.steps;
        int[] stepOf = [.. Enumerable.Range(0, steps.Count).Where(step => steps[step].Activity == TripActivity.Unload)];
        int[] loadings = [.. Enumerable.Range(0, stepOf.Length).Where(stop => duty.Stops[stop].IsLoading)];
        foreach (var (trip, loading) in loadings.Index())
        {
            var previous = trip == 0 ? 0 : stepOf[loading - 1];
            var first = trip == 0 && duty.Driver?.DayBegan is null ? 0 : steps.FindIndex(previous + 1, step => step.IsWork);
            var last = trip + 1 < loadings.Length ? stepOf[loadings[trip + 1] - 1] : steps.Count - 1;
            schedule.PutOff(first, isPriced ? last : stepOf[loading + 1]);
        }

        schedule.ArriveJustInTime();
        return schedule;
    }

    /// <summary>What is done until when, with no gaps. Some entries take no time.</summary>
    public IEnumerable<(TripActivity Activity, long Until)> Activities()
    {
        for (var step = 0; step < steps.Count; step++)
        {
            var (activity, next) = (steps[step].Activity, step + 1 < steps.Count ? starts[step + 1] : End);
            var pauseBegan = activity is TripActivity.Break or TripActivity.Rest ? EndOf(step - 1) : EndOf(step);
            var isRest = next - pauseBegan >= rules.Rest;
            if (!isRest || activity is not (TripActivity.Break or TripActivity.Rest))
            {
                yield return (activity, EndOf(step));
            }

            if (step + 1 < steps.Count && !steps[step + 1].IncludesWork)
            {
                yield return (isRest ? TripActivity.Rest : TripActivity.Wait, next);
            }
        }
    }

    /// <summary>A break that includes work is kept as the moment at which it is complete.</summary>
    private long EndOf(int step) => starts[step] + (steps[step].IncludesWork ? 0 : steps[step].Length);

    private bool Delay(int step, long until)
    {
        var isLater = until > starts[step];
        starts[step] = Math.Max(starts[step], until);
        return isLater;
    }

    private void Settle()
    {
        do
        {
            PushForwards();
        }
        while (DelayLongDays() | Delay(0, End - mostDuration));
    }

    /// <summary>Starts a step as late as it can, by bisection, without moving any before it or any from another on.</summary>
    private void PutOff(int first, int kept)
    {
        long[] before = [.. starts];
        var waits = Enumerable.Range(first, kept - first).Sum(step => starts[step + 1] - EndOf(step));
        var (possible, tooLong) = (0L, waits + 1);
        for (var delay = waits; possible + 1 < tooLong; delay = (possible + tooLong) / 2)
        {
            (possible, tooLong) = Allows(delay) ? (delay, tooLong) : (possible, delay);
        }

        Allows(possible);

        bool Allows(long delay)
        {
            before.CopyTo(starts, 0);
            starts[first] += delay;
            Settle();
            return starts.AsSpan(..first).SequenceEqual(before.AsSpan(..first))
                && starts.AsSpan(kept..).SequenceEqual(before.AsSpan(kept..))
                && Enumerable.Range(first, kept - first).All(step => starts[step] <= steps[step].NotAfter);
        }
    }

    private void PushForwards()
    {
        for (int step = 1, lastDrive = 0; step < steps.Count; step++)
        {
            Delay(step, Math.Max(EndOf(step - 1), steps[step].IncludesWork ? EndOf(lastDrive) + rules.Break : 0));
            lastDrive = steps[step].Activity == TripActivity.Drive ? step : lastDrive;
        }
    }

    /// <returns>Whether any day had to begin later, to end within its span.</returns>
    private bool DelayLongDays()
    {
        var isAnyDelayed = false;
        for (int step = 0, first = 0; step < steps.Count; step++)
        {
            first = steps[step].Activity == TripActivity.Rest ? step + 1 : first;
            if (steps[step].IsWork)
            {
                isAnyDelayed |= Delay(first, EndOf(step) - rules.DailySpan);
            }
        }

        return isAnyDelayed;
    }

    private void ArriveJustInTime()
    {
        for (var step = steps.Count - 1; step > 0; step--)
        {
            ArriveJustInTime(step);
        }
    }

    /// <summary>Moves a wait before an unloading into the last rest on the way there, or to before the start of the trip.</summary>
    private void ArriveJustInTime(int unloading)
    {
        if (steps[unloading].Activity != TripActivity.Unload)
        {
            return;
        }

        var wait = starts[unloading] - EndOf(unloading - 1);
        var next = steps.FindIndex(unloading, step => step.Activity != TripActivity.Unload);
        if (next >= 0 && steps[next].IncludesWork)
        {
            wait = Math.Min(wait, starts[next] - rules.Break - EndOf(unloading - 1));
        }

        var isFirstStop = steps.FindLastIndex(unloading - 1, step => step.Activity == TripActivity.Unload) < 0;
        var before = steps.FindLastIndex(unloading - 1, step => step.Activity is TripActivity.Unload or TripActivity.Rest);
        if (wait > 0 && (isFirstStop || steps[before].Activity == TripActivity.Rest))
        {
            for (var step = isFirstStop ? 0 : before + 1; step < unloading; step++)
            {
                starts[step] += wait;
            }
        }
    }
}
