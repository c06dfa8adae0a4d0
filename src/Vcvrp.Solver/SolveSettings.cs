using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver;

/// <summary>What the caller, rather than the request, decides about a solve.</summary>
public sealed record SolveSettings
{
    public int Threads { get; init; } = 1;

    /// <summary>Called a few times a second, from a solver thread.</summary>
    public Action<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Called with a sentence each time that the solver recovers from a bug of its own, such as a plan that the checker refuses.
    /// The plan that it returns is valid, and has the same sentence among its warnings.
    /// </summary>
    public Action<string>? Fault { get; init; }

    /// <summary>Set when the request has been planned before.</summary>
    public PlanHistory? History { get; init; }

    /// <summary>What improves the first plan. Tests put one engine here, or one with a bug.</summary>
    internal Func<Problem, Incumbent, Effort, StopReason> Engine { get; init; } = Portfolio.Run;
}
