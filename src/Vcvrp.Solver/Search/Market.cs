using System.Runtime.InteropServices;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;

namespace Vcvrp.Solver.Search;

/// <summary>
/// Collects the offers for a consignment: from routes with room, from larger vehicles for edited routes, and from new ones.
/// </summary>
internal sealed class Market(SearchSpace space, Draft draft, Consignment consignment, Detour detour, LoadOracle oracle)
{
    private readonly Vehicle[] vehicles = space.Problem.Vehicles;
    private readonly List<Offer> partial = [];
    private Offer whole;
    private bool mayOverload;
    private bool mayAddStop;

    /// <summary>The types from which a new vehicle is picked, if any of them can go.</summary>
    public ulong Favoured { get; set; }

    /// <summary>Lets a route open that cannot be driven until it has another stop.</summary>
    public bool IsHopeful { get; set; }

    /// <summary>Asks every route with room, not just those that stop close by.</summary>
    public bool IsFarSighted { get; set; }

    /// <summary>Lets routes take more than they hold, at a fine.</summary>
    public bool IsDaring { get; set; }

    /// <summary>The cheapest offer that takes everything.</summary>
    public Offer Whole => whole;

    /// <summary>The offers for a part that cost less than <see cref="Whole"/>, by cost per share.</summary>
    public Span<Offer> Partial => CollectionsMarshal.AsSpan(partial);

    /// <param name="drop">Whose consignment has been gathered.</param>
    /// <param name="ceiling">Offers from this cost up are of no interest.</param>
    public void Ask(in Drop drop, double ceiling)
    {
        partial.Clear();
        whole = Offer.None with { Cost = ceiling };
        mayOverload = IsDaring && drop.End == drop.First + 1;
        mayAddStop = draft.Visits.Spare(drop.Place) > 0;

        // The edited routes are near and have room, so they set a price that rules most others out.
        foreach (var slot in draft.Touched)
        {
            if (draft.Room[slot] >= Needed())
            {
                AskRoute(slot, draft.Routes[slot].Vehicle, 0, drop);
            }
        }

        if (mayAddStop)
        {
            AskNewVehicles(drop);
        }

        AskOtherRoutes(drop);
        if (vehicles.Length > 1)
        {
            AskLargerVehicles(drop);
        }

        Rank();
    }

    /// <summary>Measures the first so many partial offers and one more. If any takes less than hoped, ranks them all again.</summary>
    public bool Confirm(int leading, int other)
    {
        var asHoped = Measure(other);
        for (var index = 0; index < leading; index++)
        {
            asHoped &= Measure(index);
        }

        if (!asHoped)
        {
            Rank();
        }

        return asHoped;
    }

    public ReadOnlySpan<Offer> Measured()
    {
        if (partial.Count > 0)
        {
            Confirm(partial.Count, 0);
        }

        return Partial;
    }

    /// <summary>The room without which a route has nothing to offer, even overloaded.</summary>
    private float Needed() => mayOverload
        ? (float)Math.Clamp(
            space.Gauge.Size(consignment.Cargo) - Math.Max(0, whole.Cost) / draft.Prices.Overload, float.MinValue, consignment.Smallest)
        : consignment.Smallest;

    private void AskOtherRoutes(in Drop drop)
    {
        var near = IsFarSighted ? ulong.MaxValue : draft.Visits.SlotsNear(drop.Place);
        for (var first = 0; first < draft.Slots; first += RoomScan.Width)
        {
            for (var slots = RoomScan.AtLeast(draft.Room, first, Needed()) & (uint)(near >> first); slots != 0; slots &= slots - 1)
            {
                var slot = first + RoomScan.Lowest(slots);
                if (!draft.IsTouched(slot))
                {
                    var route = draft.Routes[slot];
                    AskRoute(slot, route.Vehicle, route.Origin is null ? 0 : space.Steadiness?.Bonus ?? 0, drop);
                }
            }
        }
    }

    private void AskLargerVehicles(in Drop drop)
    {
        foreach (var slot in draft.Touched)
        {
            var route = draft.Routes[slot];
            if (route.Count == 0 || HasRoomToSpare(slot))
            {
                continue;
            }

            var cost = route.Cost(route.Vehicle);
            foreach (var vehicle in vehicles)
            {
                if (space.Gauge.Room(vehicle.Hold, route.Cargo) is var room && room > draft.Room[slot] && room >= consignment.Smallest
                    && route.Cost(vehicle) - cost + draft.Fleet.PriceOf(route.Vehicle, vehicle) is var extra
                    && extra - draft.OverloadOf(slot) * draft.Prices.Overload < whole.Cost
                    && (route.Carriers() & vehicle.Bit) != 0 && route.IsWithin(vehicle) && oracle.Fits(vehicle, route.Cargo, route.Parcels))
                {
                    AskRoute(slot, vehicle, extra, drop);
                }
            }
        }
    }

    private bool HasRoomToSpare(int slot) => space.Gauge.AllowsOverload
        ? draft.Routes[slot].Vehicle.Hold.Covers(draft.Routes[slot].Cargo + consignment.Cargo)
        : draft.Room[slot] >= 2 * space.Gauge.Size(consignment.Cargo);

    private void AskRoute(int slot, Vehicle vehicle, double extra, in Drop drop)
    {
        var route = draft.Routes[slot];
        var fine = mayOverload ? Fine(slot, vehicle, route.Cargo + consignment.Cargo) : 0;

        // A drop that can be split may take just the room there is, and pay no fine.
        var mayTakePart = fine > 0 && !drop.IsIndivisible && draft.Room[slot] >= consignment.Smallest;
        var surely = extra + (mayTakePart ? 0 : fine);
        if ((drop.Vehicles & vehicle.Bit) == 0 || surely >= whole.Cost)
        {
            return;
        }

        var (cost, after) = detour.Cheapest(route, vehicle, drop, mayAddStop, whole.Cost - surely);
        var offer = new Offer(slot, after, vehicle.Index, cost + extra, 1);
        if (mayOverload && offer.Cost + fine < whole.Cost)
        {
            whole = offer with { Cost = offer.Cost + fine };
        }

        if ((!mayOverload || mayTakePart) && offer.Cost < whole.Cost)
        {
            Consider(offer, route, vehicle);
        }
    }

    private double Fine(int slot, Vehicle vehicle, in Cargo cargo) =>
        (space.Gauge.Overload(vehicle.Hold, cargo.Units, cargo.Weight) - draft.OverloadOf(slot)) * draft.Prices.Overload;

    private void AskNewVehicles(in Drop drop)
    {
        if (!AskNewVehicles(drop, drop.Vehicles & Favoured) && (drop.Vehicles & ~Favoured) != 0)
        {
            AskNewVehicles(drop, drop.Vehicles & ~Favoured);
        }
    }

    private bool AskNewVehicles(in Drop drop, ulong types)
    {
        var (problem, anyCanGo) = (space.Problem, false);
        long outward = problem.Legs.Distance(Place.Depot, drop.Place), homeward = problem.Legs.Distance(drop.Place, Place.Depot);
        var isLate = problem.IsTimed && problem.Places[drop.Place].Start(problem.Legs.Duration(Place.Depot, drop.Place)) > drop.Due;
        for (; types != 0; types &= types - 1)
        {
            var vehicle = vehicles[System.Numerics.BitOperations.TrailingZeroCount(types)];
            var back = vehicle.Returns ? homeward : 0;
            var cost = vehicle.Cost(outward + back, 1) + space.Surcharge + draft.Fleet.PriceOf(null, vehicle);
            if (double.IsFinite(cost)
                && (IsHopeful || !(isLate || Math.Max(outward, back) == Legs.NoWay || outward + back > vehicle.MaxDistance)))
            {
                anyCanGo = true;
                if (cost < whole.Cost)
                {
                    Consider(new Offer(Offer.NewRoute, 0, vehicle.Index, cost, 1), null, vehicle);
                }
            }
        }

        return anyCanGo;
    }

    private void Consider(in Offer offer, Route? route, Vehicle vehicle)
    {
        if (consignment.FitsWhole(route, vehicle))
        {
            whole = offer;
        }
        else
        {
            var share = consignment.MostShare(space.Gauge.Room(vehicle.Hold, route?.Cargo ?? default));
            partial.Add(offer with { Share = share, IsMeasured = false });
        }
    }

    private bool Measure(int index)
    {
        ref var offer = ref Partial[index];
        if (offer.IsMeasured)
        {
            return true;
        }

        var (bound, route) = (offer.Share, offer.Slot == Offer.NewRoute ? null : draft.Routes[offer.Slot]);
        offer = offer with { Share = consignment.Fill(route, vehicles[offer.Type]), IsMeasured = true };
        return offer.Share >= bound - 1e-12;
    }

    /// <summary>Drops the partial offers that are empty or dearer than the whole, and sorts the rest by cost per share.</summary>
    private void Rank()
    {
        var offers = Partial;
        var kept = 0;
        foreach (var offer in offers)
        {
            if (offer.Cost < whole.Cost && offer.Share > 0)
            {
                var place = kept++;
                for (; place > 0 && offers[place - 1].Cost * offer.Share > offer.Cost * offers[place - 1].Share; place--)
                {
                    offers[place] = offers[place - 1];
                }

                offers[place] = offer;
            }
        }

        CollectionsMarshal.SetCount(partial, kept);
    }
}
