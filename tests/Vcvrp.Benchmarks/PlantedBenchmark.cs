using Vcvrp.Solver;

namespace Vcvrp.Benchmarks;

/// <summary>How often, and how soon, everything goes where a plan is known to deliver it all.</summary>
internal static class PlantedBenchmark
{
    /// <summary>Beyond the seeds that the tests use, and those that the repair was tuned on.</summary>
    private const int FirstSeed = 10_000;

    public static void Run(double seconds)
    {
        var random = new Random(1);
        var results = Enumerable.Range(0, (int)PlantedRules.All + 1).Select(mix =>
        {
            var stops = random.Next(10, 61);
            return (Stops: stops, Seconds: SecondsUntilAllGo(new PlantedPlan(FirstSeed + mix, stops, (PlantedRules)mix), seconds));
        }).ToList();

        Bench.Header("stops", "cases", "everything goes", "median seconds", "90th percentile");
        foreach (var (least, most) in new[] { (10, 25), (26, 45), (46, 60) })
        {
            var times = results.Where(result => result.Stops >= least && result.Stops <= most).Select(result => result.Seconds).ToList();
            Bench.Row($"{least} to {most}", $"{times.Count}", $"{times.Count(double.IsFinite)}",
                $"{times.Percentile(0.5):F2}", $"{times.Percentile(0.9):F2}");
        }
    }

    /// <summary>To within the tenth of a second between two reports of progress; infinite if units stay behind.</summary>
    private static double SecondsUntilAllGo(PlantedPlan planted, double seconds)
    {
        using var done = new CancellationTokenSource();
        void StopIfAllGo(SolveProgress progress) => done.CancelAfter(progress.UnassignedUnits == 0 ? 0 : Timeout.Infinite);
        var summary = Bench.Search(planted.Request, seconds, settings: new() { Progress = StopIfAllGo }, cancellation: done.Token).Summary;
        return summary.UnassignedUnits == 0 ? summary.SolveSeconds : double.PositiveInfinity;
    }
}
