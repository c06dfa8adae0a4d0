using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Tests.Trucks;

/// <summary>With the real solver.</summary>
public sealed class TruckReplanTests
{
    private static readonly Site Fleet = TruckDay.SiteWith("K1") with
    {
        VehicleTypes = [new() { Id = "truck", MaxItems = 2, LoadingMinutes = 20, ReturnsToDepot = true }],
        Trucks = [new() { Id = "K1", VehicleType = "truck" }, new() { Id = "K2", VehicleType = "truck", Start = "east" }],
    };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Plan_RandomRevisionsAndDeparturesOfAnyVersion_PassesTheCheckerAndKeepsWhatHasLeft(int seed)
    {
        await using var depot = await Depot.OpenAsync();
        var (random, faults) = (new Random(seed), new List<string>());
        depot.Solver = (request, settings, cancellation) => Planner.Solve(request, settings! with { Fault = faults.Add }, cancellation);
        for (var revision = 1; revision <= 12; revision++)
        {
            var number = random.Next(3);
            var batch = TruckDay.Wave($"b{number}", 6, [.. Enumerable.Range(0, random.Next(5)).Select(unit => $"V{number}{unit}")]);
            var orders = batch.Orders.Select(line => line with { Origin = random.Next(2) == 0 ? "yard" : "east" });
            await depot.PlanAsync(
                batch with { WaveId = "w", Revision = revision, Site = Fleet, Orders = [.. orders], Options = new() { Iterations = 30 } });
            if (revision % 3 == 0 && depot.Plans[^random.Next(1, 4)] is { Trips.Count: > 0 } plan)
            {
                var tripId = plan.Trips[random.Next(plan.Trips.Count)].TripId;
                await depot.Desk.DispatchTripAsync(new() { PlanId = plan.PlanId, TripId = tripId });
                await depot.DrainAsync();
            }
        }

        Assert.Empty(faults.Concat(depot.Rejections.Select(rejection => rejection.Errors[0].Message)));
        Assert.DoesNotContain(depot.Plans.SelectMany(plan => plan.Warnings), text => text.Contains("anew", StringComparison.Ordinal));
        Assert.Contains(
            depot.Plans, plan => plan.Trips.GroupBy(trip => trip.Truck).Any(own => own.First().Dispatched && !own.Last().Dispatched));
        var left = new List<string>();
        foreach (var plan in depot.Plans)
        {
            var dispatched = plan.Trips.Where(trip => trip.Dispatched).ToList();
            Assert.Empty(PlanChecker.Check((await depot.Reader.PlanAsync(plan.PlanId))!.Request, plan, dispatched));
            Assert.Empty(left.Except(dispatched.Select(StoredJson.Write)));
            left = dispatched.ConvertAll(StoredJson.Write);
        }
    }
}
