using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// The numbers that tune the search over duties. They decide how good a plan is and how soon it comes, never whether it is valid.
/// A change to one comes with the figures from before and after it.
/// </summary>
internal sealed record DutyParameters
{
    // Ruin

    /// <summary>Stops removed in an iteration.</summary>
    public double AverageRemoved { get; init; } = 11;

    /// <summary>Stops removed from one trip.</summary>
    public double LongestString { get; init; } = 10;

    /// <summary>Trips ruined in an iteration.</summary>
    public int MostStrings { get; init; } = 6;

    /// <summary>That a ruin takes single units off trips, where deliveries may be split.</summary>
    public double UnitRemovalChance { get; init; } = 0.4;

    /// <summary>Units that it takes off one trip.</summary>
    public int MostUnitsToRemove { get; init; } = 3;

    /// <summary>That the first string is its whole trip.</summary>
    public double WholeTripChance { get; init; } = 0.03;

    /// <summary>That the first ruined duty loses all its trips.</summary>
    public double EmptyDutyChance { get; init; } = 0.005;

    /// <summary>Unless it has more stops than this.</summary>
    public int MostStopsToEmptyDuty { get; init; } = 30;

    /// <summary>That a string spares some stops in its middle.</summary>
    public double SplitStringChance { get; init; } = 0.5;

    /// <summary>That the spared stops end, after each of them.</summary>
    public double SplitStringEndChance { get; init; } = 0.1;

    /// <summary>That the ruin centres on a place with waiting units, if there is one.</summary>
    public double UnassignedSeedChance { get; init; } = 0.3;

    /// <summary>Failing that, on a duty that pays a penalty.</summary>
    public double InfeasibleSeedChance { get; init; } = 0.02;

    /// <summary>Waiting deliveries that an iteration tries to insert.</summary>
    public int MostUnassignedToRetry { get; init; } = 6;

    // Moves, of which an iteration makes at most one after its ruin

    /// <summary>That two trips are crossed at their cuts.</summary>
    public double SwapTailsChance { get; init; } = 0.35;

    /// <summary>That two vehicles trade trips.</summary>
    public double SwapTripsChance { get; init; } = 0.05;

    /// <summary>That a trip gets another turn, truck, depot or type.</summary>
    public double RelocateTripChance { get; init; } = 0.08;

    /// <summary>That a trip is cut in two.</summary>
    public double SplitTripChance { get; init; } = 0.02;

    /// <summary>That two trips of a truck become one.</summary>
    public double JoinTripsChance { get; init; } = 0.03;

    /// <summary>That a trip loads at a random depot.</summary>
    public double ChangeDepotChance { get; init; } = 0.01;

    /// <summary>That edited trips are moved after the recreation, where that saves.</summary>
    public double ImproveTripsChance { get; init; } = 0.05;

    /// <summary>What that may still win back, as a share of about the dearest trip.</summary>
    public double RelocationAllowance { get; init; } = 0.2;

    // Recreate

    /// <summary>That an insertion overlooks a position.</summary>
    public double BlinkChance { get; init; } = 0.01;

    /// <summary>That a recreation ignores priorities, and inserts random parts first.</summary>
    public double NoiseChance { get; init; } = 0.02;

    /// <summary>The chance of a blink in such a recreation.</summary>
    public double NoisyBlinkChance { get; init; } = 0.3;

    /// <summary>That new trips are all of one random type.</summary>
    public double PreferredTypeChance { get; init; } = 0.5;

    /// <summary>In half of the recreations, a part's cost for each share counts about so many times.</summary>
    public double SplitAversion { get; init; } = 2;

    /// <summary>That the first delivery gets a new trip.</summary>
    public double OpenTripChance { get; init; } = 0.03;

    /// <summary>That an insertion may leave a trip out of range, for a later one to mend.</summary>
    public double ExceedRangeChance { get; init; } = 0.08;

    /// <summary>Likewise, that it may break a fleet ratio.</summary>
    public double IgnoreRatiosChance { get; init; } = 0.1;

    /// <summary>That an insertion may add a reload; then, by the same chance each time, 3, 7 and so on.</summary>
    public double ReloadChance { get; init; } = 0.3;

    /// <summary>That hold costs and prizes are overrated.</summary>
    public double SendAtLossChance { get; init; } = 0.4;

    /// <summary>Insertions that are packed and scheduled, where the filters do not settle them.</summary>
    public int MostTrials { get; init; } = 12;

    /// <summary>Of those, after the first that works.</summary>
    public int MostTrialsAfterSuccess { get; init; } = 3;

    /// <summary>Likewise, before a delivery is given up.</summary>
    public int MostExhaustiveTrials { get; init; } = 200;

    // The duties that an insertion tries

    /// <summary>With no more, all of them.</summary>
    public int MostDutiesToScanAll { get; init; } = 12;

    /// <summary>Otherwise those that stop at one of so many of a place's nearest.</summary>
    public int GranularNeighbours { get; init; } = 20;

    /// <summary>Until there are so many.</summary>
    public int MostNearDuties { get; init; } = 16;

    /// <summary>And so many trucks from anywhere.</summary>
    public int FarTrucks { get; init; } = 2;

    /// <summary>And so many kinds of idle truck.</summary>
    public int MostIdleTrucks { get; init; } = 16;

    /// <summary>Before a delivery is given up, all duties are tried, or so many besides the near ones.</summary>
    public int MostDutiesInExhaustiveScan { get; init; } = 200;

    /// <summary>For units that any depot has, so many of the nearest.</summary>
    public int NearDepots { get; init; } = 3;

    // Penalties

    /// <summary>As a multiple of what the same driving, or the same load, costs lawfully.</summary>
    public double FirstPenalty { get; init; } = 2;

    /// <summary>Iterations between two adjustments.</summary>
    public int PenaltyInterval { get; init; } = 64;

    /// <summary>The most that a penalty changes in one.</summary>
    public double PenaltyStep { get; init; } = 0.03;

    /// <summary>How many duties should break each limit on average, once the run is cold.</summary>
    public double InfeasibleShare { get; init; } = 0.3;

    /// <summary>The last share of a run, in which it counts as cold.</summary>
    public double ColdShare { get; init; } = 0.2;

    /// <summary>Before that, up to this share of the duties may be late besides.</summary>
    public double LateShare { get; init; } = 0.15;

    /// <summary>And this share overloaded.</summary>
    public double OverloadedShare { get; init; } = 0.15;

    // Runs, with temperatures as multiples of what a small change costs

    /// <summary>At the start of a run.</summary>
    public double FirstTemperature { get; init; } = 5;

    /// <summary>At its end.</summary>
    public double LastTemperature { get; init; } = 0.06;

    /// <summary>A shorter run starts cooler.</summary>
    public double LongRunIterationsPerStop { get; init; } = 2000;

    /// <summary>Iterations a second, by which the first runs are planned.</summary>
    public double GuessedSpeed { get; init; } = 50_000;

    /// <summary>A quick, cool run comes first.</summary>
    public long QuickRunIterationsPerStop { get; init; } = 20;

    /// <summary>The first full run.</summary>
    public double IterationsPerPairOfStops { get; init; } = 30;

    /// <summary>Its least length.</summary>
    public double ShortestRun { get; init; } = 2000;

    /// <summary>Each run is so many times as long as the last.</summary>
    public double RunGrowth { get; init; } = 1.3;

    /// <summary>The search stops early after so many runs end at the best plan.</summary>
    public int RunsToConverge { get; init; } = 4;

    /// <summary>Between two changes of temperature, at most.</summary>
    public long IterationsPerRound { get; init; } = 4000;

    // Repair

    /// <summary>The length of the first attempt.</summary>
    public double RepairIterationsPerStop { get; init; } = 100;

    /// <summary>With no more, and room for all, it is favoured.</summary>
    public int MostStopsToFavourRepair { get; init; } = 100;

    /// <summary>Its share of the effort where it is favoured.</summary>
    public double RepairShare { get; init; } = 0.7;

    /// <summary>And elsewhere.</summary>
    public double SmallRepairShare { get; init; } = 0.1;

    /// <summary>Attempts that it makes where legs are few, though nothing waits.</summary>
    public int RepairTurnsToLowerCost { get; init; } = 2;

    /// <summary>Of a delivery, in about the dearest trips.</summary>
    public double Prize { get; init; } = 10;

    /// <summary>At the start of an attempt, in prizes.</summary>
    public double RepairTemperature { get; init; } = 0.03;

    /// <summary>Half of the attempts are so many times as hot, and raise prizes so many times as fast and as far.</summary>
    public double RepairForce { get; init; } = 8;

    /// <summary>Insertions that differ by so many temperatures are told apart at random, since what fits need not be cheap.</summary>
    public double RepairNoise { get; init; } = 3;

    /// <summary>How much a prize rises in each iteration that its delivery waits.</summary>
    public double AbsenceGrowth { get; init; } = 0.002;

    /// <summary>The most that it rises to, as a multiple.</summary>
    public double MostAbsenceFactor { get; init; } = 10;

    /// <summary>At the start of an attempt, in prizes.</summary>
    public double FirstMissingLegPenalty { get; init; } = 0.15;

    /// <summary>At its end.</summary>
    public double LastMissingLegPenalty { get; init; } = 1.5;

    public static DutyParameters For(Problem problem)
    {
        var isDecidedBySums = Array.TrueForAll(problem.VehicleTypes, type => type.Hold.IsDecidedBySums);

        // Short trips from one depot have no layout to lose, and need less heat.
        var parameters = isDecidedBySums && problem.Fleet.Depots.Length == 1 ? new() { FirstTemperature = 2 } : new DutyParameters();
        return parameters;
    }
}
