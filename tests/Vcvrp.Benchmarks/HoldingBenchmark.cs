using static Vcvrp.Benchmarks.Bench;

namespace Vcvrp.Benchmarks;

/// <summary>Compares ways to set <c>holdCost</c> over 20 days. The rule is chosen on some seeds and reported on others.</summary>
internal static class HoldingBenchmark
{
    private static readonly HoldingPolicy Everything = new("send everything", _ => null);
    private static readonly HoldingPolicy OnlyDue = new("send only what is due", _ => null) { OffersOnlyDue = true };
    private static readonly HoldingPolicy FreeRides = new("holdCost 0", _ => 0);

    private static readonly HoldingPolicy[] Rules =
    [
        new("0.5 × share", order => 0.5 * order.Share),
        new("0.75 × share", order => 0.75 * order.Share),
        new("share", order => order.Share),
        new("1.25 × share", order => 1.25 * order.Share),
        new("share × (1 + 0.1 × days waited)", order => order.Share * (1 + 0.1 * order.DaysWaited)),
        new("share × (0.75 + 0.1 × days waited)", order => order.Share * (0.75 + 0.1 * order.DaysWaited)),
        new("share × (0.75 + 0.25 / days left)", order => order.Share * (0.75 + 0.25 / order.DaysLeft)),
    ];

    public static void Run()
    {
        var rule = Compare("Choosing", carsADay: 40, seeds: [1, 2], [Everything, .. Rules]);
        Compare("40 cars a day", carsADay: 40, seeds: [11, 12, 13, 14, 15], [Everything, OnlyDue, FreeRides, rule]);
        Compare("120 cars a day", carsADay: 120, seeds: [21, 22, 23], [Everything, OnlyDue, FreeRides, rule]);
    }

    /// <returns>The cheapest. Costs are set against the first policy's.</returns>
    private static HoldingPolicy Compare(string title, int carsADay, int[] seeds, HoldingPolicy[] policies)
    {
        Header(title, "Transport cost", "Against the first", "Range over seeds", "Trips", "Fill", "Days waited");
        var months = Array.ConvertAll(seeds, seed => new HoldingMonth(carsADay, seed));
        var results = new List<(HoldingPolicy Policy, HoldingMonth.Outcome[] Outcomes)>();
        foreach (var policy in policies)
        {
            var outcomes = Array.ConvertAll(months, month => month.Dispatch(policy));
            results.Add((policy, outcomes));
            var changes = outcomes.Zip(results[0].Outcomes, (outcome, first) => outcome.Cost / first.Cost - 1).ToArray();
            Row(
                policy.Name, $"{outcomes.Average(outcome => outcome.Cost):N0}", Change(changes.Average()),
                $"{Change(changes.Min())} to {Change(changes.Max())}", $"{outcomes.Average(outcome => outcome.Trips):0}",
                $"{outcomes.Average(outcome => outcome.Fill):0%}", $"{outcomes.Average(outcome => outcome.DaysWaited):0.0}");
        }

        return results.MinBy(result => result.Outcomes.Sum(outcome => outcome.Cost)).Policy;
    }

    private static string Change(double share) => $"{share:+0.0%;-0.0%;0%}";
}
