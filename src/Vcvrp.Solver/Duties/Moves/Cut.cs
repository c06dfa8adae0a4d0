namespace Vcvrp.Solver.Duties.Moves;

/// <summary>Where a ruin has taken a string off a trip.</summary>
/// <param name="Slot">Of the duty.</param>
/// <param name="Trip">Within it.</param>
/// <param name="Stops">How many of the trip's come before the string.</param>
internal readonly record struct Cut(int Slot, int Trip, int Stops);
