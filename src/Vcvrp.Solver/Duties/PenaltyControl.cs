using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// Lets a search pass through late and overloaded duties, where sums and segments measure both. Each price rises while more duties
/// break its limit than should, and falls otherwise. Many may while it is hot, and almost none when it is cold.
/// </summary>
internal sealed class PenaltyControl
{
    private readonly DutyParameters parameters;
    private readonly WorkingDuties current;
    private readonly bool mayRelax;
    private readonly bool hasPrizes;
    private readonly double firstPerMillisecond;
    private readonly double firstPerExcessLoad;
    private long late;
    private long overloaded;
    private int iterations;

    /// <param name="space">What is searched.</param>
    /// <param name="parameters">How to adapt.</param>
    /// <param name="current">Whose penalties to set.</param>
    /// <param name="prize">That of a delivery, in a repair.</param>
    /// <param name="mayRelax">Otherwise it only prices the legs that a ruin leaves missing.</param>
    public PenaltyControl(SearchSpace space, DutyParameters parameters, WorkingDuties current, double? prize, bool mayRelax)
    {
        (this.parameters, this.current, hasPrizes) = (parameters, current, prize is not null);
        this.mayRelax = mayRelax && Array.TrueForAll(space.Problem.VehicleTypes, current.Evaluator.AreFiltersExact);
        var duties = Enumerable.Range(0, current.Slots).Select(slot => current[slot]).ToList();
        var cost = parameters.FirstPenalty * Math.Max(space.TripCost, prize * space.Deliveries.Length ?? duties.Sum(duty => duty.Cost));
        current.Penalties.PerMissingLeg = 100 * space.TripCost;
        current.Penalties.PerMillisecond = firstPerMillisecond = cost / Math.Max(1, duties.Sum(duty => duty.Driving));
        current.Penalties.PerExcessLoad = firstPerExcessLoad = cost / Math.Max(1, space.LoadMeasure.Size(space.Problem.Ordered));
    }

    /// <summary>Call before each iteration. Units that wait with no prize would all be forced aboard, so then nothing is relaxed.</summary>
    /// <param name="heat">From 1 at the start of a run to 0 at its end.</param>
    public void Adapt(double heat)
    {
        var penalties = current.Penalties;
        penalties.IsRelaxed = mayRelax && (hasPrizes || current.Unassigned.Shortfall.Count == 0);
        (late, overloaded) = (late + current.Late, overloaded + current.Overloaded);
        if (penalties.IsRelaxed && ++iterations == parameters.PenaltyInterval)
        {
            var whileHot = current.Vehicles * Math.Max(0, heat - parameters.ColdShare);
            penalties.PerMillisecond = Adapted(penalties.PerMillisecond, firstPerMillisecond, late, parameters.LateShare * whileHot);
            penalties.PerExcessLoad =
                Adapted(penalties.PerExcessLoad, firstPerExcessLoad, overloaded, parameters.OverloadedShare * whileHot);
            (late, overloaded, iterations) = (0, 0, 0);
        }
    }

    private double Adapted(double price, double first, long broken, double allowedWhileHot)
    {
        var excess = Math.Min(1, ((double)broken / iterations - parameters.InfeasibleShare - allowedWhileHot) / (1 + allowedWhileHot));
        return Math.Clamp(price * (1 + parameters.PenaltyStep * excess), first * 1e-3, first * 1e6);
    }
}
