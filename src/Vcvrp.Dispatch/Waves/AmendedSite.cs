using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Waves;

/// <summary>A site with one wave's places and fleet. What a later revision of the site has made pointless is passed over.</summary>
internal static class AmendedSite
{
    /// <returns>The very same site if nothing about it is amended.</returns>
    public static Site Of(Site site, WaveOverrides overrides)
    {
        if (overrides.Locations.Count + overrides.Roads.Count > 0 && site.Matrix is null)
        {
            var listed = site.Locations ?? [];
            site = site with
            {
                Locations = [.. listed, .. overrides.Locations.ExceptBy(listed.Select(place => place.Id), place => place.Id)],
                Roads = site.Roads is null ? null : [.. site.Roads, .. overrides.Roads],
            };
        }

        return overrides.Available.Count + overrides.TrucksOut.Count == 0 ? site : WithFleet(site, overrides);
    }

    public static IEnumerable<string> PlacesOf(Site site) =>
        (site.Locations ?? []).Select(place => place.Id).Concat((site.Roads ?? []).SelectMany(road => (string[])[road.From, road.To]));

    private static Site WithFleet(Site site, WaveOverrides overrides)
    {
        var trucks = site.Trucks?.Where(truck => !overrides.TrucksOut.Contains(truck.Id)).ToList();
        return site with { Trucks = trucks is [] ? null : trucks, VehicleTypes = [.. site.VehicleTypes.Select(Amended)] };

        VehicleType Amended(VehicleType type)
        {
            if (site.Trucks?.Any(truck => truck.VehicleType == type.Id) != true)
            {
                return overrides.Available.TryGetValue(type.Id, out var available) ? type with { Available = available } : type;
            }

            // A type with no trucks would be hired without limit.
            return trucks!.Exists(truck => truck.VehicleType == type.Id) ? type : type with { Available = 0 };
        }
    }
}
