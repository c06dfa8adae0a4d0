using Vcvrp.Contracts;
using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// For lanes with too many loads to list. Each attempt chooses trips with a margin of room and then loads them. The margin shrinks
/// while that succeeds, and grows when it fails.
/// </summary>
internal sealed class LaneSearch : IDisposable
{
    private readonly LaneScope scope;
    private readonly Problem problem;
    private readonly LaneParameters parameters;
    private readonly Incumbent incumbent;
    private readonly Effort effort;
    private readonly LaneModel byVehicles;
    private readonly LaneProofs proofs;
    private readonly SeededRandom random;
    private readonly List<BendersCut> cuts;
    private readonly StopSetGeneration generation;
    private readonly CutBound bound;

    /// <summary>One for each thread.</summary>
    private readonly List<TripSelection> selections = [];

    /// <param name="scope">With every stop set and item type.</param>
    /// <param name="incumbent">Gets the plans and the bounds.</param>
    /// <param name="effort">What it may spend.</param>
    /// <param name="byVehicles">The solved relaxation for the fewest vehicles.</param>
    public LaneSearch(LaneScope scope, Incumbent incumbent, Effort effort, LaneModel byVehicles)
    {
        (this.scope, this.incumbent, this.effort, this.byVehicles) = (scope, incumbent, effort, byVehicles);
        (problem, parameters, random) = (scope.Problem, scope.Problem.Parameters.Lanes, new SeededRandom((ulong)effort.Seed));
        proofs = new LaneProofs(problem, incumbent, scope.StopSets);
        cuts = [.. BendersCut.OfDemands(scope, byVehicles), .. BendersCut.OfPlaces(scope, byVehicles.HighestPrices())];
        (generation, bound) = (new StopSetGeneration(scope, byVehicles, cuts), new CutBound(scope, proofs, cuts));
    }

    private bool IsOver => incumbent.IsOptimal(problem.Objective) || effort.Deadline.HasPassed;

    /// <param name="fewestVehicles">The value of the relaxation.</param>
    public void Run(double fewestVehicles)
    {
        var aims = Aims(fewestVehicles);
        if (Prepare(aims.MinBy(aim => aim.Doubt)!.Vehicles) is not { } usualCost)
        {
            return;
        }

        var (attempts, inVain, isProven) = (effort.Iterations / parameters.IterationsPerAttempt + 2 ?? long.MaxValue, 0, false);
        for (var attempt = 1; attempt <= attempts && inVain < parameters.MostAttemptsInVain && !IsOver; attempt++)
        {
            var (before, aim) = (incumbent.Best, aims.MinBy(aim => (aim.Vehicles > proofs.MostVehicles, aim.Doubt))!);
            var toChoose = effort.Deadline.Share(0.7);
            var succeeds = Attempt(aim, new RoomPrice(aim.Margin, usualCost, fewestVehicles), toChoose);
            inVain = incumbent.Best == before ? inVain + 1 : 0;
            bound.ProveCost(isInteger: false, effort.Deadline);

            // The tightest bound takes as long as an attempt, so it waits for a plan that is worth it.
            if (!isProven && (succeeds || attempt == Math.Min(attempts, parameters.MostAttemptsBeforeProof)))
            {
                Prove();
                isProven = true;
            }

            // The next attempt would have even less time, so the search makes better use of it.
            if (toChoose.HasPassed && !succeeds)
            {
                return;
            }
        }
    }

    public void Dispose() => selections.ForEach(selection => selection.Dispose());

    /// <summary>The fewest vehicles that leave most of the first margin come first, and then those on either side.</summary>
    private Aim[] Aims(double fewest)
    {
        var margin = parameters.FirstMargin + parameters.FirstSpareVehicles / Math.Max(1, fewest);
        if (problem.Objective == Objective.Cost)
        {
            return [new Aim(parameters, double.PositiveInfinity, margin, doubt: 0)];
        }

        var least = (int)Math.Ceiling(fewest);
        least += bound.RulesOut(least, effort.Deadline.Share(0.1)) ? 1 : 0;
        var likeliest = Math.Max(least, (int)Math.Ceiling(fewest * (1 + parameters.MarginStep * margin)));
        Aim AimFor(int vehicles, int beyond) => beyond < 0
            ? new Aim(parameters, vehicles, margin, doubt: -0.2 * beyond)
            : new Aim(parameters, vehicles, margin * (1 + 0.5 * beyond), doubt: 1.5 * beyond);
        return [.. Enumerable.Range(least, likeliest - least + 4).Select(vehicles => AimFor(vehicles, vehicles - likeliest))];
    }

    /// <summary>Picks the stop sets and grades that trips are chosen by.</summary>
    /// <returns>About what the trips will cost; null if there are none.</returns>
    private double? Prepare(double mostVehicles)
    {
        var isGraded = problem.Items.Length > parameters.MostUngradedItems;
        var grades = isGraded ? new LengthGrades(problem, parameters.GradeSpacing) : scope.Grades;
        if (scope.StopSets.Length > parameters.StopSetsToChooseFrom)
        {
            generation.Tighten(grades, parameters.PricingTolerance, mostVehicles, effort.Deadline.Share(0.3));
        }

        if (generation.Propose(parameters.StopSetsToChooseFrom, mostVehicles, effort.Deadline) is not { } proposal)
        {
            return null;
        }

        bound.ProveCost(isInteger: false, effort.Deadline);
        for (var thread = 0; thread < effort.Threads && !IsOver; thread++)
        {
            var own = scope with { Kinds = new LaneKinds(problem), Grades = grades };
            selections.Add(new TripSelection(own, proposal.Best, byVehicles, new SeededRandom(random.Next())));
        }

        // Room must be worth something even where trips are free.
        return Math.Max(proposal.Cost, 1e-3);
    }

    private void Prove()
    {
        generation.Tighten(scope.Grades, parameters.ProofTolerance, proofs.MostVehicles, effort.Deadline.Share(0.5));
        bound.ProveCost(isInteger: false, effort.Deadline);
        bound.ProveCost(isInteger: true, effort.Deadline.Share(0.2));
    }

    /// <summary>Each thread asks for a little less room than the one before.</summary>
    /// <returns>Whether the trips of any took every unit.</returns>
    private bool Attempt(Aim aim, RoomPrice price, Deadline toChoose)
    {
        var isReached = incumbent.Best.DeliversAll && proofs.MostVehicles <= aim.Vehicles;
        var mostCost = isReached ? incumbent.Best.Cost * (1 - parameters.LeastGain) : double.PositiveInfinity;
        var (seeds, known) = (selections.ConvertAll(_ => random.Next()), selections.ConvertAll(_ => cuts.ToList()));
        var outcomes = new Outcome?[selections.Count];
        DedicatedThreads.Run(selections.Count, thread =>
        {
            var own = price with { Margin = price.Margin * Math.Pow(parameters.MarginStep, 2.0 * thread / selections.Count) };
            var choice = selections[thread].Choose(own, aim.Vehicles, mostCost, known[thread], toChoose);
            outcomes[thread] = choice is { Room: > -ColumnGeneration.Precision } ? Load(choice, new SeededRandom(seeds[thread])) : null;
        });

        cuts.AddRange(known[0][cuts.Count..]);
        var loaded = outcomes.OfType<Outcome>().ToList();
        loaded.ForEach(outcome => incumbent.Offer(outcome.Solution));
        var succeeds = loaded.Exists(outcome => outcome.TookAll);
        aim.Learn(succeeds, hadRoom: loaded.Count > 0);
        return succeeds;
    }

    /// <summary>The search finds a place for the units that the trips did not take.</summary>
    private Outcome Load(TripSelection.Choice choice, SeededRandom random)
    {
        var solution = problem.WithinFleet(new TripLoading(problem, choice.Trips, choice.Room).Run(random, effort.Deadline));
        return new Outcome(SimulatedAnnealing.Complete(problem, solution, effort), solution.DeliversAll);
    }

    private sealed record Outcome(Solution Solution, bool TookAll);
}
