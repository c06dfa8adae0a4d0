using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using static Vcvrp.Solver.Explaining.Wording;

namespace Vcvrp.Solver.Pinning;

/// <summary>Says which rule keeps a vehicle from making its tours, and by how much.</summary>
internal static class RouteFaults
{
    /// <param name="problem">Whose tours they are.</param>
    /// <param name="tours">Of one vehicle, all fixed, and refused by <see cref="DutyTrials"/>.</param>
    /// <param name="subject">The one that the clause calls "it".</param>
    public static TripFault Of(Problem problem, List<Tour> tours, Tour subject)
    {
        var vehicle = subject.Vehicle ?? FleetBuilder.Hire(Place.Depot, subject.Type);
        problem = problem.HasDuties ? problem : problem with { Fleet = OfOneTerminal(problem) };
        var duty = new Duty(problem, vehicle).Become(vehicle, tours);
        new DutyEvaluator(problem).Evaluate(duty);
        string Name(int turn) => tours[turn] == subject ? "it" : $"pinned trip {tours[turn].Fixed!.TripId} of the same truck";
        var clause = duty.Fault switch
        {
            DutyFault.Trips => TooManyTrips(vehicle, tours.Count),
            DutyFault.MissingLeg => MissingLeg(problem, duty),
            DutyFault.Range => OutOfRange(duty, Name),
            DutyFault.DrivingLeft => TooMuchDriving(vehicle, duty.Driving),
            _ => new TimeFaults(problem, vehicle, new DutyItinerary(problem).Of(duty), Name).First(),
        };
        var others = tours.Where(tour => tour != subject).Select(tour => tour.Fixed!.TripId).ToList();
        return new TripFault(others.Count == 0 ? clause : $"with {Listed(others)} also pinned to its truck, {clause}");
    }

    /// <summary>Lets a trip be taken for a duty in a problem that has none.</summary>
    private static Fleet OfOneTerminal(Problem problem) => new()
    {
        Depots = [Place.Depot],
        Trucks = [],
        Hired = [],
        TerminalAt = [.. problem.Places.Select(place => place.IsTerminal ? Place.Depot : Place.None)],
    };

    private static string TooManyTrips(Vehicle vehicle, int trips) => vehicle.Truck!.MaxTrips is { } most
        ? $"truck '{vehicle.Truck.Id}' would make {Count(trips, vehicle.IsUnderWay ? "more trip" : "trip")}, and its maxTrips "
            + (vehicle.IsUnderWay ? $"of {most} leaves {vehicle.MaxTrips}" : $"is {most}")
        : $"truck '{vehicle.Truck.Id}' has left for a place that the site no longer has";

    private static string TooMuchDriving(Vehicle vehicle, long driving)
    {
        var most = Measures.Milliseconds(vehicle.Truck!.DrivingMinutesLeft!.Value);
        return $"truck '{vehicle.Truck.Id}' would drive "
            + Excess(most - vehicle.DrivingLeft + driving, most, Duration, "over its drivingMinutesLeft");
    }

    private static string MissingLeg(Problem problem, Duty duty)
    {
        var leg = duty.Legs.ToArray().First(leg => leg.Distance == Legs.NoWay);
        return $"there is no way from '{problem.Places[leg.From].Id}' to '{problem.Places[leg.To].Id}'";
    }

    private static string OutOfRange(Duty duty, Func<int, string> name)
    {
        var type = duty.Vehicle.Type;
        var (metres, turn) = Enumerable.Range(0, duty.Count)
            .Max(trip => (duty.LegsOf(trip).ToArray().Sum(leg => (long)leg.Distance), trip));
        return $"{name(turn)} would drive {Excess(metres, type.MaxDistance, Kilometres, $"over the maxDistance of '{type.Source.Id}'")}";
    }
}
