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
    private readonly double firstPerMillisecond;
    private readonly double firstPerExcessLoad;
    private long late;
    private long overloaded;
    private int iterations;

    public PenaltyControl(SearchSpace space, DutyParameters parameters, WorkingDuties current)
    {
        (this.parameters, this.current) = (parameters, current);
        mayRelax = parameters.FirstPenalty > 0 && Array.TrueForAll(space.Problem.VehicleTypes, current.Evaluator.AreFiltersExact);
        current.Penalties.PerMissingLeg = 100 * space.TripCost;
        var duties = Enumerable.Range(0, current.Slots).Select(slot => current[slot]).ToList();
        var cost = parameters.FirstPenalty * Math.Max(space.TripCost, duties.Sum(duty => duty.Cost));
        current.Penalties.PerMillisecond = firstPerMillisecond = cost / Math.Max(1, duties.Sum(duty => duty.Driving));
        current.Penalties.PerExcessLoad = firstPerExcessLoad = cost / Math.Max(1, space.LoadMeasure.Size(space.Problem.Ordered));
    }

    /// <summary>Call before each iteration. While units wait that must go, they would all be forced aboard, so nothing is relaxed.</summary>
    /// <param name="heat">From 1 at the start of a run to 0 at its end.</param>
    public void Adapt(double heat)
    {
        var penalties = current.Penalties;
        penalties.IsRelaxed = mayRelax && !penalties.AllowsMissingLegs && current.Unassigned.Shortfall.Count == 0;
        (late, overloaded) = (late + current.Late, overloaded + current.Overloaded);
        if (penalties.IsRelaxed && ++iterations == parameters.PenaltyInterval)
        {
            var whileHot = current.Vehicles * Math.Max(0, heat - parameters.ColdShare);
            penalties.PerMillisecond = Adapted(penalties.PerMillisecond, firstPerMillisecond, late, parameters.LateShare * whileHot);
            penalties.PerExcessLoad = Adapted(penalties.PerExcessLoad, firstPerExcessLoad, overloaded, parameters.OverloadedShare * whileHot);
            (late, overloaded, iterations) = (0, 0, 0);
        }
    }

    private double Adapted(double price, double first, long broken, double allowedWhileHot)
    {
        var excess = Math.Min(1, ((double)broken / iterations - parameters.InfeasibleShare - allowedWhileHot) / (1 + allowedWhileHot));
        return Math.Clamp(price * (1 + parameters.PenaltyStep * excess), first * 1e-3, first * 1e6);
    }
}
