using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Network;

/// <summary>
/// The least distance and time between any depot and each place over any chain of legs, which may be less than the direct leg.
/// Exact where legs have a table, and never too high otherwise.
/// </summary>
internal sealed class Reach
{
    private const long Unreached = Measures.Unlimited;

    private readonly long[] outward;
    private readonly long[] homeward;
    private readonly long[]? earliest;
    private readonly Lazy<long[]>? quickestHome;

    public Reach(Legs legs, int[] depots, bool isTimed)
    {
        if (legs is { HasTable: true, IsComplete: true })
        {
            outward = Shortest(legs, depots, homeward: false, byTime: false);
            homeward = legs.IsSymmetric ? outward : Shortest(legs, depots, homeward: true, byTime: false);
            earliest = isTimed ? Shortest(legs, depots, homeward: false, byTime: true) : null;
            quickestHome = isTimed ? new(() => Shortest(legs, depots, homeward: true, byTime: true)) : null;
        }
        else
        {
            static long Known(int metres) => metres == Legs.NoWay ? Unreached : metres;
            outward = [.. Enumerable.Range(0, legs.Count).Select(place => Known(depots.Min(depot => legs.LeastDistance(depot, place))))];
            homeward = [.. Enumerable.Range(0, legs.Count).Select(place => Known(depots.Min(depot => legs.LeastDistance(place, depot))))];
        }
    }

    /// <summary>Metres that any trip with a stop at this place drives; null if no trip can get there, or back when it must.</summary>
    public long? ShortestTrip(int place, bool returns) =>
        outward[place] + (returns ? homeward[place] : 0) is var metres and < Unreached ? metres : null;

    /// <summary>Milliseconds before which no vehicle is there.</summary>
    public long EarliestArrival(int place) => earliest?[place] ?? 0;

    /// <summary>Milliseconds of driving that any way back takes.</summary>
    public long QuickestWayHome(int place) => quickestHome?.Value[place] ?? 0;

    private static long[] Shortest(Legs legs, int[] depots, bool homeward, bool byTime)
    {
        var least = new long[legs.Count];
        var settled = new bool[legs.Count];
        Array.Fill(least, Unreached);
        Array.ForEach(depots, depot => least[depot] = 0);
        for (var here = Place.Depot; here >= 0;)
        {
            settled[here] = true;
            var row = homeward ? legs.To(here) : legs.From(here);
            var (next, nextLeast) = (-1, Unreached);
            for (var place = 0; place < row.Length; place++)
            {
                if (settled[place])
                {
                    continue;
                }

                if (row[place] != Legs.NoWay)
                {
                    var leg = !byTime ? row[place] : homeward ? legs.Duration(place, here) : legs.Duration(here, place);
                    least[place] = Math.Min(least[place], least[here] + leg);
                }

                if (least[place] < nextLeast)
                {
                    (next, nextLeast) = (place, least[place]);
                }
            }

            here = next;
        }

        return least;
    }
}
