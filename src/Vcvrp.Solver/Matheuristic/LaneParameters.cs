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

    /// <summary>With a greater gap at its end, it has failed.</summary>
    public double MostGap { get; init; } = 0.05;

    // Attempts of the lane search

    /// <summary>What an attempt counts as, where the request counts iterations.</summary>
    public long IterationsPerAttempt { get; init; } = 250_000;

    /// <summary>After so many in a row that gain nothing, the rest of the time goes to the search.</summary>
    public int MostAttemptsInVain { get; init; } = 16;

    /// <summary>The bound is tightened after the first that succeeds, or after so many.</summary>
    public int MostAttemptsBeforeProof { get; init; } = 3;

    /// <summary>The room that the first attempt aims for.</summary>
    public double FirstMargin { get; init; } = 0.0027;

    /// <summary>And besides, so much of one vehicle.</summary>
    public double FirstSpareVehicles { get; init; } = 0.15;

    /// <summary>The room that failures may raise that to.</summary>
    public double MostMargin { get; init; } = 0.1;

    /// <summary>What a success leaves of the margin.</summary>
    public double MarginStep { get; init; } = 0.85;

    /// <summary>The share of the best plan's cost that an attempt must save.</summary>
    public double LeastGain { get; init; } = 2e-4;

    // Its linear programs

    /// <summary>With more item types, trips are chosen by their grades of length.</summary>
    public int MostUngradedItems { get; init; } = 16;

    /// <summary>How far two grades may lie apart, as a share of the shorter.</summary>
    public double GradeSpacing { get; init; } = 0.07;

    /// <summary>The stop sets in the model that chooses trips. Whole trips need more of them than fractions do.</summary>
    public int StopSetsToChooseFrom { get; init; } = 10;

    /// <summary>The stop sets in a model that only gives a cut.</summary>
    public int StopSetsToBoundBy { get; init; } = 6;

    /// <summary>The most such models in a row.</summary>
    public int StopSetRounds { get; init; } = 4;

    /// <summary>Branches of the integer program that gives the bound.</summary>
    public long NodesToBound { get; init; } = 300;

    /// <summary>By what share a load must be worth more than its lane. The bound is valid with any.</summary>
    public double PricingTolerance { get; init; } = 2e-4;

    /// <summary>Likewise, for the tightest bound.</summary>
    public double ProofTolerance { get; init; } = 2e-5;

    /// <summary>A model of chosen trips starts with the loads that are worth their lane but for this share.</summary>
    public double AdoptionTolerance { get; init; } = 1e-3;

    /// <summary>Rounds of pricing at each node of the branching on routes.</summary>
    public int PricingRoundsPerNode { get; init; } = 1;

    /// <summary>And to measure the room of chosen trips.</summary>
    public int PricingRoundsPerGauge { get; init; } = 10;

    /// <summary>The share of the cost by which another branch must be better for the branching on routes to turn to it.</summary>
    public double RoutePatience { get; init; } = 0.001;

    // Its choice of vehicle types

    /// <summary>The most times that types are balanced and their room is measured; thrice that while it is under half the margin.</summary>
    public int TypeRounds { get; init; } = 12;

    /// <summary>That ends when the room falls short of what the cuts promise by no more than this share of the margin.</summary>
    public double RoomTolerance { get; init; } = 0.15;

    /// <summary>In that measure, a unit left behind counts so many times its share. That caps prices, so they settle soon.</summary>
    public double ShortfallWeight { get; init; } = 6;

    /// <summary>The cuts for sets of places that each measure adds.</summary>
    public int CutsPerGauge { get; init; } = 8;

    /// <summary>In so many the routes stay, since the cuts still overrate all others.</summary>
    public int RoundsBeforeRerouting { get; init; } = 6;

    /// <summary>That a trip in a step of balancing takes any route.</summary>
    public double ReroutingChance { get; init; } = 0.15;

    /// <summary>The length of one balancing.</summary>
    public int BalancingSteps { get; init; } = 30_000;

    /// <summary>As a share of what a trip costs.</summary>
    public double FirstBalancingTemperature { get; init; } = 0.05;

    /// <summary>Likewise.</summary>
    public double LastBalancingTemperature { get; init; } = 0.002;

    /// <summary>Likewise: for each trip that is added to an option or taken from one.</summary>
    public double CostOfChange { get; init; } = 0.005;

    // Its loading, in millimetres

    /// <summary>Boarding tries to leave each lane its share of the room, but at least so much.</summary>
    public double LeastSlack { get; init; } = 30;

    /// <summary>And at most so much.</summary>
    public double MostSlack { get; init; } = 150;

    /// <summary>The share of that which it gives up readily.</summary>
    public double SlackToSpare { get; init; } = 0.7;

    /// <summary>In metres of slack: by how much another branch must be better for boarding to turn to it.</summary>
    public double BoardingPatience { get; init; } = 0.5;

    /// <summary>The exchanges of each lane in the first annealing.</summary>
    public int FirstSweeps { get; init; } = 3000;

    /// <summary>How many times the same trips are boarded.</summary>
    public int MostBoardings { get; init; } = 3;

    /// <summary>What the next boarding leaves free in a lane that overhung, besides the overhang.</summary>
    public double ReserveOfLane { get; init; } = 10;

    /// <summary>And in all such lanes together.</summary>
    public double SharedReserve { get; init; } = 500;

    /// <summary>The trips are given up if the average lane is left with more overhang.</summary>
    public double NearMiss { get; init; } = 8;

    /// <summary>With less than this, a longer annealing is tried first.</summary>
    public double VeryNearMiss { get; init; } = 0.5;

    /// <summary>The exchanges that a lane gets in each sweep while it is overloaded.</summary>
    public int TurnsWhileOverloaded { get; init; } = 3;

    /// <summary>Any hotter, and lanes lose the mix of long and short units that boarding gave them.</summary>
    public double FirstLoadingTemperature { get; init; } = 20;

    public double LastLoadingTemperature { get; init; } = 1;

    /// <summary>The share of an annealing in which each lane keeps its number of units.</summary>
    public double ShareWithCountsKept { get; init; } = 0.5;
}
