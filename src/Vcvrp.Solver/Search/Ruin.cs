namespace Vcvrp.Solver.Search;

/// <summary>Removes strings of stops from routes that pass near one place (Christiaens and Vanden Berghe, 2020).</summary>
internal sealed class Ruin(SearchSpace space, Draft draft, Loading.LoadOracle oracle, Dice dice)
{
    private const double AverageRemoved = 10;
    private const double LongestString = 10;
    private const double SplitChance = 0.5;
    private const double SplitEndChance = 0.1;
    private const double CrossChance = 0.1;
    private const double HandoverChance = 0.5;
    private const double ClearChance = 0.3;
    private const double LongChance = 0.01;
    private const double CutChance = 0.03;
    private const int MostWaitingDrops = 6;

    // Placing a drop on decks takes far longer, so there more and smaller ruins pay.
    private readonly int mostStrings = space.Gauge.AllowsOverload ? 6 : 4;
    private readonly TailSwap tailSwap = new(space, draft, dice);
    private readonly Handover handover = new(space, draft, oracle, dice);
    private readonly long[] placeStamps = new long[space.Problem.Places.Length];
    private readonly long[] dropStamps = new long[space.Drops.Length];
    private readonly List<(int Slot, int Gap)> gaps = [];
    private long stamp;
    private long iteration;

    /// <summary>The drops to place again: those removed, and some that were already waiting.</summary>
    public List<int> Freed { get; } = [];

    public void Run()
    {
        Freed.Clear();
        gaps.Clear();
        iteration++;
        var (waiting, places) = (draft.Backlog.Drops, draft.Visits.Places);
        var seed = waiting.Count > 0 && dice.Chance(0.3)
            ? space.Drops[waiting[dice.Below(waiting.Count)]].Place
            : places[dice.Below(places.Count)];
        var longest = Math.Min(LongestString, (double)draft.Stops / Math.Max(1, draft.Vehicles));
        var strings = (int)(1 + dice.Fraction() * Math.Min(mostStrings, 4 * AverageRemoved / (1 + longest) - 1));
        var recalls = waiting.Count == 0 ? 0 : 1 + dice.Below(MostWaitingDrops);
        if (recalls > 0 && dice.Chance(0.5))
        {
            Free(waiting[dice.Below(waiting.Count)]);
        }

        foreach (var place in space.Problem.Legs.Nearest(seed))
        {
            for (var drop = space.FirstDrop[place]; recalls > 0 && drop < space.FirstDrop[place + 1]; drop++)
            {
                recalls -= draft.Backlog.Holds(drop) && Free(drop) ? 1 : 0;
            }

            var slots = draft.Visits.SlotsAt(place);
            for (int seen = 0, first = slots.Length > 1 ? dice.Below(slots.Length) : 0; seen < slots.Length && gaps.Count < strings; seen++)
            {
                var slot = slots[first + seen - (first + seen < slots.Length ? 0 : slots.Length)];

                // Where many routes serve one place, some are passed over so that the ruin reaches its neighbours.
                if (!draft.IsTouched(slot) && (seen < 2 || dice.Chance(2.0 / slots.Length)))
                {
                    RemoveString(slot, place, longest);
                }
            }

            if (gaps.Count == strings)
            {
                break;
            }
        }

        if (gaps.Count > 1 && dice.Chance(CrossChance))
        {
            tailSwap.Try(gaps[0], gaps[1 + dice.Below(gaps.Count - 1)]);
        }
        else if (gaps.Count > 0 && space.Problem.Vehicles.Length > 1 && dice.Chance(CutChance))
        {
            tailSwap.Cut(gaps[0]);
        }

        if (space.Splits)
        {
            if (dice.Chance(ClearChance))
            {
                ClearPlaces();
            }

            if (dice.Chance(HandoverChance))
            {
                foreach (var (slot, _) in gaps)
                {
                    handover.To(slot);
                }
            }
        }
    }

    /// <summary>Takes the freed places off their other routes too, so that they can be split afresh.</summary>
    private void ClearPlaces()
    {
        for (int index = 0, count = Freed.Count; index < count; index++)
        {
            var place = space.Drops[Freed[index]].Place;
            foreach (var slot in draft.Visits.SlotsAt(place) is { Length: <= 4 } slots ? slots : [])
            {
                if (draft.Routes[slot].Stops.IndexOf(place) is >= 0 and var stop)
                {
                    stamp++;
                    RemoveStops(draft.Edit(slot), stop + 1, 1);
                    UnloadRemoved(slot);
                }
            }
        }
    }

    private void RemoveString(int slot, int place, double longest)
    {
        var route = draft.Edit(slot);
        longest = gaps.Count == 0 && dice.Chance(LongChance) ? 3 * LongestString : longest;
        var length = Math.Min(route.Count, (int)(1 + dice.Fraction() * Math.Min(route.Count, longest + 0.5)));

        // A split string leaves some stops in its middle.
        var spared = 0;
        if (length > 1 && length < route.Count && dice.Chance(SplitChance))
        {
            for (spared = 1; length + spared < route.Count && !dice.Chance(SplitEndChance); spared++)
            {
            }
        }

        var position = route.Stops.IndexOf(place) + 1;
        var earliest = Math.Max(1, position - length - spared + 1);
        var first = earliest + dice.Below(Math.Min(position, route.Count - length - spared + 1) - earliest + 1);
        var head = spared == 0 ? length : 1 + dice.Below(length - 1);
        stamp++;
        RemoveStops(route, first + head + spared, length - head);
        RemoveStops(route, first, head);
        UnloadRemoved(slot);
        gaps.Add((slot, first - 1));
    }

    private void UnloadRemoved(int slot)
    {
        var route = draft.Routes[slot];
        for (var index = route.Parcels.Length - 1; index >= 0; index--)
        {
            if (placeStamps[space.PlaceOf[route.Parcels[index].Demand]] == stamp)
            {
                var parcel = route.Unload(index);
                draft.Backlog.Add(parcel.Demand, parcel.Quantity);
                Free(space.DropOf[parcel.Demand]);
            }
        }

        draft.Settle(slot);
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

        draft.Visits.Refund(stops, +1);
        route.RemoveStops(first, length);
    }

    private bool Free(int drop)
    {
        var isNew = dropStamps[drop] != iteration;
        if (isNew)
        {
            dropStamps[drop] = iteration;
            Freed.Add(drop);
        }

        return isNew;
    }
}
