using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>
/// Lets a route with room take over units from the others that stop at the same places. That costs nothing, passes the room on
/// to where it may be needed, and now and then spares a stop.
/// </summary>
internal sealed class Handover(SearchSpace space, Draft draft, LoadOracle oracle, Dice dice)
{
    public void To(int slot)
    {
        var taker = draft.Routes[slot];
        for (int seen = 0, first = dice.Below(taker.Count); seen < taker.Count && draft.Room[slot] > 0; seen++)
        {
            var place = taker.Stops[(first + seen) % taker.Count];
            if (draft.Visits.SlotsAt(place) is { Length: > 1 } slots && slots[dice.Below(slots.Length)] is var giver && giver != slot
                && draft.Routes[giver].Stops.IndexOf(place) is >= 0 and var stop)
            {
                Move(giver, stop + 1, slot);
            }
        }
    }

    private void Move(int from, int position, int to)
    {
        Route giver = draft.Routes[from], taker = draft.Routes[to];
        var (place, anyMoved, anyStays) = (giver.Path[position], false, false);
        for (var index = giver.Parcels.Length - 1; index >= 0; index--)
        {
            var parcel = giver.Parcels[index];
            if (space.PlaceOf[parcel.Demand] != place)
            {
                continue;
            }

            var moved = Movable(parcel, taker);
            if (moved > 0)
            {
                draft.Edit(from).Unload(index, moved);
                taker.Load(parcel with { Quantity = moved }, isNewDemand: false);
            }

            (anyMoved, anyStays) = (anyMoved || moved > 0, anyStays || moved < parcel.Quantity);
        }

        if (!anyStays)
        {
            draft.Visits.Refund([place], +1);
            giver.RemoveStops(position, 1);
        }

        if (anyMoved)
        {
            draft.Settle(from);
            draft.Settle(to);
        }
    }

    private int Movable(Parcel parcel, Route taker)
    {
        var (terms, unit) = (space.Problem.Demands[parcel.Demand], space.Units[parcel.Demand]);
        var most = (int)Math.Clamp(taker.Vehicle.Hold.Spare(taker.Cargo, unit), 0, parcel.Quantity);
        return most > 0 && (terms.Splittable || most == parcel.Quantity) && (terms.Vehicles & taker.Vehicle.Bit) != 0
            && oracle.Fits(taker.Vehicle, taker.Cargo + unit * most, taker.Parcels, [parcel with { Quantity = most }]) ? most : 0;
    }
}
