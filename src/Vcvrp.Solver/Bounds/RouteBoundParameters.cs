using Vcvrp.Solver.Bounds.Diving;

namespace Vcvrp.Solver.Bounds;

/// <summary>The numbers that tune <see cref="RouteBound"/>. They decide how tight it is and how soon, never whether it holds.</summary>
internal sealed record RouteBoundParameters
{
    public DiveParameters Dive { get; init; } = new();

    // When it runs

    /// <summary>The share of a solve's effort that it plans to take at most.</summary>
    public double Share { get; init; } = 0.12;

    /// <summary>A proof that takes longer than planned is given up after this share of the remaining time.</summary>
    public double MostProofShare { get; init; } = 0.3;

    /// <summary>Pricing labels each number of units aboard, and longer routes are too many.</summary>
    public int MostUnits { get; init; } = 32;

    /// <summary>Work is counted in steps of a few instructions. By this it judges whether the time allowed is enough.</summary>
    public double WorkPerSecond { get; init; } = 3e8;

    /// <summary>What an iteration of the search counts as, where the request counts iterations.</summary>
    public double WorkPerIteration { get; init; } = 5000;

    /// <summary>The least that is worth starting with, besides <see cref="LeastWorkPerBlock"/>: a cold start takes as long.</summary>
    public double LeastWork { get; init; } = 2e7;

    /// <summary>About what a few rounds and the proof take.</summary>
    public double LeastWorkPerBlock { get; init; } = 40_000;

    // The master problem

    /// <summary>Of balancing, pricing and cutting. With too little effort for all, the step falls faster.</summary>
    public int Rounds { get; init; } = 50;

    /// <summary>Fewer would waste what has been spent, so a slow machine may take twice the share for these.</summary>
    public int FewestRounds { get; init; } = 12;

    /// <summary>The share of them in which cuts are added. A cut needs some more to show in the prices.</summary>
    public double CutsUntil { get; init; } = 0.8;

    /// <summary>A large step finds the level of prices quickly.</summary>
    public double FirstStep { get; init; } = 0.1;

    /// <summary>A small one leaves few routes with a profit.</summary>
    public double LastStep { get; init; } = 0.04;

    /// <summary>How much faster a cut's price moves than a unit's. Loads miss their cuts by a few hundredths only.</summary>
    public double CutStiffness { get; init; } = 20;

    /// <summary>Likewise, for the price of a fleet limit.</summary>
    public double FleetStiffness { get; init; } = 20;

    public int CentresPerRound { get; init; } = 4;

    public int PassesPerCentre { get; init; } = 2;

    /// <summary>An idle column is forgotten if it loses this share of its cost.</summary>
    public double LossToForget { get; init; } = 0.02;

    // Pricing

    /// <summary>A route with a smaller profit, as a share of its cost, is not looked for. The bound loses about as much.</summary>
    public double Tolerance { get; init; } = 0.001;

    /// <summary>While the effort is short, only so many places around a block's farthest stop are looked at.</summary>
    public int QuickNeighbours { get; init; } = 14;

    public int QuickNodes { get; init; } = 15;

    public int ProofNodes { get; init; } = 20_000;

    /// <summary>How often the proof lowers prices for one block, before it takes the profit that is left off the bound.</summary>
    public int MostCorrections { get; init; } = 30;

    // Capacity cuts

    /// <summary>The share of the rounds that come first, since until then the trips are far from settled.</summary>
    public double CapacityCutsFrom { get; init; } = 0.24;

    public int RoundsPerCapacityCuts { get; init; } = 3;

    public int MostPlacesInCut { get; init; } = 12;

    /// <summary>A set that lacks fewer gets no cut.</summary>
    public double LeastMissingTrips { get; init; } = 0.05;

    /// <summary>How fast such a cut's price moves, in costs of a trip there.</summary>
    public double CapacityStiffness { get; init; } = 0.5;

    // Load cuts

    /// <summary>The most of the effort that goes to finding them.</summary>
    public double SeparationShare { get; init; } = 0.35;

    /// <summary>With more, only the cuts of length, weight, count and load factors are used.</summary>
    public int MostItemTypesToSeparate { get; init; } = 80;

    /// <summary>The share of the blocks whose loads a round may try to cut off.</summary>
    public double SeparatedPerRound { get; init; } = 0.5;

    /// <summary>For one cut.</summary>
    public int MostKnapsacks { get; init; } = 50;

    /// <summary>How much of the usual mix of units is added to a load that is to be cut off.</summary>
    public double LiftingShare { get; init; } = 0.05;

    /// <summary>As a share of a vehicle.</summary>
    public double LeastCutDepth { get; init; } = 0.003;

    /// <summary>A knapsack may end at a load that is so much larger than the sizes allow, since they are wrong anyway.</summary>
    public double ClearExcess { get; init; } = 0.02;

    /// <summary>Steps for each position.</summary>
    public int PositionKnapsackEffort { get; init; } = 100_000;
}
