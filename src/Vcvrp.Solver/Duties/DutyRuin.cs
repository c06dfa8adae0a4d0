using Vcvrp.Solver.Duties.Moves;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Duties;

/// <summary>The first half of an iteration: takes strings of stops, or single units, off the trips that pass near one place.</summary>
internal sealed class DutyRuin(SearchSpace space, DutyParameters parameters, WorkingDuties current, SeededRandom random)
{
    private readonly List<Parcel> unloaded = [];
    private readonly List<Cut> cuts = [];
    private readonly long[] stamps = new long[space.Deliveries.Length];
    private long iteration;

    /// <summary>The deliveries to insert again: those removed, and some that were already waiting.</summary>
    public List<int> Freed { get; } = [];

    /// <summary>Those of the ruined trips that still have a stop.</summary>
    public IReadOnlyList<Cut> Cuts => cuts;

    public void Run()
    {
        Freed.Clear();
        cuts.Clear();
        iteration++;
        var waiting = current.Unassigned.Deliveries;
        var retries = waiting.Count == 0 ? 0 : 1 + random.Below(parameters.MostUnassignedToRetry);
        Ruin(space.Problem.Legs.Nearest(ChooseSeed()), retries);
        if (waiting.Count > 0 && random.Chance(0.5))
        {
            Free(waiting[random.Below(waiting.Count)]);
        }

        foreach (var parcel in unloaded)
        {
            current.Unassigned.Add(parcel.Demand, parcel.Quantity);
            Free(space.DeliveryOf[parcel.Demand]);
        }

        unloaded.Clear();
        Tidy();
    }

    private int ChooseSeed()
    {
        var waiting = current.Unassigned.Deliveries;
        if (waiting.Count > 0 && random.Chance(parameters.UnassignedSeedChance))
        {
            return space.Deliveries[waiting[random.Below(waiting.Count)]].Place;
        }

        // A duty that breaks a rule is mended only by a ruin of its own.
        for (int seen = 0, first = random.Below(current.Slots), most = MayMend() ? current.Slots : 0; seen < most; seen++)
        {
            if (current[(first + seen) % current.Slots] is { Count: > 0 } duty && current.Penalties.Of(duty) > 0)
            {
                var stops = duty.Trips[random.Below(duty.Count)].Stops;
                return stops[random.Below(stops.Length)];
            }
        }

        return space.Deliveries[random.Below(space.Deliveries.Length)].Place;
    }

    private bool MayMend() => current.IsPenalised && random.Chance(parameters.InfeasibleSeedChance);

    private void Ruin(int[] places, int retries)
    {
        var longest = Math.Min(parameters.LongestString, (double)current.Stops / Math.Max(1, current.Trips));
        var strings = (int)(1 + random.Fraction() * Math.Min(parameters.MostStrings, 4 * parameters.AverageRemoved / (1 + longest) - 1));
        var takesUnits = space.Splits && random.Chance(parameters.UnitRemovalChance);
        foreach (var place in places)
        {
            for (var delivery = space.FirstDelivery[place]; retries > 0 && delivery < space.FirstDelivery[place + 1]; delivery++)
            {
                retries -= current.Unassigned.Holds(delivery) && Free(delivery) ? 1 : 0;
            }

            // Where many trips serve one place, some are passed over so that the ruin reaches its neighbours.
            var slots = current.Visits.SlotsAt(place);
            for (int seen = 0, first = random.Below(slots.Length); seen < slots.Length && cuts.Count < strings; seen++)
            {
                if (seen < 2 || random.Chance(2.0 / slots.Length))
                {
                    RuinTripTo(place, slots[(first + seen) % slots.Length], longest, takesUnits && (cuts.Count > 0 || random.Chance(0.5)));
                }
            }

            if (cuts.Count == strings)
            {
                return;
            }
        }
    }

    private void RuinTripTo(int place, int slot, double longest, bool takesUnits)
    {
        for (int count = current[slot].Count, seen = 0, first = random.Below(count); seen < count; seen++)
        {
            var index = (first + seen) % count;
            if (current[slot].Trips[index] is { IsRuined: false, Locked: null } known && known.Stops.IndexOf(place) is >= 0 and var stop)
            {
                var trip = current.Edit(slot).Trips[index];
                trip.IsRuined = true;
                cuts.Add(new Cut(slot, index, takesUnits ? RemoveUnits(trip) : RemoveString(trip, stop, longest)));
                EmptyDuty(slot);
                return;
            }
        }
    }

    /// <summary>A truck is saved only when its last trip goes, and a change of its depots pays only over several.</summary>
    private void EmptyDuty(int slot)
    {
        if (cuts.Count == 1 && current[slot].Stops <= parameters.MostStopsToEmptyDuty && random.Chance(parameters.EmptyDutyChance))
        {
            foreach (var trip in current[slot].Trips)
            {
                trip.RemoveStops(0, trip.Locked is null ? trip.Count : 0, unloaded);
            }
        }
    }

    /// <returns>How many stops come before the string.</returns>
    private int RemoveString(DutyTrip trip, int stop, double longest)
    {
        var length = cuts.Count == 0 && trip.Count <= 3 * parameters.LongestString && random.Chance(parameters.WholeTripChance)
            ? trip.Count
            : Math.Min(trip.Count, (int)(1 + random.Fraction() * Math.Min(trip.Count, longest + 0.5)));

        // A split string leaves some stops in its middle.
        var spared = 0;
        if (length > 1 && length < trip.Count && random.Chance(parameters.SplitStringChance))
        {
            for (spared = 1; length + spared < trip.Count && !random.Chance(parameters.SplitStringEndChance); spared++)
            {
            }
        }

        var earliest = Math.Max(0, stop - length - spared + 1);
        var first = earliest + random.Below(Math.Min(stop, trip.Count - length - spared) - earliest + 1);
        var head = spared == 0 ? length : 1 + random.Below(length - 1);
        trip.RemoveStops(first + head + spared, length - head, unloaded);
        trip.RemoveStops(first, head, unloaded);
        return first;
    }

    private int RemoveUnits(DutyTrip trip)
    {
        for (var left = 1 + random.Below(parameters.MostUnitsToRemove); left > 0 && trip.Count > 0; left--)
        {
            unloaded.Add(trip.RemoveUnit(random.Below(trip.Parcels.Length)));
        }

        return random.Below(trip.Count + 1);
    }

    /// <summary>Drops the trips that are left empty, and renumbers the cuts in the others.</summary>
    private void Tidy()
    {
        for (var index = cuts.Count - 1; index >= 0; index--)
        {
            var (cut, empty) = (cuts[index], 0);
            foreach (var earlier in current[cut.Slot].Trips[..cut.Trip])
            {
                empty += earlier.Count == 0 ? 1 : 0;
            }

            cuts[index] = cut with { Trip = cut.Trip - empty };
            if (current[cut.Slot].Trips[cut.Trip].Count == 0)
            {
                cuts.RemoveAt(index);
            }
        }

        foreach (var slot in current.Touched)
        {
            current[slot].RemoveEmptyTrips();
            current.Update(slot);
        }
    }

    private bool Free(int delivery)
    {
        var isNew = stamps[delivery] != iteration;
        stamps[delivery] = iteration;
        Freed.AddRange(isNew ? [delivery] : ReadOnlySpan<int>.Empty);
        return isNew;
    }
}
