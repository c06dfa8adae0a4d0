using Vcvrp.Solver.Model;

namespace Vcvrp.Solver;

/// <summary>Chooses the <see cref="SolverParameters"/> that suit a kind of problem.</summary>
internal static class Tuning
{
    public static SolverParameters For(VehicleType[] types, Place[] places, Rules rules)
    {
        var parameters = CarrierTuning.For(types);
        var isDecidedBySums = Array.TrueForAll(types, type => type.Hold.IsDecidedBySums);
        if (Array.Exists(places, place => place.Windows.Length > 0))
        {
            parameters = isDecidedBySums ? parameters.ForWindows().ForWindowsOnLongRoutes() : parameters.ForWindows();
        }

        if (rules.HasFlag(Rules.SiteDependencies))
        {
            var costAlike = types.DistinctBy(type => (type.FixedCost, type.CostPerMetre, type.CostPerStop, type.Returns)).Count() == 1;
            parameters = isDecidedBySums && costAlike ? parameters.ForSiteDependencies().ForEqualCosts() : parameters.ForSiteDependencies();
        }

        return parameters;
    }

    /// <summary>Where capacity is the only rule, an iteration hardly slows down with more routes, so a run is seldom cut up.</summary>
    public static SolverParameters ForCapacitated(this SolverParameters parameters) =>
        parameters.WithoutRecombination() with { RoutesPerSubproblem = 250 };

    /// <summary>Where iterations are very quick, or sums let them split loads freely, they gain more than recombining routes.</summary>
    public static SolverParameters WithoutRecombination(this SolverParameters parameters) =>
        parameters with { Recombination = parameters.Recombination with { IsOn = false } };

    /// <summary>Routes that pass each other at the same hour can trade their tails, and a far route is seldom on time.</summary>
    private static SolverParameters ForWindows(this SolverParameters parameters) => parameters with
    {
        TimeOrderChance = 0.35,
        SwapTailsChance = 0.3,
        AllRoutesChance = 0.02,
    };

    /// <summary>
    /// Where sums decide a load, routes are long. Windows make them cross, so a change must reach more of them, and a small subproblem
    /// holds too few. Time ends a route as often as load does, so the penalty on load can fall far, and must be quick to rise.
    /// </summary>
    private static SolverParameters ForWindowsOnLongRoutes(this SolverParameters parameters) => parameters with
    {
        AverageRemoved = 14,
        GranularNeighbours = 30,
        FirstTemperature = 4,
        LastTemperature = 0.045,
        IntensifyShare = 0,
        PenaltyStep = 0.02,
        OverloadedShareWhileHot = 0.2,
    };

    /// <summary>The nearest routes may all be barred, and a subproblem has few routes of each type.</summary>
    private static SolverParameters ForSiteDependencies(this SolverParameters parameters) => parameters with
    {
        AllRoutesChance = 0.4,
        IntensifyShare = 0,
    };

    /// <summary>Where types differ in what they hold and where they may go, but not in cost, a change of type seldom gains.</summary>
    private static SolverParameters ForEqualCosts(this SolverParameters parameters) => parameters with
    {
        RandomTypeChance = 0.01,
        LargerVehicleChance = 0.1,
        PreferredTypeChance = 1,
        TypeChangeAllowance = 0,
        OverloadedShareWhileHot = 0.05,
    };
}
