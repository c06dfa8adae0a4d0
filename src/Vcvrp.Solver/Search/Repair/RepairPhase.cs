using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;
using Vcvrp.Solver.Search.Decomposition;
using Vcvrp.Solver.Search.SetPartitioning;

namespace Vcvrp.Solver.Search.Repair;

/// <summary>
/// Looks for the plans that feasible moves do not lead to. Attempts take turns: a <see cref="PenalisedSearch"/> on each thread, and
/// then <see cref="SetPartitioningHeuristic"/> where that suits.
/// </summary>
internal sealed class RepairPhase(SearchSpace space, Incumbent incumbent, Budget budget, LoadOracle[] oracles, SeededRandom random)
{
    private readonly Problem problem = space.Problem;
    private readonly SolverParameters parameters = space.Parameters;
    private UnitsBound? bound;
    private List<SetPartitioningHeuristic>? partitionings;
    private int failures;

    public bool HasRoomForAll => incumbent.Best.DeliversAll || Bound.HasRoomForAll;

    public bool CanPartition => Partitionings.Count > 0;

    /// <summary>Whether it has ever delivered more.</summary>
    public bool HasHelped { get; private set; }

    private UnitsBound Bound => bound ??= new UnitsBound(problem);

    private List<SetPartitioningHeuristic> Partitionings =>
        partitionings ??= [.. Job.Groupings(problem).Select(jobs => new SetPartitioningHeuristic(space, jobs))];

    /// <summary>Whether units wait that no proof rules out.</summary>
    public bool IsNeeded()
    {
        if (!incumbent.DeliversMost)
        {
            Bound.Prove(incumbent);
        }

        return !incumbent.DeliversMost;
    }

    /// <summary>
    /// Works while it is needed, for at most a share of what is left. Each failure makes the next attempt longer and lets cost
    /// matter less. Gentle ones come first, since a forceful success leaves a dear plan, and in a replan a very different one.
    /// </summary>
    public void DeliverMore(double share)
    {
        var end = budget.After(share);
        while (budget.Progress < end && IsNeeded())
        {
            var left = incumbent.Best.LeftByLevel;
            var stops = Math.Clamp(space.Deliveries.Length, 10, parameters.StopsToRepair);
            var length = (long)Math.Min(1e9, parameters.RepairIterationsPerStop * stops * Math.Pow(parameters.RepairGrowth, failures));
            Search(budget.Allot(length * oracles.Length, budget.ShareUntil(end)), ScheduleToDeliverMore, () => !IsNeeded());
            if (IsNeeded() && HasRoomForAll)
            {
                Partition((long)(parameters.PartitioningFactor * length), end);
            }

            var hasGained = !left.AsSpan().SequenceEqual(incumbent.Best.LeftByLevel);
            (HasHelped, failures) = (HasHelped || hasGained, failures + (hasGained && !HasRoomForAll ? 0 : 1));
        }
    }

    /// <summary>One attempt of each kind, for about so many iterations or at most a share of what is left.</summary>
    public void LowerCost(long iterations, double share)
    {
        var end = budget.After(share);
        if (incumbent.Best.DeliversAll && !space.MayHold)
        {
            Partition(iterations / 2, budget.After(share / 3));
        }

        var runBudget = budget.Allot(iterations * oracles.Length, budget.ShareUntil(end));
        var perStop = (double)runBudget.ExpectedIterations / oracles.Length / space.Deliveries.Length;
        var cooling = new Temperatures(space, incumbent.Best).ForRun(perStop);
        Search(runBudget, () => new AdaptiveSchedule(parameters, cooling), () => incumbent.IsOptimal(problem.Objective));
    }

    /// <summary>
    /// Of five attempts one is gentle, one is in between and three are forceful. Where all may go, two of three aim at that, and the
    /// third at one priority, in case it cannot be had.
    /// </summary>
    private EjectionSchedule ScheduleToDeliverMore()
    {
        var start = incumbent.Best;
        var force = Math.Pow(parameters.ForcefulPrize / parameters.GentlePrize, Math.Min(1, failures % 5 / 2.0));
        var prize = force * (parameters.GentlePrize * new Temperatures(space, start).Scale + space.VehiclePenalty);
        var levels = Enumerable.Range(0, problem.Levels).Where(level => start.LeftByLevel[level] > 0).ToArray();
        var aimsAtAll = HasRoomForAll && failures % 3 < 2;
        return new EjectionSchedule(parameters, prize) { Level = aimsAtAll ? null : levels[random.Below(levels.Length)] };
    }

    /// <summary>The groupings share the iterations, the largest jobs first.</summary>
    private void Partition(long iterations, double end)
    {
        var deliveredAll = incumbent.Best.DeliversAll;
        var each = Math.Max(1, iterations / Math.Max(1, Partitionings.Count));
        foreach (var heuristic in Partitionings.TakeWhile(_ => budget.Progress < end && incumbent.Best.DeliversAll == deliveredAll))
        {
            var share = budget.ShareUntil(end);
            var spent = heuristic.Run(incumbent, Math.Clamp((long)(share * budget.Affordable), 1, each), random, budget.DeadlineFor(share));
            budget.Spent += spent;
            incumbent.Iterations += spent;
        }

        Partitionings.RemoveAll(heuristic => heuristic.IsExhausted);
    }

    private void Search(RunBudget runBudget, Func<PenaltySchedule> schedule, Func<bool> isDone)
    {
        var start = incumbent.Best;
        var searches = Array.ConvertAll(oracles, oracle => StartSearch(start, schedule(), oracle));
        var spent = new long[searches.Length];
        while (runBudget.Progress is < 1 and var progress && !isDone())
        {
            var (iterations, deadline) = (runBudget.Next(1000L * searches.Length), runBudget.RoundDeadline());
            DedicatedThreads.Run(searches.Length, thread =>
                spent[thread] = searches[thread].Search.Run((iterations + thread) / searches.Length, progress, deadline));
            runBudget.Spend(spent.Sum());
            incumbent.Iterations += spent.Sum();
            foreach (var (search, others) in searches)
            {
                incumbent.Offer(search.Best is { } tours ? new Solution(problem, [.. others, .. tours]) : start);
            }
        }
    }

    /// <returns>A search on a subproblem where units wait, and the tours outside it.</returns>
    private (PenalisedSearch Search, Tour[] Others) StartSearch(Solution start, PenaltySchedule schedule, LoadOracle oracle)
    {
        var limits = space.BindingLimits(start);
        var count = 1 + Math.Max(start.Tours.Count / parameters.RoutesToRepair, start.Stops / parameters.StopsToRepair);
        var parts = new Partitioner(space, limits, random).Cut(start, Math.Clamp(start.Tours.Count, 1, count));
        bool IsAimedAt(Parcel waiting) =>
            problem.Demands[waiting.Demand] is { HoldCost: null, Level: var level } && level == (schedule.Level ?? level);
        var chosen = Array.Find(parts, part => part.Waiting.Exists(IsAimedAt)) ?? parts.MaxBy(part => part.Tours.Count)!;

        // The other subproblems stand still, so this one has all that the fleet has left.
        Array.ConvertAll(limits, limit => limit.Slack(start.Used)).CopyTo(chosen.FleetSlack, 0);
        var search = new PenalisedSearch(space, chosen, limits, schedule, oracle, new SeededRandom(random.Next()));
        return (search, [.. parts.Where(part => part != chosen).SelectMany(part => part.Tours)]);
    }
}
