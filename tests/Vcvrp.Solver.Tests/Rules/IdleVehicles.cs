namespace Vcvrp.Solver.Tests.Rules;

internal static class IdleVehicles
{
    /// <summary>Each unassigned line that must go, with each type of which one more vehicle could lawfully take some of it alone.</summary>
    public static IEnumerable<(string Order, string VehicleType)> ThatCouldHelp(PlanRequest request, Plan plan)
    {
        var site = request.Site!;
        var possible = new PossibleTrips(request);
        return
            from left in plan.Unassigned
            let line = request.Orders.First(line => line.OrderId == left.OrderId)
            where line.HoldCost is null
            let visits = plan.Trips.Count(trip => trip.Stops.Any(stop => stop.Location == line.Destination))
            where !(visits >= site.Locations?.FirstOrDefault(place => place.Id == line.Destination)?.MaxVisits)
            from vehicle in site.VehicleTypes
            where HasOneMore(site, plan, vehicle)
                && CanTake(vehicle, [.. Enumerable.Repeat(line, line.Splittable == false ? left.Quantity : 1)])
            select (line.OrderId, vehicle.Id);

        bool CanTake(VehicleType vehicle, OrderLine[] units) =>
            site.Trucks?.Where(truck => truck.VehicleType == vehicle.Id).ToList() is { Count: > 0 } trucks
                ? trucks.Exists(truck => plan.Trips.All(trip => trip.Truck != truck.Id)
                    && new PossibleDuties(request, possible, truck).Cheapest([possible.Rounds(vehicle, units)]) is not null)
                : possible.Cheapest(vehicle, units) is not null;
    }

    private static bool HasOneMore(Site site, Plan plan, VehicleType vehicle)
    {
        string[] used = [vehicle.Id, .. plan.Trips.Select(trip => trip.VehicleType)];
        return !(used.Count(type => type == vehicle.Id) > vehicle.Available)
            && (site.FleetRatios ?? []).All(ratio => used.Count(ratio.Types.Contains) <= ratio.Max * used.Count(ratio.Of.Contains));
    }
}
