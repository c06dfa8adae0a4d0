using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.DpmMst;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Tests.Rules;

internal static class Solving
{
    /// <summary>The solver recovers from its own bugs, which must not hide them from a test.</summary>
    public static SolveSettings Strict { get; } = new() { Fault = Assert.Fail };

    /// <summary>The portfolio would solve a tiny request outright, however few the iterations.</summary>
    public static SolveSettings WithoutEnumeration { get; } = new()
    {
        Engine = (problem, incumbent, effort) =>
        {
            RadialBound.Prove(problem, incumbent, effort.Deadline);
            return problem.HasDuties ? DutyAnnealing.Run(problem, incumbent, effort) : SimulatedAnnealing.Run(problem, incumbent, effort);
        },
    };

    /// <summary>Ends a solve as soon as everything goes, which spares the search for a cheaper plan.</summary>
    public static SolveSettings UntilAllGo { get; } = new()
    {
        Engine = (problem, incumbent, effort) =>
        {
            using var done = new CancellationTokenSource();
            var watched = new Incumbent(incumbent.Best, news =>
            {
                Assert.Null(news.Refutation);
                if (news.Best.DeliversAll)
                {
                    done.Cancel();
                }
            });
            var reason = Portfolio.Run(problem, watched, effort with { Deadline = new Deadline(effort.Deadline.Limit, done.Token) });
            incumbent.Offer(watched.Best);
            return reason;
        },
    };

    /// <summary>Plans for a count of steps, never for a time, so that a busy machine gives the same plan. The plan is checked.</summary>
    public static Plan Solve(
        this PlanRequest request, Algorithm algorithm = Algorithm.Search, long iterations = 2000, SolveSettings? settings = null)
    {
        var options = new PlanOptions { Algorithm = algorithm, Iterations = iterations, TimeLimitSeconds = 600 };
        settings = (settings ?? Strict) with { Fault = settings?.Fault ?? Strict.Fault };
        var plan = Planner.Solve(request with { Options = (request.Options ?? new()).OverriddenBy(options) }, settings);
        Assert.Empty(PlanChecker.Check(request, plan, settings.History?.Dispatched));
        return plan;
    }

    /// <summary>Where every engine starts, for tests of one engine by itself.</summary>
    public static Incumbent Baseline(Problem problem) => StartAt(DpmMstMethod.Solve(problem, k: 10, Deadline.None));

    /// <summary>An incumbent that fails the test rather than drop a bound that is too high.</summary>
    public static Incumbent StartAt(Solution solution) => new(solution, incumbent => Assert.Null(incumbent.Refutation));

    /// <summary>Each trip as its stops and the units for them, such as <c>A×3 B×1</c>, in alphabetical order.</summary>
    public static string[] Routes(this Plan plan) =>
    [
        .. plan.Trips.Select(trip => string.Join(' ', trip.Stops.Select(
            stop => $"{stop.Location}×{trip.Load.Where(row => row.Destination == stop.Location).Sum(row => row.Quantity)}"))).Order(),
    ];
}
