namespace Vcvrp.Contracts;

/// <summary>One particular vehicle, which makes trips one after another. A limit that is unset does not apply.</summary>
public sealed record Truck
{
    public required string Id { get; init; }

    public required string VehicleType { get; init; }

    /// <summary>The place where it stands. Unset means the site's depot.</summary>
    public string? Start { get; init; }

    /// <summary>Where it drives after its last trip. Unset means its start if its type returns, and otherwise its last stop.</summary>
    public string? End { get; init; }

    /// <summary>Its first activity starts no earlier.</summary>
    public DateTimeOffset? AvailableFrom { get; init; }

    /// <summary>Its last activity ends by then.</summary>
    public DateTimeOffset? AvailableUntil { get; init; }

    public int? MaxTrips { get; init; }

    /// <summary>Over all its trips, such as what is left of the driver's week.</summary>
    public double? DrivingMinutesLeft { get; init; }

    /// <summary>Any text, for the page and the loading sheet.</summary>
    public string? Driver { get; init; }
}
