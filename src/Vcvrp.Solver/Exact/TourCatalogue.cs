using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact;

/// <summary>Every load of a tiny problem, on every vehicle type that takes it, by its shortest lawful route.</summary>
internal sealed class TourCatalogue(Problem problem)
{
    private readonly Itineraries itineraries = new(problem, keepsAll: problem.IsTimed);
    private readonly LanePacker packer = new(problem.Items);
    private readonly List<Tour> tours = [];

    /// <summary>Null if a load could be neither packed nor refuted in time.</summary>
    public List<Tour>? List(Deadline deadline) => Extend([], 0, deadline) ? tours : null;

    private bool Extend(Parcel[] load, int firstDemand, Deadline deadline)
    {
        for (var demand = firstDemand; demand < problem.Demands.Length; demand++)
        {
            var terms = problem.Demands[demand];
            for (var quantity = terms.Splittable ? 1 : terms.Quantity; quantity <= terms.Quantity; quantity++)
            {
                Parcel[] larger = [.. load, new Parcel(demand, quantity)];
                var cargo = problem.CargoOf(larger);
                var carriers = Array.FindAll(problem.Vehicles, vehicle =>
                    vehicle.Hold.Covers(cargo)
                        && Array.TrueForAll(larger, parcel => (problem.Demands[parcel.Demand].Vehicles & vehicle.Bit) != 0));
                if (carriers.Length > 0 && (deadline.HasPassed
                    || !Array.TrueForAll(carriers, vehicle => Settle(vehicle, larger)) || !Extend(larger, demand + 1, deadline)))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool Settle(Vehicle vehicle, Parcel[] load)
    {
        var set = load.Aggregate(0, (places, parcel) => places | itineraries.Bit(problem.Demands[parcel.Demand].Place));
        var way = itineraries.Ways(vehicle, set)
            .Where(way => Array.TrueForAll(load, parcel => way.IsInTimeFor(problem.Demands[parcel.Demand]))).MinBy(way => way.Distance);
        if (way is null)
        {
            return true;
        }

        int[] Units() => [.. load.SelectMany(parcel => Enumerable.Repeat(problem.Demands[parcel.Demand].Item, parcel.Quantity))];
        if (vehicle.Hold.HasDecks && !packer.TryPack(vehicle.Hold, Units(), [], LanePacker.FullEffort / 100))
        {
            return packer.Exhausted;
        }

        tours.Add(new Tour(vehicle, way.Stops, load));
        return true;
    }
}
