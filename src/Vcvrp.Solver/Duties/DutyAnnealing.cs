using Vcvrp.Contracts;
using Vcvrp.Solver.Bounds;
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

    private UnitsBound UnitsBound => field ??= new(space.Problem);

    public static StopReason Run(Problem problem, Incumbent incumbent, Effort effort) =>
        problem.Demands.Length == 0 ? StopReason.Completed : new DutyAnnealing(problem, incumbent, effort).Run();

    /// <summary>Adds to a solution every unit that can go without moving another.</summary>
    public static Solution Complete(Problem problem, Solution start, Deadline deadline) => DutySearch.On(problem, start).Complete(deadline);

    private StopReason Run()
    {
        if (incumbent.Best.Tours.All(tour => tour.IsPinned) && incumbent.Best.Left.All(units => units == 0))
        {
            // There is no other plan, but what its time costs may only have been estimated.
            incumbent.Prove(space.Problem.PricesTime ? 0 : incumbent.Best.Cost, incumbent.Best.Vehicles);
            return StopReason.Completed;
        }

        incumbent.Offer(Complete(space.Problem, incumbent.Best, effort.Deadline));
        var size = Math.Max(incumbent.Best.Stops, space.Deliveries.Length);

        // A long run is hot for a long time, and whoever stops it early should have a good plan all the same.
        Anneal(budget.Allot(parameters.QuickRunIterationsPerStop * size * effort.Threads, mostShare: 0.05), size, mayRelax: false);

        var (length, repeats) = (Math.Max(parameters.ShortestRun, parameters.IterationsPerPairOfStops * size * size), 0);
        for (; repeats < parameters.RunsToConverge && !IsProven && !budget.IsSpent; length *= parameters.RunGrowth)
        {
            var before = incumbent.Best;
            Repair(size);
            var agrees = Anneal(budget.Allot((long)length * effort.Threads, mostShare: 1), size, mayRelax: true);
            repeats = incumbent.Best != before ? 0 : repeats + (agrees && DeliversMost() ? 1 : 0);
        }

        // Annealing may end with a unit behind that the last change made room for.
        var grace = new Deadline(effort.Deadline.Limit / 50 + TimeSpan.FromMilliseconds(20), CancellationToken.None);
        incumbent.Offer(Complete(space.Problem, incumbent.Best, grace));
        DeliversMost();
        return IsProven ? StopReason.Optimal : repeats == parameters.RunsToConverge ? StopReason.Converged : budget.Reason;
    }

    private bool DeliversMost()
    {
        if (!incumbent.DeliversMost)
        {
            UnitsBound.Prove(incumbent);
        }

        return incumbent.DeliversMost;
    }

    /// <summary>
    /// Makes ever longer attempts with prizes while units wait. They get most of the effort on a small problem where all may go or legs
    /// are few. With few legs, most ruins break a trip, so there they also get a turn at lowering the cost.
    /// </summary>
    private void Repair(int size)
    {
        var isSparse = space.Problem.Legs.MissingShare >= space.Parameters.SparseFrom;
        var isFavoured = isSparse || (size <= parameters.MostStopsToFavourRepair && !DeliversMost() && UnitsBound.HasRoomForAll);
        var end = budget.After(isFavoured ? parameters.RepairShare : parameters.SmallRepairShare);
        var (length, turns) = (parameters.RepairIterationsPerStop * size, isSparse ? parameters.RepairTurnsToLowerCost : 0);
        for (; (!DeliversMost() || turns-- > 0) && budget.Progress < end; length *= parameters.RunGrowth)
        {
            var prize = space.TripCost * (incumbent.DeliversMost ? 1 : parameters.Prize) * random.HalfToDouble();
            Anneal(budget.Allot((long)length * effort.Threads, budget.ShareUntil(end)), size, random.Chance(0.5), prize);
        }
    }

    /// <returns>Whether a run did as well as the best plan before it.</returns>
    private bool Anneal(RunBudget runBudget, int size, bool mayRelax, double? prize = null)
    {
        var (start, threads) = (incumbent.Best, effort.Threads);
        var (runs, done) = (new DutySearch[threads], new long[threads]);
        for (var run = 0; run < threads; run++)
        {
            runs[run] = new DutySearch(space, parameters, start, new SeededRandom(random.Next()), mayRelax, prize);
        }

        var length = runBudget.ExpectedIterations / parameters.LongRunIterationsPerStop / threads / size;
        var first = parameters.FirstTemperature * Math.Min(1, Math.Cbrt(length));
        var cooling = new Temperatures(space, start).Between(first, parameters.LastTemperature);
        while (runBudget.Progress is < 1 and var progress && !IsProven)
        {
            var (iterations, deadline) = (runBudget.Next(parameters.IterationsPerRound * threads), runBudget.RoundDeadline());
            DedicatedThreads.Run(threads, run => done[run] = runs[run].Anneal((iterations + run) / threads, cooling, progress, deadline));
            runBudget.Spend(done.Sum());
            incumbent.Iterations += done.Sum();
            Array.ForEach(runs, run => incumbent.Offer(run.Best ?? start));
        }

        return Array.Exists(runs, run => !incumbent.IsBetter(start, run.Best ?? start));
    }
}
