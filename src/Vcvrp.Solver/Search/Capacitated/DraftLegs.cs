using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>
/// The legs of a draft's routes, side by side so that one vector loop prices them all. A leg never moves: it belongs to the stop that
/// it leaves, lies idle while that stop is removed, and is linked in again wherever the stop goes.
/// </summary>
internal sealed class DraftLegs(Legs network)
{
    public const int None = -1;

    private const int Width = 8;

    private Column from, to, metres, next, routes;
    private int count;

    public void Clear() => count = 0;

    public int From(int leg) => from[leg];

    /// <summary><see cref="None"/> while it is idle.</summary>
    public int RouteOf(int leg) => routes[leg];

    /// <returns>The leg out of the depot. The others follow it in their order.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(int route, SettledRoute source)
    {
        var (first, legs, path, lengths) = (count, source.Count + 1, source.Path, source.Legs);
        for (var leg = 0; leg < legs; leg += Width)
        {
            var at = first + leg;
            Vector256.Create(path, leg).StoreUnsafe(ref from[at]);
            Vector256.Create(path, leg + 1).StoreUnsafe(ref to[at]);
            Vector256.Create(lengths, leg).StoreUnsafe(ref metres[at]);
            (Vector256<int>.Indices + Vector256.Create(at + 1)).StoreUnsafe(ref next[at]);
            Vector256.Create(route).StoreUnsafe(ref routes[at]);
        }

        count += legs;
        Vector256.Create(None).StoreUnsafe(ref routes[count]);
        return first;
    }

    /// <summary>Takes out the stops of the legs from <paramref name="first"/> on, which must still be as they were added.</summary>
    /// <returns>What the route's distance changes by.</returns>
    public long Unlink(int first, int stops)
    {
        var change = 0L;
        for (var leg = first; leg < first + stops; leg++)
        {
            routes[leg] = None;
            change -= metres[leg];
        }

        to[first - 1] = to[first + stops - 1];
        next[first - 1] = first + stops;
        return change + Measure(first - 1);
    }

    /// <summary>Puts the stop of an idle leg into another leg.</summary>
    /// <returns>The detour.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Link(int idle, int leg)
    {
        var (into, outOf) = (network.DistanceInto(from[idle], from[leg]), network.Distance(from[idle], to[leg]));
        var detour = into + outOf - metres[leg];
        to[idle] = to[leg];
        next[idle] = next[leg];
        routes[idle] = routes[leg];
        metres[idle] = outOf;
        to[leg] = from[idle];
        next[leg] = idle;
        metres[leg] = into;
        return detour;
    }

    /// <summary>Gives each of two legs the end of the other. Both routes must then be traced.</summary>
    public void Cross(int one, int other)
    {
        (to[one], to[other], next[one], next[other]) = (to[other], to[one], next[other], next[one]);
        Measure(one);
        Measure(other);
    }

    /// <summary>Follows a route from its first leg, and marks the legs as its own.</summary>
    /// <returns>How many stops it wrote, and its distance.</returns>
    public (int Stops, long Distance) Trace(int first, Span<int> stops)
    {
        var (written, distance) = (0, (long)metres[first]);
        for (var leg = first; to[leg] != Place.Depot;)
        {
            stops[written++] = to[leg];
            leg = next[leg];
            routes[leg] = routes[first];
            distance += metres[leg];
        }

        return (written, distance);
    }

    /// <summary>Finds where a place that is on no route is cheapest to insert. The cost is infinite if no leg will do.</summary>
    /// <param name="place">The place.</param>
    /// <param name="quote">What each route asks for it.</param>
    /// <param name="overlooked">A leg to pass over, or <see cref="None"/>.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe (int Leg, float Cost) Cheapest(int place, in Quote quote, int overlooked)
    {
        var (least, best, legs) = (Vector256.Create(float.PositiveInfinity), Vector256.Create(None), Vector256<int>.Indices);
        var (entry, perMetre) = (quote.Entry, quote.PerMetre);
        fixed (int* into = network.To(place), outOf = network.From(place), starts = &from[0], ends = &to[0])
        {
            for (var leg = 0; leg < count; leg += Width, legs += Vector256.Create(Width))
            {
                var route = Vector256.LoadUnsafe(ref routes[leg]);
                var detour = Vector256.ConvertToSingle(
                    Gather(into, (uint*)starts + leg) + Gather(outOf, (uint*)ends + leg) - Vector256.LoadUnsafe(ref metres[leg]));
                var cost = Vector256.ShuffleNative(entry, route) + Vector256.ShuffleNative(perMetre, route) * detour;
                var isBarred = Vector256.IsNegative(route) | Vector256.Equals(legs, Vector256.Create(overlooked));
                cost = Vector256.ConditionalSelect(isBarred.AsSingle(), Vector256.Create(float.PositiveInfinity), cost);
                best = Vector256.ConditionalSelect(Vector256.LessThan(cost, least).AsInt32(), legs, best);
                least = Vector256.MinNative(least, cost);
            }
        }

        var lowest = Vector256.MinNative(least, Vector256.Create(least.GetUpper(), least.GetLower()));
        lowest = Vector256.MinNative(lowest, Vector256.Shuffle(lowest, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5)));
        lowest = Vector256.MinNative(lowest, Vector256.Shuffle(lowest, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6)));
        return (best[(int)uint.TrailingZeroCount(Vector256.Equals(least, lowest).ExtractMostSignificantBits())], lowest.ToScalar());
    }

    /// <summary>Eight plain loads, which are quicker than the gather instruction on many processors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe Vector256<int> Gather(int* row, uint* at) =>
        Vector256.Create(row[at[0]], row[at[1]], row[at[2]], row[at[3]], row[at[4]], row[at[5]], row[at[6]], row[at[7]]);

    /// <returns>How much longer a leg is, now that its end has changed.</returns>
    private int Measure(int leg)
    {
        var before = metres[leg];
        metres[leg] = from[leg] == to[leg] ? 0 : network.Distance(from[leg], to[leg]);
        return metres[leg] - before;
    }

    /// <summary>A leg out of each place, one out of the depot for each route, and a vector to spare.</summary>
    [InlineArray(CapacitatedSpace.MostPlaces + Draft.MostRoutes + Width)]
    private struct Column
    {
        private int element;
    }
}
