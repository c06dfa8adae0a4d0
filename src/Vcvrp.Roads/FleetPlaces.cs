using Vcvrp.Contracts;

namespace Vcvrp.Roads;

/// <summary>The places that vehicles may drive from or to whatever is ordered, by id.</summary>
internal sealed class FleetPlaces
{
    public FleetPlaces(Site site, IReadOnlyList<Trip> dispatched)
    {
        var trucks = site.Trucks ?? [];
        Depots = [.. (site.Depots ?? []).Prepend(site.Depot).Distinct()];
        TruckStarts =
        [
            .. trucks.Select(truck => truck.Start).OfType<string>(),
            .. dispatched.Where(trip => trip.Truck is not null).Select(trip => TripRoute.Of(trip, site).Places[^1]),
        ];
        TruckEnds = [.. trucks.Select(truck => truck.End).OfType<string>()];
    }

    /// <summary>The site's own depot first.</summary>
    public IReadOnlyList<string> Depots { get; }

    /// <summary>With the places where dispatched trips leave their trucks.</summary>
    public HashSet<string> TruckStarts { get; }

    public HashSet<string> TruckEnds { get; }

    public IEnumerable<string> All => Depots.Concat(TruckStarts).Concat(TruckEnds);
}
