using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Contracts.UnassignedReason;
using static Vcvrp.Solver.Tests.Explaining.Carriers;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Explaining;

/// <summary>What a plan says of units that the rules of loading leave behind.</summary>
public sealed class LoadingObstaclesTests
{
    private const string OrAnotherType = ", or add a vehicle type that holds it.";

    private const string VanAlone =
        "the nearest miss is that load limit 'axle' is 500 kg over (3,000 kg against 2,500 kg) with 'van' on 'rear'";

    [Theory]
    [InlineData(8, 2, 2.4, 3000, "0.5 m too long (8 m against 7.5 m)")]
    [InlineData(7, 2.25, 2.4, 3000, "0.05 m too wide (2.25 m against 2.2 m)")]
    [InlineData(7, 2, 2.501, 3000, "0.001 m too tall (2.501 m against 2.5 m)")]
    [InlineData(7.6, 2, 2.4, 3600, "0.1 m too long (7.6 m against 7.5 m) and 100 kg too heavy (3,600 kg against 3,500 kg)")]
    public void Explain_TooLargeForEveryPosition_NamesOnlyTheNearest(double length, double width, double height, double weight, string by)
    {
        var site = SiteOf(FourCars) with { ItemTypes = [Bus with { Length = length, Width = width, Height = height, Weight = weight }] };

        Assert.Equal(
            (FitsNoVehicle, $"'bus' fits no vehicle: on 'carrier', the nearest miss is that 'bus' is {by} for position 'long'. "
                + $"Check its size and weight{OrAnotherType}"),
            Left(Request(site, Order("A", 1, "bus"))));
    }

    [Fact]
    public void Explain_WithinAPositionButOverALimitThere_NamesTheLimit() => Assert.Equal(
        (FitsNoVehicle, "'bus' fits no vehicle: on 'carrier', the nearest miss is that load limit 'bed' is 250 kg over "
            + $"(2,250 kg against 2,000 kg) with 'bus' on 'long'. Check its size and weight{OrAnotherType}"),
        Left(Request(
            SiteOf(FourCars with { LoadLimits = [Limit("bed", Measure.Weight, 2000, "long") with { Shares = [0.75] }] }),
            Order("A", 1, "bus"))));

    [Theory]
    [InlineData("car", 8, "its loadFactors do not list 'van'")]
    [InlineData("van", 0.8, "the load fills 125% of the vehicle by its loadFactors (1 'van' where 0.8 fill it)")]
    [InlineData("van", 0.9999, "the load fills 100.1% of the vehicle by its loadFactors (1 'van' where 0.9999 fill it)")]
    public void Explain_NoLoadFactorLetsOneUnitOn_AsksForOne(string listed, double units, string fault) => Assert.Equal(
        (FitsNoVehicle, $"'van' fits no vehicle: on 'truck', {fault}. Give it a load factor of 1 or more{OrAnotherType}"),
        Left(Request(SiteOf(TruckType with { LoadFactors = [new() { ItemType = listed, Units = units }] }), Order("A", 1, "van"))));

    [Fact]
    public void Explain_ListedButTooLongForTheDeck_NamesTheDeck() => Assert.Contains(
        "on 'truck', deck 'bed' is 0.5 m too short (4.5 m for 5 m). Check its size",
        Left(Request(
            SiteOf(TruckType with { Decks = [new() { Id = "bed", Length = 4.5 }], LoadFactors = [new() { ItemType = "van", Units = 2 }] }),
            Order("A", 1, "van"))).Detail,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("car", 5, "holds 4 units. With one more, there are 5 units for 4 places.")]
    [InlineData("bus", 3, "holds 1 unit. With one more, the nearest miss is that no position is left for")]
    [InlineData("van", 2, "holds 1 unit. With one more, the nearest miss is that 'van' is 0.2 m too long (5 m against 4.8 m)")]
    public void Explain_LineThatMayNotBeSplit_SaysWhatStopsOneMore(string model, int units, string says)
    {
        var carrier = model == "bus" ? FourCars with { Positions = [.. FourCars.Positions!.Skip(2)], LoadLimits = null }
            : FourCars with { LoadLimits = null };
        var (reason, detail) = Left(Request(SiteOf(carrier), Order("A", units, model) with { Splittable = false }));

        Assert.Equal(FitsNoVehicle, reason);
        Assert.Contains($"the roomiest, 'carrier', {says}", detail, StringComparison.Ordinal);
        Assert.EndsWith(". Make the line splittable or divide it.", detail, StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_LineThatMayNotBeSplitIsTooTallStacked_NamesTheLimit() => Assert.Contains(
        "holds 1 unit. With one more, the nearest miss is that load limit 'height' is 0.2 m over (3.4 m against 3.2 m) with 'suv' on",
        Left(Request(SiteOf(Stack), Order("A", 2, "suv") with { Splittable = false })).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_LineThatMayNotBeSplitIsOverItsLoadFactor_GivesTheShare() => Assert.Contains(
        "holds 2 units. With one more, the load fills 120% of the vehicle by its loadFactors (3 'car' where 2.5 fill it).",
        Left(Request(
            SiteOf(TruckType with { LoadFactors = [new() { ItemType = "car", Units = 2.5 }] }),
            Order("A", 4) with { Splittable = false })).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_UnitNeedsACounterweightAndHasNone_DoesNotBlameTheSearch() => Assert.Equal(
        (FitsNoVehicle, $"'van' fits no vehicle by itself: on 'seesaw', {VanAlone}. It could go only beside a counterweight that stays "
            + "aboard as long, such as on 'front', and no such load was found. Send it with another unit for the same or a later stop, "
            + $"check the limit{OrAnotherType}"),
        Left(Request(SiteOf(Seesaw), Order("A", 1, "van"))));

    [Fact]
    public void Explain_CounterweightsAreOrderedButTheVehiclesAreUsedUp_BlamesTheFleet()
    {
        var plan = Request(SiteOf(Seesaw with { Available = 1 }), Order("A", 2, "van"), Order("A", 2)).Solve();

        var vans = Assert.Single(plan.Unassigned, line => line.ItemType == "van");
        Assert.Equal(FleetExhausted, vans.Reason);
        Assert.StartsWith(
            "No vehicle is left that can take 'van' to 'A': 'seesaw' is used up (1 available). 'van' fits no vehicle by itself: ",
            vans.Detail,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Explain_OnlyAVehicleThatNeedsACounterweightIsFree_SaysWhyItStandsIdle() => Assert.Contains(
        $"'truck' is used up (1 available). A 'seesaw' is free, but could take it only beside a counterweight: "
            + $"without one, {VanAlone}. Add a vehicle",
        Left(Request(SiteOf(Seesaw, TruckType with { Available = 1 }), Order("A", 5, "van"))).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_FreePositionCannotTakeTheUnit_SaysWhatItWouldBreak() => Assert.Contains(
        "'stack' is used up (1 available). The 'stack' to 'A' has 1 unit on its 2 places, but with 1 unit more, the nearest miss is that "
            + "load limit 'height' is 0.2 m over (3.4 m against 3.2 m) with 'suv' on 'upper' and 'suv' on 'lower'. Add a vehicle",
        Left(Request(SiteOf(Stack with { Available = 1 }), Order("A", 2, "suv"))).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_FreePositionWouldDoButTheRouteWouldNot_DoesNotBlameTheLoad() => Assert.Contains(
        "The 'stack' to 'A' has 1 unit on its 2 places, but although the load would fit, no route was found",
        Left(Request(SiteOf(Stack with { Available = 1, MaxStops = 1 }), Order("A"), Order("B"))).Detail,
        StringComparison.Ordinal);

    [Fact]
    public void Explain_AnyRequest_CallsAVehicleFreeOnlyIfATripOfItsOwnWouldDoAndFitsNoneOnlyIfNoneWould() =>
        Assert.All(Enumerable.Range(1, 150), seed =>
    {
        var request = RequestFamily.Loading.Medium(seed);
        var possible = new PossibleTrips(request);
        foreach (var left in request.Solve(Algorithm.DpmMst).Unassigned)
        {
            var line = request.Orders.First(line => line.OrderId == left.OrderId);
            OrderLine[] least = [.. Enumerable.Repeat(line, line.Splittable == false ? line.Quantity : 1)];
            var isCalledFree = left.Detail!.Contains("is free and could take", StringComparison.Ordinal);
            if (isCalledFree || left.Reason == FitsNoVehicle)
            {
                var couldGoAlone = request.Site!.VehicleTypes.Any(type => possible.Cheapest(type, least) is not null);
                Assert.True(isCalledFree == couldGoAlone, left.Detail);
            }

            Assert.DoesNotMatch(@", [.;]|that \.", left.Detail);
        }
    });

    private static Site SiteOf(params VehicleType[] types) => Plane(At("A", 10), At("B", 20)).Fleet(types) with { ItemTypes = Models };

    private static (UnassignedReason Reason, string Detail) Left(PlanRequest request)
    {
        var line = Assert.Single(request.Solve().Unassigned);
        return (line.Reason, line.Detail!);
    }
}
