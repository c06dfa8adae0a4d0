using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

/// <summary>The shape of an amendment. Whether its trips, units and trucks exist is for the store to say.</summary>
internal static class AmendmentRules
{
    private const int MaxTripsAtATime = 10_000;
    private const int MaxMoves = 1_000;

    public static void Check(ErrorList errors, WaveAmended amendment)
    {
        errors.Id("waveId", amendment.WaveId);
        errors.Id("amendmentId", amendment.AmendmentId);
        errors.Number("baseVersion", amendment.BaseVersion);
        errors.Text("afterAmendment", amendment.AfterAmendment);
        errors.StartTime("departAt", amendment.DepartAt);
        CheckPlaces(errors, amendment);
        CheckAvailable(errors, amendment.Available);
        CheckOpposites(errors, RequestLimits.MaxTrucks, ("trucksOut", amendment.TrucksOut), ("trucksBack", amendment.TrucksBack));
        CheckOpposites(errors, MaxTripsAtATime, ("pinTrips", amendment.PinTrips), ("unpinTrips", amendment.UnpinTrips));
        errors.Each("recallTrips", amendment.RecallTrips, MaxTripsAtATime, (id, _) => errors.Id(null, id));
        CheckUnits(errors, amendment);
        CheckCarryOver(errors, amendment);
        CheckItAsksForSomething(errors, amendment);
    }

    private static void CheckPlaces(ErrorList errors, WaveAmended amendment)
    {
        errors.Each("addLocations", amendment.AddLocations, RequestLimits.MaxLocations, (place, _) => errors.Id("id", place.Id));
        errors.Each("addRoads", amendment.AddRoads, RequestLimits.MaxRoads, (road, _) => Ends(road.From, road.To));
        errors.Each("correctDestinations", amendment.CorrectDestinations, MaxMoves, (names, _) => Ends(names.From, names.To));
        if (amendment.AddLocations?.GroupBy(place => place?.Id).FirstOrDefault(same => same.Count() > 1) is { } twice
            && TextRules.IsSoundId(twice.Key))
        {
            errors.Add("addLocations", ErrorCodes.Duplicate, $"'{twice.Key}' is added twice. Keep one.");
        }

        void Ends(string from, string to)
        {
            errors.Id("from", from);
            errors.Id("to", to);
        }
    }

    private static void CheckAvailable(ErrorList errors, IReadOnlyDictionary<string, int>? available)
    {
        if (available?.Count > RequestLimits.MaxVehicleTypes)
        {
            errors.Add("available", ErrorCodes.LimitExceeded,
                $"It names {available.Count:N0} vehicle types, and a site has at most {RequestLimits.MaxVehicleTypes}. Name only those.");
            return;
        }

        foreach (var (type, count) in (available ?? new Dictionary<string, int>()).Where(entry => errors.Id("available", entry.Key)))
        {
            errors.Number($"available.{type}", count);
        }
    }

    private static void CheckOpposites(
        ErrorList errors, int limit, (string Field, IReadOnlyList<string>? Ids) one, (string Field, IReadOnlyList<string>? Ids) other)
    {
        var ids = one.Ids?.ToHashSet() ?? [];
        errors.Each(one.Field, one.Ids, limit, (id, _) => errors.Id(null, id));
        errors.Each(other.Field, other.Ids, limit, (id, _) =>
        {
            if (errors.Id(null, id) && ids.Contains(id))
            {
                errors.Add(null, ErrorCodes.Conflict, $"'{id}' is in both {one.Field} and {other.Field}. Keep one.");
            }
        });
    }

    private static void CheckUnits(ErrorList errors, WaveAmended amendment)
    {
        var seen = new HashSet<string>(UnitIds.Comparer);
        errors.Each("cancelUnits", amendment.CancelUnits, RequestLimits.MaxLines, (units, _) => CheckSelection(errors, units, seen));
        errors.Each("restoreUnits", amendment.RestoreUnits, RequestLimits.MaxLines, (units, _) => CheckSelection(errors, units, seen));

        // A unit may be restored and put on a trip at once.
        seen.ExceptWith(amendment.RestoreUnits?.Select(units => units?.UnitId).OfType<string>() ?? []);
        errors.Each("moveUnits", amendment.MoveUnits, MaxMoves, (move, _) =>
        {
            CheckSelection(errors, move, seen);
            errors.Id("toTrip", move.ToTrip);
            errors.Text("fromTrip", move.FromTrip);
        });
    }

    private static void CheckSelection(ErrorList errors, UnitSelection units, HashSet<string> seen)
    {
        if (units.UnitId is not null)
        {
            if (errors.Id("unitId", units.UnitId) && !seen.Add(units.UnitId))
            {
                errors.Add("unitId", ErrorCodes.Duplicate, $"Unit '{units.UnitId}' is named twice in this amendment. Keep one.");
            }

            if (units.Quantity is not (null or 1))
            {
                errors.Add("quantity", ErrorCodes.Conflict, $"The quantity is {units.Quantity}, and a unitId is one unit. Keep one.");
            }
        }
        else if (units is { OrderId: null, Destination: null, ItemType: null })
        {
            errors.Add(null, ErrorCodes.Required, $"No unit is named. Give a unitId, or an orderId, destination, itemType and quantity.");
        }
        else
        {
            errors.Id("orderId", units.OrderId);
            errors.Id("destination", units.Destination);
            errors.Id("itemType", units.ItemType);
            errors.Number("quantity", units.Quantity, least: 1, most: RequestLimits.MaxUnits);
            if (units.Quantity is null)
            {
                errors.Add("quantity", ErrorCodes.Required, $"quantity is missing. Say how many units of the line are meant.");
            }
        }
    }

    private static void CheckCarryOver(ErrorList errors, WaveAmended amendment)
    {
        if (amendment.CarryOver is not { } carry)
        {
            return;
        }

        using var step = errors.Enter("carryOver");
        errors.StartTime("departAt", carry.DepartAt);
        if (errors.Id("waveId", carry.WaveId) && carry.WaveId == amendment.WaveId)
        {
            errors.Add("waveId", ErrorCodes.Conflict, $"'{carry.WaveId}' is the wave itself. Name another, or postpone it with departAt.");
        }
    }

    private static void CheckItAsksForSomething(ErrorList errors, WaveAmended amendment)
    {
        int?[] counts =
        [
            amendment.AddLocations?.Count, amendment.AddRoads?.Count, amendment.CorrectDestinations?.Count, amendment.Available?.Count,
            amendment.TrucksOut?.Count, amendment.TrucksBack?.Count, amendment.CancelUnits?.Count, amendment.RestoreUnits?.Count,
            amendment.PinTrips?.Count, amendment.UnpinTrips?.Count, amendment.RecallTrips?.Count, amendment.MoveUnits?.Count,
        ];
        var changes = counts.Any(count => count > 0) || amendment is not { DepartAt: null, Site: null, SiteId: null, CarryOver: null };
        if (amendment.Undo is not null && errors.Id("undo", amendment.Undo) && changes)
        {
            errors.Add("undo", ErrorCodes.Conflict, $"'{amendment.Undo}' is undone together with other changes. Send those apart.");
        }
        else if (!changes && amendment is { Undo: null, Recorded: null })
        {
            errors.Add(null, ErrorCodes.Required, $"The amendment changes nothing. Give a change, such as departAt or cancelUnits.");
        }
    }
}
