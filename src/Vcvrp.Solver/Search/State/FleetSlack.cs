using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.State;

/// <summary>How much of each fleet limit is left as vehicles come and go.</summary>
internal sealed class FleetSlack
{
    // Slack is kept by adding and taking away, so it gathers a little rounding.
    private const double Tolerance = FleetLimit.Tolerance / 2;

    private readonly FleetLimit[] limits;
    private readonly int[][] limitsOn;
    private readonly double[] slack;
    private readonly double[] allotted;
    private readonly int[] added;
    private readonly CostEvaluator costs;

    public FleetSlack(FleetLimit[] limits, int types, CostEvaluator costs)
    {
        (this.limits, this.costs) = (limits, costs);
        (slack, allotted, added) = (new double[limits.Length], new double[limits.Length], new int[types]);
        limitsOn = [.. Enumerable.Range(0, types)
            .Select(type => Enumerable.Range(0, limits.Length).Where(limit => limits[limit].Weights[type] != 0).ToArray())];
    }

    /// <summary>Whether limits may be broken at a penalty.</summary>
    public bool IsRelaxed { get; set; }

    public bool IsKept
    {
        get
        {
            foreach (var left in slack)
            {
                if (left < -Tolerance)
                {
                    return false;
                }
            }

            return true;
        }
    }

    public double Penalty
    {
        get
        {
            var penalty = 0.0;
            for (var limit = 0; limit < slack.Length; limit++)
            {
                penalty += Penalise(limit, slack[limit]);
            }

            return penalty;
        }
    }

    public void Reset(double[] left)
    {
        left.CopyTo(allotted, 0);
        left.CopyTo(slack, 0);
        Array.Clear(added);
    }

    public void Count(VehicleType type, int change)
    {
        added[type.Index] += change;
        foreach (var limit in limitsOn[type.Index])
        {
            // Worked out afresh, so that rounding does not build up.
            slack[limit] = allotted[limit] + limits[limit].Slack(added) - limits[limit].Bound;
        }
    }

    /// <summary>What the penalty changes by if one vehicle takes another's place; either may be none. Infinite if not allowed.</summary>
    public double PenaltyChange(VehicleType? leaving, VehicleType coming)
    {
        var change = 0.0;
        foreach (var limit in limitsOn[coming.Index])
        {
            change += Change(limit, limits[limit].Weights[coming.Index] - (leaving is null ? 0 : limits[limit].Weights[leaving.Index]));
        }

        foreach (var limit in leaving is null ? [] : limitsOn[leaving.Index])
        {
            change += limits[limit].Weights[coming.Index] == 0 ? Change(limit, -limits[limit].Weights[leaving!.Index]) : 0;
        }

        return change;
    }

    public void NoteBrokenLimits(PenaltyManager penalties)
    {
        for (var limit = 0; limit < slack.Length; limit++)
        {
            if (slack[limit] < -Tolerance)
            {
                penalties.NoteFleetLimit(limit);
            }
        }
    }

    private double Change(int limit, double taken)
    {
        var isForbidden = !IsRelaxed && taken > 0 && slack[limit] - taken < -Tolerance;
        return isForbidden ? double.PositiveInfinity : Penalise(limit, slack[limit] - taken) - Penalise(limit, slack[limit]);
    }

    private double Penalise(int limit, double left) => left < -Tolerance ? costs.FleetPenalty(limit, -left) : 0;
}
