using Vcvrp.Solver.Loading;

namespace Vcvrp.Solver.Bounds.Loads;

/// <summary>The most valuable load of a vehicle with decks, by length alone. Each deck's lanes are then a knapsack of their own.</summary>
internal sealed class DeckKnapsack(Hold hold, Item[] items) : ILoadKnapsack
{
    private readonly int[] shortestFirst = [.. Enumerable.Range(0, items.Length).OrderBy(item => items[item].Length)];
    private readonly LaneKnapsack?[] knapsacks = new LaneKnapsack?[hold.Lanes.Length];

    public long Work { get; private set; }

    public bool FitsInPlaceOf(int item, int other) =>
        items[item].Length <= items[other].Length && (hold.LanesFor(items[other]) & ~hold.LanesFor(items[item])) == 0;

    public (double Value, int[] Load) Solve(double[] values, double enough)
    {
        var (value, load, lane) = (0.0, new List<int>(), (Value: 0.0, Load: Array.Empty<int>()));
        foreach (var (index, (_, number, _)) in hold.Lanes.Index())
        {
            lane = number == 1 ? SolveLane(index, values) : lane;
            value += lane.Value;
            load.AddRange(lane.Load);
        }

        return (value, [.. load]);
    }

    private (double Value, int[] Load) SolveLane(int lane, double[] values)
    {
        // An item type is of use only if it is worth more than every shorter one.
        var (length, stock, dearest) = (hold.Lanes[lane].Length, new int[items.Length], 0.0);
        foreach (var item in shortestFirst)
        {
            if (hold.Admits(items[item], lane) && values[item] > dearest)
            {
                (stock[item], dearest) = (int.MaxValue, values[item]);
                Work += length / 8;
            }
        }

        var knapsack = knapsacks[lane] ??= new LaneKnapsack(items, length);
        knapsack.Solve(values, stock);
        return (knapsack.Value(length), knapsack.Load(length));
    }
}
