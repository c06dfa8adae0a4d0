namespace Vcvrp.Solver.Model;

/// <summary>What a solve may spend. With <paramref name="Iterations"/> set, the clock only cuts work short and never steers it.</summary>
internal sealed record Effort(Deadline Deadline, long? Iterations, long Seed, int Threads)
{
    /// <summary>A short turn that leaves most of the effort for what follows.</summary>
    public Effort AtMost(long iterations) =>
        this with { Deadline = Deadline.Share(0.3), Iterations = Math.Min(iterations, Iterations / 2 ?? iterations) };
}
