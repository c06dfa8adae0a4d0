using Vcvrp.Dispatch.Storage;

namespace Vcvrp.Dispatch.Planning;

/// <summary>
/// Looks at a wave's row while it is solved, which is how any worker reaches the solve. The first look comes after a pause, so a solve
/// that ends at once pays nothing, and one that was stopped while it was queued still has the time for a first plan.
/// </summary>
internal sealed class SolveWatch : IAsyncDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(300);

    private readonly CancellationTokenSource search;
    private readonly CancellationTokenSource watch = new();
    private readonly PeriodicTimer timer;
    private readonly Task watching;
    private volatile bool isUnwanted;

    public SolveWatch(Store store, TimeProvider time, PlanningJob job, CancellationToken cancellation)
    {
        search = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timer = new(Interval, time);
        watching = WatchAsync(store, job);
    }

    /// <summary>Ends the search, which still gives its best plan.</summary>
    public CancellationToken CutShort => search.Token;

    /// <summary>The wave is deleted or has its plan, so this one is not to be saved.</summary>
    public bool IsUnwanted => isUnwanted;

    public async ValueTask DisposeAsync()
    {
        // This ends the pause without the cost of an exception, which only a look that is under way needs.
        timer.Dispose();
        await watch.CancelAsync();
        await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        watch.Dispose();
        search.Dispose();
    }

    private async Task WatchAsync(Store store, PlanningJob job)
    {
        while (!search.IsCancellationRequested && await timer.WaitForNextTickAsync())
        {
            try
            {
                var wave = await store.RunAsync(work => work.WaveAsync(job.Wave.WaveId), watch.Token);
                isUnwanted = !job.IsWantedBy(wave);

                // The plan of a wave that has been amended is refused as it is saved, which asks for the next.
                if (isUnwanted || wave!.StoppedVersion == job.Wave.Version + 1 || wave.Amendments != job.Wave.Amendments)
                {
                    await search.CancelAsync();
                }
            }
            catch (StoreUnavailableException)
            {
                // The solve goes on, and its plan is held until the database is back.
            }
        }
    }
}
