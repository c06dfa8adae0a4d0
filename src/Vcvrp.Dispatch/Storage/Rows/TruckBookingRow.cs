namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>A truck in a wave's newest plan, from the start of its first trip to the end of its last.</summary>
internal sealed class TruckBookingRow
{
    /// <summary>A wave's id and a truck's together may be more than PostgreSQL can index.</summary>
    public Guid BookingId { get; init; } = Guid.CreateVersion7();

    public required string WaveId { get; init; }

    /// <summary>Unset where the wave's batches bring their site with them.</summary>
    public required string? SiteId { get; init; }

    public required string Truck { get; init; }

    public required DateTime StartsAt { get; init; }

    public required DateTime EndsAt { get; init; }

    /// <summary>Each stored site has a fleet of its own. A site that came inside a batch may be a copy of any of them.</summary>
    public bool Overlaps(TruckBookingRow other) =>
        Truck == other.Truck && (SiteId is null || other.SiteId is null || SiteId == other.SiteId)
        && StartsAt < other.EndsAt && other.StartsAt < EndsAt;
}
