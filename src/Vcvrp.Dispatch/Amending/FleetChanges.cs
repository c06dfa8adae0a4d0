using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Amending;

/// <summary>The parts of an amendment that change which vehicles a wave has.</summary>
internal static class FleetChanges
{
    public static void Apply(ProposedWave wave, WaveAmended amendment)
    {
        foreach (var (type, count) in amendment.Available ?? new Dictionary<string, int>())
        {
            SetAvailable(wave, type, count);
        }

        foreach (var (index, truck) in (amendment.TrucksOut ?? []).Index())
        {
            if (HasTruck(wave, truck, $"$.trucksOut[{index}]"))
            {
                wave.Overrides = wave.Overrides with { TrucksOut = [.. wave.Overrides.TrucksOut.Union([truck])] };
                wave.Changes.Add($"Took truck '{truck}' out.");
                wave.Warnings.AddRange(wave.Dispatched.Where(trip => trip.Truck == truck).TakeLast(1).Select(
                    trip => $"Truck '{truck}' has left on {trip.TripId}, which stays as it is. Recall that trip to plan its units anew."));
            }
        }

        foreach (var (index, truck) in (amendment.TrucksBack ?? []).Index())
        {
            if (wave.Overrides.TrucksOut.Contains(truck) || HasTruck(wave, truck, $"$.trucksBack[{index}]"))
            {
                wave.Overrides = wave.Overrides with { TrucksOut = [.. wave.Overrides.TrucksOut.Except([truck])] };
                wave.Changes.Add($"Brought truck '{truck}' back.");
            }
        }
    }

    private static void SetAvailable(ProposedWave wave, string type, int count)
    {
        var (site, path) = (wave.Site.Site, $"$.available.{type}");
        if (!site.VehicleTypes.Any(known => known.Id == type))
        {
            var types = Wording.List(site.VehicleTypes.Select(known => $"'{known.Id}'"));
            wave.Refuse(path, "unknown-reference", $"'{type}' is not a vehicle type of the site. It has {types}.");
        }
        else if (site.Trucks?.Any(truck => truck.VehicleType == type) == true)
        {
            wave.Refuse(path, "conflict", $"Vehicle type '{type}' has named trucks, and only those. Use trucksOut or trucksBack.");
        }

        wave.Overrides = wave.Overrides with { Available = new Dictionary<string, int>(wave.Overrides.Available) { [type] = count } };
        wave.Changes.Add($"The wave has {Wording.Count(count, "vehicle")} of type '{type}'.");
    }

    private static bool HasTruck(ProposedWave wave, string truck, string path)
    {
        var trucks = wave.Site.Site.Trucks ?? [];
        var isKnown = trucks.Any(known => known.Id == truck);
        if (!isKnown)
        {
            wave.Refuse(path, "unknown-reference", $"'{truck}' is not a truck of the site. " + (trucks.Count > 0
                ? $"It has {Wording.List(trucks.Select(known => $"'{known.Id}'"))}."
                : "It names none, so set how many vehicles of a type are available."));
        }

        return isKnown;
    }
}
