namespace Vcvrp.Solver.Tests.Rules;

internal static class IdleVehicles
{
    /// <summary>Each unassigned line with each type of which one more vehicle could lawfully take some of it alone.</summary>
    public static IEnumerable<(string Order, string VehicleType)> ThatCouldHelp(PlanRequest request, Plan plan)
    {
        var site = request.Site!;
        var possible = new PossibleTrips(request);
        return
            from left in plan.Unassigned
            let line = request.Orders.First(line => line.OrderId == left.OrderId)
            let visits = plan.Trips.Count(trip => trip.Stops.Any(stop => stop.Location == line.Destination))
            where !(visits >= site.Locations?.FirstOrDefault(place => place.Id == line.Destination)?.MaxVisits)
            from vehicle in site.VehicleTypes
            where HasOneMore(site, plan, vehicle)
                && possible.Cheapest(vehicle, [.. Enumerable.Repeat(line, line.Splittable == false ? left.Quantity : 1)]) is not null
            select (line.OrderId, vehicle.Id);
    }

    private static bool HasOneMore(Site site, Plan plan, VehicleType vehicle)
    {
        string[] used = [vehicle.Id, .. plan.Trips.Select(trip => trip.VehicleType)];
        return !(used.Count(type => type == vehicle.Id) > vehicle.Available)
            && (site.FleetRatios ?? []).All(ratio => used.Count(ratio.Types.Contains) <= ratio.Max * used.Count(ratio.Of.Contains));
    }
}
