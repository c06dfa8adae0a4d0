using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>The situations that routing solvers are best known for getting wrong.</summary>
public sealed class OperatingRuleTests
{
    public static TheoryData<Algorithm> Algorithms => [Algorithm.Search, Algorithm.DpmMst];

    public static TheoryData<VehicleType> HoldersOfFourCars =>
    [
        TruckType,
        new() { Id = "weight", MaxWeight = 4999 },
        new() { Id = "length", Decks = [new() { Id = "bed", Length = 19.999 }] },
        new() { Id = "lanes", Decks = [new() { Id = "bed", Length = 8, Width = 3.4, Lanes = 2 }] },
        new() { Id = "decks", Decks = [new() { Id = "lower", Length = 30, MaxWeight = 3000 }, new() { Id = "upper", Length = 4 }] },
    ];

    [Theory]
    [MemberData(nameof(HoldersOfFourCars))]
    public void Solve_LinesLargerThanAnyVehicle_AreSplitIntoTheSizesThatCostLeast(VehicleType vehicle)
    {
        var plan = Request(Plane(At("A", 100), At("B", 110)).Fleet(vehicle), Order("A", 5), Order("B", 7)).Solve();

        Assert.Equal(["A×1 B×3", "A×4", "B×4"], plan.Routes());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_LinesThatMayNotBeSplit_TravelWholeEvenAtAHigherCost(Algorithm algorithm)
    {
        var lines = Enumerable.Range(1, 4).Select(number => Order("A", 3) with { OrderId = $"SO{number}", Splittable = false });

        Assert.Equal(["A×3", "A×3", "A×3", "A×3"], Request(Plane(At("A", 10)), [.. lines]).Solve(algorithm).Routes());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_ShortFleet_SendsTheHighestPrioritiesHoweverFarTheyGo(Algorithm algorithm)
    {
        var site = Plane(At("A", 1), At("B", 500), At("C", -900)).Fleet(TruckType with { Available = 1 });

        var plan = Request(site, Order("A", 9) with { Priority = -1 }, Order("B", 3), Order("C", 2) with { Priority = int.MaxValue })
            .Solve(algorithm);

        // The published method ends a vehicle at a leaf of its tree, room or not.
        var leftAtB = algorithm == Algorithm.Search ? 1 : 3;
        Assert.Equal([("A", 9), ("B", leftAtB)], plan.Unassigned.Select(line => (line.Destination, line.Quantity)).Order());
    }

    [Fact]
    public void Solve_OneUrgentUnitOrManyOthers_SendsTheUrgentOne()
    {
        var site = Plane(At("A", 10), At("B", 10)).Fleet(new VehicleType { Id = "truck", Available = 1, MaxStops = 1 });

        Assert.Equal(["B×1"], Request(site, Order("A", 1000), Order("B") with { Priority = 1 }).Solve().Routes());
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_OnlyARuinouslyDearVehicleIsLeft_StillDelivers(Algorithm algorithm)
    {
        var dear = TruckType with { Id = "dear", FixedCost = RequestLimits.MaxCost, CostPerDistance = RequestLimits.MaxCostPerDistance };

        Assert.Empty(
            Request(Plane(At("A", 5000)).Fleet(TruckType with { Available = 1 }, dear), Order("A", 5)).Solve(algorithm).Unassigned);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_LinesThatCannotTravel_DoNotStopTheRest(Algorithm algorithm)
    {
        var site = Roads(Road("yard", "A", 10), Road("island", "reef", 1), Road("uphill", "A", 1, oneWay: true));

        var plan = Request(site, Order("nowhere"), Order("island"), Order("A", 2), Order("uphill"), Order("A", 1, "tractor"))
            .Solve(algorithm);

        Assert.Equal(["A×2"], plan.Routes());
        Assert.Equal(4, plan.Summary.UnassignedUnits);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_EverythingAtOneSpot_IsDeliveredAtNoCost(Algorithm algorithm)
    {
        Site[] sites =
            [Plane(At("A", 0), At("B", 0)), Roads(Road("yard", "A", 0), Road("A", "B", 0)), Matrix([0, 0, 0], [0, 0, 0], [0, 0, 0])];

        Assert.All(sites, site =>
        {
            var summary = Request(site, Order("A", 3), Order("yard", 2), Order("B", 3)).Solve(algorithm).Summary;
            Assert.Equal((algorithm == Algorithm.Search ? 2 : 3, 8, 0.0), (summary.Vehicles, summary.Units, summary.Cost));
        });
    }

    [Fact]
    public void Solve_TwoDestinationsAtOneSpot_KeepTheirOwnRules()
    {
        var site = Plane(At("A", 30) with { Windows = [Open(90, 100)] }, At("B", 30) with { Windows = [Open(30, 40)] });

        Assert.Equal(["B×1 A×1"], Request(site, Order("A"), Order("B")).Solve().Routes());
    }

    [Theory]
    [InlineData(100.0)]
    [InlineData(null)]
    public void Solve_DirectLegIsLongerOrMissing_KeepsAUnitBackForTheStopOnTheWay(double? direct)
    {
        var plan = Request(Matrix([0, 10, direct], [10, 0, 10], [direct, 10, 0]), Order("A", 2), Order("B", 6)).Solve();

        Assert.Equal(["A×1 B×3", "A×1 B×3"], plan.Routes());
    }

    [Fact]
    public void Solve_WayHomeOnlyByAnotherStop_UnloadsThereLast()
    {
        var site = Matrix([0, 1, 50], [1, 0, 1], [null, 50, 0]).Fleet(TruckType with { ReturnsToDepot = true });

        Assert.Equal(["B×1 A×1"], Request(site, Order("A"), Order("B")).Solve().Routes());
    }

    [Fact]
    public void Solve_PlaceAtTheEndOfAChainOfStops_IsReached()
    {
        var site = Matrix([0, 1, null, null], [null, 0, 1, null], [null, null, 0, 1], [null, null, null, 0]);

        var plan = Request(site.Fleet(TruckType with { Available = 1 }), Order("A", 4), Order("B", 4), Order("C", 4) with { Priority = 1 })
            .Solve();

        Assert.Equal(["A×1 B×1 C×2"], plan.Routes());
    }

    [Theory]
    [InlineData(1e6)]
    [InlineData(2147483.648)]
    [InlineData(1e9)]
    [InlineData(1e18)]
    [InlineData(double.MaxValue)]
    public void Solve_HugeNumbers_MeanNoWayOrNoLimit(double huge)
    {
        double?[][] cells = [[0, 10, 20, huge], [10, 0, huge, huge], [20, huge, 0, huge], [huge, huge, huge, 0]];
        var roomy =
            TruckType with { MaxDistance = huge, MaxWeight = huge, Available = int.MaxValue, MaxStops = 1, MaxItems = int.MaxValue };
        Site[] sites = [Matrix(cells), Roads(Road("yard", "A", 10), Road("yard", "B", 20), Road("A", "C", huge), Road("B", "C", huge))];
        foreach (var (site, algorithm) in sites.SelectMany(_ => Enum.GetValues<Algorithm>(), (site, algorithm) => (site, algorithm)))
        {
            var plan = Request(site.Fleet(roomy), Order("A") with { DueBy = DateTimeOffset.MaxValue }, Order("B"), Order("C"))
                .Solve(algorithm);

            Assert.Equal(30, plan.Summary.Cost);
            Assert.Equal(UnassignedReason.Unreachable, Assert.Single(plan.Unassigned).Reason);
        }
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_ShortestRoadTakesForever_GivesAValidPlanForTheRest(Algorithm algorithm)
    {
        var site = Roads(Road("yard", "A", 10), Road("yard", "B", 1) with { Minutes = 1e9 }, Road("A", "B", 10));

        Assert.Contains(Request(site, Order("A"), Order("B", 4)).Solve(algorithm).Trips, trip => trip.Stops[0].Location == "A");
    }

    [Theory]
    [InlineData(0, 60)]
    [InlineData(1, 120)]
    public void Solve_ArrivalJustAsOneWindowCloses_WaitsForTheNextOnlyIfItIsLate(int secondsLate, int unloadsAtMinute)
    {
        var site = Plane(At("A", 60) with { Windows = [Open(0, 60 - (secondsLate / 60.0)), Open(120, 180)] });

        Assert.Equal(Departure.AddMinutes(unloadsAtMinute), Request(site, Order("A")).Solve().Trips[0].Stops[0].Arrival);
    }

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void Solve_SameLineTwiceWithAndWithoutUnitIds_AddsUp(Algorithm algorithm)
    {
        var plan = Request(Plane(At("A", 1)), Order("A", 3) with { UnitIds = [] }, Order("A", 2) with { UnitIds = ["V1", "V2"] })
            .Solve(algorithm);

        Assert.Equal(5, plan.Summary.Units);
    }
}
