using Vcvrp.Solver.Exact.Lanes;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>A trip while it is being loaded.</summary>
internal sealed record TripLoad(TripOption Option, LaneLoad[] Lanes);
