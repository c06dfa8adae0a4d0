using Vcvrp.Contracts;

namespace Vcvrp.Roads;

/// <summary>What a person should know of a matrix from a server.</summary>
internal static class RoadWarnings
{
    private const int MostOfAKind = 20;

    public static IEnumerable<string> OfVehicles(IReadOnlyList<VehicleType> types, ServerKind kind)
    {
        if (kind == ServerKind.Osrm)
        {
            return types.Any(type => (type.Height ?? type.GrossWeight) is not null)
                ? ["OSRM takes no height or grossWeight. Its legs avoid low and weak bridges only if its map was prepared for a truck."]
                : [];
        }

        var (metres, kilograms) = VehicleSize.Default;
        var lacks = types.GroupBy(type => (type.Height, type.GrossWeight) switch
        {
            (null, null) => $"no height or grossWeight, so Valhalla's {metres} m and {kilograms} kg",
            (null, _) => $"no height, so Valhalla's {metres} m",
            (_, null) => $"no grossWeight, so Valhalla's {kilograms} kg",
            _ => null,
        });
        return lacks.Where(lack => lack.Key is not null).Select(lack =>
            $"{string.Join(", ", lack.Select(type => $"'{type.Id}'"))} {(lack.Count() == 1 ? "has" : "have")} {lack.Key} "
            + "decided which bridges to avoid. Give the figures of the vehicle type with a full load.");
    }

    public static IEnumerable<string> OfPlaces(
        FleetPlaces fleet, IReadOnlyList<Location> depots, IReadOnlyList<Location> places, LegFinder found, double farSnapMetres)
    {
        const string Remedy = "Check its lat and lon, and the map for a low bridge or a road that is closed to trucks.";
        var onMap = places.ToLookup(place => found.SnapMetres(GeoPoint.Of(place)) is not null);
        var anyDepot = depots.Count == 1 ? "the depot" : "any depot";
        return
        [
            .. Some(onMap[false], "off the map", place =>
                $"{Title(place)} is off the routing server's map, so {Loss(place)}. Check its lat and lon, "
                + "or give the server a map that covers it and change Vcvrp__Roads__MapVersion."),
            .. Some(onMap[true].Where(place => !depots.Any(depot => HasWay(depot, place))), "out of reach", place =>
                $"The routing server finds no way from {anyDepot} to {Name(place)}, so {Loss(place)}. {Remedy}"),
            .. Some(onMap[true].Where(IsCutOffDepot), "depots that are cut off", place =>
                $"The routing server finds no way from the depot {Name(depots[0])} to the depot {Name(place)}, "
                + $"so no truck drives from the one to the other. {Remedy}"),
            .. Some(onMap[true].Where(place => found.SnapMetres(GeoPoint.Of(place)) > farSnapMetres), "far from a road", place =>
                $"{Title(place)} is {found.SnapMetres(GeoPoint.Of(place)) / 1000:0.0##} km "
                + "from the nearest road that the routing server can use, and its legs end on that road. Check its lat and lon."),
        ];

        bool HasWay(Location from, Location to) => found.Leg(GeoPoint.Of(from), GeoPoint.Of(to)).Exists;

        bool IsCutOffDepot(Location place) => fleet.Depots.Contains(place.Id) && !HasWay(depots[0], place);

        string Title(Location place) => fleet.Depots.Contains(place.Id) ? $"The depot {Name(place)}" : Name(place);

        string Loss(Location place) =>
            fleet.Depots.Contains(place.Id) ? "the units that stand there stay behind"
            : fleet.TruckStarts.Contains(place.Id) && !depots.Any(depot => HasWay(place, depot))
                ? "a truck that stands there makes no trip, and any orders for it stay behind"
            : fleet.TruckStarts.Contains(place.Id) || fleet.TruckEnds.Contains(place.Id)
                ? "a truck that must end there makes no trip, and any orders for it stay behind"
            : "its orders stay behind";
    }

    private static string Name(Location place) => $"'{place.Id}' at {place.Lat}, {place.Lon}";

    private static IEnumerable<string> Some(IEnumerable<Location> places, string state, Func<Location, string> warning)
    {
        var all = places.ToList();
        var named = all.Take(MostOfAKind).Select(warning);
        return all.Count > MostOfAKind ? named.Append($"In all, {all.Count} places are {state}.") : named;
    }
}
