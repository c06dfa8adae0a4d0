using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Annealing;
using Vcvrp.Solver.Search.Capacitated;
using Vcvrp.Solver.Search.Decomposition;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using VehicleType = Vcvrp.Contracts.VehicleType;

namespace Vcvrp.Solver.Tests.Search;

public sealed class CapacitatedSearchTests
{
    private static readonly VehicleType Small = new() { Id = "small", MaxItems = 9, ReturnsToDepot = true };

    public static TheoryData<string, bool> Kinds => new()
    {
        { "by count", true },
        { "by weight", true },
        { "both bind", false },
        { "split", false },
        { "open", false },
        { "most stops", false },
        { "dearer stops", false },
        { "missing leg", false },
    };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Of_KindOfProblem_SuitsOnlyThoseWithOneCapacityAndNoOtherRule(string kind, bool suits)
    {
        var site = kind == "missing leg" ? Matrix([0, 1, 1], [1, 0, null], [1, 1, 0]) : Plane(At("A", 1), At("B", 2));
        site = site.Fleet(kind switch
        {
            "by weight" => [Small with { MaxItems = null, MaxWeight = 7000 }],
            "both bind" => [Small with { MaxWeight = 7000 }],
            "open" => [Small with { ReturnsToDepot = false }],
            "most stops" => [Small with { MaxStops = 1 }],
            "dearer stops" => [Small, Small with { Id = "other", CostPerStop = 1 }],
            _ => [Small],
        });
        OrderLine[] orders = [.. site.Locations!.Skip(1).Select(place => Order(place.Id, 6) with { Splittable = kind == "split" })];

        Assert.Equal(suits, SpaceOf(Request(site, orders)).Capacitated is not null);
    }

    [Fact]
    public void Covers_RatioOrSecondLimitOnAType_IsLeftToTheGeneralSearch()
    {
        Assert.True(Availability.Covers([new([1, 0], 3), new([0, 1], 2)]));
        Assert.False(Availability.Covers([new([1, -2], 0)]));
        Assert.False(Availability.Covers([new([1, 1], 5)]));
        Assert.False(Availability.Covers([new([1, 0], 3), new([1, 0], 2)]));
    }

    /// <summary>Every draft is accepted, so routes open, close, overflow and break the fleet's limits.</summary>
    [Theory]
    [InlineData(1, 3, 9)]
    [InlineData(2, 40, 9)]
    [InlineData(3, 41, 200)]
    [InlineData(4, 300, 7)]
    public void Accept_RandomDrafts_ChangeThePenalisedCostAsTheySaid(int seed, int places, int capacity)
    {
        const double PerUnit = 30, PerVehicle = 70;
        var space = SpaceOf(RandomRequest(seed, places, capacity));
        var (problem, plain, random) = (space.Problem, space.Capacitated!, new SeededRandom((ulong)seed));
        var (start, limits) = (Solving.Baseline(problem).Best, problem.FleetLimits);
        var penalties = new PenaltyManager([PerUnit, .. limits.Select(_ => PerVehicle)], default, space.Parameters);
        var (settled, availability, snapshot) = (new SettledRoutes(plain), new Availability(plain, limits, penalties), new Snapshot(plain));
        var draft = new Draft(plain, settled, penalties, availability);
        var types = new DraftTypes(plain, space.Parameters, draft, availability, random);
        var ruin = new DraftRuin(plain, space.Parameters, settled, draft, types, random);
        var recreate = new DraftRecreate(plain, space.Parameters, settled, draft, penalties, random);
        var subproblem = new Partitioner(space, limits, random).Cut(start, 1)[0];
        settled.Load(subproblem.Tours);
        availability.Load(subproblem);
        availability.RefreshPrices();
        double PenalisedCost()
        {
            snapshot.Take(settled);
            var solution = new Solution(problem, snapshot.ToTours());
            Assert.Equal(new int[places], solution.Left);
            return solution.Cost + PerVehicle * limits.Sum(limit => Math.Max(0, -limit.Slack(solution.Used)))
                + PerUnit * solution.Tours.Sum(tour => Math.Max(0, problem.CargoOf(tour.Parcels).Units - tour.Type.Hold.MaxUnits));
        }

        var cost = PenalisedCost();
        for (var iteration = 0; iteration < 600; iteration++)
        {
            ruin.Run();
            Assert.True(recreate.Run(ceiling: double.PositiveInfinity));
            types.TakeCheapest();
            if (iteration % 4 == 0)
            {
                draft.Discard();
                continue;
            }

            cost += draft.Change;
            draft.Accept();
            Assert.Equal(cost, PenalisedCost(), tolerance: 1e-6);
        }
    }

    /// <summary>A hot run may overload a share of its routes, which would be met just as well by a few that carry everything.</summary>
    [Fact]
    public void Anneal_HotRun_KeepsMostOfItsVehicles()
    {
        var random = new Random(1);
        Location[] stops = [.. Enumerable.Range(1, 200).Select(number => At($"C{number}", random.Next(200, 300), random.Next(-50, 50)))];
        var space = SpaceOf(Request(Plane(stops).Fleet(Small with { MaxItems = 5 }), [.. stops.Select(stop => Order(stop.Id, 1))]));
        var start = Solving.Baseline(space.Problem).Best;
        var run = new AnnealingRun(space, start, [], [new(space.Problem)], new SeededRandom(1));
        var hot = new Temperatures(space, start).Between(1, 0.1).HeldAt(0);

        Assert.All(Enumerable.Range(0, 10), _ =>
        {
            run.Round(4000, hot, Deadline.None);
            Assert.InRange(run.Current.Tours.Count, 34, 45);
        });
    }

    [Fact]
    public void Run_TinyCapacitatedRequests_FindsTheOptimum() => Assert.All(Enumerable.Range(1, 30), seed =>
    {
        var problem = ProblemBuilder.Build(RandomRequest(seed, places: 1 + seed % 6, capacity: 7));
        var incumbent = Solving.Baseline(problem);

        SimulatedAnnealing.Run(problem, incumbent, new Effort(Deadline.None, 20_000, Seed: 1, Threads: 1));

        Assert.Equal(Solver.Exact.Enumeration.Solve(problem, Deadline.None)!.Cost, incumbent.Best.Cost, tolerance: 1e-6);
    });

    [Fact]
    public void Solve_ThreadsThatShareARun_GiveTheSameValidPlanTwice()
    {
        Plan Solve() => RandomRequest(seed: 2, places: 200, capacity: 12).Solve(iterations: 20_000, settings: new() { Threads = 2 });

        var plan = Solve();

        Assert.Equal(plan.Routes(), Solve().Routes());
        Assert.InRange(plan.Summary.Cost, 0, 0.9 * plan.Summary.Baseline!.Cost);
    }

    private static SearchSpace SpaceOf(PlanRequest request) => new(ProblemBuilder.Build(request), stability: null);

    /// <summary>With an odd seed, legs differ by direction and break the triangle inequality.</summary>
    private static PlanRequest RandomRequest(int seed, int places, int capacity)
    {
        var random = new Random(seed);
        Location[] stops = [.. Enumerable.Range(1, places).Select(number => At($"C{number}", random.Next(-50, 50), random.Next(-50, 50)))];
        var site = Plane(stops).Fleet(
            Small with { MaxItems = capacity, FixedCost = 20, CostPerDistance = 0.7 },
            Small with { Id = "medium", MaxItems = capacity * 3 / 2, FixedCost = 30, Available = 1 + places / 20 },
            Small with { Id = "large", MaxItems = capacity * 3, FixedCost = 50, CostPerDistance = 1.2, Available = 1 });
        double?[] Row(int from) => [.. Enumerable.Range(0, places + 1).Select(to => to == from ? 0 : (double?)random.Next(1, 90))];
        site = seed % 2 == 0 ? site : site with { Matrix = new() { Distances = [.. Enumerable.Range(0, places + 1).Select(Row)] } };
        return Request(site, [.. stops.Select(stop => Order(stop.Id, random.Next(1, 8)) with { Splittable = false })]);
    }
}
