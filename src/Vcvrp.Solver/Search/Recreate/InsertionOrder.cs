using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Recreate;

/// <summary>Sorts the deliveries of a recreation: at random, by size, by distance from the depot, by windows or by hold cost.</summary>
internal sealed class InsertionOrder(SearchSpace space, UnassignedPool unassigned, SeededRandom random)
{
    private readonly double[] keys = new double[space.Deliveries.Length];

    private enum Rule : byte
    {
        Random,
        Largest,
        Farthest,
        Nearest,
        FirstToOpen,
        LastToClose,
        NarrowestWindow,
        DearestToHold,
    }

    /// <summary>With the weights of Christiaens and Vanden Berghe.</summary>
    private static ReadOnlySpan<Rule> ByPlaceAndSize =>
    [
        Rule.Random, Rule.Random, Rule.Random, Rule.Random,
        Rule.Largest, Rule.Largest, Rule.Largest, Rule.Largest,
        Rule.Farthest, Rule.Farthest,
        Rule.Nearest,
    ];

    private static ReadOnlySpan<Rule> ByTime => [Rule.FirstToOpen, Rule.LastToClose, Rule.NarrowestWindow];

    /// <param name="deliveries">What to sort.</param>
    /// <param name="byPriority">Not always, since a place of lower priority may be the only way to one of higher.</param>
    public void Sort(Span<int> deliveries, bool byPriority)
    {
        var rule = space.MayHold && random.Chance(space.Parameters.HoldCostOrderChance) ? Rule.DearestToHold
            : random.ChanceIfUncertain(space.Parameters.TimeOrderChance) ? ByTime[random.Below(ByTime.Length)]
            : ByPlaceAndSize[random.Below(ByPlaceAndSize.Length)];
        for (var index = 0; index < deliveries.Length; index++)
        {
            ref readonly var delivery = ref space.Deliveries[deliveries[index]];
            double key = rule switch
            {
                Rule.Random => random.Below(1 << 20),
                Rule.Largest => -Math.Min(int.MaxValue, WaitingSize(delivery)),
                Rule.Farthest => -FromDepot(delivery.Place),
                Rule.Nearest => FromDepot(delivery.Place),
                Rule.FirstToOpen => Opens(delivery),
                Rule.LastToClose => -Closes(delivery),
                Rule.DearestToHold => -HoldCostRank(delivery),
                _ => Closes(delivery) - Opens(delivery),
            };
            keys[index] = key + (byPriority ? delivery.Level * 1e10 : 0);
        }

        SmallSort.Sort(keys.AsSpan(0, deliveries.Length), deliveries);
    }

    /// <summary>Rises with the hold cost for the room taken, and stays within the range of the other keys.</summary>
    private double HoldCostRank(in Delivery delivery)
    {
        var size = Math.Max(1, space.LoadMeasure.Size(space.Units[delivery.First]));
        return Math.Clamp(1e6 * Math.Log(space.HoldCosts[delivery.First] / size), -1e9, 1e9);
    }

    private long FromDepot(int place) => space.Problem.HasDuties
        ? space.Problem.Reach.ShortestTrip(place, returns: false) ?? 0
        : space.Problem.Legs.Distance(Place.Depot, place);

    private long Opens(in Delivery delivery) => Math.Min(int.MaxValue, space.Problem.Places[delivery.Place].Opens);

    private long Closes(in Delivery delivery) =>
        Math.Min(int.MaxValue, Math.Min(space.Problem.Places[delivery.Place].Closes, delivery.Due));

    private long WaitingSize(in Delivery delivery)
    {
        long size = 0;
        for (var demand = delivery.First; demand < delivery.End; demand++)
        {
            size += space.LoadMeasure.Size(space.Units[demand]) * unassigned[demand];
        }

        return size;
    }
}
