using System.Text.Json;
using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What holds for every request. A failure names the seed of <see cref="RandomRequests"/> that shows it.</summary>
public sealed class PlanPropertyTests
{
    /// <summary>The portfolio would solve a tiny request outright, however few the iterations.</summary>
    private static readonly SolveSettings WithoutEnumeration = new()
    {
        Engine = (problem, incumbent, effort) =>
        {
            RadialBound.Prove(problem, incumbent, effort.Deadline);
            return SimulatedAnnealing.Run(problem, incumbent, effort);
        },
    };

    [Fact]
    public void Solve_TinyRequest_MatchesTheEnumerationAndBoundsItFromBelow() => Assert.All(Enumerable.Range(1, 200), seed =>
    {
        var request = RandomRequests.Tiny(seed);
        var plan = request.Solve();
        var (found, best) = (Score.Of(request, plan), Enumeration.Best(request));

        Assert.Equal(best.Ranks, found.Ranks);
        Assert.Equal(best.Cost, found.Cost, Score.Tolerance);
        Assert.InRange(plan.Summary.LowerBound!.Value, 0, best.Cost + Score.Tolerance);
    });

    [Fact]
    public void Solve_TinyRequestCutShort_ClaimsNoMoreThanItCanProve() => Assert.All(Enumerable.Range(201, 100), seed =>
    {
        var request = RandomRequests.Tiny(seed);
        var best = Enumeration.Best(request);
        foreach (var plan in new[] { request.Solve(iterations: 5, settings: WithoutEnumeration), request.Solve(Algorithm.DpmMst) })
        {
            var found = Score.Of(request, plan);

            Assert.NotNull(plan.Summary.Gap);
            Assert.False(plan.Summary.Optimal && best.IsBetterThan(found), $"{found} is called optimal, but {best} is possible.");
            Assert.False(
                found.Ranks.SequenceEqual(best.Ranks) && plan.Summary.LowerBound > best.Cost + Score.Tolerance, "The bound is too high.");
        }
    });

    [Fact]
    public void Solve_Search_IsValidAndNeverWorseThanDpmMst() => Assert.All(Enumerable.Range(1, 80), seed =>
    {
        var request = RandomRequests.Medium(seed);
        var (search, published) = (Score.Of(request, request.Solve(iterations: 200)), Score.Of(request, request.Solve(Algorithm.DpmMst)));

        Assert.False(published.IsBetterThan(search), $"The search gives {search}, and dpm-mst {published}.");
    });

    [Theory]
    [InlineData(Algorithm.Search)]
    [InlineData(Algorithm.DpmMst)]
    public void Solve_UnitsLeftBehind_NoVehicleThatCouldTakeThemStandsIdle(Algorithm algorithm) =>
        Assert.All(Enumerable.Range(101, 80), seed =>
    {
        var request = RandomRequests.Medium(seed);

        Assert.Empty(IdleVehicles.ThatCouldHelp(request, request.Solve(algorithm, iterations: 200)));
    });

    [Fact]
    public void Solve_OneMoreVehicle_NeverMakesASmallPlanWorse() => Assert.All(Enumerable.Range(301, 80), seed =>
    {
        var request = RandomRequests.Tiny(seed);
        var fleet = request.Site!.VehicleTypes;
        var before = Score.Of(request, request.Solve());
        VehicleType[][] largerFleets =
        [
            [.. fleet.Select((type, index) => index == seed % fleet.Count ? type with { Available = type.Available + 1 } : type)],
            [Given.Truck with { Available = 1, FixedCost = 60 }, .. fleet],
        ];
        foreach (var larger in largerFleets)
        {
            var after = Score.Of(request, (request with { Site = request.Site.Fleet(larger) }).Solve());

            Assert.False(before.IsBetterThan(after), $"{before} became {after}.");
        }
    });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Solve_SameSeedIterationsAndThreads_GivesTheSamePlan(int threads) => Assert.All(Enumerable.Range(201, 12), seed =>
    {
        string Solved()
        {
            var plan = RandomRequests.Medium(seed).Solve(iterations: 500, settings: new SolveSettings { Threads = threads });
            return JsonSerializer.Serialize(plan with { Summary = plan.Summary with { SolveSeconds = 0 } }, ContractJson.Default.Plan);
        }

        Assert.Equal(Solved(), Solved());
    });
}
