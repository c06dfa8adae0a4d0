namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>An amendment that was applied. What all of a wave's amount to is in <see cref="WaveRow.Overrides"/>.</summary>
internal sealed class AmendmentRow
{
    public required string WaveId { get; init; }

    /// <summary>Its place among the wave's amendments, from 1.</summary>
    public required int Ordinal { get; init; }

    public required string AmendmentId { get; init; }

    public required string ContentHash { get; init; }

    /// <summary>The wave's version when it came. The next is the first to reflect it.</summary>
    public required int BaseVersion { get; init; }

    /// <summary>The wave's stamp when it came, which tells the batches that came later.</summary>
    public required long WaveStamp { get; init; }

    /// <summary>A sentence for each thing that it changed.</summary>
    public required string[] Changes { get; init; }

    /// <summary>What would undo it. Unset once it is undone, and for an amendment that itself undoes one.</summary>
    public required string? Reversal { get; set; }

    /// <summary>The site that it replaced, if any.</summary>
    public required string? SiteHash { get; init; }

    public bool IsUndone { get; set; }

    public required DateTime AmendedAt { get; init; }
}
