using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact;

/// <summary>Takes real vehicles out of solutions of a <see cref="LaneModel"/>, applying the rules that the model relaxes.</summary>
internal sealed class Rounding(Problem problem)
{
    private readonly int[] visits = new int[problem.Places.Length];

    public List<Tour> Tours { get; } = [];

    /// <summary>The run that each tour was made from.</summary>
    public List<Corridor.Run> Runs { get; } = [];

    public int[] Left { get; } = problem.UnitsByDemand();

    public int[] Used { get; } = new int[problem.Vehicles.Length];

    /// <summary>How fully a solution has the loads for one more such vehicle: the least of their values.</summary>
    public static double Support(LaneModel.Block block, int run, double[] values) =>
        block.Model.Kinds.Of(block.Corridor.Runs[run].Vehicle).CountBy(kind => kind)
        .Select(lanes => block.Loads[lanes.Key].Select(load => values[load.Column]).OrderDescending().Take(lanes.Value).Sum() / lanes.Value)
        .Append(values[block.Runs[run]]).Min();

    /// <summary>Makes one vehicle of the loads and units that the solution has most of, and takes them out of its values.</summary>
    /// <returns>False if nothing valid came of it.</returns>
    public bool Take(LaneModel.Block block, int run, double[] values)
    {
        var vehicle = block.Corridor.Runs[run].Vehicle;
        var (parcels, cargo, deckWeights) = (new List<Parcel>(), default(Cargo), new long[vehicle.Hold.DeckWeights.Length]);
        values[block.Runs[run]]--;
        foreach (var (lane, kind) in block.Model.Kinds.Of(vehicle).Index())
        {
            var items = NextLoad(block, kind, values);
            var deck = vehicle.Hold.Lanes[lane].Deck;
            foreach (var item in items.Select(index => problem.Items[index]))
            {
                if (vehicle.Hold.Covers(cargo + item.Cargo) && deckWeights[deck] + item.Weight <= vehicle.Hold.DeckWeights[deck]
                    && Claim(block, run, item, values) is { } demand)
                {
                    parcels.Add(new Parcel(demand, 1, lane));
                    (cargo, deckWeights[deck]) = (cargo + item.Cargo, deckWeights[deck] + item.Weight);
                }
            }
        }

        var tour = block.Corridor.Runs[run].Carrying(problem, [.. parcels]);
        if (parcels.Count == 0 || !tour.CanBeDriven(problem))
        {
            parcels.ForEach(parcel => Left[parcel.Demand]++);
            return false;
        }

        Array.ForEach(tour.Stops, stop => visits[stop]++);
        Used[vehicle.Index]++;
        Tours.Add(tour);
        Runs.Add(block.Corridor.Runs[run]);
        return true;
    }

    private int[] NextLoad(LaneModel.Block block, int kind, double[] values)
    {
        // In a fractional solution an earlier lane may have taken a load's last unit, and a gap of a whole car is too dear.
        var isFractional = block.Model.Program.Duals.Length > 0;
        var stock = block.Model.Stock(block, Left);
        var loads = block.Loads[kind].FindAll(
            load => values[load.Column] > 1e-3 && (!isFractional || LaneModel.IsInStock(load.Items, stock)));
        if (loads.Count == 0)
        {
            var worth = isFractional ? block.Model.ItemValues(block) : [];
            return isFractional
                ? block.Model.Kinds.Price([.. worth.Select((value, item) => value + 1e-7 * problem.Items[item].Length)], stock)[kind].Load
                : [];
        }

        var (column, items) = loads.MaxBy(load => values[load.Column]);
        values[column]--;
        return items;
    }

    /// <summary>One unit of an item type: for the farthest stop that the solution sends a whole one to, which keeps stops few.</summary>
    private int? Claim(LaneModel.Block block, int run, Item item, double[] values)
    {
        var (vehicle, _, way, _) = block.Corridor.Runs[run];
        var (best, bestRank) = (-1, double.NegativeInfinity);
        foreach (var (index, demand) in block.Corridor.Demands.Index())
        {
            var terms = problem.Demands[demand];
            var rank = Math.Clamp(values[block.Flows[index]], 0, 1) + 0.01 * Array.IndexOf(way.Stops, terms.Place);
            if (terms.Item == item.Index && Left[demand] > 0 && (terms.Vehicles & vehicle.Bit) != 0 && way.IsInTimeFor(terms)
                && visits[terms.Place] < problem.Places[terms.Place].MaxVisits && rank > bestRank)
            {
                (best, bestRank) = (index, rank);
            }
        }

        if (best < 0)
        {
            return null;
        }

        values[block.Flows[best]]--;
        Left[block.Corridor.Demands[best]]--;
        return block.Corridor.Demands[best];
    }
}
