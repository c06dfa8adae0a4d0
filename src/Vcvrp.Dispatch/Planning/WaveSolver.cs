using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Planning;

internal delegate Plan SolveFunction(PlanRequest request, SolveSettings? settings, CancellationToken cancellation);

internal sealed class WaveSolver(SolveFunction solve, DispatchSettings settings)
{
    /// <param name="job">What to plan.</param>
    /// <param name="onFault">Told of each bug that the solver recovers from.</param>
    /// <param name="cancellation">Drops the solve.</param>
    public async Task<Plan> SolveAsync(PlanningJob job, Action<string> onFault, CancellationToken cancellation)
    {
        // A truck leaving as planned is no reason to disturb those that are being loaded.
        if (job.Unchanged is { } same)
        {
            return same;
        }

        var request = job.RequestToSolve();
        var warnings = job.Warnings.ToList();
        if ((request.Options?.TimeLimitSeconds ?? SolveLanes.DefaultTimeLimitSeconds) is var asked && asked > settings.MaxSolveSeconds)
        {
            request = request with { Options = (request.Options ?? new()) with { TimeLimitSeconds = settings.MaxSolveSeconds } };
            warnings.Add(string.Create(
                CultureInfo.InvariantCulture,
                $"The time limit of {asked} s was cut to this worker's Vcvrp__MaxSolveSeconds of {settings.MaxSolveSeconds} s."));
        }

        PlanHistory? history = job.Previous is null
            ? null
            : new() { Previous = job.Previous.Trips, Dispatched = job.Departures.Trips, NextTripNumber = job.Wave.NextTripNumber };

        // A thread of its own: the pool stays free for heartbeats, health checks and other messages.
        var plan = await Task.Factory.StartNew(
            () => solve(request, new SolveSettings { Threads = settings.SolverThreads, History = history, Fault = onFault }, cancellation),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);

        // A search cut short is dropped, not published: another worker gives the wave its full time.
        cancellation.ThrowIfCancellationRequested();
        return plan with
        {
            AlreadyDispatched = job.AlreadyDispatched.Count > 0 ? job.AlreadyDispatched : null,
            Warnings = [.. warnings, .. plan.Warnings],
        };
    }
}
