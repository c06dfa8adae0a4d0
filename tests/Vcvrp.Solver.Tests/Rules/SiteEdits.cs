namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Changes one kind of thing throughout a request.</summary>
internal static class SiteEdits
{
    public static PlanRequest EachVehicle(this PlanRequest request, Func<VehicleType, VehicleType> change) =>
        request with { Site = request.Site!.Fleet([.. request.Site!.VehicleTypes.Select(change)]) };

    public static PlanRequest EachPlace(this PlanRequest request, Func<Location, Location> change) =>
        request with { Site = request.Site! with { Locations = [.. request.Site.Locations!.Select(change)] } };

    public static PlanRequest EachTruck(this PlanRequest request, Func<Truck, Truck> change) =>
        request with { Site = request.Site! with { Trucks = request.Site.Trucks?.Select(change).ToList() } };

    public static PlanRequest EachLine(this PlanRequest request, Func<OrderLine, OrderLine> change) =>
        request with { Orders = [.. request.Orders.Select(change)] };

    public static PlanRequest EachPosition(this PlanRequest request, Func<Position, Position> change) =>
        request.EachVehicle(vehicle => vehicle with { Positions = vehicle.Positions?.Select(change).ToList() });

    public static PlanRequest EachLimit(this PlanRequest request, Func<LoadLimit, LoadLimit> change) =>
        request.EachVehicle(vehicle => vehicle with { LoadLimits = vehicle.LoadLimits?.Select(change).ToList() });

    public static PlanRequest EachAccess(this PlanRequest request, Func<DeckAccess, DeckAccess?> change) =>
        request.EachVehicle(vehicle => vehicle with
        {
            Decks = vehicle.Decks?.Select(deck => deck with { Access = deck.Access is { } access ? change(access) : null }).ToList(),
        });
}
