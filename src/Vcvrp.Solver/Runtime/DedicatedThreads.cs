namespace Vcvrp.Solver.Runtime;

internal static class DedicatedThreads
{
    /// <summary>Runs one piece of work on each of so many threads. None is the pool's, which a host needs for its heartbeats.</summary>
    public static void Run(int threads, Action<int> work)
    {
        var others = Enumerable.Range(1, threads - 1)
            .Select(thread => Task.Factory.StartNew(
                () => work(thread), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))
            .ToArray();
        try
        {
            work(0);
        }
        finally
        {
            Task.WaitAll(others);
        }
    }
}
