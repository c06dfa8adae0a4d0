using Vcvrp.Solver.Checking;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What holds for every request with depots or trucks, besides <see cref="PlanPropertyTests"/>.</summary>
public sealed class TruckPropertyTests
{
    private const RequestFamily Family = RequestFamily.Trucks;

    /// <summary>The checker lets a plan leave these out, but ours must have them.</summary>
    [Theory]
    [InlineData(Algorithm.Search)]
    [InlineData(Algorithm.DpmMst)]
    public void Solve_AnyRequest_SaysWhereEachTripBeginsLoadsAndEnds(Algorithm algorithm) => Assert.All(Enumerable.Range(401, 30), seed =>
    {
        var request = Family.Medium(seed);
        var (site, plan) = (new SiteIndex(request.Site!), request.Solve(algorithm, iterations: 100));
        double Length(IReadOnlyList<string> places) => places.Zip(places.Skip(1), site.Leg).Sum(leg => leg!.Value.Kilometres);

        Assert.All(plan.Trips, trip =>
        {
            var route = TripRoute.Of(trip, site.Site);
            var truck = site.Site.Trucks?.SingleOrDefault(truck => truck.Id == trip.Truck);
            var hasEnd = truck is not null && (truck.End is not null || site.VehicleTypes[trip.VehicleType].ReturnsToDepot == true);

            Assert.NotNull(trip.Depot);
            Assert.NotEqual(trip.Depot, trip.Start);
            Assert.Equal(truck?.Driver, trip.Driver);
            Assert.Equal(hasEnd && ReferenceEquals(trip, plan.Trips.Last(other => other.Truck == trip.Truck)), trip.End is not null);
            Assert.Equal(Length(route.Places), trip.Distance, 0.02);
            Assert.Equal(trip.Distance - Length([route.Depot, .. route.Stops]), trip.EmptyDistance ?? 0, 0.02);
        });
        Assert.Equal(plan.Trips.Sum(trip => trip.EmptyDistance ?? 0), plan.Summary.EmptyDistance ?? 0, 0.02);
        Assert.Equal(plan.Summary.Cost - plan.Trips.Sum(trip => trip.Cost), plan.Summary.HoldCost ?? 0, 0.02);
    });

    /// <summary>The rest of the last plan is still possible, from where those trips leave the trucks.</summary>
    [Fact]
    public void Solve_FirstTripsHaveLeftAndNothingChanged_DeliversNoLess()
    {
        var wentOn = 0;
        Assert.All(Enumerable.Range(501, 40), seed =>
        {
            var request = Family.Medium(seed);
            var previous = request.Solve(iterations: 200);
            var history = new PlanHistory { Previous = previous.Trips, Dispatched = previous.Trips.SomeThatLeft(), NextTripNumber = 1000 };

            var plan = request.Solve(iterations: 50, settings: new SolveSettings { History = history });

            var (before, after) = (Score.Of(request, previous), Score.Of(request, plan));
            Assert.True(after.Ranks.AsSpan(..^1).SequenceCompareTo(before.Ranks.AsSpan(..^1)) <= 0, $"{before} became {after}.");
            wentOn += plan.Trips.Where(trip => trip.Truck is not null).GroupBy(trip => trip.Truck)
                .Count(trips => trips.First().Dispatched && !trips.Last().Dispatched);
        });

        Assert.True(wentOn >= 20, $"Only {wentOn} trucks went on from a dispatched trip.");
    }
}
