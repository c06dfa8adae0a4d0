using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Loading;

/// <summary>The fleet's lanes, told apart only by their length and by the item types that they let in.</summary>
internal sealed class LaneKinds
{
    private readonly Item[] items;
    private readonly List<bool[]> admissions = [];
    private readonly List<(int Admission, int Length)> kinds = [];
    private readonly int[][] kindOf;
    private readonly LaneKnapsack knapsack;

    public LaneKinds(Problem problem)
    {
        items = problem.Items;
        kindOf = Array.ConvertAll(problem.VehicleTypes,
            type => Enumerable.Range(0, type.Hold.Lanes.Length).Select(lane => Number(type.Hold, lane)).ToArray());
        knapsack = new LaneKnapsack(items, kinds.Select(kind => kind.Length).DefaultIfEmpty().Max());
    }

    public int Count => kinds.Count;

    /// <summary>At most how many knapsack cells one call of <see cref="Price"/> fills.</summary>
    public long PricingWork => 3L * admissions.Count * items.Length * kinds.Select(kind => kind.Length).DefaultIfEmpty().Max();

    /// <summary>For a bound: null if there are no decks, or if pricing them would take too long.</summary>
    public static LaneKinds? IfAffordable(Problem problem)
    {
        var kinds = problem.HasDecks ? new LaneKinds(problem) : null;
        return kinds?.PricingWork <= problem.Parameters.MostBoundPricingWork ? kinds : null;
    }

    /// <summary>The kind of each of a vehicle's lanes.</summary>
    public int[] Of(VehicleType type) => kindOf[type.Index];

    /// <summary>Each kind's most valuable load.</summary>
    public (double Value, int[] Load)[] Price(double[] values, int[] stock)
    {
        var priced = new (double, int[])[Count];
        foreach (var (admission, admits) in admissions.Index())
        {
            knapsack.Solve(values, [.. stock.Select((units, item) => admits[item] ? units : 0)]);
            for (var kind = 0; kind < Count; kind++)
            {
                if (kinds[kind].Admission == admission)
                {
                    priced[kind] = (knapsack.Value(kinds[kind].Length), knapsack.Load(kinds[kind].Length));
                }
            }
        }

        return priced;
    }

    /// <summary>Every load of a kind to which nothing in stock can be added; null if there are more than so many.</summary>
    public List<int[]>? FullLoads(int kind, int[] stock, int most)
    {
        var (admits, loads, load, steps) = (admissions[kinds[kind].Admission], new List<int[]>(), new List<int>(), 0);
        var left = (int[])stock.Clone();
        return Extend(0, kinds[kind].Length) ? loads : null;

        bool Extend(int first, int room)
        {
            var isFull = true;
            foreach (var item in items.Where(item => admits[item.Index] && left[item.Index] > 0 && item.Length <= room))
            {
                isFull = false;
                if (item.Index >= first)
                {
                    left[item.Index]--;
                    load.Add(item.Index);
                    if (++steps > 20 * most || !Extend(item.Index, room - item.Length))
                    {
                        return false;
                    }

                    left[item.Index]++;
                    load.RemoveAt(load.Count - 1);
                }
            }

            if (isFull && load.Count > 0)
            {
                loads.Add([.. load]);
            }

            return loads.Count <= most;
        }
    }

    private int Number(Hold hold, int lane)
    {
        var admits = Array.ConvertAll(items, item => hold.Admits(item, lane));
        if (!admissions.Exists(admits.SequenceEqual))
        {
            admissions.Add(admits);
        }

        var kind = (admissions.FindIndex(admits.SequenceEqual), hold.Lanes[lane].Length);
        if (!kinds.Contains(kind))
        {
            kinds.Add(kind);
        }

        return kinds.IndexOf(kind);
    }
}
