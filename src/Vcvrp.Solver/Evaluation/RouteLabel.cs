using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Evaluation;

/// <summary>What a route has used up from the depot to its latest stop: a label, as in shortest paths with resources.</summary>
/// <param name="Place">The latest stop.</param>
/// <param name="Stops">How many it has made.</param>
/// <param name="Distance">Metres, with <see cref="Legs.NoWay"/> for each leg that does not exist.</param>
/// <param name="MissingLegs">How many of those there are.</param>
/// <param name="TimeWarp">Added up over the stops.</param>
/// <param name="Times">Of the latest stop; all 0 unless the problem is timed.</param>
internal readonly record struct RouteLabel(int Place, int Stops, long Distance, int MissingLegs, long TimeWarp, StopTimes Times)
{
    public static RouteLabel AtDepot => default;
}
