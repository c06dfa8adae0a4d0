using Vcvrp.Contracts;
using Vcvrp.Solver.Explaining;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Pinning;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Editing;

/// <summary>Makes the trips that some picks lead to, in a problem of only those trips and their trucks' others.</summary>
internal sealed class TripEdit
{
    private readonly PlanRequest request;
    private readonly PlanHistory history;
    private readonly StandingLoads loads;
    private readonly IReadOnlyList<UnitMove> moves;
    private readonly CancellationToken cancellation;
    private readonly List<(int Move, string? FromTrip, string ToTrip, LoadRow Row)> transfers;
    private readonly HashSet<string> targets;
    private readonly HashSet<string> changed;
    private readonly Trip[] affected;
    private readonly Problem problem;
    private readonly GivenTrips given;
    private readonly DutyTrials trials;

    /// <summary>The pins that a replan would free whatever is moved, and which therefore stand in no move's way.</summary>
    private readonly HashSet<string> lapsed;

    public TripEdit(
        PlanRequest request, PlanHistory history, StandingLoads loads, IReadOnlyList<UnitMove> moves, CancellationToken cancellation)
    {
        (this.request, this.history, this.loads, this.moves, this.cancellation) = (request, history, loads, moves, cancellation);
        (transfers, targets) = (loads.Transfers(), [.. moves.Select(move => move.ToTrip)]);
        changed = [.. targets, .. transfers.Select(transfer => transfer.FromTrip).OfType<string>()];
        var trucks = loads.Trips.Where(trip => changed.Contains(trip.TripId)).Select(trip => trip.Truck).OfType<string>().ToHashSet();
        affected = Array.FindAll(loads.Trips, trip => changed.Contains(trip.TripId) || (trip.Truck is { } truck && trucks.Contains(truck)));
        Trip[] beforeAndAfter = [.. affected, .. affected.Select(Draft)];
        problem = GivenTrips.ProblemOf(request, history.Dispatched, beforeAndAfter, isWhole: false, Deadline.None);
        (given, trials) = (new GivenTrips(problem, history.Dispatched), new DutyTrials(problem));
        lapsed = [.. PinnedTrips.Of(request, history, Deadline.None).Freed.Select(pin => pin.TripId)];
    }

    public MoveVerdict Judge()
    {
        // Until its turn, a target is what stays on it, and gives way like an unpinned trip.
        var tours = Array.ConvertAll(affected, trip => given.Read(Marked(loads.Staying(trip), Holds(trip))).Tour);
        var errors = new List<RequestError>();
        foreach (var (turn, trip) in affected.Index().Where(trip => changed.Contains(trip.Item.TripId))
            .OrderBy(trip => targets.Contains(trip.Item.TripId)))
        {
            var (tour, fault) = Remake(turn, tours);
            var isTarget = targets.Contains(trip.TripId);
            fault ??= ExtraVisit(trip);
            tours[turn] = tour is null ? tours[turn] : Marked(tour, isTarget || Holds(trip));
            errors.AddRange(isTarget && fault is not null ? [Refusal(trip.TripId, fault)] : []);
        }

        if (errors.Count > 0)
        {
            return new MoveVerdict { Errors = errors };
        }

        var (before, after) = (Written(affected.Select(trip => given.Read(Marked(loads.Before(trip), false)).Tour)), Written(tours));
        var remade = affected.Zip(tours).ToDictionary(
            entry => entry.First.TripId, entry => Outcome(entry.First, after.GetValueOrDefault(entry.First.TripId) ?? entry.Second?.Fixed));
        Trip[] trips = [.. loads.Trips.Select(trip => remade.GetValueOrDefault(trip.TripId, trip)).Where(trip => trip.Load.Count > 0)];

        // The next solve decides in just this way which pins it keeps.
        var next = history with { Previous = trips, Pinned = Array.FindAll(trips, trip => trip.Pinned == true) };
        errors.AddRange(PinnedTrips.Of(request, next, Deadline.None).Freed
            .Where(pin => targets.Contains(pin.TripId) || !lapsed.Contains(pin.TripId)).Select(pin => Refusal(pin.TripId, pin.Fault)));
        if (errors.Count > 0)
        {
            return new MoveVerdict { Errors = errors };
        }

        var change = affected.Sum(trip => CostOf(Draft(trip), after) - CostOf(loads.Before(trip), before)) - loads.SavedHoldCost;
        return new MoveVerdict { Trips = trips, CostChange = Math.Round(change, 6) };
    }

    private static Trip Marked(Trip trip, bool isPinned) => trip with { Pinned = isPinned ? true : null };

    private static Tour Marked(Tour tour, bool isPinned) => tour with { Fixed = Marked(tour.Fixed!, isPinned) };

    /// <summary>A trip that cannot be made as it is waits for the next solve, and until then costs what it did.</summary>
    private static double CostOf(Trip trip, Dictionary<string, Trip> written) =>
        trip.Load.Count == 0 ? 0 : written.GetValueOrDefault(trip.TripId, trip).Cost;

    private bool Holds(Trip trip) => trip.Pinned == true && !lapsed.Contains(trip.TripId) && !targets.Contains(trip.TripId);

    /// <summary>With the units that it gains at the end of its load, and their stops at the end of its route.</summary>
    private Trip Draft(Trip trip)
    {
        var (staying, gained) = (loads.Staying(trip), transfers.Where(transfer => transfer.ToTrip == trip.TripId).Select(each => each.Row));
        var stops = staying.Stops.UnionBy(gained.Select(row => new TripStop { Location = row.Destination }), stop => stop.Location);
        return staying with { Pinned = true, Stops = [.. stops], Load = [.. staying.Load, .. gained] };
    }

    /// <summary>A trip that gains nothing keeps its route and its places, if it can.</summary>
    private (Tour? Tour, TripFault? Fault) Remake(int turn, Tour?[] tours)
    {
        var (trip, draft) = (affected[turn], Draft(affected[turn]));
        Tour[] OfTruck(Tour?[] some) => [.. some.OfType<Tour>().Where(tour => trip.Truck is not null && tour.Fixed!.Truck == trip.Truck)];
        var (earlier, later) = (OfTruck(tours[..turn]), OfTruck(tours[(turn + 1)..]));
        var keepsLayout = !transfers.Exists(transfer => transfer.ToTrip == trip.TripId);
        return keepsLayout && tours[turn] is { } tour && trials.Fit([.. earlier, Marked(tour, isPinned: true), .. later]) is not null
            ? (tour, null)
            : new TripRouter(problem, given, earlier, later, cancellation).Route(draft, loads.Staying(trip).Stops.Count);
    }

    /// <summary>Unpinned trips count too, since a replan could make room for this visit only by leaving their units behind.</summary>
    private TripFault? ExtraVisit(Trip trip)
    {
        foreach (var (_, _, _, row) in transfers.Where(transfer => transfer.ToTrip == trip.TripId))
        {
            bool Visits(Trip other) => other.Stops.Any(stop => stop.Location == row.Destination);
            if (problem.Places[problem.Orders.Find(row)!.Place].Source?.MaxVisits is not { } most || Visits(trip))
            {
                continue;
            }

            var planned = loads.Trips.Where(other => other != trip && Visits(Draft(other)));
            var others = history.Dispatched.Where(Visits).Concat(planned).Select(other => other.TripId).ToList();
            if (others.Count >= most)
            {
                var taken = others.Count == 0 ? "" : $", and it is already a stop of {Wording.Listed(others)}";
                return new TripFault($"the maxVisits of '{row.Destination}' allows {Wording.Count(most, "visit")}{taken}", row);
            }
        }

        return null;
    }

    private Dictionary<string, Trip> Written(IEnumerable<Tour?> tours) =>
        trials.Write([.. DutyTrials.ByVehicle(tours.OfType<Tour>()).SelectMany(duty => trials.Fit(duty) ?? [])])
            .ToDictionary(trip => trip.TripId);

    /// <summary>Another trip of the same truck is only retimed, so one that has units which are no longer ordered stays as it is.</summary>
    private Trip Outcome(Trip trip, Trip? remade)
    {
        var isRetimed = remade?.Load.Sum(row => row.Quantity) == trip.Load.Sum(row => row.Quantity);
        var outcome = changed.Contains(trip.TripId) ? remade ?? loads.Staying(trip) : isRetimed ? remade! : trip;
        return Marked(outcome, trip.Pinned == true || targets.Contains(trip.TripId));
    }

    private RequestError Refusal(string tripId, TripFault fault)
    {
        var gains = transfers.FindAll(transfer => transfer.ToTrip == tripId);
        if (gains.Count > 0)
        {
            var blamed = gains.FirstOrDefault(gain => fault.Row is { } row && Line.KeyOf(row) == Line.KeyOf(gain.Row), gains[0]);
            var what = gains is [{ Row.Quantity: 1 }] ? "this unit" : "these units";
            return MoveErrors.RuleBroken(blamed.Move, $"{tripId} cannot take {what}: {fault.Clause}.");
        }

        if (targets.Contains(tripId))
        {
            var move = moves.Index().First(move => move.Item.ToTrip == tripId).Index;
            return MoveErrors.RuleBroken(move, $"{tripId} cannot be pinned: {fault.Clause}.");
        }

        var loss = transfers.Find(transfer => transfer.FromTrip == tripId);
        return MoveErrors.RuleBroken(loss.Move, $"{tripId} is pinned, and could not be made after this: {fault.Clause}. Unpin it first.");
    }
}
