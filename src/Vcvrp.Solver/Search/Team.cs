using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>Chains that work side by side, a round at a time, and offer what they find to the incumbent in a fixed order.</summary>
internal sealed class Team(Problem problem, Incumbent incumbent, Chain[] chains)
{
    public Chain[] Chains { get; } = chains;

    /// <param name="iterations">To be shared out among the chains.</param>
    /// <param name="work">What a chain does with its share.</param>
    /// <returns>The iterations spent, and each chain's valid schedule, if it had one.</returns>
    public (long Spent, Schedule?[] Bests) Round(long iterations, Func<Chain, long, Schedule?> work)
    {
        var before = Chains.Sum(chain => chain.Iterations);
        var bests = new Schedule?[Chains.Length];
        Crew.Run(Chains.Length, chain =>
        {
            var best = work(Chains[chain], iterations / Chains.Length + (chain < iterations % Chains.Length ? 1 : 0));
            bests[chain] = best is not null && problem.FleetAllows(best.Used) ? best : null;
        });

        var spent = Chains.Sum(chain => chain.Iterations) - before;
        incumbent.Iterations += spent;
        foreach (var best in bests.OfType<Schedule>())
        {
            incumbent.Offer(best);
        }

        incumbent.Announce();
        return (spent, bests);
    }
}
