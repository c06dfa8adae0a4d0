using Vcvrp.IntegrationTests.Harness;
using Vcvrp.Solver;

namespace Vcvrp.IntegrationTests.Messaging;

public sealed class TruckTests
{
    private static readonly DateTimeOffset Morning = new(2030, 1, 7, 6, 0, 0, TimeSpan.FromHours(1));

    private static readonly Site Fleet = Site() with
    {
        Depots = ["east"],
        VehicleTypes = [new() { Id = "carrier", MaxItems = 1, LoadingMinutes = 15 }],
        Trucks = [new() { Id = "K1", VehicleType = "carrier" }],
    };

    [Fact]
    public async Task Worker_LateBatchAfterADispatch_SendsTheTruckOnFromWhereAndWhenItEnds()
    {
        await using var stack = await Stack.CreateAsync();
        await stack.StartHostedAsync();
        var client = stack.Client;
        await client.PublishAsync("site-updated", (StoredSite() with { Site = Fleet }).Json());
        await client.PublishAsync(From("yard", "a", "V1", "V2"));
        var first = await client.NextPlanAsync();

        await client.PublishAsync("trip-dispatched", new TripDispatched { PlanId = first.PlanId, TripId = first.Trips[1].TripId }.Json());
        var left = await client.NextPlanAsync();
        await client.PublishAsync(From("east", "b", "V3"));
        var late = await client.NextPlanAsync();

        Assert.Equal(first.Trips.Select(trip => (trip with { Dispatched = true }).Json()), late.Trips.SkipLast(1).Select(Samples.Json));
        var next = late.Trips[^1];
        Assert.Equal(("K1", "north", "east", 50), (next.Truck, next.Start, next.Depot, next.EmptyDistance));
        Assert.Equal(first.Trips[1].Timeline![^1].To, next.Timeline![0].From);
        var request = From("yard", "a", "V1", "V2") with { Site = Fleet, SiteId = null };
        Assert.Empty(PlanChecker.Check(request with { Orders = [.. request.Orders, .. From("east", "b", "V3").Orders] }, late, left.Trips));
        Assert.Equal(
            ["K1|yard|True", "K1|yard|True", "K1|east|False"],
            await stack.Database.QueryAsync(
                $"SELECT truck, depot, dispatched FROM trips WHERE version = {late.Version} ORDER BY starts_at"));

        await client.PublishAsync(From("yard", "c", "V4") with { WaveId = "other" });
        var both = await client.PlansOfAsync(2);

        Assert.StartsWith("Booked twice: wave 'w' also has truck 'K1' from 2030-01-07 06:00 to ", Assert.Single(both["other"].Warnings));
        Assert.StartsWith("Booked twice: wave 'other' also has truck 'K1'", Assert.Single(both["w"].Warnings));
    }

    private static PlanRequest From(string origin, string batchId, params string[] units)
    {
        var batch = Batch(batchId, units).AtStoredSite();
        return batch with
        {
            DepartAt = Morning,
            Options = new() { Iterations = 50 },
            Orders = [.. batch.Orders.Select(line => line with { Origin = origin })],
        };
    }
}
