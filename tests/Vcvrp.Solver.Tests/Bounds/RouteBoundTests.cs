using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Bounds;

/// <summary>These read the bound itself. The incumbent's is never above its own cost, which would hide one that is too high.</summary>
public sealed class RouteBoundTests
{
    private const long Ample = 1_000_000;

    [Theory]
    [InlineData(RequestFamily.Routing)]
    [InlineData(RequestFamily.Loading)]
    [InlineData(RequestFamily.Hours)]
    [InlineData(RequestFamily.Holding)]
    public void Prove_TinyRequest_IsNeverAboveTheOptimumAndSometimesAtIt(RequestFamily family)
    {
        var (bounded, tight) = (0, 0);
        Assert.All(family.SeedsToEnumerate(), seed =>
        {
            var problem = ProblemBuilder.Build(family.Tiny(seed));
            if (Solver.Exact.Enumeration.Solve(problem, Deadline.None) is { DeliversAll: true } plan && RouteBound.Covers(problem))
            {
                var bound = Bound(problem, plan, seed % 4 == 0 ? 1 : Ample);
                var optimum = family.Optimum(seed).Cost - problem.UnavoidableHoldCost;

                Assert.True(bound <= optimum + Score.Tolerance, $"The bound is {bound}, and a plan costs {optimum}.");
                (bounded, tight) = (bounded + 1, tight + (bound > 0.99 * optimum ? 1 : 0));
            }
        });

        Assert.True(bounded > 20 && tight > bounded / 10, $"Only {bounded} requests had a bound, and {tight} a tight one.");
    }

    [Theory]
    [InlineData(10, false)]
    [InlineData(12, true)]
    [InlineData(30, false)]
    [InlineData(60, false)]
    public void Prove_DealerNetwork_IsNotFarBelowALongSearch(int dealers, bool onPositions)
    {
        var request = new DealerNetwork(dealers, Cars: 6 * dealers, Seed: dealers).Generate();
        var fleet = (onPositions ? Examples.Iberia : request).Site!.VehicleTypes;
        var problem = ProblemBuilder.Build(request with { Site = request.Site!.Fleet([.. fleet]) });
        var plan = Searched(problem, iterations: onPositions ? 5000 : 15_000);

        Assert.InRange(Bound(problem, plan, Ample), 0.88 * plan.Cost, plan.Cost);
    }

    [Theory]
    [InlineData(RequestFamily.Routing)]
    [InlineData(RequestFamily.Loading)]
    [InlineData(RequestFamily.Hours)]
    [InlineData(RequestFamily.Holding)]
    public void Prove_TenToSixtyStops_IsNeverAboveTheSearch(RequestFamily family)
    {
        var plans = Enumerable.Range(1, 200)
            .Select(seed => ProblemBuilder.Build(family.OfSize(seed, destinations: 10 + seed * 7 % 51)))
            .Where(problem => RouteBound.Covers(problem) && Solving.Baseline(problem).Best.DeliversAll)
            .Take(3).Select(problem => (problem, Searched(problem, iterations: 1000))).ToList();

        Assert.Equal(3, plans.Count);
        Assert.All(plans, solved => Assert.InRange(Bound(solved.problem, solved.Item2, Ample), 1, solved.Item2.Cost));
    }

    [Fact]
    public void Prove_TwoPlacesFarApart_ChargesEachAWholeTrip()
    {
        var problem = ProblemBuilder.Build(Request(Plane(At("East", 100), At("West", -100)), Order("East"), Order("West")));

        Assert.InRange(Bound(problem, Solving.Baseline(problem).Best, Ample), 199.5, 200);
    }

    [Fact]
    public void Prove_OneCarMoreThanAFullLoad_ChargesTwoTrips()
    {
        var problem = ProblemBuilder.Build(Request(Plane(At("A", 100), At("B", 100)), Order("A", 3), Order("B", 2)));

        Assert.InRange(Bound(problem, Solving.Baseline(problem).Best, Ample), 199, 200);
    }

    [Fact]
    public void Prove_CarsThatWasteTheEndOfEachLane_CountsTheWaste()
    {
        Deck[] decks = [new() { Id = "lower", Length = 11 }, new() { Id = "upper", Length = 11 }];
        var carrier = TruckType with { MaxItems = null, Decks = decks };
        var problem = ProblemBuilder.Build(Request(Plane(At("A", 100)).Fleet(carrier), Order("A", 20), Order("A", 20, "van")));

        Assert.InRange(Bound(problem, Solving.Baseline(problem).Best, Ample), 997, 1000);
    }

    [Fact]
    public void Prove_RatioThatShortTripsMakeUp_CountsOnlyAsManyOfThemAsThereAreCars()
    {
        var site = Plane(At("Near", 1), At("Far", 1000)).Fleet(TruckType with { MaxItems = 1 }, new() { Id = "large", MaxItems = 4 }) with
        {
            FleetRatios = [new() { Types = ["large"], Of = ["truck"], Max = 1 }],
        };
        var problem = ProblemBuilder.Build(Request(site, Order("Near"), Order("Far", 9)));

        // Two large vehicles need two small ones, and only one of those can stay near.
        Assert.InRange(Bound(problem, Searched(problem, iterations: 2000), Ample), 2990, 3001);
    }

    [Fact]
    public void Prove_Cancelled_GivesNoBound()
    {
        var problem = ProblemBuilder.Build(new DealerNetwork(20, Cars: 100).Generate());
        var cancelled = new Deadline(TimeSpan.FromHours(1), new CancellationToken(canceled: true));

        Assert.Null(Bound(problem, Solving.Baseline(problem).Best, new Effort(cancelled, null, Seed: 1, Threads: 1)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Solve_ThroughThePlanner_ReportsTheGapAndRepeats(int threads)
    {
        var request = new DealerNetwork(12, Cars: 70).Generate();
        PlanSummary Solved() => request.Solve(iterations: 50_000, settings: new() { Threads = threads }).Summary;
        var (first, second) = (Solved(), Solved());

        Assert.InRange(first.Gap!.Value, 0.001, 0.06);
        Assert.Equal((first.Cost, first.LowerBound), (second.Cost, second.LowerBound));
    }

    private static double Bound(Problem problem, Solution plan, long iterations) =>
        Bound(problem, plan, new Effort(Deadline.None, iterations, Seed: 1, Threads: 1))!.Value;

    private static double? Bound(Problem problem, Solution plan, Effort effort) =>
        RouteBound.Prove(new PriceAndCut(problem, plan, effort), plan.Cost, effort);

    private static Solution Searched(Problem problem, long iterations)
    {
        var incumbent = Solving.Baseline(problem);
        SimulatedAnnealing.Run(problem, incumbent, new Effort(Deadline.None, iterations, Seed: 1, Threads: 1));
        return incumbent.Best;
    }
}
