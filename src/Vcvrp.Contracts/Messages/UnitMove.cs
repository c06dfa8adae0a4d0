namespace Vcvrp.Contracts;

/// <summary>Puts units on a trip, which is laid out and routed again with them, and pinned.</summary>
public sealed record UnitMove : UnitSelection
{
    public required string ToTrip { get; init; }

    /// <summary>Where to take units that have no id. Unset means the unassigned ones first, and then those of any other trip.</summary>
    public string? FromTrip { get; init; }
}
