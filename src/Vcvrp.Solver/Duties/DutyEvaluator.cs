using System.Runtime.CompilerServices;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Duties;

/// <summary>Holds a duty to every rule, the quickest first, and says what it costs. Not thread-safe.</summary>
internal sealed class DutyEvaluator(Problem problem)
{
    private readonly Place[] places = problem.Places;
    private readonly Legs legs = problem.Legs;
    private readonly Fleet fleet = problem.Fleet;
    private readonly bool hasDueTimes = problem.HasDueTimes;
    private readonly DutyItinerary itinerary = new(problem);

    private readonly bool ordersNeedScheduler = Array.Exists(problem.Places, place => place.Windows.Length > 1)
        || Array.Exists(problem.Demands, demand => demand.Times.LateCost > 0);

    public DutyPenalties Penalties { get; } = new();

    private LoadMeasure Measure => field ??= new(problem);

    private LoadOracle Oracle => field ??= new(problem);

    private bool[] IsPlain => field ??= Array.ConvertAll(problem.VehicleTypes, type =>
        !NeedsScheduler(type) && type is { Hold.IsDecidedBySums: true, Time.PerUnit: 0, MaxDistance: Measures.Unlimited });

    /// <summary>Whether sums and segments settle if more fits into a duty, and its legs what that costs.</summary>
    public bool AreFiltersExact(Duty duty) => duty.IsFeasible && AreFiltersExact(duty.Vehicle.Type);

    public bool AreFiltersExact(VehicleType type) => IsPlain[type.Index];

    /// <summary>Metres and milliseconds of an empty run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Distance, long Drive) Run(int from, int terminal) =>
        fleet.HasRun(from, terminal) ? (legs.Distance(from, terminal), legs.Duration(from, terminal)) : default;

    /// <summary>A place is taken to be open from its first window to its last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DurationSegment Unloading(int place, long due, long handling = 0) =>
        new(places[place].Service + handling, 0, places[place].Opens, Math.Min(due, places[place].Closes));

    public static DurationSegment Loading(TimeRules rules, long ready, long units) =>
        new(rules.Loading + rules.PerUnit * units, 0, ready, Measures.Unlimited);

    public static DurationSegment Ending(Vehicle vehicle) => new(0, 0, Math.Min(0, vehicle.Time.Until), vehicle.Time.Until);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Overtime(in DurationSegment whole, long driving, Vehicle vehicle) =>
        whole.TimeWarp + Math.Max(0, whole.Duration - vehicle.Time.MaxDuration) + Math.Max(0, driving - vehicle.DrivingLeft);

    /// <returns>Whether the duty is feasible.</returns>
    public bool Evaluate(Duty duty)
    {
        Trace(duty);
        (duty.Overtime, duty.ExcessLoad) = (0, 0);
        duty.Fault = duty.Count == 0 ? DutyFault.None : FirstFault(duty);
        var type = duty.Vehicle.Type;
        var timeCost = 0.0;
        if (duty is { IsFeasible: true, Count: > 0 } && NeedsScheduler(type))
        {
            var verdict = itinerary.Judge(duty);
            (duty.Fault, timeCost) = (verdict.IsLawful ? DutyFault.None : DutyFault.Time, verdict.Cost);
        }

        duty.Cost = timeCost + type.CostPerMetre * duty.Distance + type.CostPerStop * duty.Stops;
        foreach (var trip in duty.Trips)
        {
            duty.Cost += type.FixedCost + type.ReloadCost * trip.Reloads;
        }

        return duty.IsFeasible;
    }

    /// <summary>Whether the segments of a duty's legs say too little about its time.</summary>
    private bool NeedsScheduler(VehicleType type) =>
        ordersNeedScheduler || type.Time.LimitsDriver || type.Time.CostPerMillisecond > 0 || type.ReloadTime > 0;

    private void Trace(Duty duty)
    {
        var (vehicle, stops) = (duty.Vehicle, 0);
        foreach (var trip in duty.Trips)
        {
            stops += trip.Count;
        }

        var chain = duty.ResizeLegs(stops + duty.Count + 1);
        var (here, next) = (vehicle.Start, 0);
        foreach (var trip in duty.Trips)
        {
            if (!trip.IsPacked)
            {
                trip.Summarise();
            }

            trip.FirstLeg = next;
            Link(ref chain[next++], ref here, trip.Depot, Run(here, trip.Depot), Loading(vehicle.Time, trip.Terms.Ready, trip.Cargo.Units));
            foreach (var place in trip.Stops)
            {
                var (units, due) = hasDueTimes || vehicle.Time.PerUnit > 0 ? trip.UnloadingAt(place) : (0, Measures.Unlimited);
                var leg = (legs.Distance(here, place), legs.Duration(here, place));
                Link(ref chain[next++], ref here, place, leg, Unloading(place, due, vehicle.Time.PerUnit * units));
            }
        }

        Link(ref chain[next], ref here, vehicle.End, RunToEnd(duty, here), Ending(vehicle));
        duty.Stops = stops;
        JoinSegments(duty);
    }

    /// <summary>An idle truck stays where it is. From a stop at its very end, a matrix still gives the leg.</summary>
    private (int Distance, long Drive) RunToEnd(Duty duty, int from) => duty.Vehicle switch
    {
        { End: Place.None } => default,
        { End: var end } when duty.Count > 0 => (legs.Distance(from, end), legs.Duration(from, end)),
        { OwesRunToEnd: true, End: var end } when Run(from, end) is { Distance: < Legs.NoWay } owed => owed,
        _ => default,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Link(ref DutyLeg leg, ref int here, int to, (int Distance, long Drive) way, in DurationSegment work) =>
        (leg.From, leg.To, leg.Distance, leg.Drive, leg.Work, here) = (here, to, way.Distance, way.Drive, work, to);

    private static void JoinSegments(Duty duty)
    {
        var chain = duty.Legs;
        var (head, distance, driving) = (DurationSegment.Depot with { Earliest = duty.Vehicle.Driver.From }, 0L, 0L);
        foreach (ref var leg in chain)
        {
            leg.Head = head;
            (head, distance, driving) = (head.Then(leg.Drive, leg.Work), distance + leg.Distance, driving + leg.Drive);
        }

        chain[^1].Tail = chain[^1].Work;
        for (var leg = chain.Length - 2; leg >= 0; leg--)
        {
            chain[leg].Tail = chain[leg].Work.Then(chain[leg + 1].Drive, chain[leg + 1].Tail);
        }

        duty.MissingLegs = 0;
        foreach (ref var leg in distance < Legs.NoWay ? [] : chain)
        {
            duty.MissingLegs += leg.Distance == Legs.NoWay ? 1 : 0;
        }

        (duty.Distance, duty.Driving) = (distance - (long)duty.MissingLegs * Legs.NoWay, driving);
    }

    private DutyFault FirstFault(Duty duty)
    {
        var vehicle = duty.Vehicle;
        if (duty.Count > vehicle.MaxTrips)
        {
            return DutyFault.Trips;
        }

        if (duty.MissingLegs > 0 && !Penalties.AllowsMissingLegs)
        {
            return DutyFault.MissingLeg;
        }

        if (duty.Distance > vehicle.Type.MaxDistance && !IsInRange(duty))
        {
            return DutyFault.Range;
        }

        ref var first = ref duty.Legs[0];
        duty.Overtime = Overtime(first.Head.Then(first.Drive, first.Tail), duty.Driving, vehicle);
        if (duty.Overtime > 0 && !Penalties.IsRelaxed)
        {
            return duty.Driving > vehicle.DrivingLeft ? DutyFault.DrivingLeft : DutyFault.Time;
        }

        return Pack(duty) ? DutyFault.None : DutyFault.Load;
    }

    private static bool IsInRange(Duty duty)
    {
        var longest = 0L;
        for (var trip = 0; trip < duty.Count; trip++)
        {
            var distance = 0L;
            foreach (ref readonly var leg in duty.LegsOf(trip))
            {
                distance += leg.Distance == Legs.NoWay ? 0 : leg.Distance;
            }

            longest = Math.Max(longest, distance);
        }

        return longest <= duty.Vehicle.Type.MaxDistance;
    }

    private bool Pack(Duty duty)
    {
        var type = duty.Vehicle.Type;
        foreach (var trip in duty.Trips)
        {
            if (trip.Count > type.MaxStops || !trip.Terms.Allow(type, trip.Depot))
            {
                return false;
            }

            if (Penalties.IsRelaxed && !type.Hold.Covers(trip.Cargo))
            {
                duty.ExcessLoad += Measure.ExcessLoad(type.Hold, trip.Cargo);
            }
            else if (!trip.IsPacked)
            {
                if (Oracle.CheckReloads(type, trip.CargoByStop, trip.Reloads) is not { Fits: true } packing)
                {
                    return false;
                }

                (trip.Reloads, trip.IsPacked) = (packing.Reloads, true);
            }
        }

        return true;
    }
}
