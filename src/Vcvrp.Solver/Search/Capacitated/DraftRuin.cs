using System.Runtime.CompilerServices;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>Drafts the routes near one place and removes a string of stops from each. Now and then it crosses or cuts them too.</summary>
internal sealed class DraftRuin(
    CapacitatedSpace space, SolverParameters parameters, SettledRoutes settled, Draft draft, DraftTypes types, SeededRandom random)
{
    private readonly float sparedPerLog = 1 / MathF.Log(1 - (float)parameters.Capacitated.SplitStringEndChance);
    private InlineArray8<int> gaps;
    private int turn;

    /// <summary>The last route of the draft is left empty, for the recreation to open.</summary>
    public void Run()
    {
        var seed = ChooseSeed();

        // Where most routes are short, the long ones still need long strings.
        var stops = double.MaxNative((double)settled.Places.Count / settled.Vehicles, settled[settled.VisitOf(seed).Slot].Count);
        var longest = double.MinNative(parameters.LongestString, stops);
        var mostStrings = double.MinNative(parameters.MostStrings, 4 * parameters.AverageRemoved / (1 + longest) - 1);
        var strings = int.Min(Draft.MostRoutes - 2, (int)(1 + random.Fraction() * mostStrings));
        var swapsTails = strings > 1 && random.Chance(parameters.SwapTailsChance);
        if (swapsTails && space.Legs.IsSymmetric)
        {
            // Turned round, it joins its head to the other's head.
            settled.Reverse(settled.VisitOf(seed).Slot);
        }

        foreach (var place in space.Legs.Nearest(seed))
        {
            var (slot, position) = settled.VisitOf(place);
            if (slot != SettledRoutes.NoSlot && (draft.TakenAround(slot) >> slot & 1) == 0)
            {
                var isLong = draft.Count == 0 && random.Chance(parameters.LongStringChance);
                RemoveString(draft.Take(slot), position, isLong ? 3 * parameters.LongestString : longest);
                if (draft.Count == strings)
                {
                    break;
                }
            }
        }

        if (swapsTails && draft.Count > 1)
        {
            var other = 1 + random.Below(draft.Count - 1);
            draft.SwapTails(gaps[0], gaps[other]);
            types.SwapIfCheaper(0, other);
        }
        else if (types.IsMixed && random.Chance(parameters.CutRouteChance))
        {
            var added = draft.Take(SettledRoutes.NoSlot);
            draft.SwapTails(gaps[0], draft[added].FirstLeg);
            types.TakeCheapest(0);
            types.TakeCheapest(added);
        }

        types.AfterRuin();
        draft.Take(SettledRoutes.NoSlot);
    }

    private int ChooseSeed()
    {
        if (settled.Overloaded.Count > 0 && random.Chance(parameters.Capacitated.OverloadedSeedChance))
        {
            var stops = settled.Overloaded[random.Below(settled.Overloaded.Count)].Stops;
            return stops[random.Below(stops.Length)];
        }

        // Places take turns, so that one iteration finds the legs of the last in the cache.
        turn = turn + 1 < settled.Places.Count ? turn + 1 : 0;
        return settled.Places[turn];
    }

    private void RemoveString(int route, int position, double longest)
    {
        var stops = draft[route].Stops;
        var length = int.Min(stops, (int)(1 + random.Fraction() * double.MinNative(stops, longest + 0.5)));

        // A split string leaves some stops in its middle.
        var spared = length > 1 && length < stops && random.Chance(parameters.SplitStringChance)
            ? int.Min(stops - length, 1 + (int)(sparedPerLog * MathF.Log((float)(1 - random.Fraction()))))
            : 0;
        var earliest = int.Max(1, position - length - spared + 1);
        var first = earliest + random.Below(int.Min(position, stops - length - spared + 1) - earliest + 1);
        var head = spared == 0 ? length : 1 + random.Below(length - 1);
        gaps[route] = draft[route].FirstLeg + first - 1;
        draft.Remove(route, first, head);
        if (spared > 0)
        {
            draft.Remove(route, first + head + spared, length - head);
        }
    }
}
