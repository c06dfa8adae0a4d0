using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>Takes real vehicles out of solutions of a <see cref="LaneModel"/>, applying the rules that the model relaxes.</summary>
internal sealed class Rounding(Problem problem)
{
    private readonly LoadOracle oracle = new(problem);
    private readonly int[] visits = new int[problem.Places.Length];

    public List<Tour> Tours { get; } = [];

    /// <summary>The option that each tour was made from.</summary>
    public List<TripOption> Options { get; } = [];

    public int[] Left { get; } = problem.UnitsByDemand();

    public int[] Used { get; } = new int[problem.VehicleTypes.Length];

    /// <summary>How fully a solution has the loads for one more such vehicle: the least of their values.</summary>
    public static double Support(LaneModel.Block block, int option, double[] values) =>
        block.Model.Kinds.Of(block.StopSet.Options[option].Type).CountBy(kind => kind)
        .Select(lanes => block.Loads[lanes.Key].Select(load => values[load.Column]).OrderDescending().Take(lanes.Value).Sum() / lanes.Value)
        .Append(values[block.TripColumns[option]]).Min();

    /// <summary>Makes one vehicle of the loads and units that the solution has most of, and takes them out of its values.</summary>
    /// <returns>False if nothing valid came of it.</returns>
    public bool Take(LaneModel.Block block, int option, double[] values)
    {
        var type = block.StopSet.Options[option].Type;
        var (parcels, layout) = (new List<Parcel>(), new PartialLayout(type.Hold));
        values[block.TripColumns[option]]--;
        foreach (var (lane, kind) in block.Model.Kinds.Of(type).Index())
        {
            foreach (var item in NextLoad(block, kind, values).Select(index => problem.Items[index]))
            {
                if (layout.Spare(item, lane) > 0 && Claim(block, option, item, values) is { } demand)
                {
                    parcels.Add(new Parcel(demand, 1, lane));
                    layout.Add(item, lane, 1);
                }
            }
        }

        var tour = block.StopSet.Options[option].Carrying(problem, [.. parcels]);
        if (parcels.Count == 0 || !tour.CanBeDriven(problem) || !oracle.FitsAsLaidOut(type, tour.CargoByStop(problem)))
        {
            parcels.ForEach(parcel => Left[parcel.Demand]++);
            return false;
        }

        Array.ForEach(tour.Stops, stop => visits[stop]++);
        Used[type.Index]++;
        Tours.Add(tour);
        Options.Add(block.StopSet.Options[option]);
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
    private int? Claim(LaneModel.Block block, int option, Item item, double[] values)
    {
        var trip = block.StopSet.Options[option];
        var (best, bestRank) = (-1, double.NegativeInfinity);
        foreach (var (index, demand) in block.StopSet.Demands.Index())
        {
            var terms = problem.Demands[demand];
            var rank = Math.Clamp(values[block.Flows[index]], 0, 1) + 0.01 * Array.IndexOf(trip.Sequence.Stops, terms.Place);
            var isWaiting = terms.Item == item.Index && Left[demand] > 0;
            var mayVisit = visits[terms.Place] < problem.Places[terms.Place].MaxVisits;
            if (isWaiting && mayVisit && trip.Serves(terms) && rank > bestRank)
            {
                (best, bestRank) = (index, rank);
            }
        }

        if (best < 0)
        {
            return null;
        }

        values[block.Flows[best]]--;
        Left[block.StopSet.Demands[best]]--;
        return block.StopSet.Demands[best];
    }
}
