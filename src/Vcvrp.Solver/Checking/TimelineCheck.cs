using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>A timeline gives each leg, the loading and each stop the time that it takes. It may pause anywhere.</summary>
internal sealed class TimelineCheck(TripClock clock, FaultList faults)
{
    /// <summary>A span of time has two ends, and each may be rounded.</summary>
    public const double SpanTolerance = 2 * TripClock.Tolerance;

    /// <summary>Returns when unloading starts at each stop, or null if the timeline does not follow the stops.</summary>
    public double[]? Check(
        Trip trip, IReadOnlyList<TimelineEntry> timeline, TripEnds ends, ReadOnlySpan<Drive> legs, double loadingMinutes,
        double[] stopMinutes)
    {
        var (depot, runIn) = (ends.Depot, ends.RunIn == 0 ? 0 : legs[0].Minutes);
        legs = legs[ends.RunIn..];
        CheckContinuity(trip, timeline);
        if (!FollowsStops(trip, depot, timeline))
        {
            return null;
        }

        double[] starts = new double[trip.Stops.Count];
        double driven = 0;
        var stop = 0;
        foreach (var entry in timeline)
        {
            var seconds = (entry.To - entry.From).TotalSeconds;
            switch (entry.Activity)
            {
                case TripActivity.Drive:
                    driven += seconds;
                    break;
                case TripActivity.Load:
                    Compare(trip, "driving before it loads at", depot, driven, runIn, SpanTolerance);
                    Compare(trip, "loading at", depot, seconds, loadingMinutes, TripClock.Tolerance);
                    driven = 0;
                    break;
                case TripActivity.Unload:
                    Compare(trip, "driving to", entry.Location!, driven, legs[stop].Minutes, SpanTolerance);
                    Compare(trip, "unloading at", entry.Location!, seconds, stopMinutes[stop], TripClock.Tolerance);
                    starts[stop++] = clock.Seconds(entry.From);
                    driven = 0;
                    break;
            }
        }

        var homeward = stop < legs.Length ? legs[stop].Minutes : 0;
        Compare(trip, "driving on from", stop > 0 ? trip.Stops[^1].Location : depot, driven, homeward, SpanTolerance);
        return starts;
    }

    private void CheckContinuity(Trip trip, IReadOnlyList<TimelineEntry> timeline)
    {
        var now = clock.Seconds(timeline[0].From);
        if (now < -TripClock.Tolerance)
        {
            faults.Add(trip, $"its timeline starts at {clock.Text(now)}, before the departAt of {clock.Text(0)}");
        }

        foreach (var (index, entry) in timeline.Index())
        {
            double from = clock.Seconds(entry.From), to = clock.Seconds(entry.To);
            if (Math.Abs(from - now) > TripClock.Tolerance)
            {
                faults.Add(trip, $"timeline[{index}] starts at {clock.Text(from)}, but the entry before it ends at {clock.Text(now)}");
            }

            if (to < from)
            {
                faults.Add(trip, $"timeline[{index}] ends at {clock.Text(to)}, before it starts at {clock.Text(from)}");
            }

            if (!Enum.IsDefined(entry.Activity))
            {
                faults.Add(trip, $"timeline[{index}] has no known activity");
            }

            now = to;
        }
    }

    private bool FollowsStops(Trip trip, string depot, IReadOnlyList<TimelineEntry> timeline)
    {
        var due = trip.Stops.Select(stop => (TripActivity.Unload, (string?)stop.Location)).Prepend((TripActivity.Load, depot));
        var handling = timeline.Where(entry => entry.Activity is TripActivity.Load or TripActivity.Unload);
        if (handling.Select(entry => (entry.Activity, entry.Location)).SequenceEqual(due))
        {
            return true;
        }

        var stops = string.Join(", ", trip.Stops.Select(stop => $"'{stop.Location}'"));
        faults.Add(trip, $"its timeline must load at '{depot}' and then unload at {stops}, once each and in that order");
        return false;
    }

    private void Compare(Trip trip, string activity, string place, double seconds, double minutesDue, double tolerance)
    {
        if (Math.Abs(seconds - (minutesDue * 60)) > tolerance)
        {
            faults.Add(trip, $"its timeline has {seconds / 60:0.##} minutes of {activity} '{place}', and should have {minutesDue:0.##}");
        }
    }
}
