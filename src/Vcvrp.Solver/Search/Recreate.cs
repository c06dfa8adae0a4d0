using System.Runtime.InteropServices;
using Vcvrp.Solver.Loading;

namespace Vcvrp.Solver.Search;

/// <summary>Places waiting drops one after another, each where it adds least, in an order and a mood that change every time.</summary>
internal sealed class Recreate
{
    private const double BlinkChance = 0.01;
    private const double ErraticChance = 0.02;
    private const double ThriftChance = 0.6;
    private const double FarSightChance = 0.25;
    private const double DareChance = 0.7;
    private const double FavourChance = 0.5;

    private readonly SearchSpace space;
    private readonly Draft draft;
    private readonly Dice dice;
    private readonly Consignment consignment;
    private readonly Detour detour;
    private readonly Market market;
    private readonly Cover cover;
    private readonly double[] keys;
    private bool isThrifty;

    public Recreate(SearchSpace space, Draft draft, LoadOracle oracle, Dice dice)
    {
        (this.space, this.draft, this.dice) = (space, draft, dice);
        consignment = new Consignment(space, draft.Backlog, oracle, dice);
        detour = new Detour(space, dice);
        market = new Market(space, draft, consignment, detour, oracle);
        cover = new Cover(market);
        keys = new double[space.Drops.Length];
    }

    /// <summary>Places what it can, and gives up once the energy passes the ceiling, if there is one.</summary>
    /// <returns>False if it gave up.</returns>
    public bool Run(List<int> drops, double ceiling)
    {
        var types = space.Problem.Vehicles.Length;
        SetMood(isErratic: dice.Chance(ErraticChance), BlinkChance);
        market.Favoured = types > 1 && dice.Chance(FavourChance) ? 1UL << dice.Below(types) : ulong.MaxValue;
        isThrifty = dice.Chance(ThriftChance);
        market.IsFarSighted = dice.Chance(FarSightChance);
        market.IsDaring = draft.Fleet.IsLenient && space.Gauge.AllowsOverload && dice.Chance(DareChance);
        Order(CollectionsMarshal.AsSpan(drops));
        foreach (var drop in drops)
        {
            if (!Place(drop, ceiling) && double.IsFinite(ceiling))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Places as much of one drop as it can, overlooking nothing.</summary>
    public void RunCarefully(int drop)
    {
        SetMood(isErratic: false, blinkChance: 0);
        (market.Favoured, market.IsFarSighted, market.IsDaring, isThrifty) = (ulong.MaxValue, true, false, false);
        Place(drop, double.PositiveInfinity);
    }

    private void SetMood(bool isErratic, double blinkChance) =>
        (market.IsHopeful, detour.BlinkChance) = (isErratic, isErratic ? 0.2 : blinkChance);

    /// <summary>By priority, and within it at random, largest first, farthest first or nearest first.</summary>
    private void Order(Span<int> drops)
    {
        var rule = dice.Below(11);
        for (var index = 0; index < drops.Length; index++)
        {
            ref readonly var drop = ref space.Drops[drops[index]];
            double key = rule switch
            {
                < 4 => dice.Below(1 << 20),
                < 8 => -Math.Min(int.MaxValue, WaitingSize(drop)),
                < 10 => -space.Problem.Legs.Distance(Model.Place.Depot, drop.Place),
                _ => space.Problem.Legs.Distance(Model.Place.Depot, drop.Place),
            };

            // A place of lower priority may be the only way to one of higher.
            keys[index] = key + (market.IsHopeful ? 0 : drop.Level * 1e10);
        }

        SmallSort.Sort(keys.AsSpan(0, drops.Length), drops);
    }

    private long WaitingSize(in Drop drop)
    {
        long size = 0;
        for (var demand = drop.First; demand < drop.End; demand++)
        {
            size += space.Gauge.Size(space.Units[demand]) * draft.Backlog[demand];
        }

        return size;
    }

    private bool Place(int number, double ceiling)
    {
        ref readonly var drop = ref space.Drops[number];
        while (draft.Backlog.Holds(number))
        {
            consignment.Gather(drop);
            market.Ask(drop, ceiling - draft.Energy);
            var offer = draft.Visits.Spare(drop.Place) == 1 ? cover.Largest() : isThrifty ? cover.BestValue() : cover.Cheapest();
            if (market.IsHopeful && dice.Chance(0.3) && market.Measured() is { IsEmpty: false } partial)
            {
                offer = partial[dice.Below(partial.Length)];
            }

            if (!offer.Exists)
            {
                return false;
            }

            Accept(offer, drop);
        }

        return true;
    }

    private void Accept(in Offer offer, in Drop drop)
    {
        var slot = offer.Slot == Offer.NewRoute ? draft.FreeSlot() : offer.Slot;
        var route = draft.Edit(slot);
        route.Vehicle = space.Problem.Vehicles[offer.Type];
        _ = offer.Share == 1 ? consignment.TakeAll() : consignment.Fill(route, route.Vehicle);
        if (market.IsHopeful && dice.Chance(0.3))
        {
            consignment.TakeLess();
        }

        if (offer.After != Detour.ExistingStop)
        {
            route.InsertStop(offer.After, drop.Place);
            draft.Visits.Refund([drop.Place], -1);
        }

        foreach (var parcel in consignment.Taken)
        {
            route.Load(parcel, isNewDemand: offer.After != Detour.ExistingStop);
            draft.Backlog.Add(parcel.Demand, -parcel.Quantity);
        }

        draft.Settle(slot);
    }
}
