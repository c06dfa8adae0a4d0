using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

/// <summary>
/// What any plan that delivers as much as a solution must carry: every level of priority that the solution serves whole, and as many
/// units of the first level that it does not. Lower levels require nothing, since a plan may trade them for one unit of a higher.
/// </summary>
internal sealed class RequiredDemand
{
    public RequiredDemand(Problem problem, Solution solution)
    {
        var level = solution.DeliversAll ? problem.Levels : solution.LeftByLevel.AsSpan().IndexOfAnyExcept(0);
        Whole = [.. problem.Demands.Where(demand => demand.Level < level)
            .GroupBy(demand => demand.Place, (_, demands) => demands.ToArray())];
        Choice = Array.FindAll(problem.Demands, demand => demand.Level == level && demand.HoldCost is null);
        Holdable = Array.FindAll(problem.Demands, demand => demand.HoldCost is not null);
        UnitsToChoose = solution.DeliversAll ? 0 : Choice.Sum(demand => demand.Quantity) - solution.LeftByLevel[level];
    }

    /// <summary>The demands that must go whole, by place.</summary>
    public Demand[][] Whole { get; }

    public Demand[] Choice { get; }

    public int UnitsToChoose { get; }

    /// <summary>These need not go, but cost something either way.</summary>
    public Demand[] Holdable { get; }

    /// <summary>The least that the chosen units can add up to.</summary>
    public double CheapestChoice(Func<Demand, double> perUnit)
    {
        // The usual case, and a cold start is spared compiling the sort.
        if (Choice.Length == 0)
        {
            return 0;
        }

        var (total, left) = (0.0, UnitsToChoose);
        foreach (var (price, quantity) in Choice.Select(demand => (perUnit(demand), demand.Quantity)).Order())
        {
            // A unit with a negative price lowers the total whether it is needed or not.
            total += price * (price < 0 ? quantity : Math.Clamp(left, 0, quantity));
            left -= quantity;
        }

        return total;
    }
}
