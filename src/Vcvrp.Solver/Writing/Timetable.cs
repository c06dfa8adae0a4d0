using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>A tour's schedule by the calendar, to the second, and what its hours and its late units cost as written.</summary>
internal sealed class Timetable
{
    /// <summary>Times are written to the second, so anything closer than this to a due time is on time.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private readonly Problem problem;
    private readonly Tour tour;
    private readonly Dictionary<string, DateTimeOffset> arrivals = [];

    public Timetable(Problem problem, Tour tour, long start, IEnumerable<(TripActivity Activity, long Until)> activities)
    {
        (this.problem, this.tour) = (problem, tour);
        var now = problem.Calendar.At(start);
        foreach (var (activity, until) in activities)
        {
            var entry = new TimelineEntry { Activity = activity, From = now, To = now = problem.Calendar.At(until) };
            if (activity is TripActivity.Load or TripActivity.Unload)
            {
                AddWork(entry);
            }
            else if (entry.To > entry.From)
            {
                Timeline.Add(entry);
            }
        }
    }

    public List<TimelineEntry> Timeline { get; } = [];

    public double HoursCost => (tour.Type.Source.CostPerHour ?? 0) * (Timeline[^1].To - Timeline[0].From).TotalHours;

    /// <summary>In a problem with no duties.</summary>
    /// <exception cref="InvalidOperationException">The tour has no lawful schedule.</exception>
    public static Timetable Of(Problem problem, Tour tour, int[] reloads) =>
        problem.Scheduler.Schedule(tour.Type, tour.CargoByStop(problem), reloads) is { } schedule
            ? new Timetable(problem, tour, schedule.Start, schedule.Activities())
            : throw new InvalidOperationException($"A trip of '{tour.Type.Source.Id}' has no lawful schedule.");

    public DateTimeOffset ArrivalAt(int place) => arrivals[problem.Places[place].Id];

    public bool IsLate(LoadRow row) =>
        problem.Orders.Find(row)?.Source is { LateCost: not null, DueBy: { } due } && arrivals[row.Destination] - due > Grace;

    public double LateCost(IEnumerable<LoadRow> load) =>
        load.Where(IsLate).Sum(row => problem.Orders.Find(row)!.Source.LateCost!.Value * row.Quantity);

    /// <summary>Loading and unloading are listed even when they take no time.</summary>
    private void AddWork(TimelineEntry entry)
    {
        var place = problem.Places[entry.Activity == TripActivity.Load ? tour.Depot : tour.Stops[arrivals.Count]];
        Timeline.Add(entry with { Location = place.Id });
        if (entry.Activity == TripActivity.Unload)
        {
            arrivals[place.Id] = entry.From;
        }
    }
}
