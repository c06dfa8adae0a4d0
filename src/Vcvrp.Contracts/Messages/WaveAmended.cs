namespace Vcvrp.Contracts;

/// <summary>
/// A dispatcher's changes to a wave. They apply whole or not at all, and outlast later batches. Exchange <c>wave-amended</c>.
/// </summary>
public sealed record WaveAmended
{
    public required string WaveId { get; init; }

    /// <summary>The sender's key within the wave. The same one again is a repeat.</summary>
    public required string AmendmentId { get; init; }

    /// <summary>Refuses the amendment if the wave's plan has moved past this version, or another amendment is about to move it.</summary>
    public int? BaseVersion { get; init; }

    /// <summary>With <see cref="BaseVersion"/>: the latest amendment, for a sender that knows of it before its plan is out.</summary>
    public string? AfterAmendment { get; init; }

    /// <summary>Replaces what the batches say. Trips that have left keep their times.</summary>
    public DateTimeOffset? DepartAt { get; init; }

    /// <summary>Replaces the batches' site. Give this or <see cref="SiteId"/>.</summary>
    public Site? Site { get; init; }

    public string? SiteId { get; init; }

    /// <summary>Places that this wave has besides its site's.</summary>
    public IReadOnlyList<Location>? AddLocations { get; init; }

    /// <summary>The ways to them, where the site has roads.</summary>
    public IReadOnlyList<Road>? AddRoads { get; init; }

    public IReadOnlyList<DestinationCorrection>? CorrectDestinations { get; init; }

    /// <summary>How many vehicles of each hired type this wave has.</summary>
    public IReadOnlyDictionary<string, int>? Available { get; init; }

    public IReadOnlyList<string>? TrucksOut { get; init; }

    public IReadOnlyList<string>? TrucksBack { get; init; }

    public IReadOnlyList<UnitSelection>? CancelUnits { get; init; }

    public IReadOnlyList<UnitSelection>? RestoreUnits { get; init; }

    public IReadOnlyList<string>? PinTrips { get; init; }

    public IReadOnlyList<string>? UnpinTrips { get; init; }

    /// <summary>Undoes <see cref="TripDispatched"/> for these trips, and for those that their trucks made after them.</summary>
    public IReadOnlyList<string>? RecallTrips { get; init; }

    public IReadOnlyList<UnitMove>? MoveUnits { get; init; }

    public CarryOver? CarryOver { get; init; }

    /// <summary>The id of the latest amendment that still stands, which is taken back. It goes with no other change.</summary>
    public string? Undo { get; init; }

    /// <summary>What it came to, which a replay adds for a store that has made other plans. Senders leave it unset.</summary>
    public string? Recorded { get; init; }
}
