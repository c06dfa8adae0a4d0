using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>Tells which <see cref="Rules"/> a request uses. A test holds it to every field of a request.</summary>
internal static class RulesInUse
{
    public static Rules Of(PlanRequest request, Site site)
    {
        var rules = When(site.FleetRatios is { Count: > 0 }, Rules.FleetLimits)
            | When(site.Depots?.Any(depot => depot != site.Depot) == true, Rules.Depots)
            | When(site.Trucks is { Count: > 0 }, Rules.Trucks);
        rules = site.VehicleTypes.Aggregate(rules, (known, type) => known | Of(type));
        rules = (site.Locations ?? []).Aggregate(rules, (known, location) => known | Of(location));
        return request.Orders.Aggregate(rules, (known, line) => known | Of(line));
    }

    private static Rules Of(Contracts.VehicleType type) =>
        When(type.MaxWeight is not null || type.MaxItems is not null, Rules.Capacity)
        | When(type.Decks is { Count: > 0 }, Rules.Decks)
        | When(type.Decks?.Any(deck => deck.Access is not null) == true, Rules.DeckAccess)
        | When(type.Positions is { Count: > 0 } || type.LoadLimits is { Count: > 0 }, Rules.Positions)
        | When(type.ReloadCost is not null || type.ReloadMinutes is not null || type.MaxReloads is not null, Rules.Reloads)
        | When(type.LoadFactors is { Count: > 0 }, Rules.LoadFactors)
        | When(type.MaxStops is not null || type.MaxDistance is not null, Rules.RouteLimits)
        | When(type.DriverHours is not null, Rules.DriverHours)
        | When(type.MaxMinutes is not null || type.AvailableUntil is not null, Rules.DurationLimits)
        | When(type.LoadingMinutes > 0 || type.MinutesPerUnit > 0, Rules.HandlingTimes)
        | When(type.CostPerHour > 0, Rules.TimeCosts)
        | When(type.Available is not null, Rules.FleetLimits);

    private static Rules Of(Location location) =>
        When(location.Windows is { Count: > 0 } || location.OpeningHours is { Count: > 0 }, Rules.TimeWindows)
        | When(location.ClosedOn is { Count: > 0 }, Rules.TimeWindows)
        | When(location.VehicleTypes is not null, Rules.SiteDependencies)
        | When(location.MaxVisits is not null, Rules.VisitLimits);

    private static Rules Of(OrderLine line) =>
        When(line.DueBy is not null, Rules.TimeWindows)
        | When(line.ReadyAt is not null, Rules.ReleaseTimes)
        | When(line.LateCost is not null, Rules.TimeCosts)
        | When(line.HoldCost is not null, Rules.Holding)
        | When(line.Splittable == false, Rules.UnsplittableLines)
        | When(line.Priority is not (null or 0), Rules.Priorities);

    private static Rules When(bool isUsed, Rules rule) => isUsed ? rule : Rules.None;
}
