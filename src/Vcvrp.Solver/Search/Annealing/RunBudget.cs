using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Annealing;

/// <summary>The part of a budget that one run gets: so many iterations or so much of the whole, whichever ends first.</summary>
internal sealed class RunBudget(Budget budget, long? iterations, double share, long expectedIterations)
{
    private const int FewestRounds = 40;

    private readonly double startProgress = budget.Progress;
    private long spent;

    public long ExpectedIterations { get; } = expectedIterations;

    /// <summary>From 0 to 1.</summary>
    public double Progress => budget.IsSpent || share <= 0
        ? 1
        : Math.Max((double?)spent / iterations ?? 0, (budget.Progress - startProgress) / share);

    /// <summary>The iterations of the next round: as wanted, if that leaves enough rounds to cool gradually.</summary>
    public long Next(long wanted) => Math.Min(Math.Min(wanted, 50 + ExpectedIterations / FewestRounds), budget.IterationsLeft);

    /// <summary>Ends a round whose iterations are far slower than expected, so that the later ones still get their time.</summary>
    public Deadline RoundDeadline() => budget.DeadlineFor(budget.ShareUntil(budget.Progress + share / FewestRounds));

    public void Spend(long done)
    {
        spent += done;
        budget.Spent += done;
    }
}
