namespace Vcvrp.Solver.Loading;

/// <summary>Moves and swaps the units of a valid load until lower decks are filled first and side-by-side lanes are balanced.</summary>
internal sealed class LoadBalancer
{
    // Trying every pair is quadratic; a load of more units is small freight, where single moves do nearly as well.
    private const int MostUnitsToSwap = 64;

    private readonly Hold hold;
    private readonly Item[] units;
    private readonly int[] lanes;
    private readonly bool weighed;
    private readonly long[] length;
    private readonly long[] mass;
    private readonly long[] deckWeight;

    private LoadBalancer(Hold hold, Item[] units, int[] lanes)
    {
        (this.hold, this.units, this.lanes) = (hold, units, lanes);
        weighed = Array.TrueForAll(units, unit => unit.Weight > 0);
        (length, mass, deckWeight) = (new long[hold.Lanes.Length], new long[hold.Lanes.Length], new long[hold.DeckWeights.Length]);
        for (var unit = 0; unit < units.Length; unit++)
        {
            Count(units[unit], lanes[unit], +1);
        }
    }

    public static void Balance(Hold hold, Item[] units, int[] lanes)
    {
        var balancer = new LoadBalancer(hold, units, lanes);
        while (balancer.MoveUnits() || (units.Length <= MostUnitsToSwap && balancer.SwapUnits()))
        {
            // Each change lowers the centre of mass or evens out a deck, so this ends.
        }
    }

    private bool MoveUnits()
    {
        var moved = false;
        for (var unit = 0; unit < units.Length; unit++)
        {
            for (var lane = 0; lane < hold.Lanes.Length; lane++)
            {
                if (Steadies(lanes[unit], lane, Mass(units[unit])) && Takes(lane, units[unit], lanes[unit], null))
                {
                    Move(unit, lane);
                    moved = true;
                }
            }
        }

        return moved;
    }

    private bool SwapUnits()
    {
        var swapped = false;
        for (var heavy = 0; heavy < units.Length; heavy++)
        {
            for (var light = 0; light < units.Length; light++)
            {
                var (from, to) = (lanes[heavy], lanes[light]);
                if (Steadies(from, to, Mass(units[heavy]) - Mass(units[light]))
                    && Takes(to, units[heavy], from, units[light]) && Takes(from, units[light], to, units[heavy]))
                {
                    Move(heavy, to);
                    Move(light, from);
                    swapped = true;
                }
            }
        }

        return swapped;
    }

    private bool Steadies(int from, int to, long shifted) => shifted > 0
        && (hold.Lanes[to].Deck == hold.Lanes[from].Deck ? mass[to] + shifted < mass[from] : hold.Lanes[to].Deck < hold.Lanes[from].Deck);

    private bool Takes(int lane, Item coming, int from, Item? going)
    {
        var deck = hold.Lanes[lane].Deck;
        var hasLength = length[lane] + coming.Length - (going?.Length ?? 0) <= hold.Lanes[lane].Length;
        var addedWeight = deck == hold.Lanes[from].Deck ? 0 : coming.Weight - (going?.Weight ?? 0);
        return hold.Admits(coming, lane) && hasLength && deckWeight[deck] + addedWeight <= hold.DeckWeights[deck];
    }

    private void Move(int unit, int lane)
    {
        Count(units[unit], lanes[unit], -1);
        Count(units[unit], lanes[unit] = lane, +1);
    }

    private void Count(Item unit, int lane, int sign)
    {
        length[lane] += sign * unit.Length;
        mass[lane] += sign * Mass(unit);
        deckWeight[hold.Lanes[lane].Deck] += sign * unit.Weight;
    }

    /// <summary>Length stands in for weight where weights are not known.</summary>
    private long Mass(Item unit) => weighed ? unit.Weight : unit.Length;
}
