namespace Vcvrp.Solver.Search.Recombination.Pricing;

/// <summary>The numbers that tune the generation of clusters. Costs are shares of what serving a place costs on average.</summary>
internal sealed record PricingParameters
{
    // Where it is used

    /// <summary>With fewer destinations, the runs alone find the best plan.</summary>
    public int FewestPlaces { get; init; } = 15;

    /// <summary>With more, a pass takes too long.</summary>
    public int MostPlacesInAll { get; init; } = 1000;

    /// <summary>On average, in the plan so far.</summary>
    public double MostStopsPerTour { get; init; } = 3.5;

    /// <summary>Of average size, on the largest vehicle. The ways to fill one grow steeply with it.</summary>
    public double MostPartsPerTour { get; init; } = 13;

    /// <summary>The effort must afford so many iterations for each stop.</summary>
    public double FewestIterationsPerStop { get; init; } = 60;

    // Turns

    /// <summary>The first run between turns of pricing.</summary>
    public double RunIterationsPerStop { get; init; } = 100;

    /// <summary>Those runs polish the plan and feed the pool, so they are cool.</summary>
    public double FirstRunTemperature { get; init; } = 0.3;

    public double LastRunTemperature { get; init; } = 0.02;

    /// <summary>A turn gets so many times the iterations of the run after it.</summary>
    public double TurnPerRun { get; init; } = 1;

    /// <summary>The first turn makes at least so many passes, by which the prices have about settled.</summary>
    public int FirstPasses { get; init; } = 8;

    /// <summary>The most of the effort left that a turn takes.</summary>
    public double MostShare { get; init; } = 0.6;

    public int PassesPerRecombination { get; init; } = 4;

    /// <summary>So many stops tried count as one iteration.</summary>
    public long StopsPerIteration { get; init; } = 80;

    /// <summary>As do so many questions to the oracle.</summary>
    public long QuestionsPerIteration { get; init; } = 6;

    // Prices

    /// <summary>Of what the plan costs beyond the rates, the share that the first prices have.</summary>
    public double FirstPremium { get; init; } = 0.6;

    /// <summary>With each pass, the relaxation's prices weigh so much more against the earlier ones.</summary>
    public double WeightPerPass { get; init; } = 0.07;

    public int PassesBeforeStraying { get; init; } = 6;

    /// <summary>The most that a price then strays at random.</summary>
    public double Noise { get; init; } = 0.03;

    // Chains

    /// <summary>A label of greater excess is dropped.</summary>
    public double MostExcess { get; init; } = 0.15;

    /// <summary>A chain of greater reduced cost is not pooled.</summary>
    public double MostReducedCost { get; init; } = 0.05;

    /// <summary>After a pass, the pool drops the clusters of greater reduced cost.</summary>
    public double KeptReducedCost { get; init; } = 0.3;

    /// <summary>A chain of so many places takes in no more.</summary>
    public int MostPlaces { get; init; } = 12;

    /// <summary>On one tour.</summary>
    public int MostStops { get; init; } = 6;

    /// <summary>For each place.</summary>
    public int MostCompanions { get; init; } = 30;

    /// <summary>So many of them are always tried.</summary>
    public int SureCompanions { get; init; } = 6;

    /// <summary>How much their distance counts beside their detour.</summary>
    public double NearnessWeight { get; init; } = 0.15;

    // Loads

    /// <summary>A unit's bulk is its length, times its height to this power.</summary>
    public double HeightExponent { get; init; } = 0.3;

    /// <summary>After so many passes, the bulks are drawn anew.</summary>
    public int PassesPerLoader { get; init; } = 10;

    /// <summary>The most that they are then raised by, as a share.</summary>
    public double BulkNoise { get; init; } = 0.1;

    public int MostRememberedLoads { get; init; } = 400_000;

    /// <summary>In choosing the parts of one load.</summary>
    public int MostRefusedTrades { get; init; } = 6;

    /// <summary>To fill a load to the brim. The first passes try none, since a large problem has time for few more than those.</summary>
    public int TopUpTrades { get; init; } = 16;

    /// <summary>After such a trade is refused, the next must gain less than this share of it.</summary>
    public double GainAfterRefusal { get; init; } = 0.85;
}
