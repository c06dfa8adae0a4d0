using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>Shortlists the places for a whole trip, from each depot: among a truck's trips, or on a hired vehicle.</summary>
internal sealed class NewTripScan(
    SearchSpace space, DutyParameters parameters, WorkingDuties current, Shortlist shortlist, SeededRandom random)
{
    private readonly Fleet fleet = space.Problem.Fleet;
    private readonly Legs legs = space.Problem.Legs;
    private readonly DutyEvaluator evaluator = current.Evaluator;
    private readonly DutyPenalties penalties = current.Penalties;
    private readonly int[]?[] depotsByDistance = new int[space.Problem.Places.Length][];
    private TripOutline trip;

    /// <summary>For each vehicle type, what a cost is multiplied by to score it; 0 leaves the type out.</summary>
    public double[] Weights { get; } = new double[space.Problem.VehicleTypes.Length];

    /// <summary>That a place is overlooked.</summary>
    public double BlinkChance { get; set; }

    /// <summary>Up to so much is added to each score at random, so that equal places take turns.</summary>
    public double Noise { get; set; }

    /// <summary>A ratio may allow a trip only once a later insertion has opened another.</summary>
    public bool IgnoresFleetLimits { get; set; }

    /// <summary>The place that a trip has just left.</summary>
    public (int Vehicle, int Trip, int Depot) Shunned { get; set; } = (-1, 0, 0);

    /// <param name="outline">What to find a place for.</param>
    /// <param name="slots">The duties to try, besides hiring.</param>
    /// <param name="isExhaustive">Tries every depot, and does not assume that a way by a depot is the longer.</param>
    public void Scan(in TripOutline outline, ReadOnlySpan<int> slots, bool isExhaustive)
    {
        trip = outline;
        var spareTypes = IgnoresFleetLimits ? ulong.MaxValue : current.TypesToSpare;
        foreach (var type in space.Problem.VehicleTypes)
        {
            var isBarred = (trip.Terms.AllowedTypes & spareTypes & type.Bit) == 0 || trip.Stops > type.MaxStops;
            Weights[type.Index] = isBarred ? 0 : Weights[type.Index];
        }

        ReadOnlySpan<int> depots = trip.Terms.Origin == Place.None ? DepotsNear(trip.First, isExhaustive) : [trip.Terms.Origin];
        foreach (var slot in slots)
        {
            var duty = current[slot];
            if (duty.Count < duty.Vehicle.MaxTrips && Weights[duty.Vehicle.Type.Index] > 0)
            {
                ScanTruck(slot, duty, depots, isExhaustive);
            }
        }

        foreach (var depot in fleet.Hired.Length > 0 ? depots : [])
        {
            ScanHired(depot);
        }
    }

    private ReadOnlySpan<int> DepotsNear(int place, bool isExhaustive)
    {
        var depots = depotsByDistance[place] ??= SortDepots(place);
        return depots.AsSpan(0, isExhaustive ? depots.Length : Math.Min(depots.Length, parameters.NearDepots));
    }

    private int[] SortDepots(int place) => [.. fleet.Depots.OrderBy(depot => legs.Distance(depot, place))];

    /// <summary>Of the trip from its first stop on, with a run after its last.</summary>
    private double CostFromFirstStop(VehicleType type, int run) =>
        CostEvaluator.TripCost(type, trip.Distance, trip.Stops) + penalties.PerMissingLeg * trip.MissingLegs
            + penalties.ForNewLeg(type, run);

    private void ScanTruck(int slot, Duty duty, ReadOnlySpan<int> depots, bool isExhaustive)
    {
        var (vehicle, type) = (duty.Vehicle, duty.Vehicle.Type);
        var penalty = duty.Count == 0 && !vehicle.IsUnderWay ? space.VehiclePenalty : 0;
        var tolerance = duty.IsFeasible ? penalties.OvertimeFor(shortlist.Bound) : Measures.Unlimited;
        for (var before = 0; before <= duty.Count; before++)
        {
            ref var run = ref duty.RunBefore(before);
            if (run.Head.EarliestEnd - tolerance > trip.Work.Latest || run.Tail.Latest < trip.Work.EarliestEnd - tolerance)
            {
                continue;
            }

            var onward = evaluator.Run(trip.Last, run.To);
            var cost = penalty + CostFromFirstStop(type, onward.Distance) - penalties.ForLeg(type, run.Distance);
            var direct = isExhaustive || legs.DistanceInto(trip.First, run.From) is not (< Legs.NoWay and var metres) ? 0 : metres;
            if ((cost + type.CostPerMetre * direct) * Weights[type.Index] >= shortlist.Bound)
            {
                continue;
            }

            var insertion = new DutyInsertion(slot, vehicle, before, DutyInsertion.NewTrip, Place.None, cost);
            foreach (var depot in depots)
            {
                Consider(insertion with { Depot = depot }, run, onward.Drive, duty);
            }

            // A truck that stands at a depot can load there, however far it is from the stops.
            var hasMoreDepots = trip.Terms.Origin == Place.None && depots.Length < fleet.Depots.Length;
            if (hasMoreDepots && !depots.Contains(run.From) && fleet.Depots.Contains(run.From))
            {
                Consider(insertion with { Depot = run.From }, run, onward.Drive, duty);
            }
        }
    }

    private void ScanHired(int depot)
    {
        foreach (var vehicle in fleet.HiredAt(depot))
        {
            if (Weights[vehicle.Type.Index] > 0)
            {
                var onward = evaluator.Run(trip.Last, vehicle.End);
                var cost = space.VehiclePenalty + CostFromFirstStop(vehicle.Type, onward.Distance);
                var idle = new DutyLeg { From = depot, Head = DurationSegment.Depot, Tail = DutyEvaluator.Ending(vehicle) };
                var insertion = new DutyInsertion(DutyInsertion.Hire, vehicle, 0, DutyInsertion.NewTrip, depot, cost);
                Consider(insertion, idle, onward.Drive, duty: null);
            }
        }
    }

    /// <param name="insertion">Its score is the cost without the way to the first stop.</param>
    /// <param name="run">The leg that the trip replaces.</param>
    /// <param name="onward">The drive from its last stop to the end of that leg.</param>
    /// <param name="duty">Without the trip; null for a hired vehicle.</param>
    private void Consider(in DutyInsertion insertion, in DutyLeg run, long onward, Duty? duty)
    {
        var (vehicle, depot) = (insertion.Vehicle, insertion.Depot);
        var (empty, loaded) = (evaluator.Run(run.From, depot), legs.DistanceInto(trip.First, depot));
        var (loading, outward) = (DutyEvaluator.Loading(vehicle.Time, trip.Terms.Ready, 0), legs.DurationInto(trip.First, depot));
        var driving = empty.Drive + outward + trip.Driving + onward - run.Drive;
        var hours = vehicle.Time.CostPerMillisecond * (driving + loading.Duration);
        var cost = insertion.Score + penalties.ForNewLeg(vehicle.Type, empty.Distance) + penalties.ForNewLeg(vehicle.Type, loaded) + hours;
        if (cost * Weights[vehicle.Type.Index] >= shortlist.Bound)
        {
            return;
        }

        var whole = run.Head.Then(empty.Drive, loading).Then(outward, trip.Work).Then(onward, run.Tail);
        cost += penalties.ForOvertime(DutyEvaluator.Overtime(whole, (duty?.Driving ?? 0) + driving, vehicle), duty?.Overtime ?? 0);
        var score = cost * Weights[vehicle.Type.Index] + (Noise > 0 ? Noise * random.Fraction() : 0);
        if (score < shortlist.Bound && (vehicle.Index, insertion.Trip, depot) != Shunned && !random.Chance(BlinkChance))
        {
            var isCertain = duty is null ? evaluator.AreFiltersExact(vehicle.Type) : evaluator.AreFiltersExact(duty);
            shortlist.Add(insertion with { Score = score }, isCertain);
        }
    }
}
