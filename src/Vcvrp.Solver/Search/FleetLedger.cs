using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>How much of each fleet limit is left as vehicles come and go.</summary>
internal sealed class FleetLedger
{
    // Slack is kept by adding and taking away, so it gathers a little rounding.
    private const double Tolerance = FleetLimit.Tolerance / 2;

    private readonly FleetLimit[] limits;
    private readonly int[][] limitsOn;
    private readonly double[] slack;
    private readonly double[] allotted;
    private readonly int[] added;
    private readonly Prices prices;

    public FleetLedger(FleetLimit[] limits, int types, Prices prices)
    {
        (this.limits, this.prices) = (limits, prices);
        (slack, allotted, added) = (new double[limits.Length], new double[limits.Length], new int[types]);
        limitsOn = [.. Enumerable.Range(0, types)
            .Select(type => Enumerable.Range(0, limits.Length).Where(limit => limits[limit].Weights[type] != 0).ToArray())];
    }

    /// <summary>Whether limits may be broken at a price.</summary>
    public bool IsLenient { get; set; }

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

    public void Count(Vehicle vehicle, int change)
    {
        added[vehicle.Index] += change;
        foreach (var limit in limitsOn[vehicle.Index])
        {
            // Worked out afresh, so that rounding does not build up.
            slack[limit] = allotted[limit] + limits[limit].Slack(added) - limits[limit].Bound;
        }
    }

    /// <summary>What the penalty changes by if one vehicle takes another's place; either may be none. Infinite if not allowed.</summary>
    public double PriceOf(Vehicle? leaving, Vehicle coming)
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

    public void NoteBrokenLimits()
    {
        for (var limit = 0; limit < slack.Length; limit++)
        {
            if (slack[limit] < -Tolerance)
            {
                prices.NoteFleetLimit(limit);
            }
        }
    }

    private double Change(int limit, double taken) => !IsLenient && taken > 0 && slack[limit] - taken < -Tolerance
        ? double.PositiveInfinity
        : Penalise(limit, slack[limit] - taken) - Penalise(limit, slack[limit]);

    private double Penalise(int limit, double left) => left < -Tolerance ? -left * prices.OfFleetLimit(limit) : 0;
}
