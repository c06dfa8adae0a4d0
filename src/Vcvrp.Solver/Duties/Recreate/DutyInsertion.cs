using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>A place in a duty for some units, or for a whole trip.</summary>
/// <param name="Slot">The duty, or <see cref="Hire"/>.</param>
/// <param name="Vehicle">That of the duty.</param>
/// <param name="Trip">The trip; for a new one, how many come before it.</param>
/// <param name="After">How many stops come before the new one, or <see cref="ExistingStop"/>, or <see cref="NewTrip"/>.</param>
/// <param name="Depot">Of the trip.</param>
/// <param name="Score">What it adds to the cost, for each share of the units that it takes.</param>
internal readonly record struct DutyInsertion(int Slot, Vehicle Vehicle, int Trip, int After, int Depot, double Score)
{
    public const int Hire = -1;
    public const int ExistingStop = -1;
    public const int NewTrip = -2;
}
