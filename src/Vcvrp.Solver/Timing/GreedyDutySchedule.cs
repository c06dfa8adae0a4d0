using Vcvrp.Contracts;

namespace Vcvrp.Solver.Timing;

/// <summary>Schedules a duty a trip at a time, and decides before each whether the driver goes on or ends the day.</summary>
internal static class GreedyDutySchedule
{
    /// <returns>Null if it finds no lawful schedule.</returns>
    public static DriverLabel? Of(Itinerary duty, TimeRules rules, bool recordsSteps = false)
    {
        // A day that ends between two trips is not paid for, but the time that it loses may be missed later.
        var thrifty = Work(duty, rules, losesTimeToSave: true, recordsSteps, out var hasLostTime);
        var eager = hasLostTime ? Work(duty, rules, losesTimeToSave: false, recordsSteps, out _) : null;
        return thrifty is null || eager?.Cost(rules) <= thrifty.Value.Cost(rules) ? eager : thrifty;
    }

    private static DriverLabel? Work(Itinerary duty, TimeRules rules, bool losesTimeToSave, bool recordsSteps, out bool hasLostTime)
    {
        var driver = DriverLabel.Free(duty.Driver!.Value, rules, recordsSteps);
        hasLostTime = false;
        for (int first = 0, end; first < duty.Stops.Length; first = end)
        {
            for (end = first + 1; end < duty.Stops.Length && !duty.Stops[end].IsLoading; end++)
            {
            }

            var atOnce = driver.ForNextTrip(rules, TripActivity.Wait);
            var isLawful = GreedySchedule.Work(ref atOnce, duty, first, end, rules) == 0;
            if (rules.HasRests && !driver.IsRested && (!isLawful || atOnce.Now.Time - driver.Now.Time >= rules.Rest))
            {
                var rested = driver.ForNextTrip(rules, TripActivity.Rest);
                if (GreedySchedule.Work(ref rested, duty, first, end, rules) == 0)
                {
                    var (saving, isLater) = (atOnce.Cost(rules) - rested.Cost(rules), rested.Now.Time > atOnce.Now.Time);
                    var isBetter = saving > 0 ? losesTimeToSave || !isLater : saving == 0 && rested.Now.Time < atOnce.Now.Time;
                    hasLostTime |= isLawful && isBetter && isLater;
                    (atOnce, isLawful) = (isBetter || !isLawful ? rested : atOnce, true);
                }
            }

            if (!isLawful)
            {
                return null;
            }

            driver = atOnce;
        }

        return driver;
    }
}
