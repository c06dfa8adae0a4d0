using System.Runtime.InteropServices;
using Vcvrp.Solver.Search.Decomposition;

namespace Vcvrp.Solver.Search.State;

/// <summary>Which routes stop at each place as of the last commit, and how many more may right now.</summary>
internal sealed class VisitIndex(SearchSpace space)
{
    private readonly int neighbours = space.Parameters.GranularNeighbours;
    private readonly List<int>?[] slotsAt = new List<int>[space.Problem.Places.Length];
    private readonly int[] spare = new int[space.LimitsVisits ? space.Problem.Places.Length : 0];
    private readonly ulong[] slotBits = new ulong[space.Problem.Places.Length];
    private readonly bool[] isKnown = new bool[space.Problem.Places.Length];

    /// <summary>Every place that the working solution serves or has waiting.</summary>
    public List<int> Places { get; } = [];

    public ReadOnlySpan<int> SlotsAt(int place) => CollectionsMarshal.AsSpan(slotsAt[place]);

    /// <summary>The slots that serve a place or its closest neighbours, each as the bit of its number modulo 64.</summary>
    public ulong SlotsNear(int place)
    {
        var (nearest, slots) = (space.Problem.Legs.Nearest(place), 0UL);
        foreach (var neighbour in nearest.AsSpan(0, Math.Min(nearest.Length, neighbours)))
        {
            slots |= slotBits[neighbour];
        }

        return slots;
    }

    /// <summary>False only if the slot does not serve the place. Slots 64 apart share a bit.</summary>
    public bool MayServe(int slot, int place) => (slotBits[place] >> slot & 1) != 0;

    public int Spare(int place) => space.LimitsVisits ? spare[place] : int.MaxValue;

    public void Refund(ReadOnlySpan<int> stops, int visits)
    {
        if (space.LimitsVisits)
        {
            foreach (var place in stops)
            {
                spare[place] += visits;
            }
        }
    }

    public void Clear()
    {
        foreach (var place in Places)
        {
            slotsAt[place]?.Clear();
            (isKnown[place], slotBits[place]) = (false, 0);
        }

        Places.Clear();
    }

    public void Add(int slot, Route route)
    {
        foreach (var place in route.Stops)
        {
            Know(place);
            (slotsAt[place] ??= []).Add(slot);
            slotBits[place] |= 1UL << slot;
        }
    }

    public void Allow(Subproblem subproblem)
    {
        subproblem.Waiting.ForEach(parcel => Know(space.PlaceOf[parcel.Demand]));
        if (space.LimitsVisits)
        {
            Places.ForEach(place => spare[place] = subproblem.SpareVisits.GetValueOrDefault(place));
        }
    }

    public void Replace(int slot, Route old, Route now)
    {
        // Most edits leave both ends of a route as they were.
        var same = old.Stops.CommonPrefixLength(now.Stops);
        ReadOnlySpan<int> gone = old.Stops[same..], come = now.Stops[same..];
        while (!gone.IsEmpty && !come.IsEmpty && gone[^1] == come[^1])
        {
            gone = gone[..^1];
            come = come[..^1];
        }

        foreach (var place in gone)
        {
            var slots = slotsAt[place]!;
            slots[slots[0] == slot ? 0 : slots.IndexOf(slot)] = slots[^1];
            slots.RemoveAt(slots.Count - 1);
            slotBits[place] = 0;
            foreach (var other in SlotsAt(place))
            {
                slotBits[place] |= 1UL << other;
            }
        }

        foreach (var place in come)
        {
            (slotsAt[place] ??= []).Add(slot);
            slotBits[place] |= 1UL << slot;
        }
    }

    private void Know(int place)
    {
        if (!isKnown[place])
        {
            isKnown[place] = true;
            Places.Add(place);
        }
    }
}
