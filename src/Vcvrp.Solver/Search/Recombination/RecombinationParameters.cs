using Vcvrp.Solver.Search.Recombination.Pricing;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>The numbers that tune recombination. Like the other <see cref="SolverParameters"/>, they never decide what is valid.</summary>
internal sealed record RecombinationParameters
{
    public bool IsOn { get; init; } = true;

    public PricingParameters Pricing { get; init; } = new();

    // The pool

    /// <summary>A run's clusters are pooled below this temperature. Hotter ones are too poor to be chosen.</summary>
    public double PoolingTemperature { get; init; } = 0.7;

    /// <summary>Between two looks at a run that is so cool.</summary>
    public double IterationsPerStopToPool { get; init; } = 3;

    /// <summary>And at least so many for each thread, since a look ends a round.</summary>
    public long FewestIterationsToPool { get; init; } = 200;

    /// <summary>With more, the half of greatest reduced cost is dropped.</summary>
    public int MostClusters { get; init; } = 40_000;

    /// <summary>The share of the whole effort between two recombinations.</summary>
    public double Interval { get; init; } = 0.1;

    /// <summary>And the fewest iterations, for each destination.</summary>
    public long FewestIterationsPerPlace { get; init; } = 20;

    // The relaxation, in usual prices of a place

    /// <summary>How far a place's price rises while no cluster serves it.</summary>
    public double Stiffness { get; init; } = 0.1;

    /// <summary>The share of that rise which lasts, after each pass.</summary>
    public double MultiplierStep { get; init; } = 0.5;

    /// <summary>A round of descent leaves out the clusters of greater reduced cost.</summary>
    public double ActiveMargin { get; init; } = 0.05;

    /// <summary>Of descent, the first time.</summary>
    public int FirstRounds { get; init; } = 30;

    /// <summary>And each time after that.</summary>
    public int Rounds { get; init; } = 10;

    public int PassesPerRound { get; init; } = 15;

    /// <summary>A recombination makes as many dives as add up to so many destinations, and at least one.</summary>
    public int DivedPlaces { get; init; } = 500;

    /// <summary>The most that any dive overrates a cluster's share. Each draws its own limit.</summary>
    public double DiveNoise { get; init; } = 0.8;

    /// <summary>The share of the clusters still to choose that it takes in one step.</summary>
    public double ShareToFix { get; init; } = 0.05;

    public int PassesPerFixing { get; init; } = 20;

    // Ejection chains

    /// <summary>So many clusters may come in, for each place: those of least reduced cost.</summary>
    public int CandidatesPerPlace { get; init; } = 10;

    /// <summary>The most clusters that one chain brings in.</summary>
    public int LongestChain { get; init; } = 20;

    /// <summary>For the chains that start at one cluster.</summary>
    public long StepsPerChain { get; init; } = 20_000;

    /// <summary>For all chains, by the iterations since the last recombination.</summary>
    public long StepsPerIteration { get; init; } = 15;

    /// <summary>How far a chain may fall behind, in average reduced costs of the plan's clusters.</summary>
    public double ChainAllowance { get; init; } = 2;
}
