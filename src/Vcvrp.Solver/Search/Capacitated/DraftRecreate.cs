using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Recreate;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>Inserts each removed stop where it adds least: on a route of the draft, or on another that then joins the draft.</summary>
internal sealed class DraftRecreate(
    CapacitatedSpace space, SolverParameters parameters, SettledRoutes settled, Draft draft, PenaltyManager penalties, SeededRandom random)
{
    private readonly DraftOrder order = new(space, random);
    private readonly int[] detours = new int[space.Legs.Count + DetourScan.Padding];

    /// <returns>Whether all are inserted. It gives up once the draft's change has reached the ceiling.</returns>
    public bool Run(double ceiling)
    {
        var (legs, triesAll, spare) = (draft.Legs, random.Chance(parameters.AllRoutesChance), draft.Count - 1);
        draft.Quoter.MayGrow = space.NoVehicle > 1 && random.Chance(parameters.Capacitated.LargerVehicleChance);
        foreach (var idle in order.Sort(draft.Removed, legs))
        {
            var place = legs.From(idle);
            var roundTrip = 2f * space.Legs.DistanceInto(place, Place.Depot);
            draft.Quoter.Quote(space.Sizes[place], (float)penalties.ExcessLoad, roundTrip, out var quote);
            var (leg, cost) = legs.Cheapest(place, quote, overlooked: DraftLegs.None);
            if (random.Chance(parameters.BlinkChance))
            {
                (leg, cost) = legs.Cheapest(place, quote, overlooked: leg);
            }

            var margin = (float)(ceiling - draft.Change);
            if (draft.Count < Draft.MostRoutes
                && TakeCheaperRoute(place, float.MinNative(cost, margin), triesAll) is not DraftLegs.None and var other)
            {
                draft.Insert(idle, other);
                continue;
            }

            if (cost >= margin)
            {
                return false;
            }

            var route = legs.RouteOf(leg);
            if (quote.Types[route] is >= 0 and var larger)
            {
                draft.Assign(route, larger);
            }

            draft.Insert(idle, leg);
            if (route == spare && draft.Count < Draft.MostRoutes)
            {
                spare = draft.Take(SettledRoutes.NoSlot);
            }
        }

        return true;
    }

    /// <returns>The leg that takes the place for less than <paramref name="least"/>, or <see cref="DraftLegs.None"/>.</returns>
    private int TakeCheaperRoute(int place, float least, bool triesAll)
    {
        var (size, price, network) = ((float)space.Sizes[place], (float)penalties.ExcessLoad, space.Legs);
        var (bestSlot, bestLeg) = (SettledRoutes.NoSlot, 0);
        for (var first = 0; first < settled.Slots && least > 0; first += SettledRoutes.Block)
        {
            var slots = settled.SlotsWithRoom(first, size - least / price) & ~draft.TakenAround(first);
            if (slots != 0 && !triesAll)
            {
                var nearest = network.Nearest(place);
                slots &= settled.SlotsAt(nearest.AsSpan(0, int.Min(nearest.Length, parameters.GranularNeighbours)));
            }

            for (; slots != 0; slots &= slots - 1)
            {
                var slot = first + (int)ulong.TrailingZeroCount(slots);
                var route = settled[slot];
                var detour = DetourScan.Run(network.To(place), network.From(place), route.Path, route.Legs, 0, route.Count + 1, detours);
                var excess = float.MaxNative(0, size - settled.Room(slot));
                var cost = price * excess + (float)space.Tariffs[route.Type].CostPerMetre * detour;
                if (cost < least)
                {
                    (least, bestSlot, bestLeg) = (cost, slot, detours.AsSpan().IndexOf(detour));
                }
            }
        }

        return bestSlot == SettledRoutes.NoSlot ? DraftLegs.None : draft[draft.Take(bestSlot)].FirstLeg + bestLeg;
    }
}
