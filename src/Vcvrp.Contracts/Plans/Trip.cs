namespace Vcvrp.Contracts;

/// <summary>One load's journey from a depot, with any empty run before and after it.</summary>
public sealed record Trip
{
    public required string TripId { get; init; }

    public required string VehicleType { get; init; }

    /// <summary>Unset for a hired vehicle. A truck's trips are listed in the order in which it makes them.</summary>
    public string? Truck { get; init; }

    /// <summary>The truck's, if the site names one.</summary>
    public string? Driver { get; init; }

    /// <summary>Where the truck sets off empty for the depot. Unset if it is there already.</summary>
    public string? Start { get; init; }

    /// <summary>Where it loads. Unset means the site's depot.</summary>
    public string? Depot { get; init; }

    /// <summary>Where the truck drives empty after its last trip. Unset on its other trips, and for a hired vehicle.</summary>
    public string? End { get; init; }

    public required double Distance { get; init; }

    /// <summary>The part of <see cref="Distance"/> that is before loading or after the last stop. Unset means 0.</summary>
    public double? EmptyDistance { get; init; }

    public double Cost { get; init; }

    /// <summary>The part of <see cref="Cost"/> that is for the hours of its timeline. Unset means 0.</summary>
    public double? HoursCost { get; init; }

    /// <summary>The part of <see cref="Cost"/> that is for late units. Unset means 0.</summary>
    public double? LateCost { get; init; }

    /// <summary>The share used of the tightest of length, weight, count and load factors, from 0 to 1.</summary>
    public double Utilization { get; init; }

    /// <summary>The vehicle has left, so the trip no longer changes.</summary>
    public bool Dispatched { get; init; }

    /// <summary>True where a dispatcher has fixed its id, vehicle, stops and load. Its times may still change.</summary>
    public bool? Pinned { get; init; }

    /// <summary>The request's: its timeline starts no earlier. A dispatched trip keeps it when the wave's changes.</summary>
    public DateTimeOffset? DepartAt { get; init; }

    public required IReadOnlyList<TripStop> Stops { get; init; }

    /// <summary>In loading order: no unit comes after one that blocks its way.</summary>
    public required IReadOnlyList<LoadRow> Load { get; init; }

    /// <summary>With no gaps, where the request has a departure time.</summary>
    public IReadOnlyList<TimelineEntry>? Timeline { get; init; }

    /// <summary>In the order driven, where they came from a routing server.</summary>
    public IReadOnlyList<TripLeg>? Legs { get; init; }
}
