using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Recombination;
using Vcvrp.Solver.Search.Recombination.Pricing;
using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Search;

public sealed class ClusterGenerationTests
{
    private static readonly PlanRequest Network = new DealerNetwork(20, 120, Seed: 7).Generate() with { DepartAt = Given.Departure };

    private static readonly Dictionary<string, PlanRequest> Variants = new()
    {
        ["plain"] = Network,
        ["round trips"] = WithTypes((type, _) => type with { ReturnsToDepot = true }),
        ["few large vehicles"] = WithTypes((type, rank) => type with { Available = rank == 0 ? 6 : null }),
        ["two stops"] = WithTypes((type, _) => type with { MaxStops = 2 }),
        ["priced hours"] = WithTypes((type, _) => type with { CostPerHour = 20, MinutesPerUnit = 5 }),
        ["positions"] = WithTypes((type, rank) => type with { Decks = null, Positions = InARow(8 - 3 * rank) }),
        ["whole lines"] = WithOrders(line => line with { Splittable = line.Quantity > 2 }),
        ["holding"] = WithOrders(line => line with { HoldCost = line.ItemType == "M1" ? 90 : null }),
        ["due times"] = WithOrders(line => line with { DueBy = line.ItemType == "M2" ? Given.Departure.AddHours(14) : null }),
    };

    public static TheoryData<string> Names => [.. Variants.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Generate_WithNoAnnealing_MakesAValidPlanFarCheaperThanThePublishedMethod(string variant)
    {
        var summary = Variants[variant].Solve(settings: new SolveSettings { Engine = GenerateOnly }).Summary;

        Assert.InRange(summary.Cost / summary.Baseline!.Cost, 0.5, 0.93);
    }

    [Fact]
    public void Run_CountingIterations_SpendsThemAllAndRepeatsExactly()
    {
        var plans = Enumerable.Range(0, 2).Select(_ => Network.Solve(iterations: 6000, settings: Solving.WithoutEnumeration)).ToArray();

        Assert.Equal(6000, plans[0].Summary.Iterations);
        Assert.Equal(plans[0].Routes(), plans[1].Routes());
    }

    [Fact]
    public void Suits_LimitedVisits_IsFalse()
    {
        var site = Network.Site!;
        Location[] locations = [site.Locations![0], .. site.Locations.Skip(1).Select(dealer => dealer with { MaxVisits = 9 })];
        var problem = ProblemBuilder.Build(Network with { Site = site with { Locations = locations } });

        Assert.False(ClusterGenerator.Suits(new SearchSpace(problem, null), Solving.Baseline(problem).Best));
    }

    /// <summary>Of 3, 3.2, 4 and 6 metres, 9.3 take 3 and 6 if the longest come first, and at best 3.2 and 6.</summary>
    [Theory]
    [InlineData(0, 9000)]
    [InlineData(4, 9200)]
    public void Finish_WithTopUpTrades_FillsTheLaneFurther(int trades, int millimetres)
    {
        ItemType[] cars = [.. new[] { 3, 3.2, 4, 6 }.Select((length, index) => new ItemType { Id = $"m{index}", Length = length })];
        Contracts.VehicleType rig = new() { Id = "rig", Decks = [new() { Id = "deck", Length = 9.3 }] };
        var site = Given.Plane(Given.At("A", 1)).Fleet(rig) with { ItemTypes = cars, Gap = 0 };
        OrderLine[] orders = [.. cars.Select(car => Given.Order("A", 1) with { OrderId = car.Id, ItemType = car.Id })];
        var problem = ProblemBuilder.Build(Given.Request(site, orders));
        var loader = new TourLoader(new SearchSpace(problem, null), new LoadOracle(problem), item => item.Length) { TopUpTrades = trades };
        var load = loader.Try(problem.VehicleTypes[0], stops: [1], whole: [], split: loader.Orders[1], most: 2)!;

        Assert.True(loader.Finish(load));

        Assert.Equal(millimetres, problem.CargoOf(load.Tour!.Parcels).Length);
    }

    private static StopReason GenerateOnly(Problem problem, Incumbent incumbent, Effort effort)
    {
        var (space, oracle) = (new SearchSpace(problem, null), new LoadOracle(problem));
        var recombiner = new Recombiner(space, space.BindingLimits(incumbent.Best), new SeededRandom(1));
        for (var pass = 0; pass < 6; pass++)
        {
            recombiner.Generate(incumbent.Best, oracle, long.MaxValue, effort.Deadline);
            incumbent.Offer(recombiner.Improve(incumbent.Best, steps: 50_000, effort.Deadline));
        }

        return StopReason.Completed;
    }

    private static Position[] InARow(int count) => [.. Enumerable.Range(1, count).Select(number => new Position
    {
        Id = $"p{number}", MaxLength = number % 3 == 0 ? 4.6 : 5.5, BlockedBy = number < count ? [$"p{number + 1}"] : null,
    })];

    private static PlanRequest WithTypes(Func<Contracts.VehicleType, int, Contracts.VehicleType> change) =>
        Network with { Site = Network.Site! with { VehicleTypes = [.. Network.Site.VehicleTypes.Select(change)] } };

    private static PlanRequest WithOrders(Func<OrderLine, OrderLine> change) =>
        Network with { Orders = [.. Network.Orders.Select(change)] };
}
