namespace Vcvrp.Contracts;

/// <summary>The places of a trip, with the defaults of its site filled in.</summary>
/// <param name="Start">Where its empty run to the depot begins; null if it begins at the depot.</param>
/// <param name="Depot">Where it loads.</param>
/// <param name="Stops">Where it unloads.</param>
/// <param name="End">Where it drives empty after its last stop; null if it ends there.</param>
public sealed record TripRoute(string? Start, string Depot, IReadOnlyList<string> Stops, string? End)
{
    /// <summary>In the order driven, so that each two neighbours are a leg.</summary>
    public IReadOnlyList<string> Places => [.. Start is null ? [] : new[] { Start }, Depot, .. Stops, .. End is null ? [] : new[] { End }];

    public static TripRoute Of(Trip trip, Site site)
    {
        ArgumentNullException.ThrowIfNull(trip);
        ArgumentNullException.ThrowIfNull(site);
        var depot = trip.Depot ?? site.Depot;
        var returns = trip.Truck is null && site.VehicleTypes.Any(type => type.Id == trip.VehicleType && type.ReturnsToDepot == true);
        return new TripRoute(trip.Start, depot, [.. trip.Stops.Select(stop => stop.Location)], returns ? depot : trip.End);
    }
}
