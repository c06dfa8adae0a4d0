using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Writing;

/// <summary>Tells the caller of the best plan so far, at most ten times a second. Settled trips are outside the problem.</summary>
internal sealed class ProgressReporter(Problem problem, IReadOnlyList<Trip> settled, Deadline deadline, Action<SolveProgress> listener)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly double sunkCost = settled.Sum(trip => trip.Cost) + problem.UnavoidableHoldCost;
    private readonly int settledVehicles = PlanHistory.OneOfEachVehicle(settled).Count();
    private readonly int undeliverable = problem.Orders.Lines.Where(line => line.Demand == Line.None).Sum(line => line.Quantity);
    private TimeSpan next;

    /// <summary>Stays true if the listener throws, which tells the caller's exception from one of the solver.</summary>
    public bool IsInListener { get; private set; }

    public void Report(Incumbent incumbent)
    {
        if (deadline.Elapsed < next)
        {
            return;
        }

        next = deadline.Elapsed + Interval;
        var best = incumbent.Best;
        IsInListener = true;
        listener(new SolveProgress(
            best.Cost + sunkCost, best.Vehicles + settledVehicles, best.Left.Sum() + undeliverable,
            incumbent.LowerBound + sunkCost, deadline.Elapsed, deadline.Remaining));
        IsInListener = false;
    }
}
