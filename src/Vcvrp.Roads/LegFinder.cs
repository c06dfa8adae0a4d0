using System.Collections.Concurrent;
using Vcvrp.Contracts;
using Vcvrp.Roads.Servers;
using Vcvrp.Roads.Storage;

namespace Vcvrp.Roads;

/// <summary>Finds the legs of one matrix: in the store, and else on the server, whose answers it stores as they come.</summary>
internal sealed class LegFinder(IRoutingServer server, ILegStore store, string profile, RoadSettings settings)
{
    private readonly ConcurrentDictionary<GeoPoint, double?> snaps = [];
    private readonly ConcurrentDictionary<(GeoPoint From, GeoPoint To), RoadLeg> legs = [];

    private int TileSize => settings.TileSize ?? server.DefaultTileSize;

    /// <inheritdoc cref="Snap"/>
    public double? SnapMetres(GeoPoint point) => snaps.GetValueOrDefault(point);

    public RoadLeg Leg(GeoPoint from, GeoPoint to) =>
        from == to ? new(from, to, 0, 0) : legs.GetValueOrDefault((from, to), RoadLeg.NoWay(from, to));

    /// <param name="depots">The first must be on the map.</param>
    /// <param name="truckStarts">They get their legs to the depots even if no depot reaches them.</param>
    /// <param name="places">All that need legs.</param>
    /// <param name="cancellation">What has come by then stays stored.</param>
    public async Task FindAsync(
        IReadOnlyList<Location> depots, IEnumerable<Location> truckStarts, IEnumerable<Location> places, CancellationToken cancellation)
    {
        var points = depots.Concat(places).Select(GeoPoint.Of).ToHashSet();
        await SnapAsync(depots[0], points, cancellation);
        points.RemoveWhere(point => SnapMetres(point) is null);
        Remember(await store.FindLegsAsync(profile, points, cancellation));

        // The depots' rows come first. A place that a depot does not reach is on none of its trips, and would spoil every tile that
        // it is in.
        var origins = depots.Select(GeoPoint.Of).Where(points.Contains).ToHashSet();
        await AskAsync([.. points], (from, _) => origins.Contains(from), cancellation);
        var regions = origins.Select(origin => points.Where(point => Leg(origin, point).Exists).ToHashSet());
        foreach (var region in regions.Distinct(HashSet<GeoPoint>.CreateSetComparer()))
        {
            await AskAsync([.. region], (_, _) => true, cancellation);
        }

        if (truckStarts.Select(GeoPoint.Of).Where(points.Contains).ToHashSet() is { Count: > 0 } starts)
        {
            await AskAsync([.. starts.Union(origins)], (_, to) => origins.Contains(to), cancellation);
        }
    }

    private async Task SnapAsync(Location depot, HashSet<GeoPoint> points, CancellationToken cancellation)
    {
        var origin = GeoPoint.Of(depot);
        Remember(await store.FindSnapsAsync(profile, points, cancellation));
        if (SnapMetres(origin) is null)
        {
            // A server with the wrong map, or with none yet, must not leave every place stored as off it.
            var found = await server.SnapAsync([origin], origin, cancellation);
            await KeepAsync(found is [{ Metres: not null }] ? found : throw DepotOffTheMap(depot), cancellation);
        }

        await InParallelAsync(
            points.Where(point => !snaps.ContainsKey(point)).ToList().Chunk(TileSize),
            async (some, token) => await KeepAsync(await server.SnapAsync(some, origin, token), token),
            cancellation);
    }

    private Task AskAsync(List<GeoPoint> points, Func<GeoPoint, GeoPoint, bool> isWanted, CancellationToken cancellation) =>
        InParallelAsync(
            Tile.Covering(points, (from, to) => isWanted(from, to) && !legs.ContainsKey((from, to)), TileSize), AskAsync, cancellation);

    private async ValueTask AskAsync(Tile tile, CancellationToken cancellation)
    {
        var found = await server.LegsAsync(tile, cancellation);
        if (found is null && !tile.IsOneLeg)
        {
            // The server does not say which point is at fault.
            foreach (var half in tile.Halves())
            {
                await AskAsync(half, cancellation);
            }

            return;
        }

        List<RoadLeg> answers = [.. (found ?? [RoadLeg.NoWay(tile.Origins[0], tile.Destinations[0])]).Where(leg => leg.From != leg.To)];
        await store.SaveLegsAsync(profile, answers, cancellation);
        Remember(answers);
    }

    private async Task KeepAsync(IReadOnlyList<Snap> found, CancellationToken cancellation)
    {
        await store.SaveSnapsAsync(profile, found, cancellation);
        Remember(found);
    }

    private void Remember(IEnumerable<Snap> found)
    {
        foreach (var snap in found)
        {
            snaps[snap.Point] = snap.Metres;
        }
    }

    private void Remember(IEnumerable<RoadLeg> found)
    {
        foreach (var leg in found)
        {
            legs[(leg.From, leg.To)] = leg;
        }
    }

    private Task InParallelAsync<T>(IEnumerable<T> work, Func<T, CancellationToken, ValueTask> ask, CancellationToken cancellation) =>
        Parallel.ForEachAsync(
            work, new ParallelOptions { MaxDegreeOfParallelism = settings.Concurrency, CancellationToken = cancellation }, ask);

    private static RoadsRefusedException DepotOffTheMap(Location depot) => new(
        $"The depot '{depot.Id}' at {depot.Lat}, {depot.Lon} is off the routing server's map, so nothing can be planned. "
        + "Check its lat and lon, or give the server in Vcvrp__Roads__Url a map that covers it.");
}
