namespace Vcvrp.Contracts;

/// <summary>Which vehicles go, what stands where on each, and by which route. Every unit is on one trip or unassigned.</summary>
public record Plan
{
    public required PlanSummary Summary { get; init; }

    public required IReadOnlyList<Trip> Trips { get; init; }

    public required IReadOnlyList<UnassignedLine> Unassigned { get; init; }

    /// <summary>What a person should look at.</summary>
    public required IReadOnlyList<string> Warnings { get; init; }
}
