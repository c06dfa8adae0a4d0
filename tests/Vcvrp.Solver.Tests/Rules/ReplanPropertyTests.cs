using System.Text.Json;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Rules;

public sealed class ReplanPropertyTests
{
    private const int NextNumber = 1000;

    [Theory]
    [InlineData(RequestFamily.Routing, Algorithm.Search)]
    [InlineData(RequestFamily.Routing, Algorithm.DpmMst)]
    [InlineData(RequestFamily.Loading, Algorithm.Search)]
    [InlineData(RequestFamily.Loading, Algorithm.DpmMst)]
    [InlineData(RequestFamily.Hours, Algorithm.Search)]
    [InlineData(RequestFamily.Hours, Algorithm.DpmMst)]
    [InlineData(RequestFamily.Holding, Algorithm.Search)]
    [InlineData(RequestFamily.Trucks, Algorithm.Search)]
    [InlineData(RequestFamily.Trucks, Algorithm.DpmMst)]
    public void Solve_AnyChangeAfterTripsHaveLeft_KeepsThemAndNeverReusesAnId(RequestFamily family, Algorithm algorithm) =>
        Assert.All(family.Seeds(301, 50), seed =>
    {
        var first = family.Medium(seed);
        var previous = first.Solve(algorithm, iterations: 100).Trips;
        var history = new PlanHistory
        {
            Previous = previous,
            Dispatched = previous.SomeThatLeft(),
            NextTripNumber = NextNumber
        };
        var changed = RandomChanges.Apply(RandomChanges.To(family, first, seed), seed);

        var plan = changed.Solve(algorithm, iterations: 100, new SolveSettings { History = history });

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

    [Theory]
    [InlineData(RequestFamily.Routing)]
    [InlineData(RequestFamily.Loading)]
    [InlineData(RequestFamily.Hours)]
    [InlineData(RequestFamily.Holding)]
    [InlineData(RequestFamily.Trucks)]
    public void Solve_NothingChangedSinceABestPlan_KeepsEveryTrip(RequestFamily family) => Assert.All(family.Seeds(1, 50), seed =>
    {
        var request = family.Tiny(seed);
        var previous = request.Solve();

        AssertSameTrips(previous, Replan(request, previous));
    });

    [Theory]
    [InlineData(RequestFamily.Loading, 150)]
    [InlineData(RequestFamily.Hours, 80)]
    public void Solve_RulesChangedSinceABestPlan_DeliversMostAndKeepsThatPlanIfItIsStillBest(RequestFamily family, int seeds)
    {
        var (kept, broken) = (0, 0);
        Assert.All(Enumerable.Range(1, seeds), seed =>
        {
            var first = family.Tiny(seed);
            var (previous, request) = (first.Solve(), RandomChanges.To(family, first, seed));

            var (plan, best) = (Replan(request, previous), Enumeration.Best(request));

            Assert.Equal(best.Ranks, Score.Of(request, plan).Ranks);
            if (PlanChecker.Check(request, previous).Count > 0)
            {
                broken++;
            }
            else if (!best.IsBetterThan(Score.Of(request, previous)))
            {
                AssertSameTrips(previous, plan);
                kept++;
            }
        });

        Assert.True(Math.Min(kept, broken) > seeds / 7.5, $"Only {kept} plans stayed best and {broken} broke.");
    }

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

    private static Plan Replan(PlanRequest request, Plan previous) =>
        request.Solve(settings: new SolveSettings { History = new() { Previous = previous.Trips, NextTripNumber = NextNumber } });

    private static void AssertSameTrips(Plan expected, Plan actual) => Assert.Equal(
        expected.Trips.Select(trip => (trip.TripId, Substance(trip))).Order(),
        actual.Trips.Select(trip => (trip.TripId, Substance(trip))).Order());

    private static string Substance(Trip trip) => JsonSerializer.Serialize(new
    {
        trip.VehicleType,
        trip.Truck,
        Stops = trip.Stops.Select(stop => stop.Location),
        Load = trip.Load.SelectMany(row => Enumerable.Range(0, row.Quantity), (row, unit) =>
            $"{row.OrderId} {row.UnitIds?.ElementAtOrDefault(unit)} {row.Position} {row.Deck} {row.Lane}").Order(),
    });
}
