using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>Gives each unit of a tour its place on a deck.</summary>
internal sealed class Stowage(Problem problem)
{
    private readonly LanePacker packer = new(problem.Items);

    /// <summary>In loading order: the last stop first, and upper decks before the lower ones that would block their ramps.</summary>
    public Position[] Lay(Tour tour)
    {
        var hold = tour.Vehicle.Hold;
        var count = tour.Parcels.Sum(parcel => parcel.Quantity);
        var (demands, lanes, unit) = (new int[count], new int[count], 0);
        foreach (var parcel in tour.Parcels)
        {
            demands.AsSpan(unit, parcel.Quantity).Fill(parcel.Demand);
            lanes.AsSpan(unit, parcel.Quantity).Fill(parcel.Lane);
            unit += parcel.Quantity;
        }

        var types = Array.ConvertAll(demands, demand => problem.Demands[demand].Item);
        if (lanes[0] == Parcel.AnyLane && !packer.TryPack(hold, types, lanes, LanePacker.FullEffort))
        {
            throw new InvalidOperationException($"A load of {count} units does not fit '{tour.Vehicle.Source.Id}'.");
        }

        var items = Array.ConvertAll(types, type => problem.Items[type]);
        LoadBalancer.Balance(hold, items, lanes);

        var order = new long[count];
        for (unit = 0; unit < count; unit++)
        {
            var stop = Array.IndexOf(tour.Stops, problem.Demands[demands[unit]].Place);
            order[unit] = -((long)stop * 64 + hold.Lanes[lanes[unit]].Deck) << 32 | (uint)unit;
        }

        Array.Sort(order);
        var filled = new int[hold.Lanes.Length];
        return Array.ConvertAll(order, entry =>
        {
            var next = (int)entry;
            var position = new Position(demands[next], hold.Lanes[lanes[next]], filled[lanes[next]]);
            filled[lanes[next]] += items[next].Length;
            return position;
        });
    }

    /// <summary>Whether units may stand where an earlier plan put them, by today's sizes.</summary>
    public static bool StillStand(Hold hold, IEnumerable<(Item Item, int Lane, long Offset)> units)
    {
        var (freeFrom, deckWeight) = (new long[hold.Lanes.Length], new long[hold.DeckWeights.Length]);
        foreach (var (item, lane, offset) in units.OrderBy(unit => unit.Offset))
        {
            if (lane < 0 || (hold.LanesFor(item) >> lane & 1) == 0 || offset < freeFrom[lane])
            {
                return false;
            }

            var deck = hold.Lanes[lane].Deck;
            freeFrom[lane] = offset + item.Length;
            deckWeight[deck] += item.Weight;
            if (freeFrom[lane] > hold.Lanes[lane].Length || deckWeight[deck] > hold.DeckWeights[deck])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A unit of a demand, so many millimetres from the front of a lane.</summary>
    internal readonly record struct Position(int Demand, Lane Lane, int Offset);
}
