using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>Counts small steps of work, and now and then looks at the clock and lets a watcher see that time passes.</summary>
internal sealed class StepLimit(long most, Deadline deadline, Action tick)
{
    private const long StepsBetweenLooks = 100_000;

    private long nextLook;

    public long Spent { get; private set; }

    public bool IsReached { get; private set; }

    public void Spend(long steps)
    {
        Spent += steps;
        if (Spent >= nextLook)
        {
            (IsReached, nextLook) = (Spent >= most || deadline.HasPassed, Math.Min(most, Spent + StepsBetweenLooks));
            tick();
        }
    }
}
