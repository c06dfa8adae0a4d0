namespace Vcvrp.Solver;

/// <summary>The best plan so far.</summary>
public readonly record struct SolveProgress(
    double Cost, int Vehicles, int UnassignedUnits, double? LowerBound, TimeSpan Elapsed, TimeSpan Remaining);
