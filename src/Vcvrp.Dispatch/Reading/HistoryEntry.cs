namespace Vcvrp.Dispatch.Reading;

/// <summary>A version of a wave's plan with what led to it. For changes that no plan reflects yet, all else is unset.</summary>
public sealed record HistoryEntry
{
    public int? Version { get; init; }

    public Guid? PlanId { get; init; }

    public DateTimeOffset? CreatedAt { get; init; }

    public double? Cost { get; init; }

    /// <summary>Against the version before. Unset for the first.</summary>
    public double? CostChange { get; init; }

    public int? Vehicles { get; init; }

    public int? Units { get; init; }

    public int? UnassignedUnits { get; init; }

    /// <summary>Oldest first.</summary>
    public required IReadOnlyList<WaveChange> Changes { get; init; }
}

/// <param name="Kind">What came.</param>
/// <param name="Subject">The id of the batch, amendment or trip, or for a replan that of the wave.</param>
/// <param name="At">When it came.</param>
/// <param name="Text">What it did, in sentences.</param>
/// <param name="Undone">True for an amendment that was undone, and for a dispatch that was recalled.</param>
public sealed record WaveChange(ChangeKind Kind, string Subject, DateTimeOffset At, string Text, bool Undone = false);

public enum ChangeKind
{
    Batch,
    Amendment,
    Dispatch,
    Replan,
}
