using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Matheuristic;
using Vcvrp.Solver.Search.Capacitated;
using Vcvrp.Solver.Search.Recombination;

namespace Vcvrp.Solver;

/// <summary>
/// The numbers that tune the solver. They decide how good a plan is and how soon it comes, never whether it is valid.
/// A change to one comes with the figures from before and after it. <see cref="Tuning"/> changes some for certain kinds of problem.
/// </summary>
internal sealed record SolverParameters
{
    // Enumeration

    /// <summary>Enumeration is tried on problems with at most so many destinations.</summary>
    public int MostPlacesToEnumerate { get; init; } = 6;

    /// <summary>And at most so many units, where a line that may not be split counts as one.</summary>
    public int MostUnitsToEnumerate { get; init; } = 48;

    /// <summary>And at most so many different loads.</summary>
    public int MostLoadsToEnumerate { get; init; } = 4096;

    /// <summary>It is abandoned after trying so many tours.</summary>
    public int MostStepsToEnumerate { get; init; } = 3_000_000;

    // Packing, in dead ends that a packing may go back from

    /// <summary>For the search: it settles nearly every car carrier's load, and can be spent millions of times.</summary>
    public int QuickPackingEffort { get; init; } = 400;

    /// <summary>For asking whether a load that failed in its order of stops fits in any, which only serves to spare work.</summary>
    public int FilterPackingEffort { get; init; } = 50;

    /// <summary>For the search, at each number of reloads above 0. Such layouts are far more, and are seldom worth finding.</summary>
    public int ReloadPackingEffort { get; init; } = 200;

    /// <summary>For enumeration, which gives up if a load is still unknown after it.</summary>
    public int ProofPackingEffort { get; init; } = 20_000;

    /// <summary>For laying out the plan. It must be the largest, so that what was found to fit can be packed again.</summary>
    public int FullPackingEffort { get; init; } = 2_000_000;

    // Bounds, in knapsack cells

    /// <summary>Lanes are packed exactly if one pricing takes no more, and are otherwise added up.</summary>
    public long MostBoundPricingWork { get; init; } = 20_000_000;

    /// <summary>The most that tuning the radial bound may take.</summary>
    public long BoundTuningWork { get; init; } = 1_500_000_000;

    public RouteBoundParameters RouteBound { get; init; } = new();

    // The lane method

    /// <summary>The search runs so long before it, for a plan to prune with.</summary>
    public long WarmStartIterations { get; init; } = 3000;

    public LaneParameters Lanes { get; init; } = new();

    // Ruin

    /// <summary>Stops removed in an iteration.</summary>
    public double AverageRemoved { get; init; } = 10;

    /// <summary>Stops removed from one route.</summary>
    public double LongestString { get; init; } = 10;

    /// <summary>Routes ruined in an iteration.</summary>
    public int MostStrings { get; init; } = 6;

    /// <summary>An insertion on decks or positions takes far longer, so there more and smaller ruins pay.</summary>
    public int MostStringsOnDecks { get; init; } = 4;

    /// <summary>That a ruin takes single units off routes, rather than strings of stops.</summary>
    public double UnitRemovalChance { get; init; }

    /// <summary>That it takes a string off the first route all the same.</summary>
    public double FirstStringChance { get; init; } = 0.5;

    /// <summary>Units that it takes off one route.</summary>
    public int MostUnitsToRemove { get; init; } = 3;

    /// <summary>That the first string may be three times as long.</summary>
    public double LongStringChance { get; init; } = 0.01;

    /// <summary>That a string spares some stops in its middle.</summary>
    public double SplitStringChance { get; init; } = 0.5;

    /// <summary>That the spared stops end, after each of them.</summary>
    public double SplitStringEndChance { get; init; } = 0.1;

    /// <summary>That the ruin centres on a place with unassigned units, if there is one.</summary>
    public double UnassignedSeedChance { get; init; } = 0.3;

    /// <summary>That the ruin spares the routes whose vehicles its first place bars, since they can trade little with it.</summary>
    public double CompatibleRoutesChance { get; init; } = 0.95;

    /// <summary>Unassigned deliveries that an iteration tries to insert.</summary>
    public int MostUnassignedToRetry { get; init; } = 6;

    /// <summary>That two ruined routes are crossed at their gaps.</summary>
    public double SwapTailsChance { get; init; } = 0.1;

    /// <summary>That a ruined route is cut in two at its gap, in a mixed fleet.</summary>
    public double CutRouteChance { get; init; } = 0.03;

    /// <summary>That the ruined places are taken off their other routes too.</summary>
    public double ClearPlacesChance { get; init; } = 0.3;

    /// <summary>That ruined routes take over units from others that share a stop.</summary>
    public double ShiftUnitsChance { get; init; } = 0.5;

    /// <summary>That a ruined route gets a random vehicle type.</summary>
    public double RandomTypeChance { get; init; } = 0.1;

    /// <summary>Failing that, that the ruined routes get the cheapest types that hold them.</summary>
    public double CheapestTypeChance { get; init; } = 0.3;

    // Recreate

    /// <summary>That deliveries are inserted in the order of their windows.</summary>
    public double TimeOrderChance { get; init; }

    /// <summary>That an insertion overlooks the best position.</summary>
    public double BlinkChance { get; init; } = 0.01;

    /// <summary>That a recreation ignores priorities, picks parts at random, and opens routes that need a second stop.</summary>
    public double NoiseChance { get; init; } = 0.02;

    /// <summary>The chance of a blink in such a recreation.</summary>
    public double NoisyBlinkChance { get; init; } = 0.2;

    /// <summary>That such a recreation takes a random part of a delivery.</summary>
    public double RandomPartChance { get; init; } = 0.3;

    /// <summary>That splits are chosen by cost per share, rather than by the cheapest cover.</summary>
    public double BestValueChance { get; init; } = 0.6;

    /// <summary>That an iteration packs no load until the rest of it has been accepted.</summary>
    public double OptimismChance { get; init; }

    /// <summary>That a recreation may give an edited route a larger vehicle.</summary>
    public double LargerVehicleChance { get; init; } = 1;

    /// <summary>That an insertion may add a reload; then, by the same chance each time, 3, 7 and so on.</summary>
    public double ReloadChance { get; init; } = 0.4;

    /// <summary>That every route with room is tried, rather than the near ones.</summary>
    public double AllRoutesChance { get; init; } = 0.25;

    /// <summary>A route is near if it stops at one of so many of a place's nearest.</summary>
    public int GranularNeighbours { get; init; } = 12;

    /// <summary>That a recreation may overload routes at a penalty.</summary>
    public double ExcessLoadChance { get; init; } = 0.7;

    /// <summary>That new vehicles are all of one random type.</summary>
    public double PreferredTypeChance { get; init; } = 0.5;

    /// <summary>The share of a route's cost that a change of type may still win back after a recreation.</summary>
    public double TypeChangeAllowance { get; init; } = 0.3;

    /// <summary>For the iteration of problems with no rule but capacity.</summary>
    public CapacitatedParameters Capacitated { get; init; } = new();

    // Holding

    /// <summary>Hot routes are poor and would be given up for good, so hold costs weigh so much more for each degree.</summary>
    public double HoldWeightPerDegree { get; init; } = 1;

    /// <summary>The temperature at which that ends.</summary>
    public double TrueHoldCostsBelow { get; init; } = 0.1;

    /// <summary>That the ruin centres on a place that some route serves, rather than on any.</summary>
    public double ServedSeedChance { get; init; } = 0.5;

    /// <summary>Places near the ruin whose held deliveries an iteration tries to insert.</summary>
    public int MostHeldPlacesToRetry { get; init; } = 12;

    /// <summary>And deliveries at each.</summary>
    public int MostHeldToRetryAtAPlace { get; init; } = 8;

    /// <summary>That deliveries are inserted by their hold cost, the dearest first.</summary>
    public double HoldCostOrderChance { get; init; } = 0.2;

    /// <summary>That what may be held is inserted last, even though nothing waits that must go.</summary>
    public double HeldLastChance { get; init; } = 0.7;

    /// <summary>That a recreation overrates hold costs.</summary>
    public double MarkupChance { get; init; } = 0.5;

    /// <summary>The most that it multiplies them by.</summary>
    public double MostMarkup { get; init; } = 4;

    /// <summary>That a recreation sends its first delivery that may be held, whatever that costs.</summary>
    public double VentureChance { get; init; } = 0.15;

    /// <summary>That it does so on a new trip instead.</summary>
    public double NewTripChance { get; init; } = 0.05;

    /// <summary>For each stop of the usual trip, up to so many more held places are then tried.</summary>
    public double HeldPlacesPerStopOfNewTrip { get; init; } = 2;

    /// <summary>That after either, the stops that do not pay are taken off again.</summary>
    public double DropStopsChance { get; init; } = 0.8;

    /// <summary>That the edited trips are given up if they do not pay.</summary>
    public double DropTripsChance { get; init; } = 0.02;

    /// <summary>While units wait of which a load costs so many dearest trips to hold, no limit is exceeded at a penalty.</summary>
    public double DearHoldCost { get; init; } = 10;

    /// <summary>In the repair, the most that a unit which may be held is worth, as a share of the least that must go.</summary>
    public double MostHoldPrizeShare { get; init; } = 0.25;

    // Penalties

    /// <summary>As a multiple of what carrying the same load lawfully costs.</summary>
    public double FirstLoadPenalty { get; init; } = 4;

    /// <summary>The share of iterations that should break a limit.</summary>
    public double InfeasibleShare { get; init; } = 0.3;

    /// <summary>The most that a penalty changes in one adjustment.</summary>
    public double PenaltyStep { get; init; } = 0.005;

    /// <summary>Iterations between two adjustments.</summary>
    public int PenaltyInterval { get; init; } = 64;

    /// <summary>Above this temperature no plan is worth keeping, so more routes may be overloaded and reshape freely.</summary>
    public double HotFrom { get; init; } = 0.1;

    /// <summary>The share of routes that may be overloaded then.</summary>
    public double OverloadedShareWhileHot { get; init; } = 0.4;

    /// <summary>Under the vehicles objective, what a vehicle costs besides, in dearest trips.</summary>
    public double VehiclePenalty { get; init; } = 20;

    // Temperatures, as multiples of what a small change costs

    /// <summary>At the start of a run.</summary>
    public double FirstTemperature { get; init; } = 2.2;

    /// <summary>Splitting smooths the landscape, so it needs less, unless types are to be chosen too.</summary>
    public double FirstSplitTemperature { get; init; } = 0.5;

    /// <summary>At the end of a run.</summary>
    public double LastTemperature { get; init; } = 0.035;

    /// <summary>Likewise, where deliveries are split.</summary>
    public double LastSplitTemperature { get; init; } = 0.015;

    /// <summary>A shorter run cannot afford to lose the layout of its routes, and starts cooler.</summary>
    public double LongRunIterationsPerStop { get; init; } = 5000;

    /// <summary>Enough to loosen a subproblem's stops, but not to lose the layout of its routes.</summary>
    public double IntensifyTemperature { get; init; } = 0.28;

    /// <summary>Likewise, where deliveries are split.</summary>
    public double IntensifySplitTemperature { get; init; } = 0.2;

    /// <summary>Enough to lay a subproblem's routes out anew.</summary>
    public double ReheatTemperature { get; init; } = 1.4;

    /// <summary>A small change costs between the way to a neighbour (0) and a stop's average cost (1).</summary>
    public double StopCostWeight { get; init; } = 0.3;

    // Runs

    /// <summary>Iterations a second, by which the first runs are planned.</summary>
    public double GuessedSpeed { get; init; } = 250_000;

    /// <summary>A quick, cool run comes first, so that a solve that is stopped early has a good plan.</summary>
    public long QuickRunIterationsPerStop { get; init; } = 30;

    /// <summary>The first full run where deliveries are split, and one long run does best.</summary>
    public double IterationsPerPairOfSplitStops { get; init; } = 100;

    /// <summary>The first full run where they are whole, and runs differ more.</summary>
    public double IterationsPerPairOfWholeStops { get; init; } = 6;

    /// <summary>A run of this length is affordable whatever the size.</summary>
    public double ShortRunIterations { get; init; } = 100_000;

    /// <summary>Each run is so many times as long as the last.</summary>
    public double RunGrowth { get; init; } = 1.3;

    /// <summary>The search stops early after so many runs end at the best plan.</summary>
    public int RunsToConverge { get; init; } = 4;

    /// <summary>For choosing among the routes that the runs have seen.</summary>
    public RecombinationParameters Recombination { get; init; } = new();

    // Decomposition and intensification

    /// <summary>A run is cut into subproblems of at most so many routes.</summary>
    public int RoutesPerSubproblem { get; init; } = 100;

    /// <summary>And at most so many stops.</summary>
    public int StopsPerSubproblem { get; init; } = 1500;

    /// <summary>The share of the effort that goes to small subproblems of the best plan.</summary>
    public double IntensifyShare { get; init; } = 0.35;

    /// <summary>Likewise, where deliveries are split.</summary>
    public double IntensifySplitShare { get; init; } = 0.15;

    /// <summary>With fewer, the runs need them all.</summary>
    public double FewestIterationsPerStopToIntensify { get; init; } = 1000;

    /// <summary>The typical size of such a subproblem.</summary>
    public double StopsToIntensify { get; init; } = 120;

    /// <summary>And its least.</summary>
    public double FewestRoutesToIntensify { get; init; } = 4;

    /// <summary>What such a subproblem gets.</summary>
    public long IntensifyIterationsPerStop { get; init; } = 180;

    /// <summary>Where deliveries are whole, a run often freezes with one area laid out badly, which only reheating undoes.</summary>
    public double ReheatChance { get; init; } = 0.5;

    /// <summary>What a reheated subproblem gets.</summary>
    public long ReheatIterationsPerStop { get; init; } = 360;

    // Repair

    /// <summary>A problem is small if so many iterations are affordable.</summary>
    public double SmallProblemIterationsPerStop { get; init; } = 2000;

    /// <summary>A problem is sparse if so large a share of its legs is missing.</summary>
    public double SparseFrom { get; init; } = 0.2;

    /// <summary>The run before the repair where that is favoured: on a small problem that is sparse or has room for all.</summary>
    public long IterationsPerStopBeforeRepair { get; init; } = 1500;

    /// <summary>The most of the effort that this run takes.</summary>
    public double ShareBeforeRepair { get; init; } = 0.2;

    /// <summary>The repair's share of the rest. It is halved if the problem is neither sparse nor fit for set partitioning.</summary>
    public double RepairShare { get; init; } = 0.8;

    /// <summary>Its share for lowering the cost afterwards, if the problem is sparse or the repair has delivered more.</summary>
    public double TightShare { get; init; } = 0.4;

    /// <summary>Where it is not favoured, its share before the runs.</summary>
    public double SmallRepairShare { get; init; } = 0.04;

    /// <summary>Its share of what the runs leave, if units still wait.</summary>
    public double LastRepairShare { get; init; } = 0.4;

    /// <summary>The length of the first attempt.</summary>
    public long RepairIterationsPerStop { get; init; } = 60;

    /// <summary>Each attempt is so many times as long as the last.</summary>
    public double RepairGrowth { get; init; } = 1.7;

    /// <summary>An attempt works on a subproblem of at most so many routes.</summary>
    public int RoutesToRepair { get; init; } = 40;

    /// <summary>And at most so many stops.</summary>
    public int StopsToRepair { get; init; } = 300;

    /// <summary>Stops removed in an iteration.</summary>
    public double RepairAverageRemoved { get; init; } = 6;

    /// <summary>Routes ruined in an iteration.</summary>
    public int RepairMostStrings { get; init; } = 3;

    /// <summary>That the ruin starts on a route that breaks a rule.</summary>
    public double InfeasibleSeedChance { get; init; } = 0.5;

    /// <summary>That its other strings are anywhere around, rather than the nearest: what fits need not be near.</summary>
    public double ScatterChance { get; init; } = 0.7;

    /// <summary>That a recreation may split deliveries to fill routes.</summary>
    public double RepairSplitChance { get; init; } = 0.5;

    /// <summary>Insertions that differ by so many temperatures are told apart at random.</summary>
    public double RepairNoise { get; init; } = 3;

    /// <summary>An average delivery's prize in the first attempts and for lowering costs, as a multiple of a small change.</summary>
    public double GentlePrize { get; init; } = 30;

    /// <summary>Its prize in later attempts, which all but ignore cost.</summary>
    public double ForcefulPrize { get; init; } = 3000;

    /// <summary>How much a delivery's prize rises at each adjustment that finds it unassigned.</summary>
    public double AbsenceGrowth { get; init; } = 0.1;

    /// <summary>The most that it rises to, as a multiple.</summary>
    public double MostAbsenceFactor { get; init; } = 10;

    /// <summary>The share of that rise which is forgotten at each one that does not.</summary>
    public double AbsenceDecay { get; init; } = 0.01;

    /// <summary>How many times the prize a higher priority gets than the one that an attempt aims at.</summary>
    public double PriorityFactor { get; init; } = 20;

    /// <summary>In prizes, for an average delivery's excess load, a missing leg, or a leg's worth of time or distance.</summary>
    public double FirstRepairPenalty { get; init; } = 0.2;

    /// <summary>The same at the end of an attempt.</summary>
    public double LastRepairPenalty { get; init; } = 1;

    /// <summary>A vehicle too many costs so many times as much as all its load overflowing.</summary>
    public double FleetPenaltyFactor { get; init; } = 2;

    /// <summary>In prizes.</summary>
    public double FirstRepairTemperature { get; init; } = 0.02;

    /// <summary>In prizes.</summary>
    public double LastRepairTemperature { get; init; } = 0.01;

    /// <summary>When lowering costs: the share of iterations that should be feasible and deliver as much as before.</summary>
    public double SoundShare { get; init; } = 0.4;

    /// <summary>When lowering costs: the most that prizes and penalties change in one adjustment.</summary>
    public double RepairPenaltyStep { get; init; } = 0.03;

    /// <summary>When lowering costs: the penalty, in prizes.</summary>
    public double AdaptivePenalty { get; init; } = 0.5;

    /// <summary>When lowering costs: the least temperature, in prizes.</summary>
    public double LeastRepairTemperature { get; init; } = 0.002;

    /// <summary>The end of an attempt, in which penalties soar and push out the units that do not fit.</summary>
    public double EjectionShare { get; init; } = 0.1;

    /// <summary>In units: what a load that does not fit is over by at least, where sums do not decide.</summary>
    public double LeastOverflow { get; init; } = 0.1;

    /// <summary>For larger loads the overhang is just that of all lanes end to end.</summary>
    public int MostUnitsForOverhang { get; init; } = 40;

    // Set partitioning

    /// <summary>An attempt gets so many times the iterations of the search before it.</summary>
    public double PartitioningFactor { get; init; } = 5;

    /// <summary>So many steps of listing or covering count as one iteration.</summary>
    public long StepsPerIteration { get; init; } = 600;

    /// <summary>A listed tour leaves at most so many times the room that the fleet has to spare for each vehicle.</summary>
    public double MostWasteFactor { get; init; } = 2.5;

    /// <summary>The widest sample of partial tours, which bounds the memory.</summary>
    public int MostLabels { get; init; } = 200_000;

    /// <summary>The most tours that a cover chooses from.</summary>
    public int MostColumns { get; init; } = 20_000;
}
