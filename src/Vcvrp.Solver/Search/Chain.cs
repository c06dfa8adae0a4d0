using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>
/// One run of annealing over a whole schedule, in rounds. Each round cuts the schedule into regions, anneals them side by side
/// and joins them again, which keeps an iteration cheap at any size and lets threads share one run.
/// </summary>
internal sealed class Chain
{
    private const int RoutesInRegion = 100;
    private const int StopsInRegion = 1500;
    private const double StopsToPolish = 120;
    private const double FewestRoutesToPolish = 4;
    private const long IterationsToPolishAStop = 180;
    private const long IterationsToMeltAStop = 360;

    /// <summary>Where deliveries are whole, a run often freezes with one region laid out badly, and warming does not undo that.</summary>
    private const double MeltChance = 0.5;

    /// <summary>As a multiple of what carrying the same load lawfully costs.</summary>
    private const double FirstOverloadPrice = 4;

    private readonly SearchSpace space;
    private readonly Dice dice;
    private readonly Partitioner partitioner;
    private readonly Annealer[] annealers;

    public Chain(SearchSpace space, Schedule start, FleetLimit[] limits, LoadOracle[] oracles, Dice dice)
    {
        (this.space, this.dice, Current) = (space, new Dice(dice.Next()), start);
        partitioner = new Partitioner(space, limits, this.dice);
        var size = space.Problem.Demands.Select((demand, index) => (double)space.Gauge.Size(space.Units[index]) * demand.Quantity).Sum();
        var trip = start.Tours.Count == 0 ? space.TripCost : Math.Max(start.Cost / start.Tours.Count, 1e-6) + space.Surcharge;
        double[] prices = [FirstOverloadPrice * trip * Math.Max(1, start.Tours.Count) / Math.Max(1, size), .. limits.Select(_ => trip)];
        annealers = Array.ConvertAll(oracles, oracle => new Annealer(space, limits, new Prices(prices), oracle, new Dice(dice.Next())));
    }

    /// <summary>Where the run stands, which may be over a load or fleet limit.</summary>
    public Schedule Current { get; private set; }

    public long Iterations { get; private set; }

    /// <returns>The best valid schedule of the round, if it had one.</returns>
    public Schedule? Round(long iterations, Heat heat, Deadline deadline)
    {
        var wanted = 1 + Math.Max(Current.Tours.Count / RoutesInRegion, Current.Stops / StopsInRegion);
        var results = Anneal(partitioner.Cut(Current, ForEveryThread(wanted)), iterations, heat, isLenient: Current.DeliversAll, deadline);
        Current = new Schedule(space.Problem, [.. results.SelectMany(result => result.Current)]);
        return results.All(result => result.Best is not null)
            ? new Schedule(space.Problem, [.. results.SelectMany(result => result.Best!)])
            : null;
    }

    /// <summary>
    /// Warms or melts, and then cools, some small regions of a valid schedule, and keeps the best that each has been.
    /// Judged as a whole, the bad luck of one region would undo the good luck of another.
    /// </summary>
    public Schedule Polish(Schedule start, long mostIterations, Cooling cooling, Deadline deadline)
    {
        var wanted = Math.Min(start.Stops / (StopsToPolish * dice.HalfToDouble()), start.Tours.Count / FewestRoutesToPolish);
        var regions = partitioner.Cut(start, ForEveryThread(Math.Max(1, (int)Math.Round(wanted))));
        var chosen = Math.Min(regions.Length, 4 * annealers.Length);
        var (heat, perStop) = !space.Splits && dice.Chance(MeltChance)
            ? (cooling.ForMelt(dice), IterationsToMeltAStop)
            : (cooling.ForPolish(dice), IterationsToPolishAStop);
        var iterations = Math.Min(mostIterations, perStop * Math.Max(1, start.Stops) * chosen / regions.Length);
        var results = Anneal(regions[..chosen], iterations, heat, isLenient: start.DeliversAll, deadline);
        return new Schedule(space.Problem, [
            .. results.SelectMany((result, region) => result.Best ?? [.. regions[region].Tours]),
            .. regions[chosen..].SelectMany(region => region.Tours),
        ]);
    }

    public Schedule Complete(Deadline deadline) => new(space.Problem, annealers[0].Complete(partitioner.Cut(Current, 1)[0], deadline));

    private Annealer.Result[] Anneal(Region[] regions, long iterations, Heat heat, bool isLenient, Deadline deadline)
    {
        var results = new Annealer.Result[regions.Length];
        Crew.Run(annealers.Length, thread =>
        {
            for (var region = thread; region < regions.Length; region += annealers.Length)
            {
                var share = (iterations + region) / regions.Length;
                results[region] = annealers[thread].Anneal(regions[region], share, heat, isLenient, deadline);
            }
        });

        Iterations += results.Sum(result => result.Iterations);
        return results;
    }

    private int ForEveryThread(int regions) => (regions + annealers.Length - 1) / annealers.Length * annealers.Length;
}
