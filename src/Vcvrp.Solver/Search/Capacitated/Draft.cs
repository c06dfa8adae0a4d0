using System.Runtime.CompilerServices;
using Vcvrp.Solver.Evaluation;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>
/// Copies of the few routes that an iteration edits. Most iterations are refused, and those leave the solution untouched. A route's
/// number is its element in the vectors by which insertions are ranked; <see cref="Change"/> is exact.
/// </summary>
internal sealed class Draft(CapacitatedSpace space, SettledRoutes settled, PenaltyManager penalties, Availability availability)
{
    public const int MostRoutes = 8;

    private readonly SettledRoute empty = new(space.NoVehicle);
    private readonly Tariff[] tariffs = space.Tariffs;
    private readonly long[] sizes = space.Sizes;
    private readonly int[] stops = new int[space.Legs.Count];
    private readonly int[] removed = new int[space.Legs.Count];
    private readonly ulong[] taken = new ulong[1 + (space.Legs.Count + MostRoutes) / SettledRoutes.Block];
    private InlineArray8<DraftRoute> routes;
    private int removedCount;

    public DraftLegs Legs { get; } = new(space.Legs);

    public Quoter Quoter { get; } = new(space, availability);

    public int Count { get; private set; }

    /// <summary>What it costs more than the routes that it was copied from, with penalties.</summary>
    public double Change { get; private set; }

    /// <summary>The idle legs of the stops that have been removed.</summary>
    public Span<int> Removed => removed.AsSpan(0, removedCount);

    public ref readonly DraftRoute this[int route] => ref routes[route];

    public double CostOn(int route, int type) => routes[route].CostOn(tariffs[type], penalties.ExcessLoad);

    /// <summary>The slots that it has copied, of the block that one is in.</summary>
    public ulong TakenAround(int slot) => taken[(uint)slot / SettledRoutes.Block];

    /// <summary>Copies the route in a slot, or adds an empty one for <see cref="SettledRoutes.NoSlot"/>.</summary>
    public int Take(int slot)
    {
        var (route, source) = (Count++, SourceOf(slot));
        if (slot != SettledRoutes.NoSlot)
        {
            taken[(uint)slot / SettledRoutes.Block] |= 1UL << slot;
        }

        ref var copy = ref routes[route];
        copy.Slot = slot;
        copy.FirstLeg = Legs.Add(route, source);
        copy.Stops = source.Count;
        copy.Type = source.Type;
        copy.Load = source.Load;
        copy.Distance = source.Distance;
        copy.Cost = copy.CostOn(tariffs[source.Type], penalties.ExcessLoad);
        Quoter.SetTotals(route, source.Load, source.Distance);
        Quoter.SetType(route, source.Type);
        return route;
    }

    /// <summary>Removes so many stops from a position on. They and the stop before them must not have been edited.</summary>
    public void Remove(int route, int position, int count)
    {
        ref var edited = ref routes[route];
        var first = edited.FirstLeg + position;
        for (var leg = first; leg < first + count; leg++)
        {
            removed[removedCount++] = leg;
            edited.Load -= sizes[Legs.From(leg)];
        }

        edited.Stops -= count;
        edited.Distance += Legs.Unlink(first, count);
        Price(route);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Insert(int idle, int leg)
    {
        var route = Legs.RouteOf(leg);
        ref var edited = ref routes[route];
        edited.Stops++;
        edited.Load += sizes[Legs.From(idle)];
        edited.Distance += Legs.Link(idle, leg);
        Price(route);
    }

    /// <summary>Joins two routes crosswise at a leg of each (2-opt*).</summary>
    public void SwapTails(int oneLeg, int otherLeg)
    {
        Legs.Cross(oneLeg, otherLeg);
        foreach (var route in (ReadOnlySpan<int>)[Legs.RouteOf(oneLeg), Legs.RouteOf(otherLeg)])
        {
            ref var edited = ref routes[route];
            (edited.Stops, edited.Distance) = Legs.Trace(edited.FirstLeg, stops);
            edited.Load = 0;
            foreach (var stop in stops.AsSpan(0, edited.Stops))
            {
                edited.Load += sizes[stop];
            }

            Price(route);
        }
    }

    public void Assign(int route, int type)
    {
        Change += availability.IsLimited ? availability.Exchange(routes[route].Type, type) : 0;
        routes[route].Type = type;
        Quoter.SetType(route, type);
        Price(route);
    }

    /// <summary>A third of the iterations put every stop back where it was, and need not be written. The totals tell.</summary>
    public bool IsAsBefore()
    {
        foreach (ref readonly var route in routes[..Count])
        {
            var source = SourceOf(route.Slot);
            if (route.Distance != source.Distance || route.Load != source.Load || route.Type != source.Type)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Writes the routes into the solution, and starts afresh.</summary>
    public void Accept()
    {
        foreach (ref var route in routes[..Count])
        {
            if (route.Stops > 0 || route.Slot != SettledRoutes.NoSlot)
            {
                settled.Set(route.Slot, route.Type, stops.AsSpan(0, Legs.Trace(route.FirstLeg, stops).Stops));
            }
        }

        Clear();
    }

    public void Discard()
    {
        foreach (ref readonly var route in availability.IsLimited ? routes[..Count] : [])
        {
            availability.Exchange(route.Type, SourceOf(route.Slot).Type);
        }

        Clear();
    }

    private void Clear()
    {
        foreach (ref readonly var route in routes[..Count])
        {
            taken[int.Max(0, route.Slot) / SettledRoutes.Block] = 0;
        }

        Legs.Clear();
        (Count, removedCount, Change) = (0, 0, 0);
    }

    private SettledRoute SourceOf(int slot) => slot == SettledRoutes.NoSlot ? empty : settled[slot];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Price(int route)
    {
        ref var edited = ref routes[route];
        Quoter.SetTotals(route, edited.Load, edited.Distance);
        var cost = edited.CostOn(tariffs[edited.Type], penalties.ExcessLoad);
        Change += cost - edited.Cost;
        edited.Cost = cost;
    }
}
