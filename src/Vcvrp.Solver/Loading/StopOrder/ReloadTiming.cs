using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading.StopOrder;

/// <summary>Says whether a route has the time for some reloads.</summary>
internal sealed class ReloadTiming
{
    private readonly RouteEvaluator evaluator;
    private readonly VehicleType type;
    private readonly int[] stops;
    private readonly Parcel[] parcels;
    private readonly Cargo total;
    private readonly long timeWarp;

    public ReloadTiming(Problem problem, VehicleType type, in CargoByStop cargo)
    {
        (evaluator, this.type, parcels) = (problem.Evaluator, type, [.. cargo.Aboard, .. cargo.Added]);
        (stops, total) = (cargo.AllStops(problem.Demands), cargo.Total);
        timeWarp = TimeWarp([]);
    }

    /// <summary>A duty leaves time for its reloads at whichever stop they fall.</summary>
    public static bool Matters(Problem problem, VehicleType type) => type.ReloadTime > 0 && problem is { IsTimed: true, HasDuties: false };

    /// <summary>A route that is late without them may be no later.</summary>
    public bool Allows(ReadOnlySpan<int> reloads) => TimeWarp(reloads) <= timeWarp;

    private long TimeWarp(ReadOnlySpan<int> reloads) =>
        evaluator.Evaluate(type, new CargoByStop(total, stops, parcels), reloads).Violations.TimeWarp;
}
