using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;
using Vcvrp.Solver.Search.Recombination;
using Vcvrp.Solver.Search.Repair;

namespace Vcvrp.Solver.Search;

/// <summary>
/// The search: ruin and recreate under simulated annealing. Runs from hot to cold lay the routes out, as many as the effort allows
/// or until they keep ending at the same plan. The rest of the effort intensifies, on small subproblems of the best.
/// </summary>
internal sealed class SimulatedAnnealing
{
    private readonly SearchSpace space;
    private readonly SolverParameters parameters;
    private readonly Incumbent incumbent;
    private readonly Effort effort;
    private readonly SeededRandom random;
    private readonly LoadOracle[] oracles;
    private readonly Budget budget;
    private readonly RecombinationPhase recombination;

    private SimulatedAnnealing(Problem problem, Incumbent incumbent, Effort effort)
    {
        (space, this.incumbent, this.effort) = (new SearchSpace(problem, incumbent.Stability), incumbent, effort);
        parameters = problem.Parameters;
        random = new SeededRandom((ulong)effort.Seed + ((ulong)incumbent.Iterations << 20));
        oracles = [.. Enumerable.Range(0, effort.Threads).Select(_ => new LoadOracle(problem))];
        budget = new Budget(effort, parameters.GuessedSpeed);
        recombination = new RecombinationPhase(space, incumbent, budget, effort);
    }

    /// <summary>Improves the incumbent. <see cref="Effort.Iterations"/> counts from this call.</summary>
    /// <remarks>Any suggestions are the tours of another valid plan, which are recombined with the search's own.</remarks>
    public static StopReason Run(Problem problem, Incumbent incumbent, Effort effort, IReadOnlyList<Tour>? suggestions = null) =>
        problem.Demands.Length == 0 ? StopReason.Completed : new SimulatedAnnealing(problem, incumbent, effort).Run(suggestions ?? []);

    /// <summary>Adds to a solution every unit that can go without moving another, and holds what does not pay.</summary>
    public static Solution Complete(Problem problem, Solution start, Effort effort) =>
        new SimulatedAnnealing(problem, new Incumbent(start), effort with { Threads = 1 }).Complete(start, effort.Deadline);

    private bool IsProven => incumbent.IsOptimal(space.Problem.Objective);

    private StopReason Run(IReadOnlyList<Tour> suggestions)
    {
        recombination.Suggest(suggestions);
        incumbent.Offer(Complete(incumbent.Best, effort.Deadline));
        if (space.Problem.Objective == Objective.Vehicles)
        {
            MinimiseFleet();
        }

        var size = Math.Max(incumbent.Best.Stops, Math.Max(space.Deliveries.Length, space.Problem.Demands.Length / 2));
        MakeQuickRun(size);
        var hasConverged = ExploreAndRepair(size);
        if (!hasConverged)
        {
            Intensify();
        }

        // Annealing may end with a unit behind that the last change made room for.
        var grace = new Deadline(effort.Deadline.Limit / 50 + TimeSpan.FromMilliseconds(20), CancellationToken.None);
        incumbent.Offer(Complete(incumbent.Best, grace));
        return IsProven ? StopReason.Optimal : hasConverged ? StopReason.Converged : budget.Reason;
    }

    private Solution Complete(Solution start, Deadline deadline) =>
        start.DeliversAll && !space.MayHold
            ? start
            : new AnnealingRun(space, start, space.BindingLimits(start), oracles[..1], random).Complete(deadline);

    /// <summary>A long run is hot for a long time, and whoever stops it early should have a good plan all the same.</summary>
    private void MakeQuickRun(int size)
    {
        // Generating clusters takes its first prices from the plan, and is slow if they are far too high.
        var (iterations, generates) = (parameters.QuickRunIterationsPerStop * size, recombination.Generates(size));
        if (generates || budget.Affordable > 50 * iterations)
        {
            Anneal(StartRuns(incumbent.Best, mayShare: true), budget.Allot(iterations, mostShare: generates ? 0.25 : 0.1), () => false);
        }
    }

    /// <summary>
    /// The repair gets much of the effort only on a small problem where all may go or legs are few. Even there a plain run comes
    /// before it, since what that delivers it delivers cheaply.
    /// </summary>
    /// <returns>Whether the runs keep ending at the same plan, and no more can be delivered.</returns>
    private bool ExploreAndRepair(int size)
    {
        var repair = new RepairPhase(space, incumbent, budget, space.AllowsReloads ? ThoroughOracles() : oracles, random);
        var isSmall = budget.Affordable >= parameters.SmallProblemIterationsPerStop * size;
        var isSparse = space.Problem.Legs.MissingShare >= parameters.SparseFrom;
        var favoursRepair = isSmall && (isSparse || repair.HasRoomForAll);
        if (favoursRepair && repair.IsNeeded())
        {
            var runBudget = budget.Allot(parameters.IterationsPerStopBeforeRepair * size, parameters.ShareBeforeRepair);
            Anneal(StartRuns(incumbent.Best, mayShare: true), runBudget, () => !repair.IsNeeded());
        }

        if (repair.IsNeeded())
        {
            var share = isSparse || repair.CanPartition ? parameters.RepairShare : parameters.RepairShare / 2;
            repair.DeliverMore(favoursRepair ? share : parameters.SmallRepairShare);
        }

        while (true)
        {
            if (favoursRepair && (isSparse || repair.HasHelped) && !IsProven)
            {
                repair.LowerCost((long)(2 * FirstRunLength(size)), parameters.TightShare);
            }

            var runsAgree = Explore(size);
            if (!repair.IsNeeded())
            {
                return runsAgree;
            }

            repair.DeliverMore(runsAgree ? parameters.RepairShare : parameters.LastRepairShare);
            if (!runsAgree)
            {
                return false;
            }
        }
    }

    /// <summary>Where units wait, a layout that needs many reloads is worth finding.</summary>
    private LoadOracle[] ThoroughOracles()
    {
        var problem = space.Problem with { Parameters = parameters with { ReloadPackingEffort = parameters.QuickPackingEffort } };
        return Array.ConvertAll(oracles, _ => new LoadOracle(problem));
    }

    /// <summary>
    /// Makes ever longer runs, each of which lays the routes out anew. Where clusters are generated, that takes turns with the runs,
    /// which start short and then only polish.
    /// </summary>
    /// <returns>Whether they keep ending at the same plan.</returns>
    private bool Explore(int size)
    {
        var (generates, fullLength) = (recombination.Generates(size), FirstRunLength(size));
        var end = budget.After(generates ? 1 : 1 - IntensifyShare(size));
        var (length, repeats) = (generates ? parameters.Recombination.Pricing.RunIterationsPerStop * size : fullLength, 0);
        for (; repeats < parameters.RunsToConverge && !IsProven && budget.Progress < end; length *= parameters.RunGrowth)
        {
            if (generates)
            {
                recombination.Generate(length, oracles[0]);
            }

            var (before, share) = (incumbent.Best, budget.ShareUntil(end));
            var parallel = StartRuns(before, mayShare: budget.IsLast(length * oracles.Length, share));
            var found = Anneal(parallel, budget.Allot(parallel.Runs.Length * (long)length, share), () => false, length < fullLength);
            var agrees = found.Any(solution => solution is not null && !incumbent.IsBetter(before, solution));
            repeats = incumbent.Best != before ? 0 : repeats + (agrees && length >= fullLength ? 1 : 0);
        }

        return repeats == parameters.RunsToConverge;
    }

    private double IntensifyShare(int size)
    {
        var share = space.Splits ? parameters.IntensifySplitShare : parameters.IntensifyShare;
        return budget.Affordable >= parameters.FewestIterationsPerStopToIntensify * size ? share : 0;
    }

    private double FirstRunLength(int size)
    {
        var ifSplit = Math.Max(1000, parameters.IterationsPerPairOfSplitStops * size * size);
        var ifWhole = Math.Max(parameters.ShortRunIterations, parameters.IterationsPerPairOfWholeStops * size * size);
        return space.Splits ? ifSplit : Math.Min(ifSplit, ifWhole);
    }

    private void Intensify()
    {
        if (IsProven || budget.IsSpent)
        {
            return;
        }

        var (parallel, temperatures) = (StartRuns(incumbent.Best, mayShare: true), new Temperatures(space, incumbent.Best));
        while (!IsProven && !budget.IsSpent)
        {
            var start = incumbent.Best;
            var round = parallel.Round(budget.IterationsLeft, (run, most) => run.Intensify(start, most, temperatures, effort.Deadline));
            budget.Spent += round.Spent;
            recombination.AfterRound(parallel.Runs);
        }
    }

    /// <summary>Threads share one run if there is enough to divide, and otherwise work on one each.</summary>
    private ParallelRuns StartRuns(Solution start, bool mayShare)
    {
        var isShared = mayShare && start.Tours.Count >= 6 * oracles.Length && start.Stops >= 60 * oracles.Length;
        var runs = oracles.Chunk(isShared ? oracles.Length : 1)
            .Select(threads => new AnnealingRun(space, start, space.BindingLimits(start), threads, random));
        return new ParallelRuns(space.Problem, incumbent, [.. runs]);
    }

    /// <summary>Takes the emptiest vehicle away and searches for room for its load, for as long as that works.</summary>
    private void MinimiseFleet()
    {
        var problem = space.Problem;
        for (var shed = true; shed && incumbent.Best.Tours.Count > Math.Max(1, incumbent.FewestVehicles) && budget.Progress < 0.5;)
        {
            var best = incumbent.Best;
            var start = problem.WithinFleet(
                [.. best.Tours.OrderByDescending(tour => space.LoadMeasure.Size(problem.CargoOf(tour.Parcels))).SkipLast(1)]);
            var fewer = new FleetLimit([.. problem.VehicleTypes.Select(_ => 1.0)], best.Tours.Count - 1);
            var runBudget = budget.Allot(1000L * (best.Stops + 1), mostShare: 0.25);
            var run = new AnnealingRun(space, start, [.. space.BindingLimits(start), fewer], oracles[..1], random);
            Anneal(new ParallelRuns(problem, incumbent, [run]), runBudget, () => incumbent.Best.Tours.Count < best.Tours.Count);
            shed = incumbent.Best.Tours.Count < best.Tours.Count;
        }
    }

    /// <returns>Each run's best solution from the cold end of the run, which tells whether runs agree.</returns>
    private Solution?[] Anneal(ParallelRuns parallel, RunBudget runBudget, Func<bool> isDone, bool isPolishing = false)
    {
        var runs = parallel.Runs;
        var size = Math.Max(runs[0].Current.Stops, space.Deliveries.Length);
        var iterationsPerStop = (double)runBudget.ExpectedIterations / runs.Length / size;
        var (temperatures, pricing) = (new Temperatures(space, runs[0].Current), parameters.Recombination.Pricing);
        var cooling = isPolishing
            ? temperatures.Between(pricing.FirstRunTemperature, pricing.LastRunTemperature)
            : temperatures.ForRun(iterationsPerStop);
        Array.ForEach(isPolishing ? [] : runs, run => run.PriceRatio(iterationsPerStop));
        var found = new Solution?[runs.Length];
        while (runBudget.Progress is < 1 and var progress && !IsProven && !isDone())
        {
            var isPooled = recombination.Pools(cooling.At(progress));
            var iterations = runBudget.Next((isPooled ? recombination.RoundFor(size) : Math.Max(4000, 10L * size)) * runs.Length);
            var (spent, bests) = parallel.Round(iterations, (run, share) => run.Round(share, cooling.HeldAt(progress), effort.Deadline));
            runBudget.Spend(spent);
            recombination.AfterRound(isPooled ? runs : []);
            foreach (var (run, best) in bests.Index())
            {
                if (progress > 0.5 && best is not null && (found[run] is not { } earlier || incumbent.IsBetter(best, earlier)))
                {
                    found[run] = best;
                }
            }
        }

        return found;
    }
}
