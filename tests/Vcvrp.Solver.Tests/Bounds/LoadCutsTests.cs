using Vcvrp.Solver.Bounds.Loads;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Bounds;

public sealed class LoadCutsTests
{
    [Theory]
    [InlineData(100_000)]
    [InlineData(2)]
    public void Separate_RandomVehicles_NeverCutsOffALoadThatFits(int effort)
    {
        var found = 0;
        Assert.All(Enumerable.Range(1, 150), seed => found += CutsHeldToFullLoads(RequestFamily.Loading.Medium(seed), effort, seed));

        Assert.True(found > 30, $"Only {found} cuts were found.");
    }

    [Fact]
    public void Separate_ShippedCarriers_NeverCutsOffALoadThatFits() =>
        Assert.InRange(CutsHeldToFullLoads(Examples.Iberia, effort: 100_000, seed: 1, loads: 200), 3, int.MaxValue);

    [Fact]
    public void Optimise_LoadsOfTwoItemTypes_GivesTheFewestVehiclesAndTheirSizes()
    {
        var program = new CuttingStock([7, 4]);

        program.Optimise([[0, 0, 0], [0, 0, 1], [1, 1]], exchanges: [(0, 1)]);

        Assert.Equal(3.75, program.Vehicles, tolerance: 1e-9);
        Assert.Equal([0.25, 0.5], program.Sizes);
    }

    /// <returns>How many cuts were separated.</returns>
    private static int CutsHeldToFullLoads(PlanRequest request, int effort, int seed, int loads = 10)
    {
        var (problem, random, found) = (ProblemBuilder.Build(request), new Random(seed), 0);
        problem = problem with { Parameters = problem.Parameters with { RouteBound = new() { PositionKnapsackEffort = effort } } };
        foreach (var type in problem.VehicleTypes.Where(type => problem.Demands.Any(demand => demand.Allows(type))))
        {
            var (cuts, oracle) = (new LoadCuts(problem, type, Deadline.None), new LoadOracle(problem));
            for (var tries = 0; tries < 4; tries++)
            {
                var mix = Array.ConvertAll(cuts.Mix, share => share > 0 ? Math.Pow(random.NextDouble(), 4) : 0);
                found += cuts.Separate(Array.ConvertAll(mix, share => share / mix.Sum() * cuts.MostUnits), Deadline.None) ? 1 : 0;
            }

            for (var tries = 0; tries < loads; tries++)
            {
                var load = FullLoad(problem, type, oracle, random);
                Assert.InRange(load.Sum(), 0, cuts.MostUnits);
                Assert.All(cuts.All, sizes => Assert.InRange(Vectors.Dot(sizes, load), 0, 1 + 1e-9));
            }
        }

        return found;
    }

    /// <summary>Units of each item type, taken in a random order for as long as they fit.</summary>
    private static double[] FullLoad(Problem problem, Solver.Model.VehicleType type, LoadOracle oracle, Random random)
    {
        var units = problem.Demands.Index().Where(demand => demand.Item.Allows(type))
            .SelectMany(demand => Enumerable.Repeat(new Parcel(demand.Index, 1), demand.Item.Quantity)).ToArray();
        random.Shuffle(units);
        var (aboard, load) = (Array.Empty<Parcel>(), new double[problem.Items.Length]);
        foreach (var unit in units.Take(30))
        {
            Parcel[] more = [.. aboard, unit];
            if (oracle.Fits(type, new CargoByStop(problem.CargoOf(more), stops: [], more)))
            {
                aboard = more;
                load[problem.Demands[unit.Demand].Item]++;
            }
        }

        return load;
    }
}
