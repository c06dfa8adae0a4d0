using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// The search where there are named trucks or several depots. It makes ever longer runs from hot to cold, one on each thread, until the
/// effort is spent or they keep ending at the same plan.
/// </summary>
internal sealed class DutyAnnealing
{
    private readonly SearchSpace space;
    private readonly DutyParameters parameters;
    private readonly Incumbent incumbent;
    private readonly Effort effort;
    private readonly SeededRandom random;
    private readonly Budget budget;

    private DutyAnnealing(Problem problem, Incumbent incumbent, Effort effort)
    {
        (space, parameters) = (new SearchSpace(problem, incumbent.Stability), DutyParameters.For(problem));
        (this.incumbent, this.effort, random) = (incumbent, effort, new SeededRandom((ulong)effort.Seed));
        budget = new Budget(effort, parameters.GuessedSpeed);
    }

    private bool IsProven => incumbent.IsOptimal(space.Problem.Objective);

    public static StopReason Run(Problem problem, Incumbent incumbent, Effort effort) =>
        problem.Demands.Length == 0 ? StopReason.Completed : new DutyAnnealing(problem, incumbent, effort).Run();

    /// <summary>Adds to a solution every unit that can go without moving another.</summary>
    public static Solution Complete(Problem problem, Solution start, Deadline deadline) =>
        new DutySearch(new SearchSpace(problem, null), DutyParameters.For(problem), start, new SeededRandom(1)).Complete(deadline);

    private StopReason Run()
    {
        incumbent.Offer(Complete(space.Problem, incumbent.Best, effort.Deadline));
        var size = Math.Max(incumbent.Best.Stops, space.Deliveries.Length);

        // A long run is hot for a long time, and whoever stops it early should have a good plan all the same.
        Anneal(budget.Allot(parameters.QuickRunIterationsPerStop * size * effort.Threads, mostShare: 0.05), size);

        var (length, repeats) = (Math.Max(parameters.ShortestRun, parameters.IterationsPerPairOfStops * size * size), 0);
        for (; repeats < parameters.RunsToConverge && !IsProven && !budget.IsSpent; length *= parameters.RunGrowth)
        {
            var before = incumbent.Best;
            BridgeMissingLegs(size);
            var agrees = Anneal(budget.Allot((long)length * effort.Threads, mostShare: 1), size);
            repeats = incumbent.Best != before ? 0 : repeats + (agrees && before.DeliversAll ? 1 : 0);
        }

        // Annealing may end with a unit behind that the last change made room for.
        var grace = new Deadline(effort.Deadline.Limit / 50 + TimeSpan.FromMilliseconds(20), CancellationToken.None);
        incumbent.Offer(Complete(space.Problem, incumbent.Best, grace));
        return IsProven ? StopReason.Optimal : repeats == parameters.RunsToConverge ? StopReason.Converged : budget.Reason;
    }

    /// <summary>Where legs are few, ever longer attempts get most of the effort while units wait, and a turn at lowering the cost.</summary>
    private void BridgeMissingLegs(int size)
    {
        var missing = space.Problem.Legs.MissingShare;
        var end = budget.After(missing < space.Parameters.SparseFrom ? 0.1 : 0.8);
        var (length, turns) = ((double)parameters.SparseRunIterationsPerStop * size, missing < space.Parameters.SparseFrom ? 0 : 2);
        for (; missing > 0 && (!incumbent.Best.DeliversAll || turns-- > 0) && budget.Progress < end; length *= parameters.RunGrowth)
        {
            var prize = space.TripCost * (incumbent.Best.DeliversAll ? 1 : 10) * random.HalfToDouble();
            Anneal(budget.Allot((long)length * effort.Threads, budget.ShareUntil(end)), size, prize);
        }
    }

    /// <returns>Whether a run did as well as the best plan before it.</returns>
    private bool Anneal(RunBudget runBudget, int size, double? prize = null)
    {
        var (start, threads) = (incumbent.Best, effort.Threads);
        DutySearch[] runs = [.. Enumerable.Range(0, threads).Select(_ => new DutySearch(space, parameters, start, new SeededRandom(random.Next())))];
        foreach (var run in prize is null ? [] : runs)
        {
            run.AllowMissingLegs(prize!.Value);
        }

        var cooling = new Temperatures(space, start).Between(
            parameters.FirstTemperature * Math.Min(1, Math.Cbrt(runBudget.ExpectedIterations / parameters.LongRunIterationsPerStop / threads / size)),
            parameters.LastTemperature);
        var done = new long[threads];
        while (runBudget.Progress is < 1 and var progress && !IsProven)
        {
            var (iterations, deadline) = (runBudget.Next(parameters.IterationsPerRound * threads), runBudget.RoundDeadline());
            var temperature = cooling.Scale * cooling.At(progress);
            DedicatedThreads.Run(threads, run => done[run] = runs[run].Anneal((iterations + run) / threads, temperature, progress, deadline));
            runBudget.Spend(done.Sum());
            incumbent.Iterations += done.Sum();
            Array.ForEach(runs, run => incumbent.Offer(run.Best ?? start));
        }

        return Array.TrueForAll(runs, run => run.Best is null) || Array.Exists(runs, run => run.Best is { } found && !incumbent.IsBetter(start, found));
    }
}
