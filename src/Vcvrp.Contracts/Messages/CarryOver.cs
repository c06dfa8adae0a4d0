namespace Vcvrp.Contracts;

/// <summary>Sends every unit that is on no dispatched or pinned trip to another wave.</summary>
public sealed record CarryOver
{
    public required string WaveId { get; init; }

    /// <summary>Unset means that wave's own departure or, if it has none, a day after this wave's.</summary>
    public DateTimeOffset? DepartAt { get; init; }
}
