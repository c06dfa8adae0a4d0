using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Duties;

/// <summary>The prices of the rules that a search may break for a time.</summary>
internal sealed class DutyPenalties
{
    /// <summary>Whether a duty may be late or overloaded. Otherwise that makes it infeasible.</summary>
    public bool IsRelaxed { get; set; }

    /// <summary>Likewise, for legs that do not exist.</summary>
    public bool AllowsMissingLegs { get; set; }

    /// <summary>Where they are not allowed it is high, so that an insertion mends a trip that a ruin has broken.</summary>
    public double PerMissingLeg { get; set; }

    public double PerMillisecond { get; set; }

    /// <summary>By the load measure.</summary>
    public double PerExcessLoad { get; set; }

    public double Of(long overtime, double excessLoad) => PerMillisecond * overtime + PerExcessLoad * excessLoad;

    public double Of(Duty duty) => Of(duty.Overtime, duty.ExcessLoad) + PerMissingLeg * duty.MissingLegs;

    /// <summary>For driving a leg that a duty does not have yet.</summary>
    public double ForNewLeg(VehicleType type, int metres) =>
        metres == Legs.NoWay && !AllowsMissingLegs ? double.PositiveInfinity : ForLeg(type, metres);

    public double ForLeg(VehicleType type, int metres) => metres == Legs.NoWay ? PerMissingLeg : type.CostPerMetre * metres;

    /// <summary>The most overtime that an amount pays for.</summary>
    public long OvertimeFor(double amount) => IsRelaxed ? (long)Math.Min(amount / PerMillisecond, Measures.Unlimited) : 0;

    /// <summary>What it adds if a duty gets so much overtime in place of some other.</summary>
    public double ForOvertime(long overtime, long before) =>
        IsRelaxed ? PerMillisecond * (overtime - before) : overtime == 0 ? 0 : double.PositiveInfinity;
}
