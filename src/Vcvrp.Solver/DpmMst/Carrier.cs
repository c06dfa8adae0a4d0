using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.DpmMst;

/// <summary>A vehicle on its way down the tree: where it has been, and what stands in each lane.</summary>
internal sealed class Carrier(Problem problem, Vehicle vehicle)
{
    private readonly List<int> stops = [];
    private readonly long[] freeWeight = [.. vehicle.Hold.DeckWeights];
    private Cargo cargo;
    private long driven;
    private long leavesAt;

    public Vehicle Vehicle { get; } = vehicle;

    /// <summary>In the order loaded.</summary>
    public List<Parcel> Parcels { get; } = [];

    public int[] FreeLength { get; } = Array.ConvertAll(vehicle.Hold.Lanes, lane => lane.Length);

    private int Here => stops.Count == 0 ? Place.Depot : stops[^1];

    /// <summary>When unloading would start if this place were the next and last stop; null if it cannot be.</summary>
    public long? StartAt(int place)
    {
        long there = problem.Legs.Distance(Here, place), home = Vehicle.Returns ? problem.Legs.Distance(place, Place.Depot) : 0;
        return stops.Count >= Vehicle.MaxStops || Math.Max(there, home) == Legs.NoWay || driven + there + home > Vehicle.MaxDistance ? null
            : problem.IsTimed ? problem.Places[place].Start(leavesAt + problem.Legs.Duration(Here, place))
            : 0;
    }

    public void StopAt(int place, long start)
    {
        driven += problem.Legs.Distance(Here, place);
        leavesAt = start + problem.Places[place].Service;
        stops.Add(place);
    }

    /// <summary>How many more units fit in a lane, or in the hold if it has no lanes.</summary>
    public long Spare(Item item, int lane)
    {
        var hold = Vehicle.Hold;
        if (lane == Parcel.AnyLane)
        {
            return hold.Spare(cargo, item.Cargo);
        }

        return item.Length > FreeLength[lane] || (hold.LanesFor(item) >> lane & 1) == 0 ? 0 : Math.Min(
            Math.Min(hold.Spare(cargo, item.Cargo), FreeLength[lane] / Math.Max(1, item.Length)),
            freeWeight[hold.Lanes[lane].Deck] / Math.Max(1, item.Weight));
    }

    public void Put(Parcel parcel)
    {
        Parcels.Add(parcel);
        Count(parcel, +1);
    }

    public Parcel TakeBack()
    {
        var parcel = Parcels[^1];
        Parcels.RemoveAt(Parcels.Count - 1);
        Count(parcel, -1);
        return parcel;
    }

    public Tour ToTour() => new(Vehicle, [.. stops], [.. Parcels]);

    private void Count(Parcel parcel, int sign)
    {
        var change = problem.Items[problem.Demands[parcel.Demand].Item].Cargo * (sign * parcel.Quantity);
        cargo += change;
        if (parcel.Lane != Parcel.AnyLane)
        {
            FreeLength[parcel.Lane] -= (int)change.Length;
            freeWeight[Vehicle.Hold.Lanes[parcel.Lane].Deck] -= change.Weight;
        }
    }
}
