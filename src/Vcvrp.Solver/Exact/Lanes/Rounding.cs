using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Takes real vehicles out of a solved integer <see cref="LaneModel"/>, applying the rules that the model relaxes.</summary>
internal sealed class Rounding(Problem problem, LaneKinds kinds)
{
    private readonly LoadOracle oracle = new(problem);
    private readonly int[] visits = new int[problem.Places.Length];
    private readonly int[] left = problem.UnitsByDemand();

    public List<Tour> Tours { get; } = [];

    /// <summary>Makes one vehicle of the loads and units that the solution has most of, and takes them out of its values.</summary>
    public void Take(LaneModel.Block block, int option, double[] values)
    {
        var type = block.StopSet.Options[option].Type;
        var (parcels, layout) = (new List<Parcel>(), new PartialLayout(type.Hold));
        values[block.TripColumns[option]]--;
        foreach (var (lane, kind) in kinds.Of(type).Index())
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
            parcels.ForEach(parcel => left[parcel.Demand]++);
            return;
        }

        Array.ForEach(tour.Stops, stop => visits[stop]++);
        Tours.Add(tour);
    }

    private static int[] NextLoad(LaneModel.Block block, int kind, double[] values)
    {
        var loads = block.Loads[kind].FindAll(load => values[load.Column] > 1e-3);
        if (loads.Count == 0)
        {
            return [];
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
            var isWaiting = terms.Item == item.Index && left[demand] > 0;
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
        left[block.StopSet.Demands[best]]--;
        return block.StopSet.Demands[best];
    }
}
