using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties;

/// <summary>
/// The trips that one vehicle makes, in order, while they are edited. <see cref="DutyEvaluator"/> brings its legs and figures up to
/// date. Its arrays only ever grow, so editing allocates nothing.
/// </summary>
internal sealed class Duty(Problem problem, Vehicle vehicle)
{
    private DutyTrip[] trips = [];
    private DutyLeg[] legs = new DutyLeg[16];
    private int legCount;

    public Vehicle Vehicle { get; private set; } = vehicle;

    public int Count { get; private set; }

    public int Stops { get; set; }

    /// <summary>Over the legs that exist.</summary>
    public long Distance { get; set; }

    public long Driving { get; set; }

    /// <summary>With no trips, that of any run that the vehicle owes. It lacks time if the duty has a fault.</summary>
    public double Cost { get; set; }

    /// <summary>Milliseconds of time warp, and beyond the limits on duration and driving. Only a relaxed search allows any.</summary>
    public long Overtime { get; set; }

    /// <summary>By the load measure, over its trips. Likewise.</summary>
    public double ExcessLoad { get; set; }

    public int MissingLegs { get; set; }

    public DutyFault Fault { get; set; }

    public bool IsFeasible => Fault == DutyFault.None;

    /// <summary>Whether it adds a vehicle to the plan.</summary>
    public bool AddsVehicle => Count > 0 && !Vehicle.IsUnderWay;

    public ReadOnlySpan<DutyTrip> Trips => trips.AsSpan(0, Count);

    /// <summary>For each trip the run to its depot and a leg to each stop, and then the run to the vehicle's end.</summary>
    public Span<DutyLeg> Legs => legs.AsSpan(0, legCount);

    /// <summary>The leg that a new trip would replace, after so many others.</summary>
    public ref DutyLeg RunBefore(int trip) => ref legs[trip < Count ? trips[trip].FirstLeg : legCount - 1];

    /// <summary>A trip's share of <see cref="Legs"/>: the last also has the run to the end.</summary>
    public ReadOnlySpan<DutyLeg> LegsOf(int trip) => legs.AsSpan(trips[trip].FirstLeg, trips[trip].Count + (trip == Count - 1 ? 2 : 1));

    public bool HasLockedTripAfter(int trip)
    {
        while (++trip < Count && trips[trip].Locked is null)
        {
        }

        return trip < Count;
    }

    public Span<DutyLeg> ResizeLegs(int count)
    {
        legs = legs.Length < count ? new DutyLeg[2 * count] : legs;
        legCount = count;
        return Legs;
    }

    /// <returns>The new trip, which is empty.</returns>
    public DutyTrip InsertTrip(int after, int depot)
    {
        if (Count == trips.Length)
        {
            trips = [.. trips, new DutyTrip(problem)];
        }

        var spare = trips[Count];
        for (var trip = Count++; trip > after; trip--)
        {
            trips[trip] = trips[trip - 1];
        }

        (trips[after] = spare).Clear(depot);
        return spare;
    }

    /// <summary>Adds a copy of a trip of some vehicle. A hired vehicle loads it where it starts.</summary>
    public DutyTrip InsertTrip(int after, DutyTrip trip, VehicleType packedFor)
    {
        var copy = InsertTrip(after, trip.Depot);
        copy.CopyFrom(trip);
        copy.IsPacked &= packedFor == Vehicle.Type;
        copy.Depot = Vehicle.Truck is null ? Vehicle.Start : copy.Depot;
        return copy;
    }

    public void RemoveTrip(int index)
    {
        var spare = trips[index];
        for (Count--; index < Count; index++)
        {
            trips[index] = trips[index + 1];
        }

        trips[Count] = spare;
    }

    public void RemoveEmptyTrips()
    {
        for (var trip = Count - 1; trip >= 0; trip--)
        {
            if (trips[trip].Count == 0)
            {
                RemoveTrip(trip);
            }
        }
    }

    public void KeepTrips(int count) => Count = count;

    /// <summary>Hires the same type at another depot.</summary>
    public void HireAt(int depot) => Vehicle = problem.Fleet.Hire(Vehicle.Type, depot)!;

    public Duty Clear(Vehicle next)
    {
        (Vehicle, Count) = (next, 0);
        return this;
    }

    public Duty Become(Vehicle next, IEnumerable<Tour> tours)
    {
        Clear(next);
        foreach (var tour in tours)
        {
            InsertTrip(Count, tour.Depot).Become(tour);
        }

        return this;
    }

    /// <summary>The trips alone: legs and figures are for the evaluator to work out after the edit.</summary>
    public Duty CopyFrom(Duty other)
    {
        Clear(other.Vehicle);
        foreach (var trip in other.Trips)
        {
            InsertTrip(Count, trip.Depot).CopyFrom(trip);
        }

        return this;
    }

    public Tour[] ToTours() => [.. trips.Take(Count).Select(trip => trip.ToTour(Vehicle))];
}
