using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search.Decomposition;

namespace Vcvrp.Solver.Search.Annealing;

/// <summary>
/// Puts a Lagrangian price on a fleet ratio while a run is warm, and steers it so that the ratio is about kept. A penalty is felt
/// only beyond the limit, so it gives no reason to send cheap vehicles in one subproblem that would make up for a large one in another.
/// </summary>
internal sealed class RatioPrice(FleetLimit ratio, PenaltyManager[] penalties, RatioPriceParameters parameters)
{
    /// <summary>A subproblem that is so many vehicles over the limit stays over it, so its penalty is a plain price.</summary>
    private const double Debt = 1000;

    /// <summary>What the price has been on the whole, as a multiple of the first penalty.</summary>
    private double settled = parameters.FirstPrice;
    private bool isOver;

    /// <summary>One price serves for one limit, which must bind. It would also scale a penalty on load, and unsettle a replan.</summary>
    public static bool Suits(SearchSpace space, FleetLimit[] limits, Solution start) =>
        limits is [var limit] && limit.Weights.Min() < 0 && limit.Slack(start.Used) < limit.Weights.Max()
        && !space.LoadMeasure.AllowsExcessLoad && space.Stability is null;

    /// <summary>Sets the price for a round, or hands the ratio back to the penalty for good once the run is cool.</summary>
    /// <returns>Whether the round is priced. Its subproblems then never count as feasible.</returns>
    public bool Apply(Solution current, Subproblem[] subproblems, double temperature)
    {
        if (isOver)
        {
            return false;
        }

        var excess = -ratio.Slack(current.Used) / Math.Max(1, current.Tours.Count);
        var rise = Math.Clamp(parameters.Gain * excess, -parameters.MostRise, parameters.MostRise);
        settled *= Math.Exp(parameters.LastingShare * rise);
        isOver = temperature < parameters.LeastTemperature;
        Array.ForEach(penalties, manager => manager.Scale(settled * (isOver ? parameters.PenaltyPerPrice : Math.Exp(rise))));
        foreach (var subproblem in isOver ? [] : subproblems)
        {
            subproblem.FleetSlack[0] = -Debt;
        }

        return !isOver;
    }
}
