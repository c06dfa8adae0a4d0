using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Bounds.Diving;
using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver;

/// <summary>Makes column generation pay twice: with a bound, and with a plan from its routes and prices for the search.</summary>
internal static class RoutePricingPhase
{
    /// <summary>It takes one thread. If there are more, they search meanwhile.</summary>
    /// <returns>Valid tours, for the search to recombine with its own.</returns>
    public static IReadOnlyList<Tour> Run(Problem problem, Incumbent incumbent, Effort effort)
    {
        SimulatedAnnealing.Run(problem, incumbent, effort.AtMost(problem.Parameters.WarmStartIterations));
        if (incumbent.IsOptimal(problem.Objective))
        {
            return [];
        }

        if (!incumbent.Best.DeliversAll)
        {
            RadialBound.Prove(problem, incumbent, effort.Deadline.Share(0.05));
            return [];
        }

        var (seed, share, workers) = (incumbent.Best, problem.Parameters.RouteBound.Share, Math.Min(2, effort.Threads));
        var meanwhile = effort with
        {
            Deadline = effort.Iterations is null ? effort.Deadline.Share(share) : effort.Deadline,
            Iterations = (long?)(effort.Iterations * share),
            Threads = effort.Threads - 1,
        };
        var (bound, dived) = ((double?)null, (Solution?)null);

        // Progress is reported from the calling thread, so that one searches.
        DedicatedThreads.Run(workers, worker =>
        {
            if (worker < workers - 1)
            {
                SimulatedAnnealing.Run(problem, incumbent, meanwhile);
                return;
            }

            var generation = new PriceAndCut(problem, seed, effort);
            bound = RouteBound.Prove(generation, seed.Cost, effort);

            // A replan is to keep its trips.
            dived = bound is not null && incumbent.Stability is null ? Dive(problem, generation, effort) : null;
        });
        incumbent.Prove(bound ?? 0);
        if (dived is not null)
        {
            incumbent.Offer(dived);
        }

        return dived?.Tours ?? [];
    }

    private static Solution Dive(Problem problem, PriceAndCut generation, Effort effort)
    {
        var deadline = effort.Deadline.Share(effort.Iterations is null ? problem.Parameters.RouteBound.Dive.Share : 0.5);
        return SimulatedAnnealing.Complete(problem, new RouteDive(problem, generation).Run(deadline), effort);
    }
}
