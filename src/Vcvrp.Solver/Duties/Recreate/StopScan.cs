using System.Runtime.CompilerServices;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>Shortlists the places on a duty's trips for the waiting units of a delivery.</summary>
internal sealed class StopScan(Problem problem, WorkingDuties current, WaitingUnits waiting, Shortlist shortlist, SeededRandom random)
{
    private readonly Legs legs = problem.Legs;
    private readonly DutyEvaluator evaluator = current.Evaluator;
    private readonly DutyPenalties penalties = current.Penalties;
    private Delivery delivery;
    private DurationSegment unloading;
    private long ready;
    private bool mayAddStop;

    /// <summary>That a position is overlooked.</summary>
    public double BlinkChance { get; set; }

    /// <summary>Up to so much is added to each score at random.</summary>
    public double Noise { get; set; }

    public void Begin(in Delivery next, bool mayVisit)
    {
        (delivery, mayAddStop) = (next, mayVisit);
        (unloading, ready) = (evaluator.Unloading(next.Place, next.Due), problem.Demands[next.First].Times.Ready);
    }

    public void Scan(int slot)
    {
        var duty = current[slot];
        var type = duty.Vehicle.Type;
        for (var index = 0; index < duty.Count; index++)
        {
            var trip = duty.Trips[index];
            if (trip.Locked is not null || (delivery.Origin != Place.None && delivery.Origin != trip.Depot))
            {
                continue;
            }

            var weight = waiting.WeightBeside(type, trip.Cargo);
            var extra = weight > 0 ? current.CreditOf(duty, trip) : waiting.OverloadPenalty(type, trip.Cargo, penalties);
            weight = weight > 0 ? weight : 1;
            if (extra * weight >= shortlist.Bound)
            {
                continue;
            }

            var onTrip = new DutyInsertion(slot, duty.Vehicle, index, DutyInsertion.ExistingStop, trip.Depot, extra);
            if (!delivery.IsOnlyVisit && trip.Stops.IndexOf(delivery.Place) is >= 0 and var stop)
            {
                AddToStop(duty, trip, stop, onTrip, weight);
            }
            else if (mayAddStop && trip.Count < type.MaxStops)
            {
                AddStop(duty, trip, onTrip, weight);
            }
        }
    }

    private void AddToStop(Duty duty, DutyTrip trip, int stop, in DutyInsertion onTrip, double weight)
    {
        ref var into = ref duty.Legs[trip.FirstLeg + 1 + stop];
        ref var onward = ref duty.Legs[trip.FirstLeg + 2 + stop];
        var work = into.Work with { Latest = Math.Min(into.Work.Latest, delivery.Due) };
        var whole = Head(duty, trip, stop).Then(into.Drive, work).Then(onward.Drive, onward.Tail);
        Consider(duty, onTrip, onTrip.Score, weight, DutyEvaluator.Overtime(whole, duty.Driving, duty.Vehicle));
    }

    /// <param name="duty">Where to look.</param>
    /// <param name="trip">Likewise.</param>
    /// <param name="onTrip">Its score is what any place on the trip costs.</param>
    /// <param name="weight">By which a cost becomes a score.</param>
    private void AddStop(Duty duty, DutyTrip trip, in DutyInsertion onTrip, double weight)
    {
        var (vehicle, type, place) = (duty.Vehicle, duty.Vehicle.Type, delivery.Place);
        var gaps = duty.Legs.Slice(trip.FirstLeg + 1, trip.Count + 1);
        var budget = shortlist.Bound / weight - onTrip.Score;
        var tolerance = duty.IsFeasible ? penalties.OvertimeFor(budget) : Measures.Unlimited;

        // Outside these times a stop is too late, or makes the next one so, however short the legs.
        var (closes, leaves) = (unloading.Latest + tolerance, unloading.Earliest + unloading.Duration - tolerance);
        var longest = vehicle.Time.MaxDuration + tolerance + duty.Overtime - unloading.Duration;
        for (var after = 0; after < gaps.Length && gaps[after].Head.EarliestEnd <= closes; after++)
        {
            ref var gap = ref gaps[after];
            if (gap.Tail.Latest < leaves)
            {
                continue;
            }

            var isLast = after == gaps.Length - 1;
            var inward = legs.DistanceInto(place, gap.From);
            var outward = isLast ? evaluator.Run(place, gap.To).Distance : legs.Distance(place, gap.To);
            var cost = (long)inward + outward + gap.Distance < Legs.NoWay
                ? CostEvaluator.StopCost(type, inward + outward - gap.Distance)
                : CostOverMissingLegs(type, inward, outward, gap.Distance);
            if (cost >= budget)
            {
                continue;
            }

            var there = legs.DurationInto(place, gap.From);
            var on = isLast ? evaluator.Run(place, gap.To).Drive : legs.Duration(place, gap.To);
            if (gap.Head.Duration + there + on + gap.Tail.Duration <= longest)
            {
                Consider(duty, trip, onTrip with { After = after, Score = onTrip.Score + cost }, weight, there, on);
                budget = shortlist.Bound / weight - onTrip.Score;
            }
        }
    }

    private double CostOverMissingLegs(VehicleType type, int inward, int outward, int replaced) =>
        type.CostPerStop + penalties.ForNewLeg(type, inward) + penalties.ForNewLeg(type, outward) - penalties.ForLeg(type, replaced);

    // Inlined, its segments would crowd the scan's few values out of the registers.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Consider(Duty duty, DutyTrip trip, in DutyInsertion stop, double weight, long there, long on)
    {
        ref var gap = ref duty.Legs[trip.FirstLeg + 1 + stop.After];
        var driving = there + on - gap.Drive;
        var cost = stop.Score + duty.Vehicle.Time.CostPerMillisecond * (driving + unloading.Duration);
        var whole = Head(duty, trip, stop.After).Then(there, unloading).Then(on, gap.Tail);
        Consider(duty, stop, cost, weight, DutyEvaluator.Overtime(whole, duty.Driving + driving, duty.Vehicle));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(Duty duty, in DutyInsertion insertion, double cost, double weight, long overtime)
    {
        var score = (cost + penalties.ForOvertime(overtime, duty.Overtime)) * weight + (Noise > 0 ? Noise * random.Fraction() : 0);
        if (score < shortlist.Bound && !random.Chance(BlinkChance))
        {
            shortlist.Add(insertion with { Score = score }, evaluator.AreFiltersExact(duty));
        }
    }

    /// <summary>The duty up to so many stops of a trip, if that trip waits for the units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private DurationSegment Head(Duty duty, DutyTrip trip, int stops) =>
        ready <= trip.Terms.Ready ? duty.Legs[trip.FirstLeg + 1 + stops].Head : LaterHead(duty.Legs[trip.FirstLeg..], stops);

    private DurationSegment LaterHead(Span<DutyLeg> chain, int stops)
    {
        var head = chain[0].Head.Then(chain[0].Drive, chain[0].Work with { Earliest = ready });
        foreach (ref var leg in chain.Slice(1, stops))
        {
            head = head.Then(leg.Drive, leg.Work);
        }

        return head;
    }
}
