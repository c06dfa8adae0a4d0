using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

/// <summary>The figures of some tours, without what is held.</summary>
internal readonly record struct DutyTotals(int Vehicles, long Distance, double Cost, double OwedCost)
{
    public static DutyTotals Of(Problem problem, IEnumerable<Tour> tours)
    {
        var (evaluator, totals, duty) = (new DutyEvaluator(problem), default(DutyTotals), default(Duty));
        foreach (var (vehicle, own) in ByVehicle(problem, tours))
        {
            evaluator.Evaluate((duty ??= new Duty(problem, vehicle)).Become(vehicle, own));
            totals = new DutyTotals(
                totals.Vehicles + (duty.AddsVehicle ? 1 : 0),
                totals.Distance + (duty.Count > 0 ? duty.Distance : 0),
                totals.Cost + duty.Cost,
                totals.OwedCost + (duty.Count > 0 ? 0 : duty.Cost));
        }

        return totals;
    }

    /// <summary>Every truck with its tours, if it has any, and then each hired vehicle with its one.</summary>
    public static IEnumerable<(Vehicle Vehicle, Tour[] Tours)> ByVehicle(Problem problem, IEnumerable<Tour> tours)
    {
        var byTruck = tours.ToLookup(tour => tour.Vehicle is { Truck: not null } truck ? truck.Index : -1);
        return problem.Fleet.Trucks.Select(truck => (truck, byTruck[truck.Index].ToArray()))
            .Concat(byTruck[-1].Select(tour => (tour.Vehicle!, new[] { tour })));
    }
}
