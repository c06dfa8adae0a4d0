using Vcvrp.Contracts;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Checking;

/// <summary>The driver starts rested, and a pause counts by its length, whatever the timeline calls it.</summary>
internal sealed class DriverHoursCheck(TripClock clock, FaultList faults)
{
    // A day's driving is the sum of several stretches, and each may be rounded.
    private const double SumTolerance = 5 * TripClock.Tolerance;

    /// <summary>Reports only the first breach on a planned trip, since the later ones tend to follow from it.</summary>
    public void Check(DriverHours given, IReadOnlyList<Trip> dispatched, IReadOnlyList<Trip> planned)
    {
        var rules = DriverHoursPresets.Resolve(given);
        double? workEnded = null, drivingEnded = null;
        double dayBegan = 0, drivenSinceBreak = 0, drivenToday = 0;

        foreach (var (trip, work, hasLeft) in Work(dispatched, hasLeft: true).Concat(Work(planned, hasLeft: false)))
        {
            double from = clock.Seconds(work.From), to = clock.Seconds(work.To);
            var breakBegan = rules.WorkCountsAsBreak == true ? drivingEnded : workEnded;
            if (workEnded is null || Lasts(from - workEnded, rules.RestMinutes))
            {
                (dayBegan, drivenSinceBreak, drivenToday) = (from, 0, 0);
            }
            else if (Lasts(from - breakBegan, rules.BreakMinutes))
            {
                drivenSinceBreak = 0;
            }

            workEnded = to;
            if (work.Activity == TripActivity.Drive)
            {
                (drivingEnded, drivenSinceBreak, drivenToday) = (to, drivenSinceBreak + to - from, drivenToday + to - from);
            }

            // A driver whom a dispatched trip took past a limit of driving may still load.
            var drives = work.Activity == TripActivity.Drive && to > from;
            if (!hasLeft
                && ((drives && Exceeds(trip, "drives", drivenSinceBreak, "break", rules.BreakMinutes, rules.DrivingMinutesBeforeBreak, to))
                    || (drives && Exceeds(trip, "drives", drivenToday, "rest", rules.RestMinutes, rules.DailyDrivingMinutes, to))
                    || Exceeds(trip, "is on duty for", to - dayBegan, "rest", rules.RestMinutes, rules.DailySpanMinutes, to)))
            {
                return;
            }
        }

        bool Exceeds(Trip trip, string doing, double seconds, string pause, double? pauseMinutes, double? limit, double by)
        {
            var exceeds = seconds > (limit * 60) + SumTolerance;
            if (exceeds)
            {
                var lacking = pauseMinutes is null ? $"" : (FormattableString)$" with no {pause} of {pauseMinutes}";
                faults.Add(trip, $"{doing} {seconds / 60:0.##} minutes by {clock.Text(by)}{lacking}; the limit is {limit}");
            }

            return exceeds;
        }
    }

    // Loading or unloading is work even where it takes no time: it cuts a pause in two, and it can begin the day.
    private static IEnumerable<(Trip Trip, TimelineEntry Work, bool HasLeft)> Work(IReadOnlyList<Trip> trips, bool hasLeft) =>
        from trip in trips
        from entry in trip.Timeline ?? []
        where entry.Activity is TripActivity.Drive or TripActivity.Load or TripActivity.Unload
        select (trip, entry, hasLeft);

    private static bool Lasts(double? seconds, double? minutes) => seconds >= (minutes * 60) - TripClock.Tolerance;
}
