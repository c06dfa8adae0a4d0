using Vcvrp.Contracts;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Pinning;

/// <summary>
/// The pins of a solve. With no duties they are planned apart: they come off the orders, and the engines never see them. With duties a
/// truck's other trips depend on them, so they are tours of every solution.
/// </summary>
internal sealed class PinnedTrips
{
    private readonly Problem? judged;
    private readonly (Tour Tour, Trip Trip)[] written = [];

    private PinnedTrips()
    {
    }

    private PinnedTrips(Problem judged, List<Tour> tours, (string TripId, TripFault Fault)[] freed)
    {
        tours = [.. DutyTrials.ByVehicle(tours).SelectMany(duty => duty)];
        (this.judged, written, Freed) = (judged, [.. tours.Zip(new DutyTrials(judged).Write(tours))], freed);
        Apart = judged.HasDuties ? [] : [.. written.Where(entry => entry.Tour.IsPinned).Select(entry => entry.Trip)];
    }

    /// <summary>As the plan has them.</summary>
    public Trip[] Apart { get; } = [];

    public (string TripId, TripFault Fault)[] Freed { get; } = [];

    public IEnumerable<string> Warnings =>
        Freed.Select(pin => $"Trip {pin.TripId} is no longer pinned: {pin.Fault.Clause}. Its units were planned again.");

    public ProblemOptions Options => new() { PinnedApart = Apart, NeededLegs = ProblemOptions.LegsOf(written.Select(entry => entry.Trip)) };

    /// <summary>The pins that have not left, in their order.</summary>
    public static Trip[] Wanted(PlanHistory history) => [.. history.Pinned
        .ExceptBy(history.Dispatched.Select(trip => trip.TripId), trip => trip.TripId)
        .Select(trip => trip with { Pinned = true, Dispatched = false })];

    public static PinnedTrips Of(PlanRequest request, PlanHistory history, Deadline deadline)
    {
        var trips = Wanted(history);
        return trips.Length == 0 ? new PinnedTrips() : Sift(isWhole: false) ?? Sift(isWhole: true)!;

        PinnedTrips? Sift(bool isWhole)
        {
            var problem = GivenTrips.ProblemOf(request, history.Dispatched, trips, isWhole, deadline);
            return new PinSieve(problem, history, isWhole).Run(trips) is var (tours, freed)
                ? new(problem, tours, [.. trips.Select(trip => trip.TripId).Where(freed.ContainsKey).Select(id => (id, freed[id]))])
                : null;
        }
    }

    /// <summary>The least solution that keeps the pins, in a problem built with <see cref="Options"/>.</summary>
    public Solution StartOf(Problem problem)
    {
        List<Tour> tours = [.. written.Where(entry => problem.HasDuties || !entry.Tour.IsPinned)
            .Select(entry => GivenTrips.AsTour(problem, entry.Trip) with { Fixed = entry.Tour.IsPinned ? entry.Trip : null })];

        // This problem too must learn of the long duties that only the exact method finds lawful.
        var trials = new DutyTrials(problem);
        foreach (var duty in problem.HasDuties ? DutyTrials.ByVehicle(tours) : [])
        {
            trials.Cost(duty);
        }

        return new Solution(problem, tours);
    }

    /// <summary>Without the trips that are planned apart.</summary>
    public PlanHistory RestOf(PlanHistory history)
    {
        var apart = Apart.Select(trip => trip.TripId).ToHashSet();
        return history with { Previous = [.. history.Previous.Where(trip => !apart.Contains(trip.TripId))] };
    }

    /// <summary>Those of the trips that are planned apart.</summary>
    public void CountLateUnits(LateUnitsWarning lateUnits)
    {
        foreach (var (tour, trip) in written.Where(entry => entry.Tour.IsPinned && !judged!.HasDuties))
        {
            lateUnits.Add(judged!, tour, trip);
        }
    }
}
