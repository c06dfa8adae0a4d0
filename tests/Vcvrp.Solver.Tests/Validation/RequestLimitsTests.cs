using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Validation;

public sealed class RequestLimitsTests
{
    private static readonly Site Site = Plane(At("A", 1));

    [Fact]
    public void Validate_QuantitiesOfTwoBillion_AllocatesNextToNothing()
    {
        var request = Request(Site, Order("A", 2_000_000_000), Order("A", int.MaxValue));
        RequestValidator.Validate(request);
        long before = GC.GetAllocatedBytesForCurrentThread();

        var errors = RequestValidator.Validate(request);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 50_000);
        Assert.Equal(["limit-exceeded", "limit-exceeded"], errors.Select(error => error.Code));
    }

    [Theory]
    [InlineData(false, false, RequestLimits.MaxUnits)]
    [InlineData(true, false, RequestLimits.MaxUnitsOnDecks)]
    [InlineData(false, true, RequestLimits.MaxUnitsOnDecks)]
    public void Validate_UnitsOverAllLines_AreAcceptedUpToTheLimit(bool decks, bool positions, int limit)
    {
        var site = Site.Fleet(TruckType with
        {
            Decks = decks ? [new() { Id = "bed", Length = 9 }] : null,
            Positions = positions ? [new() { Id = "bed" }] : null,
        });

        Assert.Empty(RequestValidator.Validate(Request(site, Order("A", limit - 1), Order("A"))));
        AssertPastLimit("$.orders", Request(site, Order("A", limit), Order("A")));
    }

    [Fact]
    public void Validate_ListPastItsLimit_IsRefusedWithoutBeingRead()
    {
        AssertPastLimit("$.orders", Request(Site, new OrderLine[RequestLimits.MaxLines + 1]));
        AssertPastLimit("$.site.locations", Request(Site with { Locations = new Location[RequestLimits.MaxLocations + 1] }));
        AssertPastLimit("$.site.roads", Request(Roads(new Road[RequestLimits.MaxRoads + 1])));
        AssertPastLimit("$.site.itemTypes", Request(Site with { ItemTypes = new ItemType[RequestLimits.MaxItemTypes + 1] }));
        AssertPastLimit("$.site.vehicleTypes", Request(Site.Fleet(new VehicleType[RequestLimits.MaxVehicleTypes + 1])));
    }

    [Fact]
    public void Validate_PositionsAndLoadLimits_AreAcceptedUpToTheLimit()
    {
        Assert.Empty(RequestValidator.Validate(WithCarrier(RequestLimits.MaxPositions, RequestLimits.MaxLoadLimits)));
        AssertPastLimit("$.site.vehicleTypes[0].positions", WithCarrier(RequestLimits.MaxPositions + 1, 1));
        AssertPastLimit("$.site.vehicleTypes[0].loadLimits", WithCarrier(1, RequestLimits.MaxLoadLimits + 1));
    }

    [Fact]
    public void Validate_TooManyDestinations_IsRefused() => AssertPastLimit(
        "$.orders", Request(Site, [.. Enumerable.Range(0, RequestLimits.MaxDestinations + 1).Select(number => Order($"D{number}"))]));

    [Fact]
    public void Validate_OverlongId_IsRefusedInAShortMessage()
    {
        var error = Assert.Single(RequestValidator.Validate(Request(Site) with { BatchId = new string('x', 1_000_000) }));

        Assert.Equal("limit-exceeded", error.Code);
        Assert.InRange(error.Message.Length, 1, 200);
    }

    [Fact]
    public void Validate_HalfACharacterInAnId_IsRefusedWithoutRepeatingIt()
    {
        var error = Assert.Single(RequestValidator.Validate(Request(Site) with { BatchId = "a\uD83Db" }));

        Assert.Equal("invalid-text", error.Code);
        Assert.DoesNotContain('\uD83D', error.Message);
    }

    [Fact]
    public void Validate_MoreFaultsThanAreListed_SaysSo()
    {
        var errors = RequestValidator.Validate(Request(Site, [.. Enumerable.Repeat(Order("A", -1), 5000)]));

        Assert.Equal((RequestLimits.MaxErrors + 1, "too-many-errors"), (errors.Count, errors[^1].Code));
    }

    /// <summary>Each position is blocked by all before it, which gives the most ways that a search for cycles could follow.</summary>
    private static PlanRequest WithCarrier(int positions, int limits)
    {
        string[] ids = [.. Enumerable.Range(0, positions).Select(number => $"p{number}")];
        var limit = new LoadLimit { Id = "axle", Measure = Measure.Weight, Positions = ["p0"], Max = 1 };
        return Request(Site.Fleet(TruckType with
        {
            Positions = [.. ids.Select((id, number) => new Position { Id = id, BlockedBy = ids[..number] })],
            LoadLimits = [.. Enumerable.Range(0, limits).Select(number => limit with { Id = $"axle{number}" })],
        }));
    }

    private static void AssertPastLimit(string path, PlanRequest request)
    {
        var error = Assert.Single(RequestValidator.Validate(request));
        Assert.Equal((path, "limit-exceeded"), (error.Path, error.Code));
    }
}
