using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using Rule = Vcvrp.Solver.Model.Rules;
using VehicleType = Vcvrp.Contracts.VehicleType;

namespace Vcvrp.Solver.Tests.Model;

public sealed class RulesTests
{
    private const Rule Unheard = (Rule)(1 << 30);

    private static readonly Site Bare = Plane(At("A", 10)).Fleet(TruckType with { MaxItems = null });

    private static readonly LoadLimit AnyLimit = new() { Id = "axle", Measure = Measure.Weight, Positions = [], Max = 1 };

    private static readonly LoadFactor AnyFactor = new() { ItemType = "car", Units = 8 };

    private static readonly OpeningHours AnyHours = new() { From = "08:00", To = "18:00" };

    /// <summary>Fields that name things, or describe the plain problem: legs, sizes and a trip's cost.</summary>
    private static readonly string[] PlainFields =
    [
        "PlanRequest: BatchId Revision WaveId Site SiteId DepartAt Orders Options",
        "Site: Depot Locations Roads Matrix RoadDistances DetourFactor RoundDistances Speed TimeZone Gap ItemTypes VehicleTypes",
        "Location: Id Name Address X Y Lat Lon ServiceMinutes",
        "ItemType: Id Length Width Height Weight",
        "VehicleType: Id FixedCost CostPerDistance CostPerStop ReturnsToDepot Height GrossWeight",
        "Deck: Id Length Width Lanes MaxItemHeight MaxWeight",
        "OrderLine: OrderId Destination ItemType Quantity UnitIds Bay Origin",
    ];

    /// <summary>Every other field, with a request that sets it alone.</summary>
    private static readonly (string Field, Rule Rule, PlanRequest Request)[] RuleFields =
    [
        ("VehicleType: MaxWeight", Rule.Capacity, With(type: type => type with { MaxWeight = 5000 })),
        ("VehicleType: MaxItems", Rule.Capacity, With(type: type => type with { MaxItems = 4 })),
        ("VehicleType: Decks", Rule.Decks, With(type: type => type with { Decks = [new() { Id = "bed", Length = 9 }] })),
        ("Deck: Access", Rule.Decks | Rule.DeckAccess, With(type: type => type with { Decks = [Over("lower")] })),
        ("VehicleType: Positions", Rule.Positions, With(type: type => type with { Positions = [new() { Id = "bed" }] })),
        ("VehicleType: LoadLimits", Rule.Positions, With(type: type => type with { LoadLimits = [AnyLimit] })),
        ("VehicleType: LoadFactors", Rule.LoadFactors, With(type: type => type with { LoadFactors = [AnyFactor] })),
        ("VehicleType: ReloadCost", Rule.Reloads, With(type: type => type with { ReloadCost = 20 })),
        ("VehicleType: ReloadMinutes", Rule.Reloads, With(type: type => type with { ReloadMinutes = 8 })),
        ("VehicleType: MaxReloads", Rule.Reloads, With(type: type => type with { MaxReloads = 1 })),
        ("VehicleType: MaxStops", Rule.RouteLimits, With(type: type => type with { MaxStops = 2 })),
        ("VehicleType: MaxDistance", Rule.RouteLimits, With(type: type => type with { MaxDistance = 99 })),
        ("VehicleType: Available", Rule.FleetLimits, With(type: type => type with { Available = 1 })),
        ("VehicleType: DriverHours", Rule.DriverHours, With(type: type => type with { DriverHours = new() })),
        ("VehicleType: MaxMinutes", Rule.DurationLimits, With(type: type => type with { MaxMinutes = 480 })),
        ("VehicleType: AvailableUntil", Rule.DurationLimits, With(type: type => type with { AvailableUntil = Departure })),
        ("VehicleType: LoadingMinutes", Rule.HandlingTimes, With(type: type => type with { LoadingMinutes = 30 })),
        ("VehicleType: MinutesPerUnit", Rule.HandlingTimes, With(type: type => type with { MinutesPerUnit = 5 })),
        ("VehicleType: CostPerHour", Rule.TimeCosts, With(type: type => type with { CostPerHour = 40 })),
        ("Site: FleetRatios", Rule.FleetLimits, Request(Bare with { FleetRatios = [new() { Types = [], Of = [], Max = 1 }] })),
        ("Location: Windows", Rule.TimeWindows, With(place: place => place with { Windows = [Open(0, 60)] })),
        ("Location: OpeningHours", Rule.TimeWindows, With(place: place => place with { OpeningHours = [AnyHours] })),
        ("Location: ClosedOn", Rule.TimeWindows, With(place: place => place with { ClosedOn = [new(2027, 1, 1)] })),
        ("Location: VehicleTypes", Rule.SiteDependencies, With(place: place => place with { VehicleTypes = ["truck"] })),
        ("Location: MaxVisits", Rule.VisitLimits, With(place: place => place with { MaxVisits = 1 })),
        ("OrderLine: DueBy", Rule.TimeWindows, Request(Bare, Order("A") with { DueBy = Departure })),
        ("OrderLine: ReadyAt", Rule.ReleaseTimes, Request(Bare, Order("A") with { ReadyAt = Departure })),
        ("OrderLine: LateCost", Rule.TimeCosts, Request(Bare, Order("A") with { LateCost = 50 })),
        ("OrderLine: Splittable", Rule.UnsplittableLines, Request(Bare, Order("A") with { Splittable = false })),
        ("OrderLine: Priority", Rule.Priorities, Request(Bare, Order("A") with { Priority = 1 })),
        ("OrderLine: HoldCost", Rule.Holding, Request(Bare, Order("A") with { HoldCost = 50 })),
        ("Site: Depots", Rule.Depots, Request(Bare with { Depots = ["A"] })),
        ("Site: Trucks", Rule.Trucks, Request(Bare with { Trucks = [new() { Id = "1", VehicleType = "truck" }] })),
    ];

    [Fact]
    public void Of_EveryFieldOfARequest_IsPlainOrBringsARule()
    {
        Type[] records =
            [typeof(PlanRequest), typeof(Site), typeof(Location), typeof(ItemType), typeof(VehicleType), typeof(Deck), typeof(OrderLine)];
        var fields = records.SelectMany(record => record.GetProperties(), (record, field) => $"{record.Name}: {field.Name}");
        var plain = PlainFields.Select(line => line.Split(' ')).SelectMany(words => words[1..], (words, field) => $"{words[0]} {field}");

        Assert.Empty(fields.Except(plain).Except(RuleFields.Select(entry => entry.Field)));
        Assert.Equal(Rule.None, RulesInUse.Of(Request(Bare, Order("A")), Bare));
        Assert.All(RuleFields, entry => Assert.Equal(entry.Rule, RulesInUse.Of(entry.Request, entry.Request.Site!)));
    }

    [Fact]
    public void Run_RuleThatNoEngineCovers_PlansButProvesNothing()
    {
        var tiny = Request(Plane(At("A", 10), At("B", 20)), Order("A", 3), Order("B", 2));
        var shortFleet = Request(Plane(At("A", 10)).Fleet(TruckType with { Available = 20 }), Order("A", 100));

        Assert.All([tiny, shortFleet, Examples.Paper], request =>
        {
            var problem = ProblemBuilder.Build(request);
            var (covered, uncovered) = (Solved(problem), Solved(problem with { Rules = problem.Rules | Unheard }));

            Assert.True(covered.IsOptimal(problem.Objective));
            Assert.Equal(covered.Best.LeftByLevel, uncovered.Best.LeftByLevel);
            Assert.Equal((null, 0), (uncovered.LowerBound, uncovered.FewestVehicles));
            Assert.Equal(uncovered.Best.DeliversAll, uncovered.DeliversMost);
        });
    }

    private static Incumbent Solved(Problem problem)
    {
        var incumbent = Solving.Baseline(problem);
        Portfolio.Run(problem, incumbent, new Effort(Deadline.None, 50_000, Seed: 1, Threads: 1));
        return incumbent;
    }

    private static Deck Over(string deck) => new() { Id = "upper", Length = 9, Access = new() { Over = deck } };

    private static PlanRequest With(Func<VehicleType, VehicleType> type) => Request(Bare.Fleet(type(Bare.VehicleTypes[0])));

    private static PlanRequest With(Func<Location, Location> place) => Request(Bare with { Locations = [place(At("A", 10))] });
}
