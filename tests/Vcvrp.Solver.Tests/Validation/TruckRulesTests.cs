using System.Text.Json;
using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Checking;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using static Vcvrp.Solver.Tests.Validation.Validating;

namespace Vcvrp.Solver.Tests.Validation;

/// <summary>Depots, trucks, origins and hold costs.</summary>
public sealed class TruckRulesTests
{
    private const string K1 = "site.trucks[0]";

    [Theory]
    [InlineData("site.depots", "['port','prot']", "unknown-reference", "'prot' is not a place of the site. Did you mean 'port'?", "[1]")]
    [InlineData("site.depots", "['port','A','port']", "duplicate", "'port' is already entry [0] of depots", "[2]")]
    [InlineData("site.depots", "['port',null]", "required", "null", "[1]")]
    [InlineData("site.depots", "['port',' ']", "required", "blank", "[1]")]
    [InlineData(K1, "null", "required", "null")]
    [InlineData($"{K1}.id", "''", "required", "blank")]
    [InlineData("site.trucks[1].id", "'K1'", "duplicate", "'K1' is already the id of entry [0]")]
    [InlineData($"{K1}.vehicleType", "'Truck'", "unknown-reference", "Did you mean 'truck'?")]
    [InlineData($"{K1}.vehicleType", "null", "required", "vehicleType is missing")]
    [InlineData($"{K1}.start", "'hom'", "unknown-reference", "Did you mean 'home'?")]
    [InlineData($"{K1}.end", "'garage'", "unknown-reference", "'garage' is not a place of the site. Correct it, or add it")]
    [InlineData($"{K1}.end", "''", "required", "blank")]
    [InlineData($"{K1}.availableFrom", "'0001-01-02T00:00:00Z'", "out-of-range", "1900 to 2999")]
    [InlineData($"{K1}.availableUntil", "'2030-01-07T04:59:59Z'", "out-of-range", "before it is available from 2030-01-07T06:00:00+01:00")]
    [InlineData("site.trucks[1].availableUntil", "'0001-01-02T00:00:00Z'", "out-of-range", "or leave availableUntil out")]
    [InlineData($"{K1}.maxTrips", "-1", "out-of-range", "Give 0 or more, or leave maxTrips out")]
    [InlineData($"{K1}.drivingMinutesLeft", "-1", "out-of-range", "Give 0 to 10,000,000, or leave drivingMinutesLeft out")]
    [InlineData($"{K1}.drivingMinutesLeft", "'NaN'", "not-finite", "NaN")]
    [InlineData($"{K1}.driver", "'a\\u0000'", "invalid-text", "NUL")]
    [InlineData("site.vehicleTypes[0].available", "2", "conflict", "available is 2, but 'truck' has trucks")]
    [InlineData("orders[0].origin", "'Port'", "unknown-reference", "'Port' is not a depot of the site. Did you mean 'port'?")]
    [InlineData("orders[0].origin", "'home'", "unknown-reference", "add it to the site's depots")]
    [InlineData("orders[0].origin", "''", "required", "blank")]
    [InlineData("orders[1].origin", "null", "required", "names its units while the site has 2 depots")]
    [InlineData("orders[0].holdCost", "-1", "out-of-range", "from 0 to 1,000,000,000")]
    [InlineData("orders[0].holdCost", "'Infinity'", "not-finite", "Infinity")]
    public void Validate_OneBadValue_NamesItsPathAndTheRemedy(string path, string json, string code, string says, string below = "") =>
        AssertError($"$.{path}{below}", code, says, Validate(Valid().Set(path, json)));

    [Theory]
    [InlineData("site.depots", "['yard','port']")]
    [InlineData("site.trucks", "[]")]
    [InlineData($"{K1}.maxTrips", "0")]
    [InlineData($"{K1}.drivingMinutesLeft", "0")]
    [InlineData($"{K1}.availableUntil", "'2030-01-07T05:00:00Z'")]
    [InlineData($"{K1}.availableUntil", "'9999-12-31T00:00:00Z'")]
    [InlineData("orders[0].holdCost", "0")]
    [InlineData("orders[3].unitIds", "[]")]
    public void Validate_OddButMeaningfulValue_IsAccepted(string path, string json) => Assert.Empty(Validate(Valid().Set(path, json)));

    [Fact]
    public void Validate_TrucksAndNoDeparture_AsksForOne()
    {
        var site = Plane(At("A", 1)) with { Trucks = [new() { Id = "K1", VehicleType = "truck" }] };

        AssertError(
            "$.departAt", "required", "the site has trucks", RequestValidator.Validate(Request(site, Order("A")) with { DepartAt = null }));
    }

    [Fact]
    public void Validate_OnlyTheFirstDepotIsListed_NamedUnitsNeedNoOrigin() => Assert.Empty(
        RequestValidator.Validate(Request(Plane(At("A", 1)) with { Depots = ["yard"] }, Order("A") with { UnitIds = ["V1"] })));

    [Fact]
    public void Validate_PlacesThatOnlyRoadsName_MayBeDepotsStartsAndEnds()
    {
        var site = Roads(Road("yard", "port", 1), Road("A", "B", 1)) with
        {
            Depots = ["port"],
            Trucks = [new() { Id = "K1", VehicleType = "truck", Start = "A", End = "B" }],
        };

        Assert.Empty(RequestValidator.Validate(Request(site, Order("A") with { Origin = "port" })));
    }

    [Fact]
    public void Validate_SiteOnlyNamed_LeavesOriginsUntilItIsAtHand() => Assert.Empty(
        Validate(Valid().Set("site", "null").Set("siteId", "'north'").Set("orders[0].origin", "'X'").Set("orders[1].origin", "null")));

    [Theory]
    [InlineData("origin", "'port'", "origin is 'port' here and 'yard' in orders[0]")]
    [InlineData("origin", "null", "origin is unset here and 'yard' in orders[0]")]
    [InlineData("holdCost", "2.5", "holdCost is 2.5 here and unset in orders[0]")]
    public void Validate_LinesThatAddUp_MustAgree(string field, string json, string says)
    {
        var request = Valid();
        request.Set("orders[3]", request["orders"]![0]!.ToJsonString());

        Assert.Empty(Validate(request));
        AssertError($"$.orders[3].{field}", "conflict", says, Validate(request.Set($"orders[3].{field}", json)));
    }

    [Fact]
    public void Validate_WholeLineAtTwoDepots_IsRefused() => AssertError(
        "$.orders[2].origin", "conflict", "'yard' here and 'port'",
        Validate(Valid().Set("orders[1].splittable", "false").Set("orders[2].splittable", "false")));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Validate_AsManyDepotsAndTrucksAsTheLimit_AreAcceptedAndNoMore(int over)
    {
        Location[] depots = [.. Enumerable.Range(1, RequestLimits.MaxDepots + over).Select(number => At($"P{number}", number))];
        var trucks = Enumerable.Range(1, RequestLimits.MaxTrucks + over).Select(n => new Truck { Id = $"K{n}", VehicleType = "truck" });
        var site = Plane(depots) with { Depots = [.. depots.Select(depot => depot.Id)], Trucks = [.. trucks] };

        var errors = RequestValidator.Validate(Request(site, Order("P1") with { Origin = depots[^1].Id }));

        Assert.Equal(
            over == 0 ? [] : [("$.site.depots", "limit-exceeded"), ("$.site.trucks", "limit-exceeded")],
            errors.Select(error => (error.Path, error.Code)));
    }

    [Fact]
    public void Validate_AnyValueMissing_NeverThrows() => Assert.All(Valid().Paths(), path =>
    {
        var error = Record.Exception(() => Validate(Valid().Set(path, "null")));

        Assert.True(error is null or JsonException, $"{error}");
    });

    private static JsonNode Valid() => ValidTrucks.Documents()["request"]!.DeepClone();
}
