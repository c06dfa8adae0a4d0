using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>What a tour drives besides the legs between its stops, and when.</summary>
/// <param name="Start">Where its empty run to the depot begins, or <see cref="Place.None"/>.</param>
/// <param name="End">Where it drives after its last stop, or <see cref="Place.None"/>.</param>
/// <param name="Distance">Of the whole trip.</param>
/// <param name="EmptyDistance">Of those two runs.</param>
/// <param name="Timetable">Null with no departure time.</param>
internal sealed record TripCourse(int Start, int End, long Distance, long EmptyDistance, Timetable? Timetable)
{
    /// <summary>In a problem with no duties.</summary>
    public static TripCourse Of(Problem problem, Tour tour, int[] reloads)
    {
        var (end, empty) = tour.Type.Returns ? (Place.Depot, problem.Legs.Distance(tour.Stops[^1], Place.Depot)) : (Place.None, 0);
        var timetable = problem.Request.DepartAt is null ? null : Timetable.Of(problem, tour, reloads);
        return new TripCourse(Place.None, end, tour.Measure(problem).Distance, empty, timetable);
    }
}
