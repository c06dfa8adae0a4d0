namespace Vcvrp.Solver.Model;

/// <summary>
/// The rules that a request may use. Each exact engine and bound lists those under which its reasoning holds, and is not run on a
/// problem with any other. So a new member switches every proof off until it is added to the lists.
/// </summary>
[Flags]
internal enum Rules
{
    None = 0,

    /// <summary>A vehicle's limits on weight and on the number of units.</summary>
    Capacity = 1 << 0,

    /// <summary>Lanes, with their limits on length, width, height and weight.</summary>
    Decks = 1 << 1,

    /// <summary>Windows, opening hours and due times.</summary>
    TimeWindows = 1 << 2,

    /// <summary>A vehicle's limits on stops and distance.</summary>
    RouteLimits = 1 << 3,

    /// <summary>Availabilities and ratios.</summary>
    FleetLimits = 1 << 4,

    /// <summary>A place takes only some vehicle types.</summary>
    SiteDependencies = 1 << 5,

    VisitLimits = 1 << 6,

    UnsplittableLines = 1 << 7,

    Priorities = 1 << 8,

    /// <summary>Places for one unit each, with what blocks and covers them and the limits over them.</summary>
    Positions = 1 << 9,

    /// <summary>A deck is reached over another.</summary>
    DeckAccess = 1 << 10,

    /// <summary>Units may be moved at a stop, which costs money or time.</summary>
    Reloads = 1 << 11,

    LoadFactors = 1 << 12,

    /// <summary>Breaks and daily rests.</summary>
    DriverHours = 1 << 13,

    /// <summary>How long a trip may take, and by when it must end.</summary>
    DurationLimits = 1 << 14,

    /// <summary>Loading takes time, or unloading takes longer for more units.</summary>
    HandlingTimes = 1 << 15,

    /// <summary>Units are not ready to load at once.</summary>
    ReleaseTimes = 1 << 16,

    /// <summary>Hours and lateness have a price.</summary>
    TimeCosts = 1 << 17,

    /// <summary>Units may wait for a later wave, at a cost.</summary>
    Holding = 1 << 18,

    /// <summary>There is more than one place to load.</summary>
    Depots = 1 << 19,

    /// <summary>Named trucks make one trip after another.</summary>
    Trucks = 1 << 20,

    /// <summary>Those under which a trip is judged with its vehicle's other trips, and from its own depot.</summary>
    Duties = Depots | Trucks,

    /// <summary>The rules of time that only forbid trips, beyond windows.</summary>
    WorkingTimes = DriverHours | DurationLimits | HandlingTimes | ReleaseTimes,

    /// <summary>Those under which a route is judged by its whole schedule.</summary>
    Scheduled = WorkingTimes | TimeCosts,
}
