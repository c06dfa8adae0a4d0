using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Evaluation;

/// <summary>When a vehicle comes to a stop, starts unloading and leaves, in milliseconds after departure.</summary>
/// <param name="Arrival">At the gate.</param>
/// <param name="Start"><see cref="Place.Never"/> if the place has closed.</param>
/// <param name="Leave">After unloading.</param>
/// <param name="TimeWarp">By how much the start misses the windows or the due time.</param>
internal readonly record struct StopTimes(long Arrival, long Start, long Leave, long TimeWarp);
