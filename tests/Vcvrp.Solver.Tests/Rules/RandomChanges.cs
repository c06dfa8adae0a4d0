namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What a day does to a request: lines are cancelled, cut, moved and added, and the site changes under them.</summary>
internal static class RandomChanges
{
    public static PlanRequest Apply(PlanRequest request, int seed)
    {
        var random = new Random(seed);
        var site = request.Site!;
        var orders = request.Orders.SelectMany(line => random.Next(12) switch
        {
            0 => [],
            1 => [line with { Quantity = 1, UnitIds = line.UnitIds?.TakeLast(1).ToList() }],
            2 => [line with { Destination = site.Locations![^1].Id }],
            3 => [line, line with { OrderId = $"{line.OrderId}+", UnitIds = null }],
            4 => [line with { UnitIds = [.. Enumerable.Range(1, line.Quantity).Select(unit => $"{line.OrderId}/new{unit}")] }],
            _ => new[] { line },
        });
        return request with { Orders = [.. orders], Site = Change(site, random.Next(8)) };
    }

    private static Site Change(Site site, int kind) => kind switch
    {
        0 => site.Fleet([.. site.VehicleTypes.Select(vehicle => vehicle with { Available = 2 })]),
        1 => site with { Gap = 0.4, Speed = 30 },
        2 => site with { Locations = [.. site.Locations!.Select(place => place with { MaxVisits = 1 })] },
        3 when site.Matrix is null => site with { Locations = [.. site.Locations!.Where((_, index) => index != 1)] },
        4 => site.Fleet([Given.Truck, .. site.VehicleTypes.Skip(1)]) with
        {
            Locations = [.. site.Locations!.Select(place => place with { VehicleTypes = null })],
            FleetRatios = null,
        },
        5 => site.Fleet([.. site.VehicleTypes, Given.Truck]) with
        {
            FleetRatios = [new() { Types = [site.VehicleTypes[0].Id], Of = [Given.Truck.Id], Max = 0.5 }],
        },
        6 => site with { ItemTypes = [.. site.ItemTypes.Skip(1)] },
        _ => site,
    };
}
