using Vcvrp.Solver.Duties;
using Vcvrp.Solver.Duties.Recreate;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Explaining;

/// <summary>Prices adding units to a finished plan with duties, as the search prices an insertion.</summary>
internal sealed class DutySendingCosts
{
    private readonly SearchSpace space;
    private readonly WorkingDuties plan;
    private readonly DeliveryInsertion insertions;

    public DutySendingCosts(Problem problem, Solution solution)
    {
        space = new SearchSpace(problem, stability: null);
        plan = new WorkingDuties(space, solution);
        insertions = new DeliveryInsertion(space, DutyParameters.For(problem), plan, new SeededRandom(0));
    }

    /// <summary>For a demand's smallest part, with no other unit moved.</summary>
    public WayToSend? Cheapest(int demand)
    {
        if (insertions.Cheapest(demand) is not { } insertion)
        {
            return null;
        }

        var (vehicle, places) = (insertion.Vehicle, space.Problem.Places);
        if (insertion.After == DutyInsertion.NewTrip)
        {
            var addsVehicle = vehicle.Truck is null || (plan[insertion.Slot].Count == 0 && !vehicle.IsUnderWay);
            var trip = vehicle.Truck is { } own ? $"a trip of its own by '{own.Id}'" : $"a '{vehicle.Type.Source.Id}' of its own";
            return new WayToSend(
                insertion.Score - (addsVehicle ? space.VehiclePenalty : 0), $"on {trip} from '{places[insertion.Depot].Id}'", addsVehicle);
        }

        var stops = Wording.Listed(plan[insertion.Slot].Trips[insertion.Trip].Stops.ToArray().Select(stop => $"'{places[stop].Id}'"));
        var where = insertion.After == DutyInsertion.ExistingStop ? "on" : "as one more stop on";
        var whose = vehicle.Truck is { } truck ? $"the trip of '{truck.Id}'" : $"the '{vehicle.Type.Source.Id}' trip";
        return new WayToSend(insertion.Score, $"{where} {whose} to {stops}", AddsVehicle: false);
    }
}
