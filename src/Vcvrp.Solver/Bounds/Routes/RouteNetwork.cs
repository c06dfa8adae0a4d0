using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>The destinations by their distance from the depot, with their demands and the shortest ways between them.</summary>
internal sealed class RouteNetwork
{
    private readonly int[] ranks;
    private readonly int[]?[] neighbours;
    private readonly int mostNeighbours;

    public RouteNetwork(Problem problem)
    {
        (neighbours, mostNeighbours) = (new int[problem.Places.Length][], problem.Parameters.RouteBound.QuickNeighbours);
        var metres = Metres = new MetricClosure(problem.Legs);
        Destinations = [.. problem.Destinations().OrderBy(place => metres[Place.Depot, place])];
        (ranks, FirstDemand) = (new int[problem.Places.Length], problem.FirstDemands());
        for (var rank = 0; rank < Destinations.Length; rank++)
        {
            ranks[Destinations[rank]] = rank;
        }
    }

    public MetricClosure Metres { get; }

    /// <summary>The nearest first.</summary>
    public int[] Destinations { get; }

    /// <inheritdoc cref="Problem.FirstDemands"/>
    public int[] FirstDemand { get; }

    public ReadOnlySpan<int> NearerThan(int place) => Destinations.AsSpan(0, ranks[place]);

    /// <summary>Those of <see cref="NearerThan"/> that are close to the place.</summary>
    public int[] NeighboursNearerThan(int place) => neighbours[place] ??=
        [.. NearerThan(place).ToArray().OrderBy(other => Metres[other, place]).Take(mostNeighbours)];

    public int Farthest(int[] stops) => stops.MaxBy(stop => ranks[stop]);

    public int[] StopsWithUnits(int[] stops, Parcel[] parcels) => Array.FindAll(
        stops, stop => Array.Exists(parcels, parcel => parcel.Demand >= FirstDemand[stop] && parcel.Demand < FirstDemand[stop + 1]));

    /// <summary>What a type drives after its last stop.</summary>
    public int Home(VehicleType type, int place) => type.Returns ? Metres[place, Place.Depot] : 0;

    public long DirectTrip(VehicleType type, int place) => (long)Metres[Place.Depot, place] + Home(type, place);

    public double Cost(VehicleType type, ReadOnlySpan<int> stops)
    {
        var (distance, last) = (0L, Place.Depot);
        foreach (var stop in stops)
        {
            (distance, last) = (distance + Metres[last, stop], stop);
        }

        return CostEvaluator.TripCost(type, distance + Home(type, last), stops.Length);
    }
}
