using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

/// <summary>What <see cref="RouteBound"/> has found.</summary>
/// <param name="Bound">No plan that delivers all costs less.</param>
/// <param name="UnitPrices">Of a unit of each demand.</param>
/// <param name="FleetPrices">Of each fleet limit.</param>
/// <param name="Routes">Those that its solution drives, and how often. They have been held to no rule, so a load may not fit.</param>
internal sealed record RouteRelaxation(double Bound, double[] UnitPrices, double[] FleetPrices, (Tour Tour, double Trips)[] Routes);
