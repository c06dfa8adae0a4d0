namespace Vcvrp.Contracts;

/// <summary>Which vehicles go, what stands where on each, and by which route.</summary>
/// <remarks>Every ordered unit is on one trip, unassigned or already dispatched.</remarks>
public record Plan
{
    public required PlanSummary Summary { get; init; }

    public required IReadOnlyList<Trip> Trips { get; init; }

    public required IReadOnlyList<UnassignedLine> Unassigned { get; init; }

    /// <summary>Units that are not planned again, since they left in another wave. Unset where there are none.</summary>
    public IReadOnlyList<DispatchedUnit>? AlreadyDispatched { get; init; }

    /// <summary>What a person should look at.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}
