using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Recreate;

/// <summary>Sorts the deliveries of a recreation: at random, largest first, farthest first or nearest first.</summary>
internal sealed class InsertionOrder(SearchSpace space, UnassignedPool unassigned, SeededRandom random)
{
    private readonly double[] keys = new double[space.Deliveries.Length];

    /// <param name="deliveries">What to sort.</param>
    /// <param name="byPriority">Not always, since a place of lower priority may be the only way to one of higher.</param>
    public void Sort(Span<int> deliveries, bool byPriority)
    {
        var rule = random.Below(11);
        for (var index = 0; index < deliveries.Length; index++)
        {
            ref readonly var delivery = ref space.Deliveries[deliveries[index]];
            double key = rule switch
            {
                < 4 => random.Below(1 << 20),
                < 8 => -Math.Min(int.MaxValue, WaitingSize(delivery)),
                < 10 => -space.Problem.Legs.Distance(Place.Depot, delivery.Place),
                _ => space.Problem.Legs.Distance(Place.Depot, delivery.Place),
            };
            keys[index] = key + (byPriority ? delivery.Level * 1e10 : 0);
        }

        SmallSort.Sort(keys.AsSpan(0, deliveries.Length), deliveries);
    }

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
