namespace Vcvrp.Solver.Runtime;

/// <summary>
/// What a solve may spend. With <paramref name="Iterations"/> set, the search cools by them rather than by the clock. Each stage still
/// ends at its share of the <paramref name="Deadline"/>, so a solve repeats exactly only if none of them gets that far.
/// </summary>
internal sealed record Effort(Deadline Deadline, long? Iterations, long Seed, int Threads)
{
    /// <summary>A short turn that leaves most of the effort for what follows.</summary>
    public Effort AtMost(long iterations) =>
        this with { Deadline = Deadline.Share(0.3), Iterations = Math.Min(iterations, Iterations / 2 ?? iterations) };
}
