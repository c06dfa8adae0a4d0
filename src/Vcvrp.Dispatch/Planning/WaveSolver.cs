using System.Globalization;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Planning;

internal delegate Plan SolveFunction(PlanRequest request, SolveSettings? settings, CancellationToken cancellation);

internal sealed class WaveSolver(SolveFunction solve, DispatchSettings settings)
{
    public async Task<Plan> SolveAsync(PlanningJob job, CancellationToken cancellation)
    {
        // A truck leaving as planned is no reason to disturb those that are being loaded.
        if (job.Previous is { } previous && job.Wave.PlannedFingerprint == job.Wave.Fingerprint
            && PlanningJob.Freeze(previous, job.Dispatched) is { } same)
        {
            return same;
        }

        var request = job.Inputs.Request with { Site = job.Site };
        var warnings = job.Inputs.Warnings.ToList();
        if ((request.Options?.TimeLimitSeconds ?? SolveLanes.DefaultTimeLimitSeconds) is var asked && asked > settings.MaxSolveSeconds)
        {
            request = request with { Options = (request.Options ?? new()) with { TimeLimitSeconds = settings.MaxSolveSeconds } };
            warnings.Add(string.Create(
                CultureInfo.InvariantCulture,
                $"The time limit of {asked} s was cut to this worker's Vcvrp__MaxSolveSeconds of {settings.MaxSolveSeconds} s."));
        }

        var history = job.Previous is null
            ? null
            : new PlanHistory { Previous = job.Previous.Trips, Dispatched = job.Dispatched, NextTripNumber = job.Wave.NextTripNumber };

        // A thread of its own: the pool stays free for heartbeats, health checks and other messages.
        var plan = await Task.Factory.StartNew(
            () => solve(request, new SolveSettings { Threads = settings.SolverThreads, History = history }, cancellation),
            cancellation,
            TaskCreationOptions.LongRunning | TaskCreationOptions.RunContinuationsAsynchronously,
            TaskScheduler.Default);

        // A search cut short is dropped, not published: another worker gives the wave its full time.
        cancellation.ThrowIfCancellationRequested();
        return plan with { Warnings = [.. warnings, .. plan.Warnings] };
    }
}
