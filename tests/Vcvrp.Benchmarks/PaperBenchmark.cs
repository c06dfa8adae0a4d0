namespace Vcvrp.Benchmarks;

internal static class PaperBenchmark
{
    private const int Cases = 10;

    public static void Run(PlanRequest[] requests)
    {
        var standard = new DealerNetwork(100, 1500, Models: 10, VehicleTypes: 5);
        Bench.Header("request", "median ms, warm");
        foreach (var request in requests.Append(standard.Generate()))
        {
            var times = Enumerable.Range(0, 600).Select(_ => Bench.Published(request).Summary.SolveSeconds * 1000).ToArray();
            Bench.Row(request.BatchId, $"{times[^200..].Percentile(0.5):F1}");
        }

        Experiment("K", [0, 1, 2, 5, 10, 20], k => (standard, k));
        Experiment("vehicle types", [1, 5, 10, 19], types => (standard with { VehicleTypes = types }, 10));
        Experiment("item types", [1, 10, 20, 29], models => (standard with { Models = models }, 10));
        Experiment("destinations", [10, 50, 100, 200, 500], dealers => (standard with { Dealers = dealers, Cars = 15 * dealers }, 10));
    }

    /// <summary>With no rule on the fleet's mix, the method would take the largest type every time.</summary>
    private static PlanRequest Mixed(DealerNetwork network)
    {
        var request = network.Generate();
        var types = request.Site!.VehicleTypes;
        var ratios = types.Zip(types.Skip(1), (larger, smaller) => new FleetRatio { Types = [larger.Id], Of = [smaller.Id], Max = 2 });
        return request with { Site = request.Site with { FleetRatios = [.. ratios] } };
    }

    private static void Experiment(string variable, int[] values, Func<int, (DealerNetwork Network, int K)> setting)
    {
        Bench.Header(variable, "distance", "utilisation", "median ms");
        foreach (var value in values)
        {
            var (network, k) = setting(value);
            var plans = Enumerable.Range(1, Cases)
                .Select(seed => Bench.Published(Mixed(network with { Seed = seed }), k).Summary).ToArray();
            Bench.Row($"{value}", $"{plans.Average(plan => plan.Distance):N0}", $"{100 * plans.Average(plan => plan.Utilization):F1}%",
                $"{plans.Select(plan => plan.SolveSeconds * 1000).Percentile(0.5):F1}");
        }
    }
}
