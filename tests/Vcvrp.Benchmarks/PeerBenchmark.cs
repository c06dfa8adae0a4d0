using Vcvrp.Solver.Model;

namespace Vcvrp.Benchmarks;

internal static class PeerBenchmark
{
    public static void Run(PlanRequest[] requests, double seconds, string plot)
    {
        Bench.Header("request", "search", "OR-Tools", "OR-Tools is dearer by");
        foreach (var request in requests)
        {
            var theirs = OrToolsRouting.Solve(ProblemBuilder.Build(request), seconds);
            var ours = Bench.Search(request, seconds).Summary.Cost;
            var peer = theirs.Count > 0 ? theirs[^1].Cost : double.NaN;
            Bench.Row(request.BatchId, $"{ours:N0}", $"{peer:N0}", $"{100 * (peer / ours - 1):F1}%");
            if (ReferenceEquals(request, requests[0]))
            {
                // Annealing spends whatever time it is given, so each point is a solve of its own.
                var shorter = Enumerable.Range(1, 6).Reverse().Select(halvings => seconds / (1 << halvings))
                    .Select(time => (time, Bench.Search(request, time).Summary.Cost));
                File.WriteAllText(plot, CostPlot.Draw(
                    request.BatchId, seconds, ("search", [.. shorter, (seconds, ours)]), ("OR-Tools", [.. theirs, (seconds, peer)])));
            }
        }
    }
}
