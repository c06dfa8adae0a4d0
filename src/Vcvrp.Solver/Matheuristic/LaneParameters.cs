namespace Vcvrp.Solver.Matheuristic;

/// <summary>The part of the <see cref="SolverParameters"/> that tunes the <see cref="LaneMethod"/>.</summary>
internal sealed record LaneParameters
{
    /// <summary>It is tried on at most so many destinations, since it lists every set of them.</summary>
    public int MostLanePlaces { get; init; } = 7;

    /// <summary>Millimetres. Shorter items make too many loads.</summary>
    public int ShortestLaneItem { get; init; } = 250;

    /// <summary>The largest model that it solves.</summary>
    public int MostLaneRows { get; init; } = 5000;

    /// <summary>The most knapsack cells in one round of pricing.</summary>
    public long MostLanePricingWork { get; init; } = 2_000_000_000;

    /// <summary>A request that allows fewer iterations skips it.</summary>
    public long FewestLaneIterations { get; init; } = 20_000;

    /// <summary>With at most so many full loads of each lane it branches, and otherwise it dives.</summary>
    public int MostLoadsToList { get; init; } = 150;

    /// <summary>What a node of branching counts as, where the request counts iterations.</summary>
    public long IterationsPerNode { get; init; } = 20;

    /// <summary>What a dive counts as.</summary>
    public long IterationsPerDive { get; init; } = 500_000;

    /// <summary>Where the request counts time.</summary>
    public int MostDives { get; init; } = 40;

    /// <summary>The share of the room between the relaxation and a whole number of vehicles that the first dive holds back.</summary>
    public double FirstDiveReserve { get; init; } = 0.55;

    /// <summary>Rounds of pricing at each step of a dive.</summary>
    public int DivePricingRounds { get; init; } = 3;

    /// <summary>The share of the remaining vehicles that a dive fixes between two solves.</summary>
    public double ShareToFix { get; init; } = 0.1;

    /// <summary>Long trips are fixed last, since they pass more places and so can take more of what is left over.</summary>
    public double ShortTripBias { get; init; } = 0.5;

    /// <summary>Stop sets that the relaxation does not use are left out, for speed, until so few vehicles remain.</summary>
    public double VehiclesToWidenDive { get; init; } = 5;

    /// <summary>The length of one annealing of units between lanes.</summary>
    public int RepackingStepsPerUnit { get; init; } = 6000;

    /// <summary>Millimetres of overhang.</summary>
    public double FirstRepackingTemperature { get; init; } = 60;

    /// <summary>Millimetres of overhang.</summary>
    public double LastRepackingTemperature { get; init; } = 3;

    /// <summary>A repacking that ends with fewer millimetres of overhang is tried again.</summary>
    public int RepackingNearMiss { get; init; } = 3000;

    /// <summary>How many trips may be sent farther to make room for the last units.</summary>
    public int MostTripExtensions { get; init; } = 3;

    /// <summary>How many cheaper trips are tried for each one that is gained.</summary>
    public int ShorteningsToTry { get; init; } = 4;
}
