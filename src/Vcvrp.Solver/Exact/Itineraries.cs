using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// Every way for each vehicle type to visit each set of a few places. A set is a bit for each entry of <see cref="Places"/>.
/// </summary>
internal sealed class Itineraries
{
    private readonly Problem problem;
    private readonly List<Itinerary>?[,] ways;
    private readonly bool keepsAll;

    /// <param name="problem">With few places.</param>
    /// <param name="keepsAll">Keeps longer orders too, which a due time may call for.</param>
    public Itineraries(Problem problem, bool keepsAll)
    {
        (this.problem, this.keepsAll) = (problem, keepsAll);
        Places = problem.Destinations();
        ways = new List<Itinerary>[problem.Vehicles.Length, 1 << Places.Length];
        foreach (var vehicle in problem.Vehicles.Where(vehicle => vehicle.Available > 0))
        {
            Extend(vehicle, new int[Places.Length], new long[Places.Length], 0, 0, 0);
        }
    }

    public int[] Places { get; }

    public int Bit(int place) => 1 << Array.IndexOf(Places, place);

    public IReadOnlyList<Itinerary> Ways(Vehicle vehicle, int set) => ways[vehicle.Index, set] ?? [];

    private void Extend(Vehicle vehicle, int[] stops, long[] starts, int count, int set, long driven)
    {
        var here = count == 0 ? Place.Depot : stops[count - 1];
        var home = vehicle.Returns ? problem.Legs.Distance(here, Place.Depot) : 0;
        if (count > 0 && home < Legs.NoWay && driven + home <= vehicle.MaxDistance)
        {
            var known = ways[vehicle.Index, set] ??= [];
            if (keepsAll || known.Count == 0 || driven + home < known[0].Distance)
            {
                known.RemoveRange(0, keepsAll ? 0 : known.Count);
                known.Add(new Itinerary(stops[..count], starts[..count], driven + home));
            }
        }

        for (var next = 0; next < Places.Length && count < vehicle.MaxStops; next++)
        {
            var (place, leg) = (problem.Places[Places[next]], problem.Legs.Distance(here, Places[next]));
            if ((set >> next & 1) != 0 || leg == Legs.NoWay || (place.Vehicles & vehicle.Bit) == 0)
            {
                continue;
            }

            var leaves = count == 0 ? 0 : starts[count - 1] + problem.Places[here].Service;
            (stops[count], starts[count]) =
                (Places[next], problem.IsTimed ? place.Start(leaves + problem.Legs.Duration(here, Places[next])) : 0);
            if (starts[count] < Place.Never)
            {
                Extend(vehicle, stops, starts, count + 1, set | 1 << next, driven + leg);
            }
        }
    }

    internal sealed record Itinerary(int[] Stops, long[] Starts, long Distance)
    {
        public bool IsInTimeFor(Demand demand) => Starts[Array.IndexOf(Stops, demand.Place)] <= demand.Due;
    }
}
