using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

/// <summary>Rules for what is carried and what carries it.</summary>
internal static class FleetRules
{
    private const double MaxGap = 5;
    private const double MaxRatio = 1_000_000;

    /// <summary>Returns the ids of the vehicle types.</summary>
    public static Dictionary<string, int> Check(ErrorList errors, Site site)
    {
        errors.Metres("gap", site.Gap, most: MaxGap);

        var hasDecks = HasDecks(site);
        Dictionary<string, int> itemIds = [], vehicleIds = [];
        RequireSome(errors, "itemTypes", site.ItemTypes?.Count);
        errors.Each("itemTypes", site.ItemTypes, RequestLimits.MaxItemTypes, (item, index) =>
        {
            errors.UniqueId(item.Id, index, itemIds);
            CheckItem(errors, item, hasDecks);
        });

        RequireSome(errors, "vehicleTypes", site.VehicleTypes?.Count);
        errors.Each("vehicleTypes", site.VehicleTypes, RequestLimits.MaxVehicleTypes, (vehicle, index) =>
        {
            errors.UniqueId(vehicle.Id, index, vehicleIds);
            CheckVehicle(errors, vehicle);
            CheckDecks(errors, vehicle.Decks);
        });

        errors.Each("fleetRatios", site.FleetRatios, RequestLimits.MaxFleetRatios, (ratio, _) =>
        {
            CheckRatioSide(errors, "types", ratio.Types, vehicleIds);
            CheckRatioSide(errors, "of", ratio.Of, vehicleIds);
            errors.Number("max", ratio.Max, most: MaxRatio);
        });
        return vehicleIds;
    }

    public static bool HasDecks(Site? site) => site?.VehicleTypes?.Any(vehicle => vehicle?.Decks?.Count > 0) == true;

    public static void CheckReference(ErrorList errors, string id, Dictionary<string, int> vehicleIds)
    {
        // With no vehicle types to refer to, that one fault says it all.
        if (errors.Id(null, id) && vehicleIds.Count > 0 && !vehicleIds.ContainsKey(id))
        {
            errors.UnknownReference(null, id, "a vehicle type", vehicleIds.Keys);
        }
    }

    private static void RequireSome(ErrorList errors, string field, int? count)
    {
        if (count is null or 0)
        {
            errors.Add(field, ErrorCodes.Required, $"{field} is {(count is null ? "missing" : "empty")}. List at least one.");
        }
    }

    private static void CheckItem(ErrorList errors, ItemType item, bool hasDecks)
    {
        if (hasDecks && item.Length is null)
        {
            errors.Add("length", ErrorCodes.Required, $"length is missing, and a vehicle type has decks. Give it in metres.");
        }

        errors.Metres("length", item.Length, least: hasDecks ? NumberRules.Millimetre : 0);
        errors.Metres("width", item.Width);
        errors.Metres("height", item.Height);
        errors.Number("weight", item.Weight, most: RequestLimits.MaxItemWeight);
    }

    private static void CheckVehicle(ErrorList errors, VehicleType vehicle)
    {
        errors.Number("fixedCost", vehicle.FixedCost, most: RequestLimits.MaxCost);
        errors.Number("costPerDistance", vehicle.CostPerDistance, most: RequestLimits.MaxCostPerDistance);
        errors.Number("costPerStop", vehicle.CostPerStop, most: RequestLimits.MaxCost);
        errors.Limit("available", vehicle.Available);
        errors.Limit("maxWeight", vehicle.MaxWeight);
        errors.Limit("maxItems", vehicle.MaxItems, least: 1);
        errors.Limit("maxStops", vehicle.MaxStops, least: 1);
        errors.Limit("maxDistance", vehicle.MaxDistance);
    }

    private static void CheckDecks(ErrorList errors, IReadOnlyList<Deck>? decks)
    {
        Dictionary<string, int> ids = [];
        int lanes = 0;
        errors.Each("decks", decks, RequestLimits.MaxLanes, (deck, index) =>
        {
            errors.UniqueId(deck.Id, index, ids);
            errors.Metres("length", deck.Length, least: NumberRules.Millimetre);
            errors.Metres("width", deck.Width, least: NumberRules.Millimetre);
            errors.Metres("maxItemHeight", deck.MaxItemHeight, least: NumberRules.Millimetre);
            errors.Number("lanes", deck.Lanes, least: 1, most: RequestLimits.MaxLanes);
            errors.Limit("maxWeight", deck.MaxWeight);
            lanes += deck.Lanes is >= 1 and <= RequestLimits.MaxLanes ? deck.Lanes.Value : 1;
        });
        if (lanes > RequestLimits.MaxLanes)
        {
            errors.Add("decks", ErrorCodes.LimitExceeded,
                $"The decks have {lanes} lanes in all, and the limit is {RequestLimits.MaxLanes}. Count only rows side by side.");
        }
    }

    private static void CheckRatioSide(ErrorList errors, string field, IReadOnlyList<string>? types, Dictionary<string, int> vehicleIds)
    {
        RequireSome(errors, field, types?.Count);
        HashSet<string> seen = [];
        errors.Each(field, types, RequestLimits.MaxVehicleTypes, (id, _) =>
        {
            CheckReference(errors, id, vehicleIds);
            if (!seen.Add(id) && vehicleIds.ContainsKey(id))
            {
                errors.Add(null, ErrorCodes.Duplicate, $"'{id}' is listed twice and would count double. List it once.");
            }
        });
    }
}
