using Vcvrp.Contracts;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Model;

/// <summary>A named truck as its dispatched trips leave it, or any vehicle of one type that is hired at one depot.</summary>
internal sealed record Vehicle
{
    /// <summary>The trucks come first, in the site's order.</summary>
    public int Index { get; init; }

    /// <summary>Null if it is hired.</summary>
    public Truck? Truck { get; init; }

    public required VehicleType Type { get; init; }

    public required int Start { get; init; }

    /// <summary><see cref="Place.None"/> if it stays at its last stop.</summary>
    public required int End { get; init; }

    /// <summary>Its type's, within its own availability.</summary>
    public required TimeRules Time { get; init; }

    public DriverState Driver { get; init; }

    /// <summary>How many more it may make.</summary>
    public required int MaxTrips { get; init; }

    public long DrivingLeft { get; init; } = Measures.Unlimited;

    /// <summary>It has a dispatched trip, and so counts as a vehicle already.</summary>
    public bool IsUnderWay { get; init; }

    /// <summary>Its dispatched trips stop short of its end, so it must drive there even if it gets no other.</summary>
    public bool OwesRunToEnd => IsUnderWay && End != Place.None && End != Start;
}
