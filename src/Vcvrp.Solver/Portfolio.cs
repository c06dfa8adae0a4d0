using Vcvrp.Contracts;
using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Exact;
using Vcvrp.Solver.Matheuristic;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver;

/// <summary>Decides which engine works on the incumbent, and for how long.</summary>
internal static class Portfolio
{
    public static StopReason Run(Problem problem, Incumbent incumbent, Effort effort)
    {
        var deliveredAtFirst = incumbent.Best.LeftByLevel;
        var suitsLanes = LaneMethod.Suits(problem, effort);
        var pricesRoutes = !suitsLanes && RouteBound.Suits(problem, effort);
        RadialBound.Prove(problem, incumbent, effort.Deadline.Share(0.05), tunesSizes: !pricesRoutes);
        var reason = problem.HasDuties
            ? DutyAnnealing.Run(problem, incumbent, effort)
            : RunEngines(problem, incumbent, effort, suitsLanes, pricesRoutes);

        // A bound is about the plans that deliver as much, so delivering more raises it.
        if (!incumbent.Best.LeftByLevel.AsSpan().SequenceEqual(deliveredAtFirst))
        {
            RadialBound.Prove(problem, incumbent, new Deadline(effort.Deadline.Limit / 100, effort.Deadline.Cancellation));
        }

        return incumbent.IsOptimal(problem.Objective) ? StopReason.Optimal
            : reason == StopReason.Optimal ? StopReason.Completed // The bound that stopped the search was refuted afterwards.
            : reason;
    }

    private static StopReason RunEngines(Problem problem, Incumbent incumbent, Effort effort, bool suitsLanes, bool pricesRoutes)
    {
        var warmStart = problem.Parameters.WarmStartIterations;
        if (Enumeration.Solve(problem, effort.Deadline.Share(0.3)) is { SupportsPins: true } optimum)
        {
            // In a replan, an equal plan that keeps more trips is worth looking for first.
            if (incumbent.Stability is not null)
            {
                SimulatedAnnealing.Run(problem, incumbent, effort.AtMost(warmStart));
            }

            incumbent.ProveOptimum(optimum, problem.Objective);
            if (incumbent.Refutation is null)
            {
                return StopReason.Completed;
            }
        }

        if (suitsLanes)
        {
            SimulatedAnnealing.Run(problem, incumbent, effort.AtMost(incumbent.Stability is null ? warmStart : 20 * warmStart));
            LaneMethod.Run(problem, incumbent, effort with { Deadline = effort.Deadline.Share(0.96) });
            pricesRoutes = LaneMethod.FellShort(problem, incumbent) && RouteBound.Suits(problem, effort);
        }

        var suggestions = pricesRoutes ? RoutePricingPhase.Run(problem, incumbent, effort) : [];
        var rest = effort with { Iterations = effort.Iterations - incumbent.Iterations };
        return SimulatedAnnealing.Run(problem, incumbent, rest, suggestions);
    }
}
