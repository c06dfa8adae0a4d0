using Vcvrp.Contracts;
using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.DpmMst;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Pinning;
using Vcvrp.Solver.Replanning;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Writing;

namespace Vcvrp.Solver;

/// <summary>Request in, plan out. It keeps no state, so any number of solves may run at once.</summary>
public static class Planner
{
    private const int DefaultK = 10;
    private const double DefaultSeconds = 5;
    private const double DefaultStability = 0.05;

    /// <summary>Plans a request on the calling thread, and on as many more as the settings allow.</summary>
    /// <param name="request">A request that holds its <see cref="PlanRequest.Site"/>.</param>
    /// <param name="settings">Threads, progress and earlier plans.</param>
    /// <param name="cancellation">Ends the search early; the best plan so far is still returned.</param>
    /// <exception cref="InvalidRequestException">The request is malformed.</exception>
    /// <exception cref="InvalidOperationException">Through a bug, the solver made no valid plan at all.</exception>
    public static Plan Solve(PlanRequest request, SolveSettings? settings = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        settings ??= new SolveSettings();
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(settings.Threads);
        var clock = new Deadline(TimeSpan.Zero, cancellation);
        Validate(request);

        var options = request.Options ?? new PlanOptions();
        var deadline = clock.Sparing(-TimeSpan.FromSeconds(options.TimeLimitSeconds ?? DefaultSeconds));
        var history = settings.History ?? new PlanHistory();
        var orders = new OrderBook(request.Orders);
        var warnings = DispatchedUnits.Deduct(orders, history.Dispatched);
        var pins = PinnedTrips.Of(request, history, deadline.Sparing(deadline.Limit * 0.75));
        warnings.AddRange([.. DispatchedUnits.Deduct(orders, pins.Apart), .. pins.Warnings]);
        var problem = ProblemBuilder.Build(request, orders, history.Dispatched, deadline.Sparing(deadline.Limit / 2), pins.Options);
        var reserve = TimeToFinish(problem, deadline);
        var start = pins.StartOf(problem);
        var previous = new PreviousTrips(problem, pins.RestOf(history), [.. start.Tours.Where(tour => tour.IsPinned)]);
        var k = options.K ?? DefaultK;
        var baseline = problem.HasDuties
            ? FirstDuties.Solve(problem, start, k, deadline.Sparing(reserve))
            : SupportingPins(DpmMstMethod.Solve(problem, k, deadline), problem, start, deadline);
        var result = options.Algorithm == Algorithm.DpmMst
            ? Keep(problem, baseline, deadline.Sparing(reserve))
            : Improve(problem, baseline, previous, [.. history.Dispatched, .. pins.Apart], settings, deadline.Sparing(reserve));

        var writer = new CheckedPlanWriter(request, history, new PlanWriter(problem, previous, history, pins), settings.Fault);
        var plan = writer.Write(result, warnings);
        return plan with { Summary = plan.Summary with { SolveSeconds = Math.Round(deadline.Elapsed.TotalSeconds, 4) } };
    }

    internal static void Validate(PlanRequest request)
    {
        if (RequestValidator.Validate(request) is { Count: > 0 } errors)
        {
            throw new InvalidRequestException(errors);
        }

        if (request.Site is null)
        {
            var lack = request.SiteId is null ? "There is no site" : $"The site '{request.SiteId}' is only named";
            throw new InvalidRequestException([new("$.site", "required", $"{lack}, and no store is at hand. Give the site itself.")]);
        }

        if (request.Site is { RoadDistances: true, Matrix: null })
        {
            const string Lack = "The site asks for road distances and has no matrix, and the planner calls no server. "
                + "Give it the site that `vcvrp matrix` writes.";
            throw new InvalidRequestException([new("$.site.matrix", "required", Lack)]);
        }
    }

    /// <summary>The published method may use too few vehicles for the ratios that pinned trips owe. The start has enough.</summary>
    private static Solution SupportingPins(Solution published, Problem problem, Solution start, Deadline deadline)
    {
        if (published.SupportsPins)
        {
            return published;
        }

        // Like the published method's plan, this one is made even in a solve that has been cancelled.
        var effort = new Effort(new Deadline(deadline.Limit / 4, CancellationToken.None), null, 1, 1);
        return SimulatedAnnealing.Complete(problem, start, effort) is { SupportsPins: true } completed ? completed : start;
    }

    private static SolveResult Keep(Problem problem, Solution baseline, Deadline deadline)
    {
        var result = new SolveResult(Algorithm.DpmMst, new Incumbent(baseline), StopReason.Completed, null);
        try
        {
            RadialBound.Prove(problem, result.Incumbent, deadline, tunesSizes: false);
            return result;
        }
        catch (Exception failure)
        {
            return result with { Failure = failure };
        }
    }

    private static SolveResult Improve(
        Problem problem, Solution baseline, PreviousTrips previous, Trip[] settled, SolveSettings settings, Deadline deadline)
    {
        var options = problem.Request.Options ?? new PlanOptions();
        var effort = new Effort(deadline, options.Iterations, options.Seed ?? 1, settings.Threads);
        var stability = previous.StabilityFor(options.Stability ?? DefaultStability);
        var reporter = settings.Progress is { } progress ? new ProgressReporter(problem, settled, deadline, progress) : null;
        var incumbent = new Incumbent(baseline, reporter is null ? null : reporter.Report) { Stability = stability };
        incumbent.Announce();
        try
        {
            if (stability is not null && previous.Start() is { } start)
            {
                incumbent.Offer(problem.HasDuties
                    ? DutyAnnealing.Complete(problem, start, deadline)
                    : SimulatedAnnealing.Complete(problem, start, effort));
            }

            return new SolveResult(Algorithm.Search, incumbent, settings.Engine(problem, incumbent, effort), baseline);
        }
        catch (Exception failure) when (reporter?.IsInListener != true)
        {
            return new SolveResult(Algorithm.Search, incumbent, StopReason.Completed, baseline) { Failure = failure };
        }
    }

    /// <summary>
    /// Writing and checking a plan take some time a row, and far more where duties are scheduled. Over roads they search the graph
    /// again, as set-up did.
    /// </summary>
    private static TimeSpan TimeToFinish(Problem problem, Deadline deadline)
    {
        var rows = problem.HasLayouts ? problem.Demands.Sum(demand => demand.Quantity) : problem.Demands.Length;
        var compiling = TimeSpan.FromSeconds(Math.Min(0.12, deadline.Limit.TotalSeconds / 50));
        var writing = TimeSpan.FromMicroseconds((problem.HasDuties ? 100.0 : 6.0) * rows);
        var reserve = compiling + writing + (problem.Site.Roads is null ? TimeSpan.Zero : deadline.Elapsed);
        return reserve < deadline.Limit / 2 ? reserve : deadline.Limit / 2;
    }
}
