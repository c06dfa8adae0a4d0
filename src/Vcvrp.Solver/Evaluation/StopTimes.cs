namespace Vcvrp.Solver.Evaluation;

/// <summary>When a vehicle comes to a stop, starts unloading and leaves, in milliseconds after departure.</summary>
/// <param name="Arrival">At the gate.</param>
/// <param name="Start">Before the arrival, if that is too late.</param>
/// <param name="Leave">After unloading.</param>
/// <param name="TimeWarp">By how much the arrival is too late for the windows and the due time.</param>
internal readonly record struct StopTimes(long Arrival, long Start, long Leave, long TimeWarp);
