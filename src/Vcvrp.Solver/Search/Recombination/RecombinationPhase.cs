using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;
using Vcvrp.Solver.Search.Recombination.Pricing;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>Decides when the runs' clusters are pooled and recombined. Neither happens while units wait that must go.</summary>
internal sealed class RecombinationPhase(SearchSpace space, Incumbent incumbent, Budget budget, Effort effort)
{
    private readonly RecombinationParameters parameters = space.Parameters.Recombination;
    private (double Progress, long Spent) last;
    private int passes;

    private Recombiner Recombiner => field ??= new(space, space.BindingLimits(incumbent.Best), new SeededRandom((ulong)effort.Seed));

    private bool Applies => parameters.IsOn && incumbent.Best.DeliversAll;

    public bool Pools(double temperature) => Applies && temperature < parameters.PoolingTemperature;

    /// <summary>The iterations of a round that is pooled, in a run over so many stops.</summary>
    public long RoundFor(int size) =>
        Math.Max(parameters.FewestIterationsToPool * effort.Threads, (long)(parameters.IterationsPerStopToPool * size));

    public void Suggest(IReadOnlyList<Tour> tours)
    {
        if (parameters.IsOn && tours.Count > 0)
        {
            Recombiner.Note(tours);
        }
    }

    /// <summary>Recombines now and then, and ever more often towards the end, since the clock leaves no time for it afterwards.</summary>
    public void AfterRound(AnnealingRun[] pooled)
    {
        if (!Applies)
        {
            return;
        }

        Array.ForEach(pooled, run => Recombiner.Note(run.Current));
        var (progress, iterations) = (budget.Progress, budget.Spent - last.Spent);
        var isDue = progress - last.Progress > Math.Min(1 - progress, parameters.Interval);
        if (isDue && iterations >= parameters.FewestIterationsPerPlace * space.Problem.Places.Length)
        {
            Recombine();
        }
    }

    /// <summary>Whether generating clusters is worth its turns, in a run over so many stops.</summary>
    public bool Generates(int size) =>
        Applies && budget.Affordable >= parameters.Pricing.FewestIterationsPerStop * size && ClusterGenerator.Suits(space, incumbent.Best);

    /// <summary>Generates and recombines clusters, for a turn that goes with a run of so many iterations.</summary>
    public void Generate(double runLength, LoadOracle oracle)
    {
        var pricing = parameters.Pricing;
        var (wanted, end) = (budget.Spent + pricing.TurnPerRun * runLength, budget.After(pricing.MostShare));
        while ((budget.Spent < wanted || passes < pricing.FirstPasses) && budget.Progress < end)
        {
            var spent = Recombiner.Generate(incumbent.Best, oracle, budget.IterationsLeft, budget.DeadlineFor(budget.ShareUntil(end)));
            (budget.Spent, incumbent.Iterations) = (budget.Spent + spent, incumbent.Iterations + spent);
            incumbent.Announce();
            if (++passes % pricing.PassesPerRecombination == 0)
            {
                Recombine();
            }
        }

        if (budget.Spent > last.Spent)
        {
            Recombine();
        }
    }

    private void Recombine()
    {
        incumbent.Offer(Recombiner.Improve(incumbent.Best, parameters.StepsPerIteration * (budget.Spent - last.Spent), effort.Deadline));
        last = (budget.Progress, budget.Spent);
    }
}
