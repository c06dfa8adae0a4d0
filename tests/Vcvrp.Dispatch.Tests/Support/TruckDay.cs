using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Support;

/// <summary>Waves of one truck whose times a test can foresee: each car is a trip of an hour, in the order of the lines.</summary>
internal static class TruckDay
{
    public static readonly DateTimeOffset Midnight = new(2030, 1, 7, 0, 0, 0, TimeSpan.FromHours(1));

    public static async Task<Depot> OpenAsync(Engine engine = Engine.Sqlite)
    {
        var depot = await Depot.OpenAsync(engine);
        depot.Solver = OneCarAnHour;
        return depot;
    }

    public static Site SiteWith(string truck) => Site() with
    {
        Depots = ["east"],
        VehicleTypes = [new() { Id = "truck", MaxItems = 1 }],
        Trucks = [new() { Id = truck, VehicleType = "truck" }],
    };

    /// <summary>The only batch of its wave, with cars that stand at the depot <c>east</c>.</summary>
    public static PlanRequest Wave(string waveId, double hour, params string[] units)
    {
        var batch = Batch(waveId, units).ByItself();
        return batch with
        {
            Site = SiteWith("K1"),
            DepartAt = Midnight.AddHours(hour),
            Orders = [.. batch.Orders.Select(line => line with { Origin = "east" })],
        };
    }

    private static Plan OneCarAnHour(PlanRequest request, SolveSettings? settings, CancellationToken cancellation)
    {
        var trips = settings!.History?.Dispatched.ToList() ?? [];
        var gone = trips.SelectMany(trip => trip.Units()).ToHashSet();
        foreach (var line in request.Orders.Where(line => !gone.Contains(line.UnitIds![0])))
        {
            var start = trips.Select(trip => trip.Timeline![^1].To).Append(request.DepartAt!.Value).Max();
            trips.Add(new()
            {
                TripId = "new",
                VehicleType = "truck",
                Truck = request.Site!.Trucks?[0].Id,
                Driver = request.Site.Trucks?[0].Driver,
                Depot = line.Origin,
                DepartAt = request.DepartAt,
                Distance = 90,
                EmptyDistance = 40,
                Stops = [new() { Location = line.Destination, Arrival = start.AddHours(1) }],
                Load = [new() { OrderId = line.OrderId, Destination = "north", ItemType = "car", Quantity = 1, UnitIds = line.UnitIds }],
                Timeline = [new() { Activity = TripActivity.Drive, From = start, To = start.AddHours(1) }],
            });
        }

        return Planner.Solve(Batch("empty"), null, cancellation) with { Trips = trips };
    }
}
