namespace Vcvrp.Solver.Tests.Rules;

/// <summary>The cases in which a tiny request's plan may cost more than the optimum. It must not be called optimal then.</summary>
internal static class Approximations
{
    public static bool MayBeDearer(PlanRequest request, Plan plan) =>
        !plan.Summary.Optimal && (DelayIsLimited(request) || ReloadTimeIsEstimated(request, plan) || TruckTimeIsEstimated(request));

    /// <summary>Over a truck's trips, the search finds neither the cheapest hours nor the quickest reloads exactly.</summary>
    private static bool TruckTimeIsEstimated(PlanRequest request) => request.Site!.VehicleTypes.Any(type =>
        type is { CostPerHour: > 0 } or { ReloadMinutes: > 0 }
        && request.Site.Trucks?.Any(truck => truck.VehicleType == type.Id) == true);

    /// <summary>With opening hours, a trip is put off by at most a day to save paid hours.</summary>
    private static bool DelayIsLimited(PlanRequest request) => request.Site!.VehicleTypes.Any(type => type.CostPerHour > 0)
        && request.Site.Locations!.Any(TripTimes.HasOpeningHours);

    /// <summary>The search does not price the time that reloads take exactly.</summary>
    private static bool ReloadTimeIsEstimated(PlanRequest request, Plan plan) =>
        (request.Site!.VehicleTypes.Any(type => type.CostPerHour > 0) || request.Orders.Any(line => line.LateCost > 0))
        && request.Site.VehicleTypes.Any(type => type.ReloadMinutes > 0
            && plan.Trips.Any(trip => trip.VehicleType == type.Id && trip.Stops.Any(stop => stop.Reloads > 0)));
}
