namespace Vcvrp.Solver;

/// <summary>What the caller, rather than the request, decides about a solve.</summary>
public sealed record SolveSettings
{
    public int Threads { get; init; } = 1;

    /// <summary>Called a few times a second, from a solver thread.</summary>
    public Action<SolveProgress>? Progress { get; init; }

    /// <summary>Set when the request has been planned before.</summary>
    public PlanHistory? History { get; init; }
}
