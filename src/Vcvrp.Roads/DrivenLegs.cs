using Vcvrp.Contracts;

namespace Vcvrp.Roads;

/// <summary>Reads trips' legs from the matrix of the site that they were planned with.</summary>
internal sealed class DrivenLegs(Site site)
{
    private readonly Dictionary<string, int> rows = site.Locations!.Index().ToDictionary(place => place.Item.Id, place => place.Index);

    public IEnumerable<TripLeg> Of(Trip trip)
    {
        var places = TripRoute.Of(trip, site).Places;
        return places.Zip(places.Skip(1), (from, to) => new TripLeg
        {
            From = from,
            To = to,
            Distance = site.Matrix!.Distances[rows[from]][rows[to]]!.Value,
            Minutes = site.Matrix.Minutes![rows[from]][rows[to]]!.Value,
        });
    }

    public (GeoPoint From, GeoPoint To) Ends(TripLeg leg) =>
        (GeoPoint.Of(site.Locations![rows[leg.From]]), GeoPoint.Of(site.Locations[rows[leg.To]]));
}
