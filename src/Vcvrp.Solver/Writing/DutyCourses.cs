using Vcvrp.Contracts;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Writing;

/// <summary>Shares out a duty's legs and its schedule among its trips. The pauses between two trips belong to neither.</summary>
internal sealed class DutyCourses(Problem problem)
{
    private readonly DutyEvaluator evaluator = new(problem);
    private readonly DutyItinerary itinerary = new(problem);

    /// <param name="tours">Of one vehicle, in order.</param>
    /// <param name="reloads">By tour and stop.</param>
    /// <exception cref="InvalidOperationException">The duty has no lawful schedule.</exception>
    public TripCourse[] Of(Tour[] tours, int[][] reloads)
    {
        var vehicle = tours[0].Vehicle!;
        var duty = new Duty(problem, vehicle).Become(vehicle, tours);
        evaluator.Evaluate(duty);
        var timetables = problem.Request.DepartAt is null ? null : Timetables(tours, itinerary.Schedule(duty, reloads)
            ?? throw new InvalidOperationException($"The trips of a '{vehicle.Type.Source.Id}' have no lawful schedule."));
        return [.. tours.Select((_, trip) => Course(duty, trip, timetables?[trip]))];
    }

    private TripCourse Course(Duty duty, int trip, Timetable? timetable)
    {
        var (legs, isLast) = (duty.LegsOf(trip).ToArray(), trip == duty.Count - 1);
        return new TripCourse(
            problem.Fleet.HasRun(legs[0].From, legs[0].To) ? legs[0].From : Place.None,
            isLast ? duty.Vehicle.End : Place.None,
            legs.Sum(leg => (long)leg.Distance),
            (long)legs[0].Distance + (isLast ? legs[^1].Distance : 0),
            timetable);
    }

    private List<Timetable> Timetables(Tour[] tours, Schedule schedule)
    {
        var (timetables, activities) = (new List<Timetable>(), new List<(TripActivity Activity, long Until)>());
        var (start, handled) = (schedule.Start, 0);
        foreach (var (activity, until) in schedule.Activities())
        {
            if (activities.Count == 0 && activity is not (TripActivity.Drive or TripActivity.Unload))
            {
                start = until;
                continue;
            }

            // A duty's schedule does not tell loading from unloading.
            activities.Add((activity == TripActivity.Unload && handled++ == 0 ? TripActivity.Load : activity, until));
            if (handled > tours[timetables.Count].Stops.Length && timetables.Count < tours.Length - 1)
            {
                timetables.Add(new Timetable(problem, tours[timetables.Count], start, activities));
                (start, handled, activities) = (until, 0, []);
            }
        }

        timetables.Add(new Timetable(problem, tours[^1], start, activities));
        return timetables;
    }
}
