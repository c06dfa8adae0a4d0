using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>Where a unit stands.</summary>
/// <param name="Demand">An index into <see cref="Problem.Demands"/>.</param>
/// <param name="Lane">An index into the hold's lanes.</param>
/// <param name="Offset">Millimetres from the front of the lane.</param>
internal readonly record struct Placement(int Demand, int Lane, long Offset);
