using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.State;

/// <summary>How a search treats a route under a vehicle type: what it forbids, and what it charges for the rest.</summary>
internal interface IRouteConstraints
{
    /// <summary>Whether the route may stay as it is.</summary>
    bool AreKeptBy(Route route);

    /// <summary>Whether a type could take it over.</summary>
    bool Allow(Route route, VehicleType type);

    /// <summary>Without the penalties of fleet limits, or any credit for stability.</summary>
    double PenalisedCost(Route route, VehicleType type);
}
