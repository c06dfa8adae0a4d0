using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Explaining.Carriers;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Explaining;

public sealed class LoadCheckerTests
{
    /// <summary>Only a car fits on top, so its stop must come last.</summary>
    private static readonly VehicleType CarOnTop = Stack with
    {
        Positions = [new() { Id = "lower" }, new() { Id = "upper", MaxHeight = 1.4, BlockedBy = ["lower"] }],
    };

    private static readonly OrderLine[] CarFirst = [Order("A"), Order("B", 1, "suv")];

    [Fact]
    public void Check_LoadFits_GivesItInLoadingOrderWhateverThePlacesAndTheFleet()
    {
        var type = CarOnTop with { Available = 0, MaxDistance = 0, MaxStops = 1, FixedCost = 100 };

        var verdict = Check(type, Order("Nowhere", 1, "suv") with { UnitIds = ["VIN1"], DueBy = Departure }, Order("depot"));

        Assert.Equal((true, 0), (verdict.Fits, verdict.Layout!.Cost));
        Assert.Equal(
            [("upper", "car", null), ("lower", "suv", "VIN1")],
            verdict.Layout.Load.Select(row => (row.Position, row.ItemType, row.UnitIds?[0])));
        Assert.Empty(verdict.Faults);
    }

    [Fact]
    public void Check_LinesWithAnOriginOrAHoldCost_AreLoadedLikeAnyOther() => Assert.Equal(
        2, Check(CarOnTop, Order("B", 1, "suv") with { Origin = "port" }, Order("A") with { HoldCost = 0 }).Layout!.Load.Count);

    [Fact]
    public void Check_FitsOnlyWithAReloadThatIsNotAllowed_SaysSoAndGivesAnotherOrder()
    {
        var verdict = Check(CarOnTop, CarFirst);

        Assert.False(verdict.Fits);
        Assert.Equal(["Unloading in this order takes 1 reload, and none is allowed."], verdict.Faults);
        Assert.Equal(["A"], verdict.Layout!.Load[1].ReloadedAt);
        Assert.Equal(["B", "A"], verdict.BetterStopOrder);
    }

    [Fact]
    public void Check_FitsWithAReload_CostsItAndGivesAnOrderWithNone()
    {
        var verdict = Check(CarOnTop with { ReloadCost = 25 }, CarFirst);

        Assert.Equal((true, 25, 1), (verdict.Fits, verdict.Layout!.Cost, verdict.Layout.Stops[0].Reloads));
        Assert.Equal(["B", "A"], verdict.BetterStopOrder);
    }

    [Fact]
    public void Check_CounterweightComesOffFirst_NamesTheStopAfterWhichTheLimitBreaks()
    {
        var verdict = Check(Seesaw, Order("A"), Order("B", 1, "van"));

        Assert.Equal(
            ["Load limit 'axle' is 500 kg over (3,000 kg against 2,500 kg) after the stop at 'A' with 'van' on 'rear'."], verdict.Faults);
        Assert.Equal(["B", "A"], verdict.BetterStopOrder);
        Assert.Equal(["van"], verdict.LeaveOff.Select(unit => unit.ItemType));
    }

    [Fact]
    public void Check_OneUnitTakesTwoPlaces_SaysWhichIsLeftAndWhatToLeaveOff()
    {
        var verdict = Check(FourCars, Order("A", 1, "bus"), Order("A", 3));

        Assert.Contains("No position is left for 1 'car', as 'bus' on 'long' takes 2 places.", verdict.Faults);
        Assert.Equal(3, verdict.Layout!.Load.Count);
        Assert.Equal(["car", "bus"], verdict.LeaveOff.Select(unit => unit.ItemType));
    }

    [Fact]
    public void Check_FarMoreUnitsThanPlaces_CountsThemAndDrawsNothing()
    {
        var verdict = Check(Stack with { MaxWeight = 3000, MaxItems = 2 }, Order("A", 400_000));

        Assert.Equal(
            [
                "There are 400,000 units for 2 places.",
                "There are 400,000 units for a maxItems of 2.",
                "The load is 399,997,000 kg over maxWeight (400,000,000 kg against 3,000 kg).",
            ],
            verdict.Faults);
        Assert.Null(verdict.Layout);
        Assert.Empty(verdict.LeaveOff);
    }

    [Theory]
    [InlineData(2, 2, 9000, "Deck 'lower' is 1.1 m too short (9 m for 10.1 m).")]
    [InlineData(2, 1, 1900, "Deck 'lower' is 0.1 m too short (9 m for 9.1 m).")]
    [InlineData(0, 1, 1900, null)]
    [InlineData(1000, 0, 9000, "The lanes together are 4,082.3 m too short (17.5 m for 4,099.8 m).")]
    public void Check_OnDecks_GivesTheLeastOverhang(int cars, int vans, double upperWeight, string? fault)
    {
        Deck[] decks =
            [new() { Id = "lower", Length = 9 }, new() { Id = "upper", Length = 8.5, MaxItemHeight = 1.5, MaxWeight = upperWeight }];
        OrderLine[] load = [Order("A", cars), Order("A", vans, "van")];

        var verdict = Check(new VehicleType { Id = "decks", Decks = decks }, [.. load.Where(line => line.Quantity > 0)]);

        Assert.Equal(fault is null ? [] : [fault], verdict.Faults);
    }

    [Fact]
    public void Check_DeckIsTooWeakForSomeAndTooLowForAnother_SaysBoth() => Assert.Equal(
        ["For 'bus', deck 'bed' is 0.4 m too low (2 m for 2.4 m) and 500 kg too weak (2,500 kg for 3,000 kg).",
            "Deck 'bed' is 500 kg too weak (2,500 kg for 3,000 kg)."],
        Check(
            new VehicleType { Id = "decks", Decks = [new() { Id = "bed", Length = 20, MaxItemHeight = 2, MaxWeight = 2500 }] },
            Order("A", 3),
            Order("A", 1, "bus")).Faults);

    [Fact]
    public void Check_MixIsOverTheLoadFactors_AddsUpItsShares()
    {
        LoadFactor[] factors = [new() { ItemType = "car", Units = 8 }, new() { ItemType = "van", Units = 4 }];

        var verdict = Check(new VehicleType { Id = "factors", LoadFactors = factors }, Order("A", 4), Order("A", 3, "van"));

        Assert.Equal(
            ["The load fills 125% of the vehicle by its loadFactors (4 'car' where 8 fill it and 3 'van' where 4 fill it)."],
            verdict.Faults);
        Assert.Equal(["van"], verdict.LeaveOff.Select(unit => unit.ItemType));
    }

    [Fact]
    public void Check_EffortRunsOut_NeverSaysThatItDoesNotFit()
    {
        var idle = new SolverParameters { FullPackingEffort = 0, ProofPackingEffort = 0 };
        var verdicts = RandomLoads().Select(load => (
            Sure: LoadChecker.Check(load.Site!, load.Orders)[0].Fits,
            Hasty: LoadChecker.Check(load.Site!, load.Orders, idle)[0],
            Load: load)).ToList();

        Assert.All(verdicts, each => Assert.True(each.Hasty.Fits is null || each.Hasty.Fits == each.Sure, each.Load.BatchId));
        Assert.All(verdicts.Where(each => each.Hasty.Fits == true), each => Assert.Empty(FaultsOf(each.Load, each.Hasty.Layout!)));
        Assert.Contains(verdicts, each => each.Hasty.Fits is null);
    }

    [Fact]
    public void Check_AnyLoad_AgreesWithEnumerationAndThePlanChecker()
    {
        var seen = new HashSet<(bool?, bool, bool)>();
        Assert.All(RandomLoads(), request =>
        {
            var (site, load) = (request.Site!, request.Orders);
            var verdict = LoadChecker.Check(site, load)[0];

            bool FitsInSomeOrder(IEnumerable<OrderLine> units) =>
                new PossibleTrips(request).Cheapest(site.VehicleTypes[0], [.. units]) is not null;
            Assert.Equal(FitsInSomeOrder(load), verdict.Fits == true || verdict.BetterStopOrder is not null);
            Assert.Equal(verdict.Fits, verdict.Faults.Count == 0);
            Assert.Equal(verdict.Fits, verdict.Layout is not null && FaultsOf(request, verdict.Layout).Count == 0);
            Assert.All(verdict.LeaveOff, unit => Assert.True(FitsInSomeOrder(load.Where(line => line.OrderId != unit.OrderId))));
            seen.Add((verdict.Fits, verdict.BetterStopOrder is not null, verdict.LeaveOff.Count > 0));
        });

        Assert.Superset(new HashSet<(bool?, bool, bool)> { (true, false, false), (false, false, false), (false, true, true) }, seen);
    }

    [Theory]
    [InlineData("Van", "$.orders[0].itemType: The site has no item type 'Van'. Did you mean 'van'?")]
    [InlineData(null, "$.orders: The load is empty.")]
    public void Check_BadLoad_IsRefused(string? model, string says) => Assert.StartsWith(
        says, Assert.Throws<InvalidRequestException>(() => Check(Stack, model is null ? [] : [Order("A", 1, model)])).Message,
        StringComparison.Ordinal);

    private static LoadVerdict Check(VehicleType type, params OrderLine[] load) =>
        Assert.Single(LoadChecker.Check(new Site { Depot = "yard", Gap = 0.1, ItemTypes = Models, VehicleTypes = [type] }, load));

    /// <summary>One vehicle type and single units, with every place at the depot.</summary>
    private static IEnumerable<PlanRequest> RandomLoads() => Enumerable.Range(1, 200).Select(seed =>
    {
        var (site, random) = (RequestFamily.Loading.Tiny(seed).Site!, new Random(seed));
        var type = site.VehicleTypes[0] with { Available = null, MaxStops = null, MaxDistance = null };
        type = type with { FixedCost = null, CostPerStop = null };
        var orders = Enumerable.Range(1, random.Next(1, 6))
            .Select(number => Order(random.Pick("A", "B", "C"), 1, random.Pick([.. site.ItemTypes]).Id) with { OrderId = $"{number}" });
        var atDepot = Plane(At("A", 0), At("B", 0), At("C", 0)).Fleet(type) with { Gap = site.Gap, ItemTypes = site.ItemTypes };
        return new PlanRequest { BatchId = $"load-{seed}", Site = atDepot, Orders = [.. orders] };
    });

    private static IReadOnlyList<string> FaultsOf(PlanRequest request, Trip trip)
    {
        var reloads = trip.Stops.Sum(stop => stop.Reloads);
        var summary = new PlanSummary
        {
            Vehicles = 1,
            VehiclesByType = new Dictionary<string, int> { [trip.VehicleType] = 1 },
            Distance = 0,
            Cost = trip.Cost,
            Reloads = reloads,
            ReloadCost = trip.Cost,
            Units = request.Orders.Count,
            UnassignedUnits = 0,
        };
        return PlanChecker.Check(request, new Plan { Summary = summary, Trips = [trip], Unassigned = [], Warnings = [] });
    }
}
