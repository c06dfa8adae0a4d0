using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>Column generation: fills the pool with clusters that the relaxation's prices ask for, a pass at a time.</summary>
internal sealed class ClusterGenerator
{
    private readonly SearchSpace space;
    private readonly PricingParameters parameters;
    private readonly LoadOracle oracle;
    private readonly SeededRandom random;
    private readonly GuidePrices prices;
    private readonly ChainPricing chains;
    private TourLoader loader;
    private int passes;

    public ClusterGenerator(SearchSpace space, FleetLimit[] limits, ClusterPool pool, LoadOracle oracle, SeededRandom random)
    {
        (this.space, parameters, this.oracle, this.random) = (space, space.Parameters.Recombination.Pricing, oracle, random);
        prices = new GuidePrices(space, limits, random);
        chains = new ChainPricing(space, prices, pool, random);
        loader = NewLoader(noise: 0, topUpTrades: 0);
    }

    private long Iterations => chains.Steps / parameters.StopsPerIteration + loader.Questions / parameters.QuestionsPerIteration;

    /// <summary>Chains reach few places, so they suit short routes whose loads are split. They count no visits.</summary>
    public static bool Suits(SearchSpace space, Solution plan)
    {
        var (problem, parameters) = (space.Problem, space.Parameters.Recombination.Pricing);
        var (places, parts) = (problem.Destinations().Length, problem.Demands.Sum(demand => (long)demand.Parts));
        bool TakesFew(Hold hold) => hold.HasLayout && parts <= parameters.MostPartsPerTour * hold.Utilization(problem.Ordered);
        return problem.Objective == Contracts.Objective.Cost && space.Splits && !space.LimitsVisits && plan.DeliversAll
            && Array.TrueForAll(problem.VehicleTypes, type => TakesFew(type.Hold))
            && places >= parameters.FewestPlaces && places <= parameters.MostPlacesInAll
            && plan.Stops <= parameters.MostStopsPerTour * plan.Tours.Count;
    }

    /// <param name="relaxation">Solved over the pool as it is now.</param>
    /// <param name="plan">The clusters of the best plan.</param>
    /// <param name="mostIterations">Ends the pass early.</param>
    /// <param name="deadline">Likewise.</param>
    /// <returns>The iterations of the search that take about as long.</returns>
    public long Pass(Relaxation relaxation, List<Cluster> plan, long mostIterations, Deadline deadline)
    {
        // Another guess at what is hard to load makes other loads, and frees the memory of the old ones.
        if (++passes % parameters.PassesPerLoader == 0 || loader.RememberedLoads > parameters.MostRememberedLoads)
        {
            loader = NewLoader(parameters.BulkNoise, parameters.TopUpTrades);
        }

        var before = Iterations;
        bool IsOver() => Iterations - before >= mostIterations || deadline.HasPassed;
        prices.Update(relaxation, plan);
        if (passes == 1)
        {
            chains.ServeAlone(loader, IsOver);
        }

        chains.Pass(loader, relaxation.UsualPrice, IsOver);
        return Math.Clamp(Iterations - before, 1, mostIterations);
    }

    private TourLoader NewLoader(double noise, int topUpTrades)
    {
        double BulkOf(Item item) =>
            item.Length * Math.Pow(item.Source.Height ?? 1, parameters.HeightExponent) * (1 + noise * random.Fraction());
        return new(space, oracle, BulkOf) { TopUpTrades = topUpTrades };
    }
}
