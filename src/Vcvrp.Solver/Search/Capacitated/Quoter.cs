using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>Keeps the totals of a draft's routes in vectors, to quote for all of them at once. It only ranks, so floats will do.</summary>
internal sealed class Quoter(CapacitatedSpace space, Availability availability)
{
    private readonly Tariff[] tariffs = space.Tariffs;
    private InlineArray8<float> capacities, fixedCosts, costsPerMetre;
    private Vector256<float> loads, distances;

    /// <summary>Whether a route that has a vehicle may quote for a larger one.</summary>
    public bool MayGrow { get; set; }

    /// <summary>Whole vectors are written, since one that is read just after one of its elements has to wait.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetTotals(int route, float load, float distance)
    {
        var isRoute = Vector256.Equals(Vector256<int>.Indices, Vector256.Create(route)).AsSingle();
        loads = Vector256.ConditionalSelect(isRoute, Vector256.Create(load), loads);
        distances = Vector256.ConditionalSelect(isRoute, Vector256.Create(distance), distances);
    }

    public void SetType(int route, int type)
    {
        ref readonly var tariff = ref tariffs[type];
        capacities[route] = type == space.NoVehicle ? -1 : tariff.Capacity;
        costsPerMetre[route] = (float)tariff.CostPerMetre;
        fixedCosts[route] = (float)(tariff.FixedCost + availability.RefundForReturning(type));
    }

    /// <summary>Each route quotes for the type that carries the load most cheaply: its own or a larger one.</summary>
    /// <param name="size">Of the load.</param>
    /// <param name="excessPrice">Of each unit of size over a capacity.</param>
    /// <param name="roundTrip">The metres there and back, by which a route with no vehicle chooses one.</param>
    /// <param name="quote">The result.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Quote(float size, float excessPrice, float roundTrip, out Quote quote)
    {
        var (capacity, price) = (Vector256.LoadUnsafe(ref capacities[0]), Vector256.Create(excessPrice));
        var (perMetre, types, load) = (Vector256.LoadUnsafe(ref costsPerMetre[0]), Vector256.Create(-1), loads + Vector256.Create(size));
        var hasNoVehicle = Vector256.IsNegative(capacity);
        var trip = Vector256.LoadUnsafe(ref fixedCosts[0]) + perMetre * distances;
        var least = Vector256.ConditionalSelect(hasNoVehicle, Vector256.Create(float.PositiveInfinity), price * Excess(load, capacity));
        var detour = hasNoVehicle & Vector256.Create(roundTrip);
        var (distance, paid) = (distances + detour, Vector256.AndNot(price * Excess(loads, capacity), hasNoVehicle));
        var mayChange = MayGrow ? Vector256<float>.AllBitsSet : hasNoVehicle;
        for (var type = 0; type < tariffs.Length - 1; type++)
        {
            ref readonly var tariff = ref tariffs[type];
            var (holds, rate) = (Vector256.Create((float)tariff.Capacity), Vector256.Create((float)tariff.CostPerMetre));
            var fixedCost = Vector256.Create((float)(tariff.FixedCost + availability.PenaltyForTaking(type)));
            var cost = fixedCost + rate * distance - trip + price * Excess(load, holds);
            var isBetter = mayChange & Vector256.GreaterThan(holds, capacity) & Vector256.LessThan(cost, least);
            least = Vector256.ConditionalSelect(isBetter, cost, least);
            perMetre = Vector256.ConditionalSelect(isBetter, rate, perMetre);
            types = Vector256.ConditionalSelect(isBetter.AsInt32(), Vector256.Create(type), types);
        }

        quote.Entry = least - perMetre * detour - paid;
        quote.PerMetre = perMetre;
        quote.Types = types;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Excess(Vector256<float> load, Vector256<float> capacity) =>
        Vector256.MaxNative(load - capacity, Vector256<float>.Zero);
}
