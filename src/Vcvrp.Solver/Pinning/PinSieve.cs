using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Replanning;
using static System.FormattableString;
using static Vcvrp.Solver.Explaining.Wording;

namespace Vcvrp.Solver.Pinning;

/// <summary>Decides which pinned trips can be kept. Of those that do not go together, the earlier ones are.</summary>
/// <param name="problem">From <see cref="GivenTrips.ProblemOf"/>.</param>
/// <param name="history">With the last plan, whose other trips the pinned ones may need.</param>
/// <param name="isWhole">Whether the problem has every line, and so every unpinned trip that there could be.</param>
internal sealed class PinSieve(Problem problem, PlanHistory history, bool isWhole)
{
    private readonly DutyTrials trials = new(problem);
    private readonly Dictionary<string, TripFault> freed = [];

    /// <returns>
    /// The pins that are kept, with their escorts, and by id why the others are not. Null if only the whole problem can tell.
    /// </returns>
    public (List<Tour> Tours, Dictionary<string, TripFault> Freed)? Run(Trip[] trips)
    {
        var given = new GivenTrips(problem, history.Dispatched);
        var candidates = trips.Select(trip => Alone(given, trip)).OfType<Tour>().ToList();
        while (true)
        {
            // What a pin that is freed further on has taken is then left for these.
            var (tally, lacking) = (new PinTally(problem), new Dictionary<string, TripFault>());
            candidates.RemoveAll(pin => freed.ContainsKey(pin.Fixed!.TripId));
            var pins = candidates.FindAll(pin => tally.Add(pin) is not { } fault || !lacking.TryAdd(pin.Fixed!.TripId, fault));
            var escorts = new Escorts(problem, pins);
            var stuck = DutyTrials.ByVehicle(pins).Where(duty => duty[0].Vehicle?.Truck is not null && trials.Cost(duty) is null).ToList();
            var standAlone = stuck.Count == 0 && problem.FleetAllows(escorts.Used(pins));
            if ((standAlone ? pins : isWhole ? EscortOrFree(pins, stuck, escorts) : null) is { } tours)
            {
                return (tours, freed.Concat(lacking).ToDictionary());
            }

            if (!isWhole)
            {
                return null;
            }
        }
    }

    /// <summary>A truck's route depends on its other trips, and is judged with them.</summary>
    private Tour? Alone(GivenTrips given, Trip trip)
    {
        var (tour, fault) = given.Read(trip);
        if (tour is not null && trip.Truck is null && trials.Cost([tour]) is null)
        {
            fault = RouteFaults.Of(problem, [tour], tour);
        }

        if (fault is not null)
        {
            freed[trip.TripId] = fault;
        }

        return fault is null ? tour : null;
    }

    /// <returns>Null if it has freed a pin.</returns>
    private List<Tour>? EscortOrFree(List<Tour> pins, List<List<Tour>> stuck, Escorts escorts)
    {
        var (previous, count) = (new PreviousTrips(problem, history, pins), freed.Count);
        foreach (var duty in stuck)
        {
            var lineup = previous.Around(duty).FindAll(tour => tour.Vehicle == duty[0].Vehicle);
            FreeOfTruck(duty, kept => escorts.CanDrive(lineup.FindAll(tour => !tour.IsPinned || kept.Contains(tour))));
        }

        if (freed.Count > count)
        {
            return null;
        }

        if ((escorts.Complete(previous.Around(pins)) ?? escorts.Complete(pins)) is { } tours)
        {
            return escorts.Fewest(tours);
        }

        if (!FreeForRatio(pins, escorts.Used(pins)))
        {
            var duty = stuck.MaxBy(duty => pins.IndexOf(duty[^1]))!;
            freed[duty[^1].Fixed!.TripId] = RouteFaults.Of(problem, duty, duty[^1]);
        }

        return null;
    }

    /// <summary>A pin may be possible only with some that follow it.</summary>
    private void FreeOfTruck(List<Tour> duty, Func<List<Tour>, bool> canDrive)
    {
        var kept = new List<Tour>();
        for (var next = 0; next < duty.Count;)
        {
            var length = Enumerable.Range(1, duty.Count - next).FirstOrDefault(more => canDrive([.. kept, .. duty.GetRange(next, more)]));
            if (length == 0)
            {
                freed[duty[next].Fixed!.TripId] = RouteFaults.Of(problem, [.. kept, duty[next]], duty[next]);
            }

            kept.AddRange(duty.GetRange(next, length));
            next += Math.Max(1, length);
        }
    }

    private bool FreeForRatio(List<Tour> pins, int[] used)
    {
        var ratios = problem.Site.FleetRatios ?? [];
        var broken = ratios.Zip(problem.FleetLimits.TakeLast(ratios.Count)).Where(ratio => !ratio.Second.Allows(used)).ToList();
        foreach (var pin in Enumerable.Reverse(pins))
        {
            if (broken.Find(ratio => ratio.Second.Weights[pin.Type.Index] > 0).First is { } ratio)
            {
                int Of(IReadOnlyList<string> types) =>
                    history.Dispatched.Concat(pins.Select(tour => tour.Fixed!)).Count(trip => types.Contains(trip.VehicleType));
                freed[pin.Fixed!.TripId] = new TripFault(
                    Invariant($"the fleet ratio allows at most {ratio.Max} {Names(ratio.Types)} to each {Names(ratio.Of)}, the pinned and ")
                    + $"dispatched trips have {Of(ratio.Types)} to {Of(ratio.Of)}, and too few other trips were found to make that up");
                return true;
            }
        }

        return false;
    }
}
