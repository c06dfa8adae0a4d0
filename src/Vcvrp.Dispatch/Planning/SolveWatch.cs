using Vcvrp.Dispatch.Reading;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Storage.Rows;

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
    private readonly Task watching;
    private volatile bool isUnwanted;

    public SolveWatch(Store store, TimeProvider time, WaveRow solved, CancellationToken cancellation)
    {
        search = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        watching = WatchAsync(store, time, solved);
    }

    /// <summary>Ends the search, which still gives its best plan.</summary>
    public CancellationToken CutShort => search.Token;

    /// <summary>The wave is deleted or has its plan, so this one is not to be saved.</summary>
    public bool IsUnwanted => isUnwanted;

    /// <summary>
    /// False if the wave has had a plan since, or was deleted and founded again. Until its first plan, only its request tells it from
    /// a namesake. That is also renewed when a plan is overdue, but then another PlanWave is on its way.
    /// </summary>
    public static bool IsStill(WaveRow wave, WaveRow solved) => wave.PlanId == solved.PlanId
        && (wave.PlanId is not null || wave.RequestedAt == solved.RequestedAt || wave.Fingerprint == solved.Fingerprint);

    public async ValueTask DisposeAsync()
    {
        await watch.CancelAsync();
        await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        watch.Dispose();
        search.Dispose();
    }

    private async Task WatchAsync(Store store, TimeProvider time, WaveRow solved)
    {
        using var timer = new PeriodicTimer(Interval, time);
        while (!search.IsCancellationRequested && await timer.WaitForNextTickAsync(watch.Token))
        {
            try
            {
                var wave = await store.RunAsync(work => work.WaveAsync(solved.WaveId), watch.Token);
                isUnwanted = wave is null || wave.State == WaveState.Planned || !IsStill(wave, solved);

                // The plan of a wave that has been amended is refused as it is saved, which asks for the next.
                if (isUnwanted || wave!.StoppedVersion == solved.Version + 1 || wave.Amendments != solved.Amendments)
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
