using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Decomposition;

namespace Vcvrp.Solver.Search.Annealing;

/// <summary>
/// One run of annealing over a whole solution, in rounds. Each round cuts the solution into subproblems, anneals them side by side
/// and joins them again, which keeps an iteration cheap at any size and lets threads share one run.
/// </summary>
internal sealed class AnnealingRun
{
    private readonly SearchSpace space;
    private readonly SolverParameters parameters;
    private readonly SeededRandom random;
    private readonly Partitioner partitioner;
    private readonly RuinAndRecreate[] searches;
    private readonly FleetLimit[] limits;
    private readonly PenaltyManager[] penalties;
    private RatioPrice? ratioPrice;
    private bool isRelaxed;

    public AnnealingRun(SearchSpace space, Solution start, FleetLimit[] limits, LoadOracle[] oracles, SeededRandom seeds)
    {
        (this.space, parameters, random, Current) = (space, space.Parameters, new SeededRandom(seeds.Next()), start);
        partitioner = new Partitioner(space, limits, random);
        var size = space.Problem.Demands.Select((demand, index) => (double)space.LoadMeasure.Size(space.Units[index]) * demand.Quantity);
        var costOfTrips = start.Cost - start.HoldCost;
        var trip = start.Tours.Count == 0 ? space.TripCost : Math.Max(costOfTrips / start.Tours.Count, 1e-6) + space.VehiclePenalty;
        var loadPenalty = parameters.FirstLoadPenalty * trip * Math.Max(1, start.Tours.Count) / Math.Max(1, size.Sum());
        double[] prices = [loadPenalty, .. limits.Select(_ => trip)];
        (this.limits, penalties) = (limits, Array.ConvertAll(oracles, _ => new PenaltyManager(prices, default, parameters)));
        searches = [.. oracles.Zip(penalties, (oracle, own) => new RuinAndRecreate(space, limits, own, oracle, new(seeds.Next())))];
    }

    /// <summary>Where the run stands, which may be over a load or fleet limit.</summary>
    public Solution Current { get; private set; }

    public long Iterations { get; private set; }

    /// <summary>Lets the run put a price on a fleet ratio, if that suits it and it is long enough.</summary>
    public void PriceRatio(double iterationsPerStop)
    {
        var steering = RatioPriceParameters.Default;
        var suits = iterationsPerStop >= steering.FewestIterationsPerStop && RatioPrice.Suits(space, limits, Current);
        ratioPrice = suits ? new RatioPrice(limits[0], penalties, steering) : null;
    }

    /// <returns>The best feasible solution of the round, if it had one. Where a ratio has a price, the last, which may break it.</returns>
    public Solution? Round(long iterations, CoolingSchedule cooling, Deadline deadline)
    {
        var wanted = 1 + Math.Max(Current.Tours.Count / parameters.RoutesPerSubproblem, Current.Stops / parameters.StopsPerSubproblem);
        var subproblems = partitioner.Cut(Current, ForEveryThread(wanted));
        isRelaxed = isRelaxed || MayRelax(Current);
        var isPriced = isRelaxed && ratioPrice?.Apply(Current, subproblems, cooling.First) == true;
        var results = Anneal(subproblems, iterations, cooling, isRelaxed, deadline);
        Current = new Solution(space.Problem, [.. results.SelectMany(result => result.Current)]);
        return isPriced ? Current
            : results.All(result => result.Best is not null) ? new Solution(space.Problem, [.. results.SelectMany(result => result.Best!)])
            : null;
    }

    /// <summary>
    /// Warms or reheats, and then cools, some small subproblems of a feasible solution, and keeps the best that each has been.
    /// Judged as a whole, the bad luck of one would undo the good luck of another.
    /// </summary>
    public Solution Intensify(Solution start, long mostIterations, Temperatures temperatures, Deadline deadline)
    {
        var byStops = start.Stops / (parameters.StopsToIntensify * random.HalfToDouble());
        var wanted = Math.Min(byStops, start.Tours.Count / parameters.FewestRoutesToIntensify);
        var subproblems = partitioner.Cut(start, ForEveryThread(Math.Max(1, (int)Math.Round(wanted))));
        var chosen = Math.Min(subproblems.Length, 4 * searches.Length);
        var (cooling, perStop) = !space.Splits && random.Chance(parameters.ReheatChance)
            ? (temperatures.ForReheating(random), parameters.ReheatIterationsPerStop)
            : (temperatures.ForIntensifying(random), parameters.IntensifyIterationsPerStop);
        var iterations = Math.Min(mostIterations, perStop * Math.Max(1, start.Stops) * chosen / subproblems.Length);
        var results = Anneal(subproblems[..chosen], iterations, cooling, MayRelax(start), deadline);
        Current = new Solution(space.Problem, [
            .. results.SelectMany(result => result.Current), .. subproblems[chosen..].SelectMany(subproblem => subproblem.Tours),
        ]);
        return new Solution(space.Problem, [
            .. results.SelectMany((result, index) => result.Best ?? [.. subproblems[index].Tours]),
            .. subproblems[chosen..].SelectMany(subproblem => subproblem.Tours),
        ]);
    }

    public Solution Complete(Deadline deadline) => new(space.Problem, searches[0].Complete(partitioner.Cut(Current, 1)[0], deadline));

    /// <summary>No penalty would keep a waiting unit off a full vehicle if it must go, or is far dearer to hold than to send.</summary>
    private bool MayRelax(Solution solution)
    {
        bool WaitsDearly(int demand) =>
            solution.Left[demand] > 0 && space.HoldCostOfALoad(demand) > parameters.DearHoldCost * space.TripCost;
        return solution.DeliversAll && (solution.HeldUnits == 0 || !Enumerable.Range(0, solution.Left.Length).Any(WaitsDearly));
    }

    private RuinAndRecreate.Result[] Anneal(
        Subproblem[] subproblems, long iterations, CoolingSchedule cooling, bool isRelaxed, Deadline deadline)
    {
        var results = new RuinAndRecreate.Result[subproblems.Length];
        DedicatedThreads.Run(searches.Length, thread =>
        {
            for (var index = thread; index < subproblems.Length; index += searches.Length)
            {
                var share = (iterations + index) / subproblems.Length;
                results[index] = searches[thread].Anneal(subproblems[index], share, cooling, isRelaxed, deadline);
            }
        });
        Iterations += results.Sum(result => result.Iterations);
        return results;
    }

    private int ForEveryThread(int subproblems) => (subproblems + searches.Length - 1) / searches.Length * searches.Length;
}
