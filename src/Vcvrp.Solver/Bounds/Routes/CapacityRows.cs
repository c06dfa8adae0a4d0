namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>The capacity cuts that are rows of the master problem, with their prices.</summary>
/// <param name="places">How many the problem has.</param>
/// <param name="most">How many rows there may be.</param>
internal sealed class CapacityRows(int places, int most)
{
    private readonly List<CapacityCut> cuts = [];
    private readonly int[][] rowsAt = [.. Enumerable.Repeat(Array.Empty<int>(), places)];

    public DualPrices Prices { get; } = new(most);

    public int Count => cuts.Count;

    public bool IsFull => cuts.Count == most;

    public void Add(CapacityCut cut, double stiffness)
    {
        Prices.Define(cuts.Count, cut.Trips, centre: 0, stiffness);
        Array.ForEach(cut.Places, place => rowsAt[place] = [.. rowsAt[place], cuts.Count]);
        cuts.Add(cut);
    }

    public (int Row, double Count)[] TermsOf(Block block, RouteColumn column)
    {
        var terms = new List<(int Row, double Count)>();
        foreach (var stop in column.Stops)
        {
            foreach (var row in rowsAt[stop])
            {
                if (!terms.Exists(term => term.Row == row))
                {
                    terms.Add((row, cuts[row].Count(block, column)));
                }
            }
        }

        return [.. terms];
    }

    /// <summary>What any trip of a block earns.</summary>
    public double RewardForTrip(Block block)
    {
        var reward = 0.0;
        foreach (var row in rowsAt[block.Farthest])
        {
            reward += cuts[row].CountsWholeTrips(block) ? Prices.Values[row] * cuts[row].PerTrip(block.Type) : 0;
        }

        return reward;
    }

    /// <summary>What it earns besides for so many units at a place. Each further unit adds no more than the one before.</summary>
    public double RewardForStop(Block block, int place, int units)
    {
        var reward = 0.0;
        foreach (var row in rowsAt[place])
        {
            if (Prices.Values[row] is > 0 and var price && !cuts[row].CountsWholeTrips(block))
            {
                reward += price * cuts[row].PerStop(place, units);
            }
        }

        return reward;
    }
}
