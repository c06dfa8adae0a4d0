using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

/// <summary>One trip of a <see cref="Duty"/> while it is edited: its depot, its stops and its load.</summary>
internal sealed class DutyTrip(Problem problem)
{
    private readonly Demand[] demands = problem.Demands;
    private int[] stops = new int[8];
    private Parcel[] parcels = new Parcel[8];
    private int parcelCount;
    private Cargo cargo;

    public int Depot { get; set; }

    public int Count { get; private set; }

    /// <summary>The tour that it is, if that is fixed. Nothing may then edit it, or move it to another vehicle.</summary>
    public Tour? Locked { get; private set; }

    /// <summary>Until the load is packed, the most that it may have.</summary>
    public int Reloads { get; set; }

    /// <summary>Whether the load is known to fit the duty's vehicle with <see cref="Reloads"/>.</summary>
    public bool IsPacked { get; set; }

    /// <summary>Whether the current iteration has taken a string off it.</summary>
    public bool IsRuined { get; set; }

    /// <summary>Where the run to its depot is among its duty's legs. Those to its stops follow.</summary>
    public int FirstLeg { get; set; }

    /// <summary>What the parcels ask of the trip, as of the last <see cref="Summarise"/>.</summary>
    public LoadTerms Terms { get; private set; }

    public ref readonly Cargo Cargo => ref cargo;

    public ReadOnlySpan<int> Stops => stops.AsSpan(0, Count);

    public ReadOnlySpan<Parcel> Parcels => parcels.AsSpan(0, parcelCount);

    public CargoByStop CargoByStop => new(cargo, Stops, Parcels);

    public void Summarise()
    {
        var terms = LoadTerms.None;
        foreach (var parcel in Parcels)
        {
            terms = terms.With(demands[parcel.Demand]);
        }

        Terms = terms;
    }

    /// <summary>The units for a place, and the first of their due times.</summary>
    public (int Units, long Due) UnloadingAt(int place)
    {
        var (units, due) = (0, Measures.Unlimited);
        foreach (var parcel in Parcels)
        {
            if (demands[parcel.Demand] is var demand && demand.Place == place)
            {
                (units, due) = (units + parcel.Quantity, Math.Min(due, demand.Due));
            }
        }

        return (units, due);
    }

    public void InsertStop(int after, int place)
    {
        Reserve(ref stops, Count + 1);
        stops.AsSpan(after, Count++ - after).CopyTo(stops.AsSpan(after + 1));
        (stops[after], IsPacked) = (place, false);
    }

    public void Load(Parcel parcel)
    {
        (cargo, IsPacked) = (cargo + problem.ItemOf(parcel.Demand).Cargo * parcel.Quantity, false);
        foreach (ref var aboard in parcels.AsSpan(0, parcelCount))
        {
            if (aboard.Demand == parcel.Demand)
            {
                aboard = new Parcel(parcel.Demand, aboard.Quantity + parcel.Quantity);
                return;
            }
        }

        Reserve(ref parcels, parcelCount + 1);
        parcels[parcelCount++] = new Parcel(parcel.Demand, parcel.Quantity);
    }

    /// <summary>Takes a run of stops off, and adds their parcels to a list.</summary>
    public void RemoveStops(int first, int length, List<Parcel> unloaded)
    {
        var removed = stops.AsSpan(first, length);
        for (var index = parcelCount - 1; index >= 0 && length > 0; index--)
        {
            if (removed.Contains(demands[parcels[index].Demand].Place))
            {
                unloaded.Add(Unload(index, int.MaxValue));
            }
        }

        stops.AsSpan(first + length, Count - first - length).CopyTo(stops.AsSpan(first));
        Count -= length;
    }

    /// <summary>Takes the least part off a parcel, and its stop too if nothing else is for there.</summary>
    public Parcel RemoveUnit(int index)
    {
        var demand = demands[parcels[index].Demand];
        var removed = Unload(index, demand.SmallestPart);
        if (UnloadingAt(demand.Place).Units == 0)
        {
            var stop = Stops.IndexOf(demand.Place);
            stops.AsSpan(stop + 1, --Count - stop).CopyTo(stops.AsSpan(stop));
        }

        return removed;
    }

    /// <summary>Adds another trip's stops from one on, with their parcels. A place that this one serves already keeps its turn.</summary>
    public void Append(DutyTrip other, int first)
    {
        var tail = other.Stops[first..];
        foreach (var place in tail)
        {
            if (!Stops.Contains(place))
            {
                InsertStop(Count, place);
            }
        }

        foreach (var parcel in other.Parcels)
        {
            if (tail.Contains(demands[parcel.Demand].Place))
            {
                Load(parcel);
            }
        }
    }

    public void Clear(int depot) =>
        (Depot, Count, parcelCount, cargo, Reloads, IsPacked, IsRuined, Locked) = (depot, 0, 0, default, 0, false, false, null);

    public void Become(Tour tour)
    {
        Clear(tour.Depot);
        Array.ForEach(tour.Stops, place => InsertStop(Count, place));
        Array.ForEach(tour.Parcels, Load);
        Summarise();
        (Reloads, IsPacked, Locked) = (tour.Reloads, true, tour.Fixed is null ? null : tour);
    }

    public void CopyFrom(DutyTrip other)
    {
        Reserve(ref stops, other.Count);
        Reserve(ref parcels, other.parcelCount);
        other.Stops.CopyTo(stops);
        other.Parcels.CopyTo(parcels);
        (Depot, Count, parcelCount, cargo, Terms) = (other.Depot, other.Count, other.parcelCount, other.cargo, other.Terms);
        (Reloads, IsPacked, IsRuined, Locked) = (other.Reloads, other.IsPacked, other.IsRuined, other.Locked);
    }

    public Tour ToTour(Vehicle vehicle) =>
        Locked ?? new(vehicle.Type, [.. Stops], [.. Parcels]) { Reloads = Reloads, Depot = Depot, Vehicle = vehicle };

    private static void Reserve<T>(ref T[] entries, int count)
    {
        if (entries.Length < count)
        {
            Array.Resize(ref entries, 2 * count);
        }
    }

    private Parcel Unload(int index, int most)
    {
        var (demand, aboard, _) = parcels[index];
        var quantity = Math.Min(most, aboard);
        (cargo, IsPacked) = (cargo - problem.ItemOf(demand).Cargo * quantity, false);
        parcels[index] = quantity < aboard ? new Parcel(demand, aboard - quantity) : parcels[--parcelCount];
        return new Parcel(demand, quantity);
    }
}
