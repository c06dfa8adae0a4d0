using Vcvrp.Solver.Bounds;
using Vcvrp.Solver.Bounds.Routes;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Bounds;

public sealed class RoutePricingTests
{
    [Theory]
    [InlineData(20_000)]
    [InlineData(1)]
    public void Prove_DisturbedPrices_BoundsEveryRouteAndWithEnoughEffortFindsTheBest(int nodes)
    {
        var (longRoutes, rewarded) = (0, 0);
        var problems = Enumerable.Range(1, 80).Select(seed => ProblemBuilder.Build(RandomRequests.Of(seed, 5, lines: 8, units: 13)));
        Assert.All(problems.Where(RouteBound.Covers), (unlimited, seed) =>
        {
            var problem = unlimited with { Parameters = new() { RouteBound = new() { ProofNodes = nodes, Rounds = 16 } } };
            var generation = new PriceAndCut(problem, new Solution(problem, []), new Effort(Deadline.None, 1_000_000, seed, Threads: 1));
            var (master, network, random) = (generation.Master, new RouteNetwork(problem), new Random(seed));
            generation.Run();
            for (var demand = 0; demand < problem.Demands.Length; demand++)
            {
                master.UnitPrices.Values[demand] += random.Next(3) * random.NextDouble() * 40;
            }

            rewarded += master.Capacities.Prices.Total > 0 ? 1 : 0;
            foreach (var block in master.Blocks)
            {
                var best = Routes([], [block.Farthest, .. network.NearerThan(block.Farthest)], block)
                    .Max(stops => BestLoad(problem, master, block, stops) - network.Cost(block.Type, stops));

                var (most, column) = generation.Pricing.Prove(block);

                Assert.InRange(most - Math.Max(best, 0.001 * block.Scale), -1e-6, nodes > 1 ? 1e-6 : double.MaxValue);
                longRoutes += column?.Stops.Length > (nodes > 1 ? 2 : 1) ? 1 : 0;
            }
        });

        Assert.True(longRoutes > 5 && rewarded > 5, $"Only {longRoutes} routes had several stops, and {rewarded} requests a capacity cut.");
    }

    private static IEnumerable<int[]> Routes(int[] start, int[] places, Block block) =>
        (start.Length < Math.Min(block.Type.MaxStops, block.TypeCuts.MostUnits) ? places.Except(start) : [])
        .SelectMany(place => Routes([.. start, place], places, block))
        .Concat(start.Contains(block.Farthest) ? [start] : []);

    /// <summary>What a route earns before its cost, by trying every number of units for each stop.</summary>
    private static double BestLoad(Problem problem, MasterProblem master, Block block, int[] stops)
    {
        var (roomPrices, column) = (new double[problem.Items.Length], new RouteColumn(stops, [], cost: 0));
        var room = block.PriceRoom(roomPrices);
        var profits = Array.ConvertAll(stops, stop => (
            from entry in problem.Demands.Index()
            where entry.Item.Place == stop && entry.Item.Allows(block.Type)
            from unit in Enumerable.Range(0, entry.Item.Quantity)
            select master.UnitPrices.Values[entry.Index] - roomPrices[entry.Item.Item]).OrderDescending().ToArray());
        return room - master.FleetCharge(block.Type) + From(stop: 0, block.TypeCuts.MostUnits);

        double From(int stop, int spare) => stop == stops.Length
            ? master.Capacities.TermsOf(block, column).Sum(term => master.Capacities.Prices.Values[term.Row] * term.Count)
            : Enumerable.Range(1, Math.Min(spare, profits[stop].Length))
                .Select(units => profits[stop].Take(column.Units[stop] = units).Sum() + From(stop + 1, spare - units))
                .DefaultIfEmpty(double.NegativeInfinity).Max();
    }
}
