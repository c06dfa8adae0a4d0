namespace Vcvrp.Solver.Duties;

/// <summary>The first rule that a duty is found to break.</summary>
internal enum DutyFault
{
    None,

    /// <summary>A load is at another depot, does not fit, has too many stops, or may not go on the vehicle's type.</summary>
    Load,

    Trips,

    MissingLeg,

    Range,

    DrivingLeft,

    /// <summary>Windows, due times, the vehicle's availability or the driver's hours.</summary>
    Time,
}
