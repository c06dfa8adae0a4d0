using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Explaining;

/// <summary>A dispatched trip never changes, so a truck that loses the trips after it has a run to its end that no trip shows.</summary>
internal static class OwedRuns
{
    public static IEnumerable<string> Warnings(Problem problem, Solution solution)
    {
        var working = solution.Tours.Select(tour => tour.Vehicle?.Index).ToHashSet();
        return problem.Fleet.Trucks.Where(truck => truck.OwesRunToEnd && !working.Contains(truck.Index)).Select(truck =>
        {
            var (here, end) = (problem.Places[truck.Start].Id, problem.Places[truck.End].Id);
            var run = problem.Legs.Distance(truck.Start, truck.End) is < Legs.NoWay and var metres
                ? $"The run of {Wording.Kilometres(metres)} from there to '{end}' is on no trip and not in the cost. Tell the driver."
                : $"There is no way from there to '{end}'. Add the leg, or change the truck's end.";
            return $"Truck '{truck.Truck!.Id}' has no trip after its dispatched one, which ends at '{here}'. {run}";
        });
    }
}
