namespace Vcvrp.Solver.Evaluation;

/// <summary>The price of each kind of <see cref="RouteViolations"/>.</summary>
internal readonly record struct RoutePenalties(double PerMillisecondLate, double PerMissingLeg, double PerExcessMetre, double PerExcessStop)
{
    public RoutePenalties Times(double factor) =>
        new(PerMillisecondLate * factor, PerMissingLeg * factor, PerExcessMetre * factor, PerExcessStop * factor);
}
