namespace Vcvrp.Contracts;

/// <summary>Master data: places, the ways between them, what is carried and what carries it.</summary>
public sealed record Site
{
    /// <summary>The id of the place where loading happens.</summary>
    public required string Depot { get; init; }

    /// <summary>The ids of loading places besides <see cref="Depot"/>. A trip loads at one.</summary>
    public IReadOnlyList<string>? Depots { get; init; }

    /// <summary>May be left out for places that <see cref="Roads"/> names.</summary>
    public IReadOnlyList<Location>? Locations { get; init; }

    /// <summary>A leg is the shortest path over these, and the quicker of equals.</summary>
    public IReadOnlyList<Road>? Roads { get; init; }

    public TravelMatrix? Matrix { get; init; }

    /// <summary>Takes legs from the routing server that the settings name. Every location needs a latitude and a longitude.</summary>
    public bool? RoadDistances { get; init; }

    /// <summary>Multiplies distances worked out from coordinates. Unset means 1.</summary>
    public double? DetourFactor { get; init; }

    /// <summary>Rounds each leg worked out from coordinates to a whole number, halves up.</summary>
    public bool? RoundDistances { get; init; }

    /// <summary>Kilometres an hour, where no minutes are given. Unset means 60.</summary>
    public double? Speed { get; init; }

    /// <summary>An IANA zone, such as <c>Europe/Madrid</c>: that of opening hours, and of the times in a plan.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Clearance between neighbouring units, along and across. Unset means 0.</summary>
    public double? Gap { get; init; }

    public required IReadOnlyList<ItemType> ItemTypes { get; init; }

    public required IReadOnlyList<VehicleType> VehicleTypes { get; init; }

    /// <summary>A vehicle type that has trucks has only those. Any other is hired, a vehicle for each trip.</summary>
    public IReadOnlyList<Truck>? Trucks { get; init; }

    public IReadOnlyList<FleetRatio>? FleetRatios { get; init; }
}
