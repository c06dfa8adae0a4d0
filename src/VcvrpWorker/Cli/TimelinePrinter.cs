using Vcvrp.Contracts;

namespace VcvrpWorker.Cli;

/// <summary>A trip's times by the site's clocks: its start and end, its empty runs, and its breaks and rests.</summary>
internal sealed class TimelinePrinter(SiteClock? clock, Func<string, string> nameOf)
{
    public string Time(DateTimeOffset time) => $"{clock?.Show(time) ?? time:ddd dd MMM HH:mm}";

    /// <summary>The lines that go before each stop, by its index. Those after the last stop have the next index.</summary>
    public ILookup<int, string> LinesByLeg(Trip trip) =>
        Events(trip, trip.Timeline ?? []).ToLookup(line => line.Leg, line => $"{Time(line.At)}  {line.What}");

    private static string Length(TimelineEntry entry) => Math.DivRem((long)Math.Round((entry.To - entry.From).TotalMinutes), 60) switch
    {
        (0, var minutes) => $"{minutes} min",
        (var hours, 0) => $"{hours} h",
        var (hours, minutes) => $"{hours} h {minutes} min",
    };

    private IEnumerable<(int Leg, DateTimeOffset At, string What)> Events(Trip trip, IReadOnlyList<TimelineEntry> timeline)
    {
        // What the next drive is called, if it is not just one more.
        var (leg, departure) = (0, (string?)(trip.Start is { } start ? $"set off empty from {nameOf(start)}" : "set off"));
        foreach (var entry in timeline)
        {
            var what = entry.Activity switch
            {
                TripActivity.Load when trip.Depot is { } depot => $"start loading at {nameOf(depot)}",
                TripActivity.Load when entry.To > entry.From => "start loading",
                TripActivity.Drive => departure,
                TripActivity.Break => $"break of {Length(entry)}",
                TripActivity.Rest => $"rest of {Length(entry)}",
                _ => null,
            };
            if (what is not null)
            {
                yield return (leg, entry.From, what);
            }

            leg += entry.Activity == TripActivity.Unload ? 1 : 0;
            departure = entry.Activity switch
            {
                TripActivity.Load => "set off",
                TripActivity.Unload when leg == trip.Stops.Count && trip.End is not null => "set off empty",
                TripActivity.Drive => null,
                _ => departure,
            };
        }

        if (timeline is [.., var last])
        {
            yield return (leg, last.To, trip.End is { } end ? $"end at {nameOf(end)}" : "end");
        }
    }
}
