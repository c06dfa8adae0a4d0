using Vcvrp.Solver.Model;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Network;

public sealed class LegsTests
{
    [Fact]
    public void Solve_Roads_TakeTheShortestPathAndNameThePlacesPassed()
    {
        var site = Roads(Road("yard", "A", 50), Road("yard", "bridge", 20), Road("bridge", "A", 20), Road("A", "yard", 1, oneWay: true));

        var trip = Assert.Single(Request(site, Order("A")).Solve().Trips);

        Assert.Equal(40, trip.Distance);
        Assert.Equal(["bridge"], trip.Stops[0].Via!);
    }

    [Fact]
    public void Solve_LatitudesAndLongitudes_FollowTheGreatCircleOverTheDateLine()
    {
        var site = Plane() with { Locations = [new() { Id = "yard", Lat = 0, Lon = 179.5 }, new() { Id = "A", Lat = 0, Lon = -179.5 }] };

        Assert.Equal(111.195, Request(site, Order("A")).Solve().Summary.Distance);
    }

    [Theory]
    [InlineData(false, 2.5)]
    [InlineData(true, 3)]
    public void Solve_DetourFactor_AppliesBeforeHalvesAreRoundedUp(bool round, double distance)
    {
        var site = Plane(At("A", 2)) with { DetourFactor = 1.25, RoundDistances = round };

        Assert.Equal(distance, Request(site, Order("A")).Solve().Summary.Distance);
    }

    [Fact]
    public void Solve_TooManyPlacesForATable_FindsTheTrueNeighboursAndImproves()
    {
        var random = new Random(1);
        Location[] places = [.. Enumerable.Range(1, 3000).Select(number => At($"D{number}", random.Next(1000), random.Next(1000)))];
        var request = Request(Plane(places), [.. places.Select(place => Order(place.Id))]);
        var legs = ProblemBuilder.Build(request).Legs;

        var summary = request.Solve(iterations: 20_000).Summary;

        Assert.False(legs.HasTable);
        Assert.InRange(summary.Cost, summary.LowerBound!.Value, 0.95 * summary.Baseline!.Cost);
        Assert.All(Enumerable.Range(1, 20), place => Assert.Equal(
            Enumerable.Range(1, places.Length).Select(other => legs.Distance(place, other)).Order().Take(20),
            legs.Nearest(place).Take(20).Select(other => legs.Distance(place, other))));
    }
}
