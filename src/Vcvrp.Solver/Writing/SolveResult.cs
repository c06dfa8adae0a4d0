using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>What an algorithm ended with, and the published method's solution if that is another.</summary>
internal sealed record SolveResult(Algorithm Algorithm, Incumbent Incumbent, StopReason StopReason, Solution? Baseline)
{
    /// <summary>What the algorithm threw, if it did not run to its end.</summary>
    public Exception? Failure { get; init; }

    /// <summary>The same effort with another solution, of which nothing is proven.</summary>
    public SolveResult FallBackTo(Solution solution) => this with
    {
        Incumbent = new Incumbent(solution) { Iterations = Incumbent.Iterations },
        StopReason = StopReason is StopReason.Optimal or StopReason.Converged ? StopReason.Completed : StopReason,
    };
}
