using Vcvrp.Contracts;

namespace Vcvrp.Solver;

/// <summary>What moving units between trips comes to.</summary>
public sealed record MoveVerdict
{
    /// <summary>Why the moves cannot be made, each with the rule and the figures, at the path <c>$.moveUnits[i]</c>.</summary>
    public IReadOnlyList<RequestError> Errors { get; init; } = [];

    /// <summary>
    /// The trips that have not left, after the moves and in their order. Each keeps its id. One that has lost its last unit is left out.
    /// </summary>
    public IReadOnlyList<Trip> Trips { get; init; } = [];

    /// <summary>What the moves add to the plan's cost, holding included, if no other trip changes its load.</summary>
    public double CostChange { get; init; }
}
