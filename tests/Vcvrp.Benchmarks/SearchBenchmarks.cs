using Vcvrp.Solver;

namespace Vcvrp.Benchmarks;

internal static class SearchBenchmarks
{
    private static readonly long[] Seeds = [1, 2, 3];

    /// <summary>Runs differ by more than a second thread gains, so that takes many to see.</summary>
    private static readonly long[] ManySeeds = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

    public static void Rules(double seconds)
    {
        var (plain, random, departAt) =
            (new DealerNetwork(300, 2000).Generate(), new Random(1), new DateTimeOffset(2030, 1, 7, 4, 0, 0, TimeSpan.Zero));
        Location Open(Location dealer) => departAt.AddHours(
            Math.Sqrt(dealer.X!.Value * dealer.X.Value + dealer.Y!.Value * dealer.Y.Value) / 60 + random.Next(-1, 4)) is var from
            ? dealer with { ServiceMinutes = 25, Windows = [new() { From = from, To = from.AddHours(4) }] }
            : dealer;
        var request = plain with
        {
            DepartAt = departAt,
            Site = plain.Site! with
            {
                Locations = [plain.Site.Locations![0], .. plain.Site.Locations.Skip(1).Select(Open)],
                VehicleTypes = [.. plain.Site.VehicleTypes.Select((type, rank) => type with { Available = rank == 0 ? 130 : 50 })],
            },
            Orders = [.. plain.Orders.Select(line => line with { Priority = random.Next(3) })],
        };
        var priorities = request.Orders.ToDictionary(line => line.OrderId, line => line.Priority);
        Bench.Header("algorithm", "left behind, by priority from the highest", "vehicles", "cost", "seconds");
        foreach (var plan in new[] { Bench.Published(request), Bench.Search(request, seconds) })
        {
            var left = Enumerable.Range(0, 3).Reverse()
                .Select(priority => plan.Unassigned.Where(line => priorities[line.OrderId] == priority).Sum(line => line.Quantity));
            Bench.Row($"{plan.Summary.Algorithm}", string.Join(", ", left), $"{plan.Summary.Vehicles}",
                $"{plan.Summary.Cost:N0}", $"{plan.Summary.SolveSeconds:F2}");
        }
    }

    public static void Threads(PlanRequest[] requests, double seconds)
    {
        Bench.Header("request", $"1 thread, {seconds} s", $"1 thread, {1.7 * seconds} s", $"2 threads, {seconds} s");
        foreach (var request in requests.DefaultIfEmpty(new DealerNetwork(500, 5000).Generate()))
        {
            string Mean(int threads, double time)
            {
                var settings = new SolveSettings { Threads = threads };
                var costs = Array.ConvertAll(ManySeeds, seed => Bench.Search(request, time, seed, settings).Summary.Cost);
                var mean = costs.Average();
                return $"{mean:N0} ± {Math.Sqrt(costs.Sum(cost => Math.Pow(cost - mean, 2)) / (costs.Length - 1) / costs.Length):N0}";
            }

            Bench.Row(request.BatchId, Mean(1, seconds), Mean(1, 1.7 * seconds), Mean(2, seconds));
        }
    }

    public static void Replan(PlanRequest[] requests, double seconds)
    {
        Bench.Header("request", "seed", "trips that stay", "cost above a fresh solve");
        foreach (var request in requests.DefaultIfEmpty(new DealerNetwork(100, 700).Generate()))
        {
            var before = Bench.Search(request, seconds);
            foreach (var seed in Seeds)
            {
                var added = new Random((int)seed).GetItems([.. request.Orders], (int)Math.Ceiling(0.02 * request.Orders.Count));
                var grown = request with
                {
                    Orders =
                        [.. request.Orders, .. added.Select((line, number) => line with { OrderId = $"late {number}", UnitIds = null })],
                };
                var after = Bench.Search(grown, seconds, seed, new SolveSettings { History = new PlanHistory { Previous = before.Trips } });
                var stayed = before.Trips.Select(trip => trip.TripId).Intersect(after.Trips.Select(trip => trip.TripId)).Count();
                Bench.Row(request.BatchId, $"{seed}", $"{100.0 * stayed / before.Trips.Count:F0}%",
                    $"{100 * (after.Summary.Cost / Bench.Search(grown, seconds, seed).Summary.Cost - 1):F2}%");
            }
        }
    }
}
