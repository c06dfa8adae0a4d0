namespace Vcvrp.Cases;

/// <summary>The rules that a planted request holds tight around its plan. The fleet is always exactly the plan's.</summary>
[Flags]
internal enum PlantedRules
{
    None = 0,

    /// <summary>Cars on full decks. Without it, freight that weighs exactly what the vehicles carry.</summary>
    Decks = 1 << 0,

    WholeLines = 1 << 1,

    /// <summary>Minutes wide, and now and then with a second one that the plan does not use.</summary>
    Windows = 1 << 2,

    DueTimes = 1 << 3,

    /// <summary>The plan's legs, and a few others.</summary>
    SparseMatrix = 1 << 4,

    /// <summary>Three vehicle types, one of them limited only by a ratio, and places that bar some.</summary>
    MixedFleet = 1 << 5,

    /// <summary>Each type has just the range and the stops that its longest trips need.</summary>
    RouteLimits = 1 << 6,

    /// <summary>Some places need two vehicles, and take no more visits than the plan makes.</summary>
    SharedStops = 1 << 7,

    Priorities = 1 << 8,

    All = (1 << 9) - 1,
}
