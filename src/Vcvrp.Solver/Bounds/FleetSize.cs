using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

internal static class FleetSize
{
    /// <summary>No plan uses more vehicles of each type: by its availability, by the ratios, and by what there is to carry.</summary>
    public static long[] Most(Problem problem)
    {
        long PartsFor(VehicleType type) => problem.Demands.Where(demand => demand.Allows(type)).Sum(demand => (long)demand.Parts);
        var most = Array.ConvertAll(problem.VehicleTypes, type => Math.Min(type.Available, PartsFor(type)));

        // One ratio's cap may lower another's, so each gets a turn after all the others.
        for (var pass = 0; pass < problem.FleetLimits.Length; pass++)
        {
            foreach (var (weights, bound) in problem.FleetLimits)
            {
                var room = Math.Max(0, bound - weights.Select((weight, type) => Math.Min(0, weight) * most[type]).Sum());
                for (var type = 0; type < most.Length; type++)
                {
                    most[type] = weights[type] > 0 ? (long)Math.Min(most[type], room / weights[type] + 1e-6) : most[type];
                }
            }
        }

        return most;
    }
}
