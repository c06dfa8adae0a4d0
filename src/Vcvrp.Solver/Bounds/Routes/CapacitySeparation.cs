using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>Finds sets of places that get too few trips. A set grows by the place that shares most trips with it.</summary>
internal sealed class CapacitySeparation(Problem problem, RouteNetwork network, MasterProblem master, LoadCuts[] cuts)
{
    private readonly RouteBoundParameters parameters = problem.Parameters.RouteBound;
    private readonly Dictionary<double[], double[]> capacities = [];
    private readonly HashSet<ulong> known = [];

    /// <summary>Loads are measured by the cuts of the type that takes most units.</summary>
    private readonly LoadCuts largest = cuts.MaxBy(typeCuts => typeCuts.MostUnits)!;

    public long Work { get; private set; }

    public void Run(Deadline deadline)
    {
        var driven = (from block in master.Blocks
                      from column in block.Columns
                      where column.Trips > 0
                      from stop in column.Stops
                      select (stop, Trip: new Driven(block, column))).ToLookup(visit => visit.stop, visit => visit.Trip);
        var isCovered = new bool[problem.Places.Length];
        foreach (var seed in network.Destinations.Reverse().TakeWhile(_ => !master.Capacities.IsFull && !deadline.HasPassed))
        {
            if (!isCovered[seed] && MostViolated(seed, driven) is { } cut)
            {
                known.Add(KeyOf(cut));
                master.Add(cut, parameters.CapacityStiffness * problem.VehicleTypes.Max(type => network.Cost(type, [seed])));
                Array.ForEach(cut.Places, place => isCovered[place] = true);
            }
        }
    }

    private static ulong KeyOf(CapacityCut cut) => Hashing.OfSet(cut.Places) + (ulong)cut.Trips;

    private CapacityCut? MostViolated(int seed, ILookup<int, Driven> driven)
    {
        var (places, trips, ordered) = (new List<int>(), new HashSet<Driven>(), new double[problem.Items.Length]);
        var (shared, worst, violation) = (new Dictionary<int, double> { [seed] = 0 }, (CapacityCut?)null, parameters.LeastMissingTrips);
        while (shared.Count > 0 && places.Count < parameters.MostPlacesInCut)
        {
            var next = shared.MaxBy(place => place.Value).Key;
            places.Add(next);
            shared.Remove(next);
            foreach (var trip in driven[next].Where(trips.Add))
            {
                foreach (var stop in trip.Column.Stops.Where(stop => !places.Contains(stop)))
                {
                    shared[stop] = shared.GetValueOrDefault(stop) + trip.Column.Trips;
                }
            }

            foreach (var demand in RequiredAt(next))
            {
                ordered[demand.Item] += demand.Quantity;
            }

            Work += 500 + 30 * trips.Count + largest.All.Count * ordered.Length;
            if (CutFor([.. places], ordered) is { } cut && !known.Contains(KeyOf(cut))
                && cut.Trips - trips.Sum(trip => trip.CountIn(cut)) is var missing && missing > violation)
            {
                (worst, violation) = (cut, missing);
            }
        }

        return worst;
    }

    private CapacityCut? CutFor(int[] places, double[] ordered)
    {
        var sizes = largest.Tightest(ordered);
        if (!capacities.TryGetValue(sizes, out var byType))
        {
            byType = capacities[sizes] = Array.ConvertAll(cuts, typeCuts => typeCuts == largest ? 1 : typeCuts.Capacity(sizes));
        }

        var full = byType.Max();
        return Vectors.Dot(sizes, ordered) / full is > 1e-3 and var loads
            ? new CapacityCut(places, loads, Array.ConvertAll(byType, capacity => capacity / full), Array.ConvertAll(
                places, place => RequiredAt(place).Select(demand => sizes[demand.Item] / full).DefaultIfEmpty().Max()))
            : null;
    }

    private IEnumerable<Demand> RequiredAt(int place) =>
        problem.Demands.Take(network.FirstDemand[place]..network.FirstDemand[place + 1]).Where(demand => demand.HoldCost is null);

    private sealed record Driven(Block Block, RouteColumn Column)
    {
        public double CountIn(CapacityCut cut) => Column.Trips * cut.Count(Block, Column);
    }
}
