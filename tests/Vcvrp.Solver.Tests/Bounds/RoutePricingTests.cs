using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Bounds;

public sealed class RoutePricingTests
{
    [Theory]
    [InlineData(20_000)]
    [InlineData(1)]
    public void Prove_RandomPrices_BoundsEveryRouteAndWithEnoughEffortFindsTheBest(int nodes)
    {
        var longRoutes = 0;
        Assert.All(Enumerable.Range(1, 120), seed =>
        {
            var (problem, random) = (ProblemBuilder.Build(RandomRequests.Of(seed, destinations: 6, lines: 9, units: 14)), new Random(seed));
            if (!RouteBound.Covers(problem))
            {
                return;
            }

            problem = problem with { Parameters = problem.Parameters with { RouteBound = new() { ProofNodes = nodes } } };
            var (network, cuts) = (new RouteNetwork(problem), Array.ConvertAll(problem.VehicleTypes, type => new LoadCuts(problem, type)));
            var master = FirstMaster.Of(problem, network, cuts, new Solution(problem, []));
            for (var demand = 0; demand < problem.Demands.Length; demand++)
            {
                master.UnitPrices.Values[demand] += random.Next(3) * random.NextDouble() * 40;
            }

            var pricing = new RoutePricing(problem, network, master, cuts.Max(typeCuts => typeCuts.MostUnits));
            foreach (var block in master.Blocks)
            {
                var best = Routes([], [block.Farthest, .. network.NearerThan(block.Farthest)], block)
                    .Max(stops => Profit(problem, network, master, block, stops));

                var (most, column) = pricing.Prove(block);

                Assert.InRange(most - Math.Max(best, 0.001 * block.Scale), -1e-6, nodes > 1 ? 1e-6 : double.MaxValue);
                longRoutes += column?.Stops.Length > (nodes > 1 ? 2 : 1) ? 1 : 0;
            }
        });

        Assert.True(longRoutes > 15, $"Only {longRoutes} routes had several stops.");
    }

    private static IEnumerable<int[]> Routes(int[] start, int[] places, Block block) =>
        (start.Length < Math.Min(block.Type.MaxStops, block.TypeCuts.MostUnits) ? places.Except(start) : [])
        .SelectMany(place => Routes([.. start, place], places, block))
        .Concat(start.Contains(block.Farthest) ? [start] : []);

    private static double Profit(Problem problem, RouteNetwork network, MasterProblem master, Block block, int[] stops)
    {
        var roomPrices = new double[problem.Items.Length];
        var room = block.PriceRoom(roomPrices);
        var byStop = stops.Select(stop => problem.Demands.Index()
            .Where(demand => demand.Item.Place == stop && demand.Item.Allows(block.Type))
            .SelectMany(demand => Enumerable.Repeat(master.UnitPrices.Values[demand.Index] - roomPrices[demand.Item.Item], demand.Item.Quantity))
            .OrderDescending().ToArray()).ToArray();
        var more = byStop.SelectMany(units => units.Skip(1)).Where(profit => profit > 0).OrderDescending();
        return room - network.Cost(block.Type, stops) + byStop.Sum(units => units.FirstOrDefault(double.NegativeInfinity))
            + more.Take(block.TypeCuts.MostUnits - stops.Length).Sum();
    }
}
