using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Reading;

/// <summary>What a wave's amendments amount to.</summary>
public sealed record WaveAmendments
{
    /// <summary>Undone ones and those that undo them included.</summary>
    public required int Count { get; init; }

    /// <summary>For <see cref="WaveAmended.AfterAmendment"/>.</summary>
    public required string LatestId { get; init; }

    /// <summary>For <see cref="WaveAmended.Undo"/>. Unset if none still stands.</summary>
    public required StandingAmendment? Undoable { get; init; }

    public required DateTimeOffset? DepartAt { get; init; }

    /// <summary>Whether the wave's site is an amendment's, whatever its batches say.</summary>
    public required bool ReplacesSite { get; init; }

    public required IReadOnlyList<Location> AddedLocations { get; init; }

    public required IReadOnlyList<DestinationCorrection> CorrectedDestinations { get; init; }

    public required IReadOnlyDictionary<string, int> Available { get; init; }

    public required IReadOnlyList<string> TrucksOut { get; init; }

    /// <summary>Each in the form that restores it.</summary>
    public required IReadOnlyList<UnitSelection> CancelledUnits { get; init; }

    public required IReadOnlyList<string> PinnedTrips { get; init; }

    public required IReadOnlyList<CarriedUnits> CarriedOver { get; init; }
}

/// <param name="AmendmentId">Its id.</param>
/// <param name="Changes">A sentence for each thing that it changed.</param>
public sealed record StandingAmendment(string AmendmentId, IReadOnlyList<string> Changes);

/// <summary>So many units have left for that wave.</summary>
public sealed record CarriedUnits(string WaveId, long Units);
