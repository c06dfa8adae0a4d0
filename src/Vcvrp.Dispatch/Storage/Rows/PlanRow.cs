namespace Vcvrp.Dispatch.Storage.Rows;

/// <summary>One row a plan, however many cars: views spread <see cref="Document"/> into trips, stops and loads.</summary>
internal sealed class PlanRow
{
    public required Guid PlanId { get; init; }

    public required string WaveId { get; init; }

    public required int Version { get; init; }

    public required Guid? Supersedes { get; init; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>It reflects what came before this. Unset in a row that an older worker wrote.</summary>
    public DateTime? InputsAt { get; set; }

    public required int Vehicles { get; init; }

    public required int Units { get; init; }

    public required int UnassignedUnits { get; init; }

    public required double Distance { get; init; }

    public required double Cost { get; init; }

    public required string Summary { get; init; }

    /// <summary>The event, exactly as it is published.</summary>
    public required string Document { get; init; }

    /// <summary>The wave's merged request without its site.</summary>
    public required string Request { get; init; }

    public required string SiteHash { get; init; }
}
