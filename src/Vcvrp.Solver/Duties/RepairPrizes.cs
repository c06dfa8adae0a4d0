using System.Runtime.InteropServices;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Annealing;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// Lets a search leave a delivery behind at the loss of a prize, so that it can trade one for another until all find room. Where legs
/// are missing, a trip may use one too: at first for less than a prize, and by the end for more. Elsewhere a delivery's prize rises
/// for as long as it waits.
/// </summary>
internal sealed class RepairPrizes
{
    private readonly DutyParameters parameters;
    private readonly WorkingDuties current;
    private readonly double prize;
    private readonly double force;
    private readonly double[] most;

    public RepairPrizes(SearchSpace space, DutyParameters parameters, WorkingDuties current, double prizeOfDelivery, bool isForceful)
    {
        force = isForceful ? parameters.RepairForce : 1;
        (this.parameters, this.current) = (parameters, current);
        int Units(Delivery delivery) => space.Problem.Demands[delivery.First..delivery.End].Sum(demand => demand.Quantity);

        // Nothing that may be held is to be worth another's room, or a missing leg.
        prize = prizeOfDelivery + 2 * space.Deliveries.Max(delivery => Units(delivery) * delivery.HoldCost ?? 0);
        OfUnit = Array.ConvertAll(space.Deliveries, delivery => delivery.HoldCost is null ? prize / Units(delivery) : 0);
        most = Array.ConvertAll(OfUnit, first => first * parameters.MostAbsenceFactor * force);
        current.Penalties.AllowsMissingLegs = space.Problem.Legs.MissingShare > 0;
    }

    /// <summary>By delivery; 0 for one that may be held.</summary>
    public double[] OfUnit { get; }

    /// <returns>The least temperature at which prizes are traded.</returns>
    public double BeginRound(double progress)
    {
        var rising = new CoolingSchedule(prize, parameters.FirstMissingLegPenalty, parameters.LastMissingLegPenalty);
        current.Penalties.PerMissingLeg = rising.Scale * rising.At(progress);
        return parameters.RepairTemperature * force * prize * (1 - progress);
    }

    public void NoteAbsences()
    {
        foreach (var delivery in current.Penalties.AllowsMissingLegs ? [] : CollectionsMarshal.AsSpan(current.Unassigned.Shortfall))
        {
            OfUnit[delivery] = Math.Min(most[delivery], OfUnit[delivery] * (1 + parameters.AbsenceGrowth * force));
        }
    }
}
