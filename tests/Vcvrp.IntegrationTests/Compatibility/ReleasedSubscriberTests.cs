extern alias Released;

using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Vcvrp.IntegrationTests.Harness;
using Vcvrp.Solver;
using Old = Released::Vcvrp.Contracts;

namespace Vcvrp.IntegrationTests.Compatibility;

/// <summary>
/// Requests are made of the released types, so they can use nothing new. Those types throw on an enumeration value that they lack.
/// </summary>
public sealed class ReleasedSubscriberTests
{
    private static readonly DateTimeOffset Departure = new(2030, 1, 7, 6, 0, 0, TimeSpan.Zero);
    private static readonly Old.PlanOptions OnePass = new() { Algorithm = Old.Algorithm.DpmMst };

    private static readonly Old.PlanRequest Iberia =
        JsonSerializer.Deserialize(File.ReadAllBytes(Examples.PathOf("iberia.json")), Old.ContractJson.Default.PlanRequest)!;

    [Theory]
    [InlineData("envelope")]
    [InlineData("raw")]
    public async Task Subscriber_ThroughAWavesLife_ReadsEveryEvent(string format)
    {
        await using var stack = await Stack.CreateAsync();
        stack.Settings["Vcvrp:Bus:Format"] = format;
        await using var subscriber = await SubscribeAsync(stack);
        var monday = Request("monday", [At("north", 30), At("east", 40)], Order("north", "V1"), Order("east", "V2"));

        var first = await subscriber.PlanAsync(monday);
        var left = first.Trips.Single(trip => trip.Stops[0].Location == "north");
        await subscriber.SendAsync("trip-dispatched", new Old.TripDispatched { PlanId = first.PlanId, TripId = left.TripId });
        var second = await subscriber.NextPlanAsync();
        var third = await subscriber.PlanAsync(monday with { Revision = 2, Orders = [Order("north", "V1")] });
        var tuesday = await subscriber.PlanAsync(monday with { BatchId = "tuesday" });
        await subscriber.SendAsync(AmqpClient.Batches, monday with { Revision = 3, Orders = [monday.Orders[0] with { Quantity = -1 }] });
        var rejection = await subscriber.NextRejectionAsync();

        Assert.Equal((2, 2, first.PlanId), (first.Summary.Units, second.Version, second.Supersedes));
        Assert.True(Assert.Single(third.Trips).Dispatched);
        Assert.Single(third.Changes!.Dropped);
        Assert.Contains("V2", tuesday.Trips.SelectMany(trip => trip.Load).SelectMany(row => row.UnitIds!));
        Assert.Equal(("monday", 3), (rejection.BatchId, rejection.Revision));
        Assert.Contains(rejection.Errors, error => error.Path == "$.orders[0].quantity");
    }

    [Fact]
    public async Task Subscriber_EveryCauseOfAnUnassignedLine_GetsItsReleasedReason()
    {
        await using var stack = await Stack.CreateAsync();
        await using var subscriber = await SubscribeAsync(stack);
        (Old.OrderLine Line, Old.UnassignedReason Reason)[] causes =
        [
            (Order("nowhere", "unknown place"), Old.UnassignedReason.UnknownDestination),
            (Order("near", "unknown model") with { ItemType = "boat" }, Old.UnassignedReason.UnknownItemType),
            (Order("far", "out of range"), Old.UnassignedReason.Unreachable),
            (Order("near", "too heavy") with { ItemType = "bus" }, Old.UnassignedReason.FitsNoVehicle),
            (Order("narrow", "no vehicle allowed"), Old.UnassignedReason.FitsNoVehicle),
            (Order("near", "whole line") with { Quantity = 3, UnitIds = null, Splittable = false }, Old.UnassignedReason.FitsNoVehicle),
            (Order("near", "overdue") with { DueBy = Departure.AddMinutes(1) }, Old.UnassignedReason.TooLate),
            (Order("closed", "window missed"), Old.UnassignedReason.TooLate),
            (Order("full", "no visit allowed"), Old.UnassignedReason.VisitLimit),
            (Order("near", "beyond the fleet") with { Quantity = 9, UnitIds = null }, Old.UnassignedReason.FleetExhausted),
        ];
        Old.Location[] places =
        [
            At("near", 30), At("far", 5000), At("narrow", 30) with { VehicleTypes = [] }, At("full", 30) with { MaxVisits = 0 },
            At("closed", 30) with { Windows = [new() { From = Departure, To = Departure.AddMinutes(1) }] },
        ];

        foreach (var algorithm in Enum.GetValues<Old.Algorithm>())
        {
            var request = Request($"by {algorithm}", places, [.. causes.Select(cause => cause.Line)]);
            var plan = await subscriber.PlanAsync(request with { Options = new() { Algorithm = algorithm, Iterations = 100 } });

            Assert.Equal(
                causes.Select(cause => (cause.Line.OrderId, cause.Reason)).Order(),
                plan.Unassigned.Select(line => (line.OrderId, line.Reason)).Order());
        }

        Assert.Equal(Enum.GetValues<Old.UnassignedReason>(), causes.Select(cause => cause.Reason).Distinct().Order());
    }

    [Fact]
    public async Task Subscriber_EveryWayThatASolveEnds_GetsItsReleasedReason()
    {
        await using var stack = await Stack.CreateAsync();
        await using var subscriber = await SubscribeAsync(stack);
        var ring = Enumerable.Range(1, 12).Select(number => At($"D{number}", 50 * Math.Cos(number), 50 * Math.Sin(number))).ToArray();
        var tour = Request("", ring, [.. ring.Select(place => Order(place.Id, place.Id))]);
        var unhurried = new Old.PlanOptions { TimeLimitSeconds = 600 };
        var requests = new Dictionary<Old.StopReason, Old.PlanRequest>
        {
            [Old.StopReason.Completed] = tour,
            [Old.StopReason.Optimal] = tour with { Orders = [tour.Orders[0]], Options = unhurried },
            [Old.StopReason.Converged] = tour with
            {
                Site = tour.Site! with { VehicleTypes = [new() { Id = "truck", MaxItems = 4 }] },
                Options = unhurried with { Iterations = 100_000_000 },
            },
            [Old.StopReason.TimeLimit] = Iberia with { Options = new() { TimeLimitSeconds = 0.001 } },
            [Old.StopReason.Iterations] = Iberia with { Options = unhurried with { Iterations = 10 } },
        };

        foreach (var (reason, request) in requests)
        {
            Assert.Equal(reason, (await subscriber.PlanAsync(request with { BatchId = $"{reason}" })).Summary.StopReason);
        }

        // A worker publishes no cancelled plan, but the command line writes one.
        var cancelled = Planner.Solve(Examples.Iberia, null, new CancellationToken(canceled: true));
        var read = JsonSerializer.Deserialize(cancelled.Json(), Old.ContractJson.Default.Plan)!;
        Assert.Equal(Enum.GetValues<Old.StopReason>(), requests.Keys.Append(read.Summary.StopReason).Order());
    }

    [Fact]
    public void ReleasedContracts_AsCheckedIn_AreUntouched()
    {
        var folder = TestEnvironment.InRepository("tests/Released/Contracts");
        var sources = ((string[])["", "Messages", "Plans", "Requests"])
            .SelectMany(part => Directory.GetFiles(Path.Combine(folder, part), "*.cs").Order(StringComparer.Ordinal));

        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(sources.Select(File.ReadAllText))));

        Assert.True(
            Convert.ToHexStringLower(hash) == "089fd2dbad35f90c2e5a854984e3d985b65c70c257aa18a93bb8cac32e390da5",
            $"Undo the change to {folder}: subscribers cannot follow it.");
    }

    private static async Task<ReleasedSubscriber> SubscribeAsync(Stack stack)
    {
        stack.Settings["Vcvrp:ReplanIntervalSeconds"] = "0";
        await stack.StartHostedAsync();
        var subscriber = new ReleasedSubscriber(stack.Client);
        await subscriber.StartAsync();
        return subscriber;
    }

    private static Old.Location At(string id, double x, double y = 0) => new() { Id = id, X = x, Y = y };

    private static Old.OrderLine Order(string destination, string unit) =>
        new() { OrderId = unit, Destination = destination, ItemType = "car", Quantity = 1, UnitIds = [unit] };

    private static Old.PlanRequest Request(string id, Old.Location[] places, params Old.OrderLine[] orders) => new()
    {
        BatchId = id,
        DepartAt = Departure,
        Options = OnePass,
        Orders = orders,
        Site = new()
        {
            Depot = "yard",
            Locations = [At("yard", 0), .. places],
            ItemTypes = [new() { Id = "car", Weight = 1000 }, new() { Id = "bus", Weight = 9000 }],
            VehicleTypes = [new() { Id = "truck", MaxWeight = 2000, MaxStops = 1, MaxDistance = 500, Available = 2 }],
        },
    };
}
