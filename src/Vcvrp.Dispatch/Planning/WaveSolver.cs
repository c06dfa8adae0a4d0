using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Planning;

internal delegate Plan SolveFunction(PlanRequest request, SolveSettings? settings, CancellationToken cancellation);

internal sealed class WaveSolver(SolveFunction solve, DispatchSettings settings)
{
    /// <param name="job">What to plan.</param>
    /// <param name="request">The job's, with the routing server's legs if it takes them.</param>
    /// <param name="onFault">Told of each bug that the solver recovers from.</param>
    /// <param name="cutShort">Ends the search, which still gives its best plan. It must follow the cancellation.</param>
    /// <param name="cancellation">Drops the solve.</param>
    public async Task<Plan> SolveAsync(
        PlanningJob job, PlanRequest request, Action<string> onFault, CancellationToken cutShort, CancellationToken cancellation)
    {
        var warnings = job.Warnings.ToList();
        if ((request.Options?.TimeLimitSeconds ?? SolveLanes.DefaultTimeLimitSeconds) is var asked && asked > settings.MaxSolveSeconds)
        {
            request = request with { Options = (request.Options ?? new()) with { TimeLimitSeconds = settings.MaxSolveSeconds } };
            warnings.Add(string.Create(
                CultureInfo.InvariantCulture,
                $"The time limit of {asked} s was cut to this worker's Vcvrp__MaxSolveSeconds of {settings.MaxSolveSeconds} s."));
        }

        var history = job.History;

        // A thread of its own: the pool stays free for heartbeats, health checks and other messages.
        var plan = await Task.Factory.StartNew(
            () => solve(request, new SolveSettings { Threads = settings.SolverThreads, History = history, Fault = onFault }, cutShort),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);

        // A search that the worker's end cuts short is not published: another worker gives the wave its full time.
        cancellation.ThrowIfCancellationRequested();
        return plan with
        {
            AlreadyDispatched = job.AlreadyDispatched.Count > 0 ? job.AlreadyDispatched : null,
            Warnings = [.. warnings, .. plan.Warnings],
        };
    }
}
