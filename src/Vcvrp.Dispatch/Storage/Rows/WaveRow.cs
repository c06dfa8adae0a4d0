using Vcvrp.Dispatch.Planning;
using Vcvrp.Dispatch.Reading;

namespace Vcvrp.Dispatch.Storage.Rows;

internal sealed class WaveRow
{
    public required string WaveId { get; init; }

    /// <summary>Rises with every write to the wave or what belongs to it, so that of two writers one starts again.</summary>
    public long Stamp { get; set; }

    public WaveState State { get; set; }

    public string? Failure { get; set; }

    public WaveWait? WaitingFor { get; set; }

    /// <summary>The routing server has had its chance for the plan to come, which therefore takes the stored legs as they are.</summary>
    public bool HasSoughtLegs { get; set; }

    public string? SiteId { get; set; }

    /// <summary>The site as it was when the wave last changed, which is the one that its orders were validated against.</summary>
    public string? SiteHash { get; set; }

    public string[] SiteWarnings { get; set; } = [];

    public string? ReplanOptions { get; set; }

    public string[] ReplanWarnings { get; set; } = [];

    /// <summary>The <see cref="Stamp"/> at which <see cref="ReplanOptions"/> came.</summary>
    public long ReplanStamp { get; set; }

    /// <summary>When the latest replan first came, which tells whether a message that was put off came before it.</summary>
    public DateTime? ReplanAskedAt { get; set; }

    /// <summary>What the amendments amount to. Unset until the first.</summary>
    public string? Overrides { get; set; }

    /// <summary>How many there have been. A solve that began before the latest is dropped.</summary>
    public int Amendments { get; set; }

    /// <summary>The solve for this version is to end now, with its best plan so far.</summary>
    public int? StoppedVersion { get; set; }

    /// <summary>Of the batches, site, options and amendments.</summary>
    public string? Fingerprint { get; set; }

    public int DispatchedTrips { get; set; }

    public SolveLane Lane { get; set; }

    public Guid? PlanId { get; set; }

    public int Version { get; set; }

    /// <summary>Unset where the newest plan is out of date although the wave's own inputs are the same.</summary>
    public string? PlannedFingerprint { get; set; }

    public int PlannedDispatchedTrips { get; set; }

    public int PlannedAmendments { get; set; }

    /// <summary>Unset where the newest plan's legs came from no routing server.</summary>
    public string? PlannedMapVersion { get; set; }

    /// <summary>The other waves that the newest plan warns of, for having its trucks at the same time.</summary>
    public string[] WavesSharingTrucks { get; set; } = [];

    /// <summary>Another wave has changed what those warnings should say, which takes a new version but no solve.</summary>
    public bool HasStaleTruckWarnings { get; set; }

    public DateTime? PlannedAt { get; set; }

    public int NextTripNumber { get; set; } = 1;

    /// <summary>When a plan was last asked for.</summary>
    public DateTime? RequestedAt { get; set; }

    /// <summary>How many starts of an embedded worker have found this wave unplanned.</summary>
    public int Recoveries { get; set; }

    public string? CorrelationId { get; set; }

    public string? TraceParent { get; set; }

    public DateTime UpdatedAt { get; set; }

    public List<BatchRow> Batches { get; private set; } = [];

    public bool PlanIsCurrent => PlanId is not null && PlannedFingerprint == Fingerprint
        && PlannedDispatchedTrips == DispatchedTrips && PlannedAmendments == Amendments && !HasStaleTruckWarnings;

    public Origin Origin => new(CorrelationId, TraceParent);

    public WaveRow WithoutBatches()
    {
        var copy = (WaveRow)MemberwiseClone();
        copy.Batches = [];
        return copy;
    }
}
