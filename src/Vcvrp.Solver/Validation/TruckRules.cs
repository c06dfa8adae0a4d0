using Vcvrp.Contracts;

namespace Vcvrp.Solver.Validation;

internal static class TruckRules
{
    public static void Check(ErrorList errors, Site site, Dictionary<string, int> vehicleIds, PlaceReferences places)
    {
        Dictionary<string, int> ids = [];
        SortedSet<int> typesWithTrucks = [];
        errors.Each("trucks", site.Trucks, RequestLimits.MaxTrucks, (truck, index) =>
        {
            errors.UniqueId(truck.Id, index, ids);
            if (errors.Reference("vehicleType", truck.VehicleType, vehicleIds, "a vehicle type"))
            {
                typesWithTrucks.Add(vehicleIds[truck.VehicleType]);
            }

            CheckTruck(errors, truck, places);
        });

        foreach (var index in typesWithTrucks)
        {
            if (site.VehicleTypes[index] is { Available: { } available } type)
            {
                using var step = errors.Enter("vehicleTypes", index);
                errors.Add("available", ErrorCodes.Conflict,
                    $"available is {available}, but '{type.Id}' has trucks, and only those. Leave it out, or hire under another type.");
            }
        }
    }

    private static void CheckTruck(ErrorList errors, Truck truck, PlaceReferences places)
    {
        if (truck.Start is not null)
        {
            places.Check("start", truck.Start);
        }

        if (truck.End is not null)
        {
            places.Check("end", truck.End);
        }

        errors.Limit("maxTrips", truck.MaxTrips);
        errors.Limit("drivingMinutesLeft", truck.DrivingMinutesLeft, most: RequestLimits.NoWayMinutes);
        errors.Text("driver", truck.Driver);
        errors.StartTime("availableFrom", truck.AvailableFrom);
        if (truck is { AvailableFrom: { } from, AvailableUntil: { } until } && until < from)
        {
            errors.Add("availableUntil", ErrorCodes.OutOfRange,
                $"The truck is available until {until:s}{until:zzz}, before it is available from {from:s}{from:zzz}. Correct them.");
        }
        else
        {
            errors.EndTime("availableUntil", truck.AvailableUntil);
        }
    }
}
