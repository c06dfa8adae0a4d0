namespace Vcvrp.Solver.Tests.Rules;

/// <summary>A rule that no field of a request switches off. The enumeration can overlook it, to show where it decides.</summary>
internal enum Overlooked
{
    Nothing,
    LimitsAfterStops,
    LoadingOrder,
    HoursOfEarlierTrips,
    UnpaidPauses,
}
