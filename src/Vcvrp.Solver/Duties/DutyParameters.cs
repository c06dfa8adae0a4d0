using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

internal sealed record DutyParameters
{
    public double AverageRemoved { get; init; } = 11;
    public double LongestString { get; init; } = 10;
    public int MostStrings { get; init; } = 6;
    public double UnitRemovalChance { get; init; } = 0.4;
    public int MostUnitsToRemove { get; init; } = 3;
    public double WholeTripChance { get; init; } = 0.03;
    public double EmptyDutyChance { get; init; } = 0.005;
    public int MostStopsToEmptyDuty { get; init; } = 30;
    public double SplitStringChance { get; init; } = 0.5;
    public double SplitStringEndChance { get; init; } = 0.1;
    public double UnassignedSeedChance { get; init; } = 0.3;
    public int MostUnassignedToRetry { get; init; } = 6;
    public double SwapTailsChance { get; init; } = 0.35;
    public double SwapTripsChance { get; init; } = 0.05;
    public double RelocateTripChance { get; init; } = 0.08;
    public double SplitTripChance { get; init; } = 0.02;
    public double JoinTripsChance { get; init; } = 0.03;
    public double ChangeDepotChance { get; init; } = 0.01;
    public double ImproveTripsChance { get; init; } = 0.05;
    public double RelocationAllowance { get; init; } = 0.2;
    public double BlinkChance { get; init; } = 0.01;
    public double NoiseChance { get; init; } = 0.02;
    public double NoisyBlinkChance { get; init; } = 0.3;
    public double PreferredTypeChance { get; init; } = 0.5;
    public double SplitAversion { get; init; } = 2;
    public double OpenTripChance { get; init; } = 0.03;
    public double ExceedRangeChance { get; init; } = 0.08;
    public double ReloadChance { get; init; } = 0.3;
    public double SendAtLossChance { get; init; } = 0.4;
    public int MostTrials { get; init; } = 8;
    public int MostTrialsAfterSuccess { get; init; } = 2;
    public int MostExhaustiveTrials { get; init; } = 200;
    public int MostDutiesToScanAll { get; init; } = 12;
    public int GranularNeighbours { get; init; } = 15;
    public int MostNearDuties { get; init; } = 16;
    public int FarTrucks { get; init; } = 2;
    public int MostIdleTrucks { get; init; } = 16;
    public int NearDepots { get; init; } = 3;
    public double FirstTemperature { get; init; } = 4;
    public double LastTemperature { get; init; } = 0.12;
    public double LongRunIterationsPerStop { get; init; } = 2000;
    public double GuessedSpeed { get; init; } = 50_000;
    public long QuickRunIterationsPerStop { get; init; } = 20;
    public double ShortestRun { get; init; } = 2000;
    public double IterationsPerPairOfStops { get; init; } = 30;
    public double RunGrowth { get; init; } = 1.3;
    public int RunsToConverge { get; init; } = 4;
    public double InfeasibleSeedChance { get; init; } = 0.02;
    public double RelaxChance { get; init; } = 1;
    public double FirstPenalty { get; init; } = 2;
    public int PenaltyInterval { get; init; } = 64;
    public double PenaltyStep { get; init; } = 0.03;
    public double InfeasibleShare { get; init; } = 0.3;
    public double ColdShare { get; init; } = 0.2;
    public double LateShare { get; init; } = 0.15;
    public double OverloadedShare { get; init; } = 0.15;
    public double FirstMissingLegPenalty { get; init; } = 0.15;
    public double LastMissingLegPenalty { get; init; } = 1.5;
    public double RepairTemperature { get; init; } = 0.03;
    public double RepairIterationsPerStop { get; init; } = 100;
    public int MostStopsToFavourRepair { get; init; } = 100;
    public double RepairShare { get; init; } = 0.7;
    public double SmallRepairShare { get; init; } = 0.1;
    public int RepairTurnsToLowerCost { get; init; } = 2;
    public double Prize { get; init; } = 10;
    public double MostAbsenceFactor { get; init; } = 10;
    public double AbsenceGrowth { get; init; } = 0.002;
    public double IgnoreRatiosChance { get; init; } = 0.1;
    public long IterationsPerRound { get; init; } = 4000;

    public static DutyParameters For(Problem problem)
    {
        var parameters = new DutyParameters();
        return parameters;
    }
}
