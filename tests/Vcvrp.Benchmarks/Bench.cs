using Vcvrp.Files;
using Vcvrp.Solver;

namespace Vcvrp.Benchmarks;

/// <summary>What the benchmarks share: reading, solving, and Markdown tables.</summary>
internal static class Bench
{
    public static PlanRequest Read(string path)
    {
        var read = RequestFiles.ReadRequest(new InputFile(path, File.ReadAllBytes(path)), null, new RequestDefaults());
        return (read.Value ?? throw new InvalidRequestException(read.Errors)) with { BatchId = Path.GetFileNameWithoutExtension(path) };
    }

    public static Plan Search(
        PlanRequest request, double seconds, long seed = 1, SolveSettings? settings = null, CancellationToken cancellation = default) =>
        Solve(request, new PlanOptions { TimeLimitSeconds = seconds, Seed = seed }, settings, cancellation);

    public static Plan Published(PlanRequest request, int k = 10) =>
        Solve(request, new PlanOptions { Algorithm = Algorithm.DpmMst, K = k }, null, default);

    public static double Percentile(this IEnumerable<double> values, double share) =>
        values.Order().ToArray() is var sorted ? sorted[(int)Math.Ceiling(share * sorted.Length) - 1] : 0;

    public static void Header(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    // A plan that the solver fell back on would pass for a merely poor one.
    private static Plan Solve(PlanRequest request, PlanOptions options, SolveSettings? settings, CancellationToken cancellation) =>
        Planner.Solve(
            request with { Options = (request.Options ?? new()).OverriddenBy(options) },
            (settings ?? new()) with { Fault = fault => throw new InvalidOperationException(fault) },
            cancellation);
}
