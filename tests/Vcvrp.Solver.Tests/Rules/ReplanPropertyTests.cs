using System.Text.Json;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Rules;

public sealed class ReplanPropertyTests
{
    private const int NextNumber = 1000;

    [Theory]
    [InlineData(Algorithm.Search)]
    [InlineData(Algorithm.DpmMst)]
    public void Solve_AnyChangeAfterTripsHaveLeft_KeepsThemAndNeverReusesAnId(Algorithm algorithm) =>
        Assert.All(Enumerable.Range(301, 50), seed =>
    {
        var first = RandomRequests.Medium(seed);
        var previous = first.Solve(algorithm, iterations: 100).Trips;
        var history = new PlanHistory
        {
            Previous = previous,
            Dispatched = [.. previous.Where((_, index) => index % 3 == 0)],
            NextTripNumber = NextNumber
        };

        var plan = RandomChanges.Apply(first, seed).Solve(algorithm, iterations: 100, new SolveSettings { History = history });

        Assert.Equal(history.Dispatched.Select(trip => trip.TripId).Order(), plan.Trips.Where(trip => trip.Dispatched)
            .Select(trip => trip.TripId).Order());
        Assert.All(plan.Trips, trip =>
        {
            if (previous.FirstOrDefault(old => old.TripId == trip.TripId) is { } namesake)
            {
                Assert.Equal(Substance(namesake), Substance(trip));
            }
            else
            {
                Assert.InRange(int.Parse(trip.TripId.AsSpan(1), provider: null), NextNumber, int.MaxValue);
            }
        });
    });

    [Fact]
    public void Solve_NothingChangedSinceABestPlan_KeepsEveryTrip() => Assert.All(Enumerable.Range(1, 50), seed =>
    {
        var request = RandomRequests.Tiny(seed);
        var previous = request.Solve().Trips;

        var plan = request.Solve(settings: new SolveSettings { History = new() { Previous = previous, NextTripNumber = NextNumber } });

        Assert.Equal(previous.Select(trip => trip.TripId).Order(), plan.Trips.Select(trip => trip.TripId).Order());
    });

    [Fact]
    public void Solve_CancelledCarHasAlreadyLeft_WarnsAndStillPlansItsReplacement()
    {
        var site = Plane(At("A", 10));
        var gone = Request(site, Order("A", 2) with { UnitIds = ["V1", "V2"] }).Solve().Trips;
        var history = new PlanHistory { Previous = gone, Dispatched = gone, NextTripNumber = 2 };

        var plan = Request(site, Order("A", 2) with { UnitIds = ["V1", "V3"] }).Solve(settings: new SolveSettings { History = history });

        Assert.Equal(["V3"], plan.Trips.Where(trip => !trip.Dispatched).SelectMany(trip => trip.Load).SelectMany(row => row.UnitIds!));
        Assert.Contains("V2", Assert.Single(plan.Warnings), StringComparison.Ordinal);
    }

    private static string Substance(Trip trip) => JsonSerializer.Serialize(new
    {
        trip.VehicleType,
        Stops = trip.Stops.Select(stop => stop.Location),
        Load = trip.Load.SelectMany(row => Enumerable.Range(0, row.Quantity), (row, unit) =>
            $"{row.OrderId} {row.UnitIds?.ElementAtOrDefault(unit)}").Order(),
    });
}
