using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>The current solution: routes in numbered slots, where each place is on them, and what they add up to.</summary>
internal sealed class SettledRoutes(CapacitatedSpace space)
{
    /// <summary>Slots are searched so many at a time, a bit each.</summary>
    public const int Block = 64;

    public const int NoSlot = -1;

    private readonly (int Slot, int Position)[] visits = new (int, int)[space.Legs.Count];
    private readonly ulong[] slotBits = new ulong[space.Legs.Count];
    private readonly Stack<int> freeSlots = [];
    private SettledRoute[] routes = [];
    private float[] room = [];

    /// <summary>How many slots have been used.</summary>
    public int Slots { get; private set; }

    public int Vehicles => Slots - freeSlots.Count;

    /// <summary>The routes that are over their capacity.</summary>
    public List<SettledRoute> Overloaded { get; } = [];

    /// <summary>With no penalties.</summary>
    public double Cost { get; private set; }

    /// <summary>The places on the routes, in rising order, which keeps near ones together.</summary>
    public List<int> Places { get; } = [];

    public SettledRoute this[int slot] => routes[slot];

    public void Load(List<Tour> tours)
    {
        for (var slot = 0; slot < Slots; slot++)
        {
            Set(slot, space.NoVehicle, []);
        }

        freeSlots.Clear();
        Array.Fill(visits, (NoSlot, 0));
        Array.Clear(slotBits);
        (Slots, Cost) = (0, 0);
        tours.ForEach(tour => Set(NoSlot, tour.Type.Index, tour.Stops));
        Places.Clear();
        Places.AddRange(Enumerable.Range(0, visits.Length).Where(place => visits[place].Slot != NoSlot));
    }

    /// <summary>The slot is <see cref="NoSlot"/> for a place of another subproblem. The first stop has position 1.</summary>
    public (int Slot, int Position) VisitOf(int place) => visits[place];

    /// <summary>Replaces the route in a slot, or adds one if that is <see cref="NoSlot"/>.</summary>
    public void Set(int slot, int type, ReadOnlySpan<int> stops)
    {
        slot = slot == NoSlot ? TakeFreeSlot() : slot;
        var route = routes[slot];
        if (stops.IsEmpty && route.Count > 0)
        {
            freeSlots.Push(slot);
        }

        Count(route, -1);
        route.Become(type, stops, space);
        Count(route, +1);
        room[slot] = stops.IsEmpty ? float.NegativeInfinity : long.Max(0, space.Tariffs[type].Capacity - route.Load);
        for (var stop = 0; stop < stops.Length; stop++)
        {
            (visits[stops[stop]], slotBits[stops[stop]]) = ((slot, stop + 1), 1UL << slot);
        }
    }

    public void Reverse(int slot)
    {
        var route = routes[slot];
        route.Path.AsSpan(1, route.Count).Reverse();
        Set(slot, route.Type, route.Stops);
    }

    /// <summary>The slots of the routes that stop at these places, with all blocks laid over each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong SlotsAt(ReadOnlySpan<int> places)
    {
        var (bits, slots) = (slotBits, 0UL);
        foreach (var place in places)
        {
            slots |= bits[place];
        }

        return slots;
    }

    /// <summary>The slots of the block from <paramref name="first"/> that have more than so much room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong SlotsWithRoom(int first, float needed)
    {
        var slots = 0UL;
        var block = room.AsSpan(first, int.Min(Block, Slots - first));
        for (var slot = 0; slot < block.Length; slot += Vector256<float>.Count)
        {
            var hasRoom = Vector256.GreaterThan(Vector256.LoadUnsafe(ref block[slot]), Vector256.Create(needed));
            slots |= (ulong)hasRoom.ExtractMostSignificantBits() << slot;
        }

        return slots;
    }

    /// <summary>None in an overloaded route.</summary>
    public float Room(int slot) => room[slot];

    private void Count(SettledRoute route, int sign)
    {
        var tariff = space.Tariffs[route.Type];
        Cost += sign * tariff.TripCost(route.Distance);
        if (tariff.Excess(route.Load) == 0)
        {
            return;
        }

        if (sign > 0)
        {
            Overloaded.Add(route);
        }
        else
        {
            Overloaded.Remove(route);
        }
    }

    private int TakeFreeSlot()
    {
        if (freeSlots.TryPop(out var slot))
        {
            return slot;
        }

        if (Slots == routes.Length)
        {
            routes = [.. routes, .. Enumerable.Range(0, Block).Select(_ => new SettledRoute(space.NoVehicle))];
            room = [.. room, .. Enumerable.Repeat(float.NegativeInfinity, Block)];
        }

        return Slots++;
    }
}
