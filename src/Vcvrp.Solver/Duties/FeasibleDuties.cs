using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

/// <summary>Makes a solution of the tours of an earlier plan, which may no longer go together.</summary>
internal static class FeasibleDuties
{
    /// <summary>Dropping a tour may break a ratio, and mending that may break a duty, so the two take turns.</summary>
    public static Solution Of(Problem problem, List<Tour> tours)
    {
        var evaluator = new DutyEvaluator(problem);
        while (true)
        {
            tours = [.. DutyTotals.ByVehicle(problem, tours).SelectMany(duty => Feasible(duty.Vehicle, duty.Tours))];
            var count = tours.Count;
            if (problem.WithinFleet(tours) is var solution && solution.Tours.Count == count)
            {
                return solution;
            }
        }

        IEnumerable<Tour> Feasible(Vehicle vehicle, Tour[] own)
        {
            var duty = new Duty(problem, vehicle);
            if (!evaluator.Evaluate(duty.Become(vehicle, own)) && duty.Fault == DutyFault.Time)
            {
                new DutyItinerary(problem).Inherit(duty);
            }

            Tour[] Extended(Tour[] kept, Tour tour) => evaluator.Evaluate(duty.Become(vehicle, [.. kept, tour])) ? [.. kept, tour] : kept;
            return evaluator.Evaluate(duty) ? own : own.Aggregate(Array.Empty<Tour>(), Extended);
        }
    }
}
