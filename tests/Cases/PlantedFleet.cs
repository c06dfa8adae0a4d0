namespace Vcvrp.Cases;

/// <summary>Where a planted request loads, with what, and what may wait, beside its <see cref="PlantedRules"/>.</summary>
[Flags]
internal enum PlantedFleet
{
    None = 0,

    /// <summary>Three depots. Most lines stand at the one where their trip loads, and the others may come from any.</summary>
    Depots = 1 << 0,

    /// <summary>
    /// Trucks that make up to three trips, with just the trips, the time and the driving that those take. The type that only a ratio
    /// limits is hired.
    /// </summary>
    Trucks = 1 << 1,

    /// <summary>Some of the plan's lines may be held, and more that are dear to hold compete for the room.</summary>
    Holding = 1 << 2,

    All = (1 << 3) - 1,
}
