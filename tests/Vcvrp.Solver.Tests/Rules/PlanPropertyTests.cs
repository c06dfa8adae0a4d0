using System.Text.Json;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What holds for every request. A failure names the family and the seed that show it.</summary>
public sealed class PlanPropertyTests
{
    public static TheoryData<RequestFamily> Families => [.. Enum.GetValues<RequestFamily>()];

    [Theory]
    [MemberData(nameof(Families))]
    public void Solve_TinyRequest_MatchesTheEnumerationAndBoundsItFromBelow(RequestFamily family) =>
        Assert.All(family.SeedsToEnumerate(), seed =>
    {
        var request = family.Tiny(seed);
        var plan = request.Solve();
        var (found, best) = (Score.Of(request, plan), family.Optimum(seed));

        Assert.Equal(best.Ranks, found.Ranks);
        Assert.InRange(found.Cost - best.Cost, -Score.Tolerance, Approximations.MayBeDearer(request, plan) ? 1e9 : Score.Tolerance);
        Assert.InRange(plan.Summary.LowerBound!.Value, 0, best.Cost + Score.Tolerance);
    });

    [Theory]
    [MemberData(nameof(Families))]
    public void Solve_TinyRequestCutShort_ClaimsNoMoreThanItCanProve(RequestFamily family) =>
        Assert.All(family.Seeds(201, 100), seed =>
    {
        var request = family.Tiny(seed);
        var best = family.Optimum(seed);
        foreach (var plan in new[] { request.Solve(iterations: 5, settings: Solving.WithoutEnumeration), request.Solve(Algorithm.DpmMst) })
        {
            var found = Score.Of(request, plan);

            Assert.NotNull(plan.Summary.Gap);
            Assert.False(plan.Summary.Optimal && best.IsBetterThan(found), $"{found} is called optimal, but {best} is possible.");
            Assert.False(
                found.Ranks.SequenceEqual(best.Ranks) && plan.Summary.LowerBound > best.Cost + Score.Tolerance, "The bound is too high.");
        }
    });

    [Theory]
    [InlineData(RequestFamily.Loading)]
    [InlineData(RequestFamily.Hours)]
    public void Solve_TinyRequestAndNoExactMethod_NearlyAlwaysFindsTheOptimum(RequestFamily family)
    {
        var missed = Enumerable.Range(1, 100).Where(seed =>
        {
            var request = family.Tiny(seed);
            var plan = request.Solve(iterations: 10_000, settings: Solving.WithoutEnumeration);
            return family.Optimum(seed).IsBetterThan(Score.Of(request, plan));
        }).ToList();

        Assert.True(missed.Count <= 2, $"The search misses the optimum of seeds {string.Join(", ", missed)}.");
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void Solve_Search_IsValidAndNeverWorseThanDpmMst(RequestFamily family) =>
        Assert.All(family.Seeds(1, 80), seed =>
    {
        var request = family.Medium(seed);
        var (search, published) = (Score.Of(request, request.Solve(iterations: 200)), Score.Of(request, request.Solve(Algorithm.DpmMst)));

        Assert.False(published.IsBetterThan(search), $"The search gives {search}, and dpm-mst {published}.");
    });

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
    public void Solve_UnitsLeftBehind_NoVehicleThatCouldTakeThemStandsIdle(RequestFamily family, Algorithm algorithm) =>
        Assert.All(family.Seeds(101, 80), seed =>
    {
        var request = family.Medium(seed);

        Assert.Empty(IdleVehicles.ThatCouldHelp(request, request.Solve(algorithm, iterations: 200)));
    });

    [Theory]
    [InlineData(RequestFamily.Routing)]
    [InlineData(RequestFamily.Loading)]
    [InlineData(RequestFamily.Hours)]
    public void Solve_OneMoreVehicle_NeverMakesASmallPlanWorse(RequestFamily family) =>
        Assert.All(Enumerable.Range(301, 80), seed =>
    {
        var request = family.Tiny(seed);
        var fleet = request.Site!.VehicleTypes;
        var before = Score.Of(request, request.Solve());
        VehicleType[][] largerFleets =
        [
            [.. fleet.Select((type, index) => index == seed % fleet.Count ? type with { Available = type.Available + 1 } : type)],
            [Given.TruckType with { Available = 1, FixedCost = 60 }, .. fleet],
        ];
        foreach (var larger in largerFleets)
        {
            var after = Score.Of(request, (request with { Site = request.Site.Fleet(larger) }).Solve());

            Assert.False(before.IsBetterThan(after), $"{before} became {after}.");
        }
    });

    [Theory]
    [InlineData(RequestFamily.Routing, 1)]
    [InlineData(RequestFamily.Routing, 2)]
    [InlineData(RequestFamily.Loading, 1)]
    [InlineData(RequestFamily.Loading, 2)]
    [InlineData(RequestFamily.Hours, 1)]
    [InlineData(RequestFamily.Hours, 2)]
    [InlineData(RequestFamily.Trucks, 2)]
    public void Solve_SameSeedIterationsAndThreads_GivesTheSamePlan(RequestFamily family, int threads) =>
        Assert.All(family.Seeds(201, 12), seed =>
    {
        string Solved()
        {
            var plan = family.Medium(seed).Solve(iterations: 500, settings: new SolveSettings { Threads = threads });
            return JsonSerializer.Serialize(plan with { Summary = plan.Summary with { SolveSeconds = 0 } }, ContractJson.Default.Plan);
        }

        Assert.Equal(Solved(), Solved());
    });
}
