using Vcvrp.Contracts;
using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Roads;

namespace Vcvrp.Dispatch.Legs;

/// <summary>The router on the worker's store. Only <see cref="FetchAsync"/> waits long for the server.</summary>
internal sealed class WaveRoads(RoadRouter router, RoadSettings roads, Store store, DispatchSettings settings, TimeProvider time)
    : IDisposable
{
    private const double ImpatientSeconds = 5;

    private readonly RoadRouter impatient = Router(roads, roads.Url);

    /// <summary>It gives what the store has, and refuses as soon as it would have to ask.</summary>
    private readonly RoadRouter serverless = Router(roads, url: null);

    /// <returns>Unset if it needs the server, which is not asked.</returns>
    public Task<RoutedRequest?> FromStoreAsync(PlanningJob job, bool doubtsOldDenials, CancellationToken cancellation) =>
        FromStoreAsync(job.RequestToSolve(), job.Departures.Trips, doubtsOldDenials, cancellation);

    /// <inheritdoc cref="FromStoreAsync(PlanningJob, bool, CancellationToken)"/>
    public async Task<RoutedRequest?> FromStoreAsync(
        PlanRequest request, IReadOnlyList<Trip> dispatched, bool doubtsOldDenials, CancellationToken cancellation)
    {
        try
        {
            return await serverless.AddMatrixAsync(request, dispatched, new StoredLegs(store, doubtsOldDenials), cancellation);
        }
        catch (RoadsRefusedException)
        {
            return null;
        }
    }

    /// <summary>Takes no longer than a solve may, since the broker waits only so long for a message to be acknowledged.</summary>
    /// <returns>False if there is more to fetch.</returns>
    /// <exception cref="RoadsUnavailableException" />
    /// <exception cref="RoadsRefusedException" />
    public async Task<bool> FetchAsync(PlanningJob job, CancellationToken cancellation)
    {
        await KnockAsync(cancellation);
        using var turn = new CancellationTokenSource(TimeSpan.FromSeconds(Math.Max(settings.MaxSolveSeconds, roads.TimeoutSeconds)), time);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellation, turn.Token);
        try
        {
            await router.AddMatrixAsync(
                job.RequestToSolve(), job.Departures.Trips, new StoredLegs(store, doubtsOldDenials: true), either.Token);
            return true;
        }
        catch (OperationCanceledException) when (turn.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            return false;
        }
    }

    /// <summary>A silent server holds up a finished plan, and its solver, for seconds at most.</summary>
    public Task<Plan> AddLegsAsync(RoutedRequest routed, Plan plan, CancellationToken cancellation) =>
        impatient.AddLegsAsync(routed, plan, new StoredLegs(store, doubtsOldDenials: false), cancellation);

    public void Dispose()
    {
        impatient.Dispose();
        serverless.Dispose();
    }

    private static RoadRouter Router(RoadSettings roads, string? url) => new(new()
    {
        Url = url,
        Kind = roads.Kind,
        MapVersion = roads.MapVersion,
        FarSnapMetres = roads.FarSnapMetres,
        Concurrency = roads.Concurrency,
        TimeoutSeconds = Math.Min(roads.TimeoutSeconds, ImpatientSeconds),
        Retries = 0,
    });

    /// <summary>Finds a server that is away in seconds, where a request for legs may take minutes.</summary>
    private async Task KnockAsync(CancellationToken cancellation)
    {
        try
        {
            await router.ProbeAsync(cancellation);
        }
        catch (RoadsRefusedException)
        {
            // Whether it gives legs is for the request to find out.
        }
    }
}
