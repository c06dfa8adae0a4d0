using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// Where column generation starts: with a plan's tours as columns, and each unit priced at its share of the cheapest full vehicle sent
/// straight to it.
/// </summary>
internal static class FirstMaster
{
    public static MasterProblem Of(Problem problem, RouteNetwork network, LoadCuts[] cuts, Solution plan)
    {
        var usualTrip = 1e-6 + network.Destinations.Average(place => problem.VehicleTypes.Max(type => network.Cost(type, [place])));
        var blocks = (from demand in problem.Demands
                      group demand by demand.Place into place
                      from type in problem.VehicleTypes
                      let units = place.Where(demand => demand.Allows(type)).Sum(demand => demand.Quantity)
                      where units > 0 && cuts[type.Index].MostUnits > 0
                      let cost = network.Cost(type, [place.Key])
                      select new Block(problem, type, place.Key, cuts[type.Index])
                      {
                          LeastCost = cost,
                          Scale = Math.Max(cost, usualTrip / 30),
                          MostTrips = Math.Min(units, problem.Places[place.Key].MaxVisits),
                      }).ToArray();
        var (parameters, blocksAt) = (problem.Parameters.RouteBound, blocks.ToLookup(block => block.Farthest));
        var master = new MasterProblem(problem, blocks) { Step = parameters.FirstStep };
        foreach (var (index, limit) in problem.FleetLimits.Index())
        {
            var stiffness = parameters.FleetStiffness * usualTrip / Math.Max(1, plan.Tours.Count);
            master.FleetPrices.Define(index, required: -Math.Max(0, limit.Bound), centre: 0, stiffness);
        }

        var sizes = Array.ConvertAll(cuts, typeCuts => typeCuts.MostUnits > 0 ? typeCuts.Tightest(typeCuts.Mix) : []);
        var meanSizes = cuts.Select((typeCuts, type) => Vectors.Dot(sizes[type], typeCuts.Mix)).ToArray();
        Array.ForEach(blocks, block => block.Impose(sizes[block.Type.Index], block.LeastCost));
        foreach (var (index, demand) in problem.Demands.Index())
        {
            var (price, meanPrice) = blocksAt[demand.Place].Where(block => demand.Allows(block.Type))
                .Select(block => (block.LeastCost * sizes[block.Type.Index][demand.Item], block.Scale * meanSizes[block.Type.Index]))
                .DefaultIfEmpty().Min();
            var ceiling = demand.HoldCost ?? double.PositiveInfinity;
            master.UnitPrices.Define(index, required: demand.Quantity, centre: price, stiffness: meanPrice / demand.Quantity, ceiling);
        }

        foreach (var tour in plan.Tours)
        {
            var column = new RouteColumn(tour.Stops, Parcel.Merge([.. tour.Parcels]), network.Cost(tour.Type, tour.Stops));
            master.Add(blocksAt[network.Farthest(tour.Stops)].First(block => block.Type == tour.Type), column, trips: 1);
        }

        return master;
    }
}
