using System.Text.Json;

namespace Vcvrp.Benchmarks;

/// <summary>Ten generated dealer networks that the search is not tuned on: six on decks, and four on the shipped carriers.</summary>
internal static class DealersBenchmark
{
    public const int FirstSeed = 101;

    private const int CarsPerDealer = 7;

    private static readonly int[] OnDecks = [30, 60, 100, 150, 200, 300];
    private static readonly int[] OnPositions = [30, 100, 200, 300];

    /// <param name="seconds">The time limit of the solves that it reports on.</param>
    /// <param name="longer">That of a second solve to compare each with, if any.</param>
    /// <param name="firstSeed">Of the first network. The others count up from it.</param>
    /// <param name="folder">If given, the requests are written there and not solved.</param>
    public static void Run(double seconds, double? longer, int firstSeed, DirectoryInfo? folder)
    {
        var requests = OnDecks.Concat(OnPositions).Select((dealers, index) => Request(dealers, index < OnDecks.Length, firstSeed + index));
        if (folder is null)
        {
            Report(requests, seconds, longer);
            return;
        }

        folder.Create();
        foreach (var request in requests)
        {
            var path = Path.Combine(folder.FullName, $"{request.BatchId}.json");
            File.WriteAllText(path, JsonSerializer.Serialize(request, ContractJson.Default.PlanRequest));
            Console.WriteLine(path);
        }
    }

    private static PlanRequest Request(int dealers, bool isOnDecks, int seed)
    {
        var network = new DealerNetwork(dealers, CarsPerDealer * dealers, Seed: seed);
        var request = isOnDecks ? network.Generate() : UnloadingBenchmark.OnEuropeanCarriers(network);
        return request with { BatchId = $"{(isOnDecks ? "decks" : "positions")}-{dealers}-seed-{seed}" };
    }

    private static void Report(IEnumerable<PlanRequest> requests, double seconds, double? longer)
    {
        string[] comparison = longer is null ? [] : [$"above a solve of {longer} s"];
        Bench.Header(["network", "cars", "cost", "cheaper than dpm-mst", "gap that the plan reports", .. comparison]);
        List<double?[]> rows = [];
        foreach (var request in requests)
        {
            var plan = Bench.Search(request, seconds).Summary;
            double?[] above = longer is { } limit ? [plan.Cost / Bench.Search(request, limit, seed: 2).Summary.Cost - 1] : [];
            rows.Add([1 - plan.Cost / plan.Baseline?.Cost, plan.Gap, .. above]);
            Bench.Row([request.BatchId, $"{plan.Units:N0}", $"{plan.Cost:N0}", .. rows[^1].Select(Percent)]);
        }

        Bench.Row(["mean", "", "", .. rows[0].Select((_, column) => Percent(rows.Average(row => row[column])))]);
    }

    private static string Percent(double? share) => share is null ? "none" : $"{100 * share:F2}%";
}
