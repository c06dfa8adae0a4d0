namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Where a plan is known to deliver everything, the solver leaves nothing. A failure names the rules and the size.</summary>
public sealed class PlantedPlanTests
{
    private static readonly PlantedRules[] Each = [.. Enum.GetValues<PlantedRules>().Except([PlantedRules.All])];

    [Fact]
    public void Solve_EveryMixOfRulesAtTenToTwentyStops_DeliversEverything() =>
        AssertAllGo(Enumerable.Range(0, (int)PlantedRules.All + 1).Select(mix => ((PlantedRules)mix, 10 + mix % 11)));

    [Fact]
    public void Solve_EachRuleEachPairAndAllAtUpToSixtyStops_DeliversEverything()
    {
        var mixes = Each.SelectMany(_ => Each, (one, other) => one | other).Distinct().Append(PlantedRules.All);

        AssertAllGo(mixes.Select((mix, index) => (mix, 60 - 7 * index % 40)));
    }

    private static void AssertAllGo(IEnumerable<(PlantedRules Rules, int Stops)> cases)
    {
        var stranded = cases.AsParallel().Where(planted =>
        {
            var request = new PlantedPlan(seed: (int)planted.Rules, planted.Stops, planted.Rules).Request;
            return request.Solve(iterations: 5_000_000, settings: Solving.UntilAllGo).Summary.UnassignedUnits > 0;
        });

        Assert.Empty(stranded);
    }
}
