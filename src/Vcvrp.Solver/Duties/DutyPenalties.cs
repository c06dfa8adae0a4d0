using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Duties;

/// <summary>The prices of being late and of overloading, while a search may do either for a time.</summary>
internal sealed class DutyPenalties
{
    /// <summary>Otherwise either makes a duty infeasible.</summary>
    public bool IsRelaxed { get; set; }

    /// <summary>Lets an insertion leave a trip out of range or with no way on, for a later one of the same iteration to mend.</summary>
    public bool AllowsDeadEnds { get; set; }

    /// <summary>Metres from which the leg out of a new stop is ruled out.</summary>
    public int NoWayOn => AllowsDeadEnds ? int.MaxValue : Legs.NoWay;

    public double PerMillisecond { get; set; }

    /// <summary>By the load measure.</summary>
    public double PerExcessLoad { get; set; }

    public double Of(long overtime, double excessLoad) => PerMillisecond * overtime + PerExcessLoad * excessLoad;

    public double Of(Duty duty) => Of(duty.Overtime, duty.ExcessLoad);

    /// <summary>What it adds if a duty gets so much overtime in place of some other.</summary>
    public double ForOvertime(long overtime, long before) =>
        IsRelaxed ? PerMillisecond * (overtime - before) : overtime == 0 ? 0 : double.PositiveInfinity;
}
