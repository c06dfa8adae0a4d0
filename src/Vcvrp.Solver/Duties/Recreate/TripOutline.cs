using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>A trip from its first stop to its last, which is the same on any vehicle and from any depot.</summary>
/// <param name="First">Stop.</param>
/// <param name="Last">Stop.</param>
/// <param name="Stops">How many.</param>
/// <param name="Distance">Between the two.</param>
/// <param name="MissingLegs">Likewise. They add no distance.</param>
/// <param name="Driving">Likewise.</param>
/// <param name="Work">Likewise, without any time for each unit.</param>
/// <param name="Terms">Of its load.</param>
internal readonly record struct TripOutline(
    int First, int Last, int Stops, long Distance, int MissingLegs, long Driving, DurationSegment Work, LoadTerms Terms)
{
    public static TripOutline To(Demand demand, ulong allowedTypes, DutyEvaluator evaluator)
    {
        var terms = new LoadTerms(demand.Origin, demand.Times.Ready, allowedTypes);
        return new TripOutline(demand.Place, demand.Place, Stops: 1, 0, 0, 0, evaluator.Unloading(demand.Place, demand.Due), terms);
    }

    public static TripOutline Of(DutyTrip trip, Problem problem, DutyEvaluator evaluator)
    {
        DurationSegment Unloading(int place) => evaluator.Unloading(place, trip.UnloadingAt(place).Due);
        var (here, distance, missing, driving, work) = (trip.Stops[0], 0L, 0, 0L, Unloading(trip.Stops[0]));
        foreach (var place in trip.Stops[1..])
        {
            var (metres, drive) = (problem.Legs.Distance(here, place), problem.Legs.Duration(here, place));
            (distance, missing) = metres == Legs.NoWay ? (distance, missing + 1) : (distance + metres, missing);
            (here, driving, work) = (place, driving + drive, work.Then(drive, Unloading(place)));
        }

        return new TripOutline(trip.Stops[0], here, trip.Count, distance, missing, driving, work, trip.Terms);
    }
}
