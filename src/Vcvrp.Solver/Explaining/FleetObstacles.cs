using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using static System.FormattableString;
using static Vcvrp.Solver.Explaining.Wording;
using VehicleType = Vcvrp.Solver.Model.VehicleType;

namespace Vcvrp.Solver.Explaining;

/// <summary>Says what keeps the plan from using one more vehicle of a type.</summary>
internal sealed class FleetObstacles(Problem problem, Solution solution)
{
    private readonly Dictionary<VehicleType, string?> obstacles = [];

    public bool IsFree(VehicleType type) => Obstacle(type) is null;

    /// <param name="load">What stays behind.</param>
    /// <param name="suitable">The types that could take it.</param>
    /// <param name="notes">Sentences on room that seems to be left, each with a space in front.</param>
    public Explanation Explain(SmallestLoad load, VehicleType[] suitable, string notes)
    {
        var what = $"'{load.Item.Source.Id}' to '{problem.Places[load.Place].Id}'";
        if (suitable.FirstOrDefault(IsFree) is { } free)
        {
            return new Explanation(
                UnassignedReason.FleetExhausted,
                $"A '{free.Source.Id}' is free and could take {what}, but planning ended before it was used. Run the search for longer.");
        }

        var each = ForEach(suitable, type => Obstacle(type)!);
        var byRatio = suitable.Any(type => solution.Used[type.Index] < type.Available);
        var remedy = byRatio ? "Loosen the ratio, add a vehicle," : "Add a vehicle,";
        var orPriority = suitable.Any(type => solution.Used[type.Index] > 0) ? " raise the line's priority," : "";
        return new Explanation(
            UnassignedReason.FleetExhausted,
            $"No vehicle is left that can take {what}: {each}.{notes} {remedy}{orPriority} or use a later wave.");
    }

    /// <summary>A clause; null if one more may be used.</summary>
    public string? Obstacle(VehicleType type) =>
        obstacles.TryGetValue(type, out var known) ? known : obstacles[type] = FindObstacle(type);

    private string? FindObstacle(VehicleType type)
    {
        var id = type.Source.Id;
        if (solution.Used[type.Index] >= type.Available)
        {
            return type.HasTrucks ? $"the trucks of type '{id}' have no trip left of their maxTrips"
                : type.Source.Available == 0
                ? $"'{id}' has 0 available" : Invariant($"'{id}' is used up ({type.Source.Available:N0} available)");
        }

        // The limits end with the ratios, in the site's order.
        int[] used = [.. solution.Used];
        used[type.Index]++;
        var ratios = problem.Site.FleetRatios ?? [];
        var (broken, _) = ratios.Zip(problem.FleetLimits.TakeLast(ratios.Count)).FirstOrDefault(ratio => !ratio.Second.Allows(used));
        return broken is null
            ? null
            : Invariant($"one more '{id}' would break the ratio of at most {broken.Max} {Names(broken.Types)} to each {Names(broken.Of)}");
    }
}
