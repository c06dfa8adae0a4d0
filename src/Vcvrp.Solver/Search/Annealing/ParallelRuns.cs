using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Annealing;

/// <summary>Runs that work side by side, a round at a time, and offer what they find to the incumbent in a fixed order.</summary>
internal sealed class ParallelRuns(Problem problem, Incumbent incumbent, AnnealingRun[] runs)
{
    public AnnealingRun[] Runs { get; } = runs;

    /// <param name="iterations">To be shared out among the runs.</param>
    /// <param name="work">What a run does with its share.</param>
    /// <returns>The iterations spent, and each run's feasible solution, if it had one.</returns>
    public (long Spent, Solution?[] Bests) Round(long iterations, Func<AnnealingRun, long, Solution?> work)
    {
        var before = Runs.Sum(run => run.Iterations);
        var bests = new Solution?[Runs.Length];
        DedicatedThreads.Run(Runs.Length, run =>
        {
            var best = work(Runs[run], iterations / Runs.Length + (run < iterations % Runs.Length ? 1 : 0));
            bests[run] = best is not null && problem.FleetAllows(best.Used) ? best : null;
        });

        var spent = Runs.Sum(run => run.Iterations) - before;
        incumbent.Iterations += spent;
        foreach (var best in bests.OfType<Solution>())
        {
            incumbent.Offer(best);
        }

        incumbent.Announce();
        return (spent, bests);
    }
}
