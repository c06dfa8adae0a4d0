using System.Numerics;
using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Turns the value of a <see cref="LaneModel"/> into what it proves about the incumbent.</summary>
internal sealed class LaneProofs(Problem problem, Incumbent incumbent, StopSet[] stopSets)
{
    private const double Precision = 1e-9;

    /// <summary>A better plan has no more vehicles than this.</summary>
    public double MostVehicles =>
        problem.Objective == Objective.Vehicles && incumbent.Best.DeliversAll ? incumbent.Best.Tours.Count : double.PositiveInfinity;

    /// <summary>The model speaks only of plans that deliver everything with at most so many vehicles.</summary>
    public void Record(Objective goal, double bound, double mostVehicles)
    {
        if (!incumbent.Best.DeliversAll || mostVehicles < MostVehicles || bound <= 0)
        {
            return;
        }

        if (goal == Objective.Vehicles)
        {
            incumbent.Prove(0, (int)Math.Ceiling(bound - 1e-6));
        }
        else
        {
            // A bound is never lowered to the cost, since one above it is wrong and must be seen to be.
            var cost = incumbent.Best.Cost;
            incumbent.Prove(bound >= cost * (1 - Precision) ? Math.Max(bound, cost) : OnCostGrid(bound * (1 - Precision)));
        }
    }

    /// <summary>Every solution costs a multiple of the options' greatest common divisor, so a bound rounds up to one.</summary>
    private double OnCostGrid(double bound)
    {
        var millionths = stopSets.SelectMany(stopSet => stopSet.Options, (_, option) => option.Cost * 1e6).ToArray();
        if (!millionths.All(cost => cost < 1e15 && Math.Abs(cost - Math.Round(cost)) < 1e-3))
        {
            return bound;
        }

        var divisor = millionths.Select(cost => (BigInteger)(long)Math.Round(cost)).Aggregate(BigInteger.GreatestCommonDivisor);
        var grid = (double)divisor / 1e6;
        return grid > 0 ? Math.Ceiling(bound / grid) * grid : bound;
    }
}
