using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Duties.Moves;

/// <summary>
/// Splits, joins and crosses ruined trips, which removing short strings takes very long to do. Each move is tried on drafts, and made
/// if they are feasible and add little to the penalties, whatever else they cost.
/// </summary>
internal sealed class ReshapeTrips(Problem problem, WorkingDuties current, SeededRandom random)
{
    private readonly List<Parcel> unloaded = [];

    /// <summary>What a move may add to the penalties, since no insertion takes that away again.</summary>
    public double PenaltyTolerance { get; set; }

    /// <summary>The truck loads again at the cut.</summary>
    public void Split(Cut cut)
    {
        var trip = current[cut.Slot].Trips[cut.Trip];
        if (cut.Stops > 0 && cut.Stops < trip.Count && current[cut.Slot].Count < current[cut.Slot].Vehicle.MaxTrips)
        {
            var draft = DraftOf(cut.Slot);
            var second = draft.InsertTrip(cut.Trip + 1, trip.Depot);
            second.Append(trip, cut.Stops);
            second.Reloads = trip.Reloads;
            Truncate(draft.Trips[cut.Trip], cut.Stops);
            TryAdopt((cut.Slot, draft));
        }
    }

    /// <summary>The truck takes the load of the trip before or after along.</summary>
    public void Join(Cut cut)
    {
        var (duty, first) = (current[cut.Slot], cut.Trip - random.Below(2));
        if (first >= 0 && first + 1 < duty.Count && (duty.Trips[first].Locked ?? duty.Trips[first + 1].Locked) is null
            && duty.Vehicle.Type.Hold.Covers(duty.Trips[first].Cargo + duty.Trips[first + 1].Cargo))
        {
            var draft = DraftOf(cut.Slot);
            draft.Trips[first].Append(duty.Trips[first + 1], 0);
            draft.Trips[first].Depot = duty.Trips[first + (duty.Trips[first].Terms.Origin == Place.None ? random.Below(2) : 0)].Depot;
            draft.RemoveTrip(first + 1);
            TryAdopt((cut.Slot, draft));
        }
    }

    /// <summary>Two trips trade the stops after their cuts (2-opt*), and perhaps their trucks' later trips too.</summary>
    public void SwapTails(Cut one, Cut other, bool withLaterTrips)
    {
        if (one.Slot != other.Slot && MayFollow(one, other) && MayFollow(other, one))
        {
            withLaterTrips = withLaterTrips && MayTradeLaterTrips(one, other);
            TryAdopt((one.Slot, Crossed(one, other, withLaterTrips)), (other.Slot, Crossed(other, one, withLaterTrips)));
        }
    }

    /// <summary>Two vehicles trade a trip each, and perhaps all their later ones.</summary>
    public void SwapTrips(Cut one, Cut other, bool withLaterTrips)
    {
        if (one.Slot != other.Slot)
        {
            withLaterTrips = withLaterTrips && MayTradeLaterTrips(one, other);
            TryAdopt((one.Slot, Traded(one, other, withLaterTrips)), (other.Slot, Traded(other, one, withLaterTrips)));
        }
    }

    /// <summary>A truck loads a trip at another depot, if its units can be had there.</summary>
    public void ChangeDepot(Cut cut)
    {
        var depot = problem.Fleet.Depots[random.Below(problem.Fleet.Depots.Length)];
        var trip = current[cut.Slot].Trips[cut.Trip];
        if (current[cut.Slot].Vehicle.Truck is not null && trip.Terms.Origin == Place.None && trip.Depot != depot)
        {
            var draft = DraftOf(cut.Slot);
            draft.Trips[cut.Trip].Depot = depot;
            TryAdopt((cut.Slot, draft));
        }
    }

    /// <summary>A quick look at whether the first stop after one cut is reached in time from the last before another.</summary>
    private bool MayFollow(Cut head, Cut tail)
    {
        var (giver, taker) = (current[tail.Slot], current[head.Slot]);
        ref var from = ref taker.Legs[taker.Trips[head.Trip].FirstLeg + 1 + head.Stops];
        ref var to = ref giver.Legs[giver.Trips[tail.Trip].FirstLeg + 1 + tail.Stops];
        var tolerance = current.Penalties.OvertimeFor(PenaltyTolerance);
        return tail.Stops == giver.Trips[tail.Trip].Count
            || from.Head.EarliestEnd + problem.Legs.Duration(from.From, to.To) <= to.Work.Latest + tolerance;
    }

    private bool MayTradeLaterTrips(Cut one, Cut other) =>
        !current[one.Slot].HasLockedTripAfter(one.Trip) && !current[other.Slot].HasLockedTripAfter(other.Trip);

    private Duty DraftOf(int slot) => current.Draft(current[slot].Vehicle).CopyFrom(current[slot]);

    private void Truncate(DutyTrip trip, int stops)
    {
        trip.RemoveStops(stops, trip.Count - stops, unloaded);
        unloaded.Clear();
    }

    private Duty Crossed(Cut head, Cut tail, bool withLaterTrips)
    {
        var draft = DraftOf(head.Slot);
        Truncate(draft.Trips[head.Trip], head.Stops);
        draft.Trips[head.Trip].Append(current[tail.Slot].Trips[tail.Trip], tail.Stops);
        return withLaterTrips ? WithLaterTrips(draft, head.Trip + 1, current[tail.Slot], tail.Trip + 1) : draft;
    }

    private Duty Traded(Cut given, Cut taken, bool withLaterTrips)
    {
        var (draft, giver) = (DraftOf(given.Slot), current[taken.Slot]);
        var (depot, trip) = (draft.Trips[given.Trip].Depot, giver.Trips[taken.Trip]);
        draft.RemoveTrip(given.Trip);
        draft.InsertTrip(given.Trip, trip, giver.Vehicle.Type).Depot = trip.Terms.Origin == Place.None ? depot : trip.Depot;
        if (draft.Vehicle.Truck is null && trip.Terms.Origin != Place.None && trip.Depot != depot)
        {
            draft.HireAt(trip.Depot);
        }

        return withLaterTrips ? WithLaterTrips(draft, given.Trip + 1, giver, taken.Trip + 1) : draft;
    }

    private static Duty WithLaterTrips(Duty draft, int kept, Duty giver, int firstTaken)
    {
        draft.KeepTrips(kept);
        foreach (var trip in giver.Trips[firstTaken..])
        {
            draft.InsertTrip(draft.Count, trip, giver.Vehicle.Type);
        }

        return draft;
    }

    private void TryAdopt(params ReadOnlySpan<(int Slot, Duty Draft)> drafts)
    {
        var (areFeasible, penalty) = (true, 0.0);
        foreach (var (slot, draft) in drafts)
        {
            draft.RemoveEmptyTrips();
            areFeasible = areFeasible && current.Evaluator.Evaluate(draft);
            penalty += areFeasible ? current.Penalties.Of(draft) - current.Penalties.Of(current[slot]) : 0;
        }

        foreach (var (slot, draft) in drafts)
        {
            if (areFeasible && penalty <= PenaltyTolerance)
            {
                current.Adopt(slot, draft);
            }
            else
            {
                current.Discard(draft);
            }
        }
    }
}
