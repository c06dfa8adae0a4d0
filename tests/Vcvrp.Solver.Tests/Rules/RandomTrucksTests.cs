namespace Vcvrp.Solver.Tests.Rules;

public sealed class RandomTrucksTests
{
    private static readonly Dictionary<string, Func<PlanRequest, PlanRequest>> Without = new()
    {
        ["depots"] = request => request.Orders.Any(HasOrigin) ? request : request with { Site = request.Site! with { Depots = null } },
        ["origin"] = request => request.EachLine(line => line with { Origin = null }),
        ["holdCost"] = request => request.EachLine(line => line with { HoldCost = line.HoldCost is null ? null : 1e6 }),
        ["a second trip"] = request => request.EachTruck(truck => truck with { MaxTrips = Math.Min(1, truck.MaxTrips ?? 1) }),
        ["a third trip"] = request => request.EachTruck(truck => truck with { MaxTrips = Math.Min(2, truck.MaxTrips ?? 2) }),
        ["start"] = request => request.EachTruck(truck => truck with { Start = null }),
        ["end"] = request => request.EachTruck(truck => truck with { End = null }),
        ["availableFrom"] = request => request.EachTruck(truck => truck with { AvailableFrom = null }),
        ["availableUntil"] = request => request.EachTruck(truck => truck with { AvailableUntil = truck.AvailableUntil?.AddHours(6) }),
        ["maxTrips"] = request => request.EachTruck(truck => truck with { MaxTrips = truck.MaxTrips == 0 ? 0 : null }),
        ["drivingMinutesLeft"] = request => request.EachTruck(truck => truck with { DrivingMinutesLeft = null }),
    };

    public static TheoryData<string> Fields => [.. Without.Keys];

    [Theory]
    [MemberData(nameof(Fields))]
    public void Tiny_WithoutAField_HasAnotherOptimum(string field) => RequestFamily.Trucks.AssertChangeDecides(Without[field]);

    [Theory]
    [InlineData(nameof(Overlooked.HoursOfEarlierTrips))]
    [InlineData(nameof(Overlooked.UnpaidPauses))]
    public void Tiny_OverlookingARuleBetweenTrips_HasAnotherOptimum(string rule) => RequestFamily.Trucks.AssertDecides(
        request => request.Site!.Trucks is null ? null : Enumeration.Best(request, Enum.Parse<Overlooked>(rule)));

    [Fact]
    public void Tiny_AtOneDepot_SomeLinesAreCheaperToHold() => RequestFamily.Holding.AssertChangeDecides(Without["holdCost"]);

    private static bool HasOrigin(OrderLine line) => line.Origin is not null;
}
