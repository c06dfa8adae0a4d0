using System.Runtime.InteropServices;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Ruin;

/// <summary>Removes strings of stops from routes that pass near one place (Christiaens and Vanden Berghe, 2020).</summary>
internal sealed class StringRemoval(SearchSpace space, SolverParameters parameters, WorkingSolution current, SeededRandom random)
{
    private readonly int mostStrings = space.Problem.HasLayouts ? parameters.MostStringsOnDecks : parameters.MostStrings;
    private readonly long[] placeStamps = new long[space.Problem.Places.Length];
    private readonly long[] deliveryStamps = new long[space.Deliveries.Length];
    private readonly List<(int Slot, int Gap)> gaps = [];
    private long stamp;
    private long iteration;

    /// <summary>The deliveries to insert again: those removed, and some that were already waiting.</summary>
    public List<int> Freed { get; } = [];

    /// <summary>Each ruined route, and how many of its stops come before the string.</summary>
    public ReadOnlySpan<(int Slot, int Gap)> Gaps => CollectionsMarshal.AsSpan(gaps);

    /// <param name="places">Where to cut strings, until there are enough.</param>
    public void Run(ReadOnlySpan<int> places)
    {
        Freed.Clear();
        gaps.Clear();
        iteration++;
        var waiting = current.Unassigned.Shortfall;
        var longest = Math.Min(parameters.LongestString, (double)current.Stops / Math.Max(1, current.Vehicles));
        var strings = (int)(1 + random.Fraction() * Math.Min(mostStrings, 4 * parameters.AverageRemoved / (1 + longest) - 1));
        var retries = waiting.Count == 0 ? 0 : 1 + random.Below(parameters.MostUnassignedToRetry);
        if (retries > 0 && random.Chance(0.5))
        {
            Free(waiting[random.Below(waiting.Count)]);
        }

        var takesUnits = random.ChanceIfUncertain(parameters.UnitRemovalChance);
        var types = TypesToRuin(places[0]);
        foreach (var place in places)
        {
            for (var delivery = space.FirstDelivery[place]; retries > 0 && delivery < space.FirstDelivery[place + 1]; delivery++)
            {
                retries -= current.Unassigned.Holds(delivery) && space.Deliveries[delivery].HoldCost is null && Free(delivery) ? 1 : 0;
            }

            var slots = current.Visits.SlotsAt(place);
            var first = slots.Length > 1 ? random.Below(slots.Length) : 0;
            for (var seen = 0; seen < slots.Length && gaps.Count < strings; seen++)
            {
                var slot = slots[first + seen - (first + seen < slots.Length ? 0 : slots.Length)];

                // Where many routes serve one place, some are passed over so that the ruin reaches its neighbours.
                var isEligible = !current.IsTouched(slot) && (types == ulong.MaxValue || (current.Routes[slot].Type.Bit & types) != 0);
                if (isEligible && (seen < 2 || random.Chance(2.0 / slots.Length)))
                {
                    if (takesUnits && (gaps.Count > 0 || !random.Chance(parameters.FirstStringChance)))
                    {
                        RemoveUnits(slot);
                    }
                    else
                    {
                        RemoveString(slot, place, longest);
                    }
                }
            }

            if (gaps.Count == strings)
            {
                break;
            }
        }
    }

    /// <summary>Takes the freed places off their other routes too, so that they can be split afresh.</summary>
    public void ClearPlaces()
    {
        for (int index = 0, count = Freed.Count; index < count; index++)
        {
            var place = space.Deliveries[Freed[index]].Place;
            foreach (var slot in current.Visits.SlotsAt(place) is { Length: <= 4 } slots ? slots : [])
            {
                if (current.Routes[slot].Stops.IndexOf(place) is >= 0 and var stop)
                {
                    stamp++;
                    RemoveStops(current.Edit(slot), stop + 1, 1);
                    UnloadRemoved(slot);
                }
            }
        }
    }

    /// <summary>Frees held deliveries too: at the places that have lost a stop, and at the first so many of these that have any.</summary>
    public void FreeHeld(ReadOnlySpan<int> places, int most)
    {
        for (int index = 0, count = space.Splits ? Freed.Count : 0; index < count; index++)
        {
            var place = space.Deliveries[Freed[index]].Place;
            if (index == 0 || place != space.Deliveries[Freed[index - 1]].Place)
            {
                FreeHeldAt(place);
            }
        }

        for (int index = 0, left = most; index < places.Length && left > 0; index++)
        {
            left -= FreeHeldAt(places[index]) ? 1 : 0;
        }
    }

    /// <summary>A place's deliveries are listed dearest first. Of many, those are tried most, and the others now and then.</summary>
    private bool FreeHeldAt(int place)
    {
        var (first, end, most) = (space.FirstDelivery[place], space.FirstDelivery[place + 1], parameters.MostHeldToRetryAtAPlace);
        var start = end - first > most && random.Chance(0.3) ? first + random.Below(end - first) : first;
        var (held, freed) = (0, false);
        for (var delivery = start; delivery < end && held < most; delivery++)
        {
            if (current.Unassigned.Holds(delivery) && space.Deliveries[delivery].HoldCost is not null)
            {
                (held, freed) = (held + 1, Free(delivery) || freed);
            }
        }

        return freed;
    }

    private ulong TypesToRuin(int seed) =>
        space.Problem.Places[seed].AllowedTypes is not ulong.MaxValue and var allowed && random.Chance(parameters.CompatibleRoutesChance)
            ? allowed
            : ulong.MaxValue;

    private void RemoveString(int slot, int place, double longest)
    {
        var route = current.Edit(slot);
        longest = gaps.Count == 0 && random.Chance(parameters.LongStringChance) ? 3 * parameters.LongestString : longest;
        var length = Math.Min(route.Count, (int)(1 + random.Fraction() * Math.Min(route.Count, longest + 0.5)));

        // A split string leaves some stops in its middle.
        var spared = 0;
        if (length > 1 && length < route.Count && random.Chance(parameters.SplitStringChance))
        {
            for (spared = 1; length + spared < route.Count && !random.Chance(parameters.SplitStringEndChance); spared++)
            {
            }
        }

        var position = route.Stops.IndexOf(place) + 1;
        var earliest = Math.Max(1, position - length - spared + 1);
        var first = earliest + random.Below(Math.Min(position, route.Count - length - spared + 1) - earliest + 1);
        var head = spared == 0 ? length : 1 + random.Below(length - 1);
        stamp++;
        RemoveStops(route, first + head + spared, length - head);
        RemoveStops(route, first, head);
        UnloadRemoved(slot);
        gaps.Add((slot, first - 1));
    }

    /// <summary>Lets full vehicles trade a few units, which taking whole stops off them seldom survives.</summary>
    private void RemoveUnits(int slot)
    {
        var route = current.Edit(slot);
        for (var left = 1 + random.Below(parameters.MostUnitsToRemove); left > 0 && route.Count > 0; left--)
        {
            var index = random.Below(route.Parcels.Length);
            var demand = space.Problem.Demands[route.Parcels[index].Demand];
            var parcel = route.Unload(index, demand.SmallestPart);
            current.Unassigned.Add(parcel.Demand, parcel.Quantity);
            Free(space.DeliveryOf[parcel.Demand]);
            if (!route.Carries(demand.Place))
            {
                RemoveStops(route, route.Stops.IndexOf(demand.Place) + 1, 1);
            }
        }

        current.Update(slot);
        gaps.Add((slot, random.Below(route.Count + 1)));
    }

    private void UnloadRemoved(int slot)
    {
        var route = current.Routes[slot];
        for (var index = route.Parcels.Length - 1; index >= 0; index--)
        {
            if (placeStamps[space.PlaceOf[route.Parcels[index].Demand]] == stamp)
            {
                var parcel = route.Unload(index);
                current.Unassigned.Add(parcel.Demand, parcel.Quantity);
                Free(space.DeliveryOf[parcel.Demand]);
            }
        }

        current.Update(slot);
    }

    private void RemoveStops(Route route, int first, int length)
    {
        if (length == 0)
        {
            return;
        }

        var stops = route.Path.AsSpan(first, length);
        foreach (var place in stops)
        {
            placeStamps[place] = stamp;
        }

        current.Visits.Refund(stops, +1);
        route.RemoveStops(first, length);
    }

    private bool Free(int delivery)
    {
        var isNew = deliveryStamps[delivery] != iteration;
        if (isNew)
        {
            deliveryStamps[delivery] = iteration;
            Freed.Add(delivery);
        }

        return isNew;
    }
}
