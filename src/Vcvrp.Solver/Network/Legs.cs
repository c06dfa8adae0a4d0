using System.Runtime.CompilerServices;
using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Network;

/// <summary>The legs between places: from a table where one is affordable, and from the source where it is not.</summary>
internal sealed class Legs
{
    /// <summary>A million kilometres. Two of them still add up within 32 bits.</summary>
    public const int NoWay = (int)(RequestLimits.NoWayKilometres * 1000);

    /// <summary>Minutes from which a leg counts as no way.</summary>
    public const double NoWayMinutes = RequestLimits.NoWayMinutes;

    private const int MostPlacesInTable = 2500;

    private readonly LegSource source;
    private readonly int destinations;
    private readonly int[]? outbound;
    private readonly int[]? inbound;
    private readonly long[]? durations;
    private readonly long[]? inboundDurations;
    private readonly int[]?[] nearest;
    private readonly Lazy<Point[]> sketch;

    private Legs(LegSource source, int count, int destinations, bool isTimed, bool tabulate)
    {
        (this.source, Count, this.destinations) = (source, count, destinations);
        nearest = new int[count][];
        sketch = new(source.Sketch);
        if (!tabulate)
        {
            return;
        }

        outbound = new int[count * count];
        durations = isTimed ? new long[count * count] : null;
        for (var from = 0; from < count; from++)
        {
            for (var to = 0; to < count; to++)
            {
                outbound[from * count + to] = source.Distance(from, to);

                // A missing leg is a violation of its own, and should not make the rest of a route late as well.
                durations?[from * count + to] = outbound[from * count + to] == NoWay ? 0 : source.Duration(from, to);
            }
        }

        MissingShare = (double)outbound.AsSpan().Count(NoWay) / outbound.Length;
        inbound = source is CoordinateLegs ? outbound : Transpose(outbound, count);
        inboundDurations = source is CoordinateLegs || durations is null ? durations : Transpose(durations, count);
    }

    public int Count { get; }

    public bool HasTable => outbound is not null;

    /// <summary>The share of the legs in the table that do not exist.</summary>
    public double MissingShare { get; }

    /// <summary>Whether the table is known to be the same both ways.</summary>
    public bool IsSymmetric => HasTable ? inbound == outbound : source is CoordinateLegs;

    /// <inheritdoc cref="LegSource.IsComplete"/>
    public bool IsComplete => source.IsComplete;

    /// <inheritdoc cref="LegSource.Sketch"/>
    public Point[] Sketch => sketch.Value;

    public static Legs Between(
        Place[] places, Site site, RoadGraph? roads, bool isTimed, Deadline deadline, ILookup<string, string>? needed = null)
    {
        LegSource source = roads is not null ? new RoadLegs(roads, places, deadline, needed)
            : site.Matrix is not null ? new MatrixLegs(site, site.Matrix, places)
            : new CoordinateLegs(site, places);
        var destinations = places.Count(place => !place.IsTerminal);
        return new Legs(source, places.Length, destinations, isTimed, places.Length <= MostPlacesInTable || source is MatrixLegs);
    }

    /// <inheritdoc cref="LegSource.Distance"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Distance(int from, int to) => outbound is { } table ? table[from * Count + to] : source.Distance(from, to);

    /// <summary>The same, from memory that is close together for one destination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int DistanceInto(int to, int from) => inbound is { } table ? table[to * Count + from] : source.Distance(from, to);

    /// <inheritdoc cref="LegSource.Duration"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Duration(int from, int to) => durations is { } table ? table[from * Count + to] : source.Duration(from, to);

    /// <summary>The same, from memory that is close together for one destination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long DurationInto(int to, int from) => inboundDurations is { } table ? table[to * Count + from] : source.Duration(from, to);

    /// <summary>The distances from one place to all. Needs <see cref="HasTable"/>.</summary>
    public ReadOnlySpan<int> From(int place) => outbound.AsSpan(place * Count, Count);

    /// <summary>The distances from all places to one. Needs <see cref="HasTable"/>.</summary>
    public ReadOnlySpan<int> To(int place) => inbound.AsSpan(place * Count, Count);

    /// <inheritdoc cref="LegSource.LeastDistance"/>
    public int LeastDistance(int from, int to) => source.LeastDistance(from, to);

    /// <inheritdoc cref="LegSource.Via"/>
    public IReadOnlyList<string>? Via(int from, int to) => source.Via(from, to);

    /// <summary>A destination itself, then the destinations nearest to it either way. Worked out when first asked for.</summary>
    public int[] Nearest(int place) => nearest[place] ??= FindNearest(place, HasTable ? 100 : 40);

    private int[] FindNearest(int place, int count)
    {
        var ranked = new List<long>();
        foreach (var other in source.Around(place, count)?.Where(other => other <= destinations) ?? Enumerable.Range(1, destinations))
        {
            long distance = other == place ? -1 : Math.Min(Distance(place, other), Distance(other, place));
            ranked.Add(distance << 32 | (uint)other);
        }

        ranked.Sort();
        return [.. ranked.Take(count).Select(entry => (int)entry)];
    }

    /// <summary>The same array if it is symmetric, which halves what the search keeps in cache.</summary>
    private static T[] Transpose<T>(T[] table, int count)
        where T : IEquatable<T>
    {
        var transposed = new T[table.Length];
        for (var from = 0; from < count; from++)
        {
            for (var to = 0; to < count; to++)
            {
                transposed[to * count + from] = table[from * count + to];
            }
        }

        return transposed.AsSpan().SequenceEqual(table) ? table : transposed;
    }
}
