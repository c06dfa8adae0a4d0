using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Bounds;

/// <summary>Every place must be reached by some leg. This is the better bound where few vehicles make many stops.</summary>
internal static class ArrivalBound
{
    public static double Cost(Problem problem, Obligation obligation, int vehicles)
    {
        long metres = 0;
        if (problem.Legs is { HasTable: true, IsComplete: true } legs)
        {
            foreach (var place in obligation.Whole.Select(demands => demands[0].Place))
            {
                var (into, shortest) = (0, int.MaxValue);
                foreach (var distance in legs.To(place))
                {
                    shortest = into++ == place ? shortest : Math.Min(shortest, distance);
                }

                metres += shortest;
            }
        }

        return vehicles * problem.Vehicles.Min(vehicle => vehicle.FixedCost)
            + metres * problem.Vehicles.Min(vehicle => vehicle.CostPerMetre)
            + Math.Max(vehicles, obligation.Whole.Length) * problem.Vehicles.Min(vehicle => vehicle.CostPerStop);
    }
}
