using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact;

/// <summary>A set of places that a vehicle may serve on one trip, and what that trip costs each type that has reason to make it.</summary>
internal sealed record Corridor(int[] Demands, Corridor.Run[] Runs)
{
    /// <summary>A set is left out for a type that serves a larger one for no more, as on the way down a main road.</summary>
    public static Corridor[] All(Problem problem, Itineraries itineraries)
    {
        var sets = Enumerable.Range(1, (1 << itineraries.Places.Length) - 1).ToArray();
        double Cost(Vehicle vehicle, int set) =>
            itineraries.Ways(vehicle, set) is [var way] ? vehicle.Cost(way.Distance, way.Stops.Length) : double.PositiveInfinity;
        Run[] Runs(int set) => [.. problem.Vehicles
            .Where(vehicle => Cost(vehicle, set) is var cost && double.IsFinite(cost)
                && !sets.Any(larger => larger != set && (larger & set) == set && Cost(vehicle, larger) <= cost))
            .Select(vehicle => new Run(vehicle, set, itineraries.Ways(vehicle, set)[0], Cost(vehicle, set)))];
        int[] Demands(int set) =>
            [.. Enumerable.Range(0, problem.Demands.Length).Where(demand => (itineraries.Bit(problem.Demands[demand].Place) & set) != 0)];

        return [.. sets.Select(set => new Corridor(Demands(set), Runs(set))).Where(corridor => corridor.Runs.Length > 0)];
    }

    internal sealed record Run(Vehicle Vehicle, int Places, Itineraries.Itinerary Way, double Cost)
    {
        /// <summary>The tour that stops only where it has something to unload.</summary>
        public Tour Carrying(Problem problem, Parcel[] parcels) =>
            new(Vehicle, Array.FindAll(Way.Stops, stop => parcels.Any(parcel => problem.Demands[parcel.Demand].Place == stop)), parcels);
    }
}
