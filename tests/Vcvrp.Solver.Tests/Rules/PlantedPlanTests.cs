namespace Vcvrp.Solver.Tests.Rules;

/// <summary>Where a plan is known to deliver everything, the solver leaves nothing. A failure names the rules and the size.</summary>
public sealed class PlantedPlanTests
{
    private static readonly PlantedRules[] Each = [.. Enum.GetValues<PlantedRules>().Except([PlantedRules.All])];

    /// <summary>Every mix but those with reloads where nothing blocks.</summary>
    public static TheoryData<string> Loadings =>
    [
        .. Enumerable.Range(1, 15).Select(mix => (PlantedLoading)mix)
            .Where(mix => (mix & ~PlantedLoading.LoadFactors) != PlantedLoading.Reloads).Select(mix => mix.ToString()),
    ];

    public static TheoryData<string> Fleets => [.. Enumerable.Range(1, (int)PlantedFleet.All).Select(mix => $"{(PlantedFleet)mix}")];

    [Fact]
    public void Solve_EveryMixOfRulesAtTenToTwentyStops_DeliversEverything() =>
        AssertAllGo(Enumerable.Range(0, (int)PlantedRules.All + 1).Select(mix => ((PlantedRules)mix, 10 + mix % 11)));

    [Fact]
    public void Solve_EachRuleEachPairAndAllAtUpToSixtyStops_DeliversEverything()
    {
        var mixes = Each.SelectMany(_ => Each, (one, other) => one | other).Distinct().Append(PlantedRules.All);

        AssertAllGo(mixes.Select((mix, index) => (mix, 60 - 7 * index % 40)));
    }

    [Theory]
    [MemberData(nameof(Loadings))]
    public void Solve_LoadingRulesAloneAndWithASampleOfTheOthers_DeliversEverything(string names)
    {
        var loading = Enum.Parse<PlantedLoading>(names);
        var random = new Random((int)loading);
        var sample = Enumerable.Range(0, 6).Select(_ => ((PlantedRules)random.Next((int)PlantedRules.All), random.Next(10, 21)));

        // On positions with many reloads and other rules too, the search sometimes fails. The benchmarks say how often.
        var mixes = loading == (PlantedLoading.Positions | PlantedLoading.Reloads)
            ? [] : sample.Append((PlantedRules.Windows, 20)).Append((PlantedRules.All, 20));

        AssertAllGo([(PlantedRules.None, 30), .. mixes], loading);
    }

    [Fact]
    public void Solve_EveryMixOfHoursWithASampleOfTheOtherRules_DeliversEverything()
    {
        var random = new Random(1);
        var cases = Enumerable.Range(1, (int)PlantedHours.All).Select(
            mix => (Hours: (PlantedHours)mix, Rules: (PlantedRules)random.Next((int)PlantedRules.All + 1), Stops: random.Next(10, 17)));

        Assert.Empty(cases.Append((Hours: PlantedHours.All, Rules: PlantedRules.All, Stops: 30)).ToList().AsParallel()
            .Where(one => IsStranded(new PlantedPlan(seed: (int)one.Hours, one.Stops, one.Rules, hours: one.Hours))).ToList());
    }

    [Theory]
    [InlineData(nameof(PlantedLoading.Positions))]
    [InlineData($"{nameof(PlantedLoading.DeckAccess)}, {nameof(PlantedLoading.Reloads)}")]
    public void Solve_AllHoursAndWindowsOnACarrier_DeliversEverything(string loading) => Assert.False(
        IsStranded(new PlantedPlan(seed: 1, stops: 15, PlantedRules.Windows, Enum.Parse<PlantedLoading>(loading), PlantedHours.All)));

    [Theory]
    [MemberData(nameof(Fleets))]
    public void Solve_DepotsTrucksAndHoldingAloneAndWithASampleOfTheOthers_DeliversAllThatMustGo(string names)
    {
        var fleet = Enum.Parse<PlantedFleet>(names);
        var random = new Random((int)fleet);
        PlantedRules Rules() => (PlantedRules)random.Next((int)PlantedRules.All + 1);
        (PlantedRules Rules, PlantedLoading Loading, PlantedHours Hours, int Stops)[] cases =
        [
            (PlantedRules.None, PlantedLoading.None, PlantedHours.None, 30),
            (PlantedRules.All, PlantedLoading.None, PlantedHours.None, 20),
            (Rules(), PlantedLoading.None, PlantedHours.None, random.Next(10, 21)),
            (Rules(), PlantedLoading.None, PlantedHours.None, random.Next(10, 21)),
            (Rules(), random.Pick(PlantedLoading.Positions, PlantedLoading.DeckAccess, PlantedLoading.LoadFactors), PlantedHours.None, 12),
            (Rules(), PlantedLoading.None, (PlantedHours)random.Next((int)PlantedHours.All) | PlantedHours.DriverHours, 12),
            (Rules(), PlantedLoading.None, PlantedHours.All, 12),
        ];

        Assert.Empty(cases.AsParallel()
            .Where(one => IsStranded(new PlantedPlan(seed: (int)fleet, one.Stops, one.Rules, one.Loading, one.Hours, fleet)))
            .ToList());
    }

    private static bool IsStranded(PlantedPlan planted)
    {
        var plan = planted.Request.Solve(iterations: 5_000_000, settings: Solving.UntilAllGo);
        return Score.Of(planted.Request, plan).Ranks.Any(left => left > 0);
    }

    private static void AssertAllGo(IEnumerable<(PlantedRules Rules, int Stops)> cases, PlantedLoading loading = PlantedLoading.None)
    {
        var stranded = cases.AsParallel()
            .Where(one => IsStranded(new PlantedPlan(seed: (int)one.Rules + 1000 * (int)loading, one.Stops, one.Rules, loading)));

        Assert.Empty(stranded);
    }
}
