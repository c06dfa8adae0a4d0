using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using static System.FormattableString;
using static Vcvrp.Solver.Explaining.Wording;

namespace Vcvrp.Solver.Explaining;

/// <summary>Tries a trip that carries only the smallest part of a demand, and says what stops a truck from making it.</summary>
internal sealed class LoneTrips(Problem problem, Solution solution)
{
    private const int MostDepots = 4;

    private readonly DutyEvaluator evaluator = new(problem);
    private readonly ILookup<int, Tour> toursOf = solution.Tours.ToLookup(tour => tour.Vehicle!.Index);

    /// <summary>Those at which the demand can be loaded, the nearest first.</summary>
    public int[] DepotsFor(Demand demand) => demand.Origin != Place.None
        ? [demand.Origin]
        : [.. problem.Fleet.Depots.OrderBy(depot => problem.Legs.Distance(depot, demand.Place)).Take(MostDepots)];

    /// <param name="demand">What to carry.</param>
    /// <param name="vehicle">By what.</param>
    /// <param name="afterItsTrips">Otherwise as if the plan gave the vehicle nothing else to do.</param>
    /// <returns>A feasible duty, or else the one from the nearest depot.</returns>
    public Duty Try(int demand, Vehicle vehicle, bool afterItsTrips)
    {
        var terms = problem.Demands[demand];
        Duty? nearest = null;
        foreach (var depot in vehicle.Truck is null ? [vehicle.Start] : DepotsFor(terms))
        {
            var duty = new Duty(problem, vehicle).Become(vehicle, afterItsTrips ? toursOf[vehicle.Index] : []);
            var trip = duty.InsertTrip(duty.Count, depot);
            trip.InsertStop(0, terms.Place);
            trip.Load(new Parcel(demand, terms.SmallestPart));
            if (evaluator.Evaluate(duty))
            {
                return duty;
            }

            nearest ??= duty;
        }

        return nearest!;
    }

    /// <summary>A clause on a truck's duty whose last trip is one that was tried.</summary>
    public string Obstacle(Duty duty)
    {
        var (vehicle, truck) = (duty.Vehicle, duty.Vehicle.Truck!);
        var legs = duty.LegsOf(duty.Count - 1).ToArray();
        string IdOf(int place) => problem.Places[place].Id;
        return $"'{truck.Id}' " + duty.Fault switch
        {
            DutyFault.None => "is free, but planning ended before it was used",
            DutyFault.Trips when truck.MaxTrips is null => "was last sent to a place that the site no longer has",
            DutyFault.Trips => Invariant($"has no trip left of its maxTrips of {truck.MaxTrips}"),
            DutyFault.MissingLeg when Array.FindLast(legs, leg => leg.Distance == Network.Legs.NoWay) is { Distance: > 0 } missing =>
                $"has no way from '{IdOf(missing.From)}' to '{IdOf(missing.To)}'",
            DutyFault.Range => $"would drive {Kilometres(legs.Sum(leg => (long)leg.Distance))} on the trip with its empty runs, "
                + $"against a maxDistance of {Kilometres(vehicle.Type.MaxDistance)}",
            DutyFault.DrivingLeft => $"would drive {Duration(duty.Driving - vehicle.DrivingLeft)} more than its drivingMinutesLeft",
            DutyFault.Time => TimeObstacle(duty, legs),
            _ => "cannot load it alone",
        };
    }

    private string TimeObstacle(Duty duty, DutyLeg[] legs)
    {
        var (vehicle, time) = (duty.Vehicle, duty.Vehicle.Time);
        var arrival = legs[1].Head.EarliestEnd + legs[1].Drive;
        var whole = legs[^1].Head.Then(legs[^1].Drive, Evaluation.DurationSegment.Depot);
        var when = duty.Count > 1 ? $"after its {Count(duty.Count - 1, "trip")} " : "";
        return problem.Places[legs[1].To].Start(arrival) > legs[1].Work.Latest
                ? $"{when}could not be there before {Clock(problem, arrival)}, which is too late"
            : whole.EarliestEnd > time.Until
                ? $"{when}could not finish before {Clock(problem, whole.EarliestEnd)}, and must by {Clock(problem, time.Until)}"
            : whole.Duration > time.MaxDuration ? $"would be out for {Duration(whole.Duration - time.MaxDuration)} more than its maxMinutes"
            : $"{when}has no time for it, with {(vehicle.Time.LimitsDriver ? "the driver's breaks and rests" : "the waits on the way")}";
    }
}
