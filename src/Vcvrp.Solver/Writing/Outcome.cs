using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>What an algorithm ended with, and the published method's schedule if that is another.</summary>
internal sealed record Outcome(Algorithm Algorithm, Incumbent Incumbent, StopReason StopReason, Schedule? Baseline)
{
    /// <summary>What the algorithm threw, if it did not run to its end.</summary>
    public Exception? Failure { get; init; }

    /// <summary>The same effort with another schedule, of which nothing is proven.</summary>
    public Outcome FallBackTo(Schedule schedule) => this with
    {
        Incumbent = new Incumbent(schedule) { Iterations = Incumbent.Iterations },
        StopReason = StopReason is StopReason.Optimal or StopReason.Converged ? StopReason.Completed : StopReason,
    };
}
