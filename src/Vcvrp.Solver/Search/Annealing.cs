using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>
/// The search: ruin and recreate under simulated annealing. Runs from hot to cold lay the routes out, as many as the effort allows
/// or until they keep ending at the same plan. The rest of the effort polishes the best, region by region.
/// </summary>
internal sealed class Annealing
{
    private const int RepeatsToConverge = 4;
    private const double Growth = 1.3;
    private const double ShortRun = 100_000;

    /// <summary>Iterations a stop of a quick, cool run before the others.</summary>
    private const long FirstLook = 30;

    // Where deliveries are split, one long run does best. Where they are whole, runs differ more, and polishing gains more.
    private const double IterationsPerPairOfSplitStops = 100;
    private const double IterationsPerPairOfWholeStops = 6;
    private const double PolishShareIfSplit = 0.15;
    private const double PolishShareIfWhole = 0.35;

    /// <summary>With fewer iterations a stop, a run needs them all.</summary>
    private const double FewestToPolish = 1000;

    private readonly SearchSpace space;
    private readonly Incumbent incumbent;
    private readonly Effort effort;
    private readonly Dice dice;
    private readonly LoadOracle[] oracles;
    private readonly Budget budget;

    private Annealing(Problem problem, Incumbent incumbent, Effort effort)
    {
        (space, this.incumbent, this.effort) = (new SearchSpace(problem, incumbent.Steadiness), incumbent, effort);
        dice = new Dice((ulong)effort.Seed + ((ulong)incumbent.Iterations << 20));
        oracles = [.. Enumerable.Range(0, effort.Threads).Select(_ => new LoadOracle(problem))];
        budget = new Budget(effort);
    }

    /// <summary>Improves the incumbent. <see cref="Effort.Iterations"/> counts from this call.</summary>
    public static StopReason Run(Problem problem, Incumbent incumbent, Effort effort) =>
        problem.Demands.Length == 0 ? StopReason.Completed : new Annealing(problem, incumbent, effort).Run();

    /// <summary>Adds to a schedule every unit that can go without moving another.</summary>
    public static Schedule Complete(Problem problem, Schedule start, Effort effort) =>
        new Annealing(problem, new Incumbent(start), effort with { Threads = 1 }).Complete(start, effort.Deadline);

    private bool IsProven => incumbent.IsOptimal(space.Problem.Objective);

    private StopReason Run()
    {
        incumbent.Offer(Complete(incumbent.Best, effort.Deadline));
        if (space.Problem.Objective == Objective.Vehicles)
        {
            ShedVehicles();
        }

        var size = Math.Max(incumbent.Best.Stops, Math.Max(space.Drops.Length, space.Problem.Demands.Length / 2));
        TakeFirstLook(size);
        var hasConverged = Explore(size);
        if (!hasConverged)
        {
            Polish();
        }

        // Annealing may end with a unit behind that the last change made room for.
        var grace = new Deadline(effort.Deadline.Limit / 50 + TimeSpan.FromMilliseconds(20), CancellationToken.None);
        incumbent.Offer(Complete(incumbent.Best, grace));
        return IsProven ? StopReason.Optimal : hasConverged ? StopReason.Converged : budget.Reason;
    }

    private Schedule Complete(Schedule start, Deadline deadline) =>
        start.DeliversAll ? start : new Chain(space, start, Limits(start), oracles[..1], dice).Complete(deadline);

    /// <summary>A long run is hot for a long time, and whoever stops it early should have a good plan all the same.</summary>
    private void TakeFirstLook(int size)
    {
        if (budget.Affordable > 50 * FirstLook * size)
        {
            Anneal(Muster(incumbent.Best, mayShare: true), budget.Allot(FirstLook * size, mostShare: 0.1), () => false);
        }
    }

    /// <summary>Makes ever longer runs, each of which lays the routes out anew.</summary>
    /// <returns>Whether they keep ending at the same plan.</returns>
    private bool Explore(int size)
    {
        var polishShare = budget.Affordable < FewestToPolish * size ? 0 : space.Splits ? PolishShareIfSplit : PolishShareIfWhole;
        var end = 1 - polishShare * (1 - budget.Progress);
        var length = Math.Max(1000, IterationsPerPairOfSplitStops * size * size);
        length = space.Splits ? length : Math.Min(length, Math.Max(ShortRun, IterationsPerPairOfWholeStops * size * size));
        var repeats = 0;
        for (; repeats < RepeatsToConverge && !IsProven && budget.Progress < end; length *= Growth)
        {
            var (before, share) = (incumbent.Best, (end - budget.Progress) / (1 - budget.Progress));
            var team = Muster(before, mayShare: budget.IsLast(length * oracles.Length, share));
            var found = Anneal(team, budget.Allot(team.Chains.Length * (long)length, share), () => false);
            var agrees = found.Any(schedule => schedule is not null && !incumbent.IsBetter(before, schedule));
            repeats = incumbent.Best != before ? 0 : repeats + (agrees ? 1 : 0);
        }

        return repeats == RepeatsToConverge;
    }

    private void Polish()
    {
        if (IsProven || budget.IsSpent)
        {
            return;
        }

        var (team, cooling) = (Muster(incumbent.Best, mayShare: true), new Cooling(space, incumbent.Best));
        while (!IsProven && !budget.IsSpent)
        {
            var start = incumbent.Best;
            budget.Spent += team.Round(budget.IterationsLeft, (chain, most) => chain.Polish(start, most, cooling, effort.Deadline)).Spent;
        }
    }

    /// <summary>Threads share one chain if there is enough to divide, and otherwise work on one each.</summary>
    private Team Muster(Schedule start, bool mayShare)
    {
        var isShared = mayShare && start.Tours.Count >= 6 * oracles.Length && start.Stops >= 60 * oracles.Length;
        var chains = oracles.Chunk(isShared ? oracles.Length : 1).Select(crew => new Chain(space, start, Limits(start), crew, dice));
        return new Team(space.Problem, incumbent, [.. chains]);
    }

    /// <summary>Takes the emptiest vehicle away and searches for room for its load, for as long as that works.</summary>
    private void ShedVehicles()
    {
        var problem = space.Problem;
        for (var shed = true; shed && incumbent.Best.Tours.Count > Math.Max(1, incumbent.FewestVehicles) && budget.Progress < 0.5;)
        {
            var best = incumbent.Best;
            var start = problem.WithinFleet(
                [.. best.Tours.OrderByDescending(tour => space.Gauge.Size(problem.CargoOf(tour.Parcels))).SkipLast(1)]);
            var fewer = new FleetLimit([.. problem.Vehicles.Select(_ => 1.0)], best.Tours.Count - 1);
            var stint = budget.Allot(1000L * (best.Stops + 1), mostShare: 0.25);
            var team = new Team(problem, incumbent, [new Chain(space, start, [.. Limits(start), fewer], oracles[..1], dice)]);
            Anneal(team, stint, () => incumbent.Best.Tours.Count < best.Tours.Count);
            shed = incumbent.Best.Tours.Count < best.Tours.Count;
        }
    }

    /// <returns>Each chain's best schedule from the cold end of the run, which tells whether runs agree.</returns>
    private Schedule?[] Anneal(Team team, Stint stint, Func<bool> isDone)
    {
        var chains = team.Chains;
        var size = Math.Max(chains[0].Current.Stops, space.Drops.Length);
        var heat = new Cooling(space, chains[0].Current).ForRun((double)stint.ExpectedIterations / chains.Length / size);
        var found = new Schedule?[chains.Length];
        while (stint.Progress is < 1 and var progress && !IsProven && !isDone())
        {
            var iterations = stint.Next(Math.Max(4000, 10L * size) * chains.Length);
            var (spent, bests) = team.Round(iterations, (chain, share) => chain.Round(share, heat.HeldAt(progress), effort.Deadline));
            stint.Spend(spent);
            foreach (var (chain, best) in bests.Index())
            {
                if (progress > 0.5 && best is not null && (found[chain] is not { } earlier || incumbent.IsBetter(best, earlier)))
                {
                    found[chain] = best;
                }
            }
        }

        return found;
    }

    /// <summary>The limits that can bind. One that dispatched trips have broken beyond repair just bars its types.</summary>
    private FleetLimit[] Limits(Schedule start) => [.. space.Problem.FleetLimits
        .Where(limit => limit.Bound < space.Problem.Demands.Sum(demand => demand.Splittable ? (long)demand.Quantity : 1))
        .Select(limit => limit.Slack(start.Used) >= -FleetLimit.Tolerance
            ? limit
            : new FleetLimit([.. limit.Weights.Select(weight => weight > 0 ? 1.0 : 0)], 0))];
}
