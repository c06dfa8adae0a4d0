namespace Vcvrp.Solver.Explaining;

/// <summary>A way to add held units to a finished plan.</summary>
/// <param name="Cost">What it adds to the cost of the trips.</param>
/// <param name="How">Such as: on a 'carrier' of its own.</param>
/// <param name="AddsVehicle">Whether the plan would use one more.</param>
internal readonly record struct WayToSend(double Cost, string How, bool AddsVehicle);
