using System.Text.Json;
using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Validation;

public sealed class RequestValidatorTests
{
    private static readonly Site Coordinates =
        Plane(At("A", 10) with { Windows = [Open(0, 60)], VehicleTypes = ["truck"] }, At("B", 20)) with
        {
            VehicleTypes =
            [TruckType, new() { Id = "carrier", Decks = [new() { Id = "lower", Length = 19 }, new() { Id = "upper", Length = 19 }] }],
            FleetRatios = [new() { Types = ["carrier"], Of = ["truck"], Max = 1 }],
        };

    [Theory]
    [InlineData("batchId", "' '", "required", "blank")]
    [InlineData("batchId", "'a\\u0000b'", "invalid-text", "NUL")]
    [InlineData("waveId", "''", "required", "blank")]
    [InlineData("revision", "0", "out-of-range", "Give 1 or more")]
    [InlineData("siteId", "'north'", "conflict", "'north'")]
    [InlineData("site", "null", "required", "siteId")]
    [InlineData("departAt", "null", "required", "windows")]
    [InlineData("departAt", "'0001-01-02T00:00:00Z'", "out-of-range", "0001-01-02")]
    [InlineData("orders", "null", "required", "[]")]
    [InlineData("orders[0]", "null", "required", "null")]
    [InlineData("orders[0].destination", "null", "required", "missing")]
    [InlineData("orders[2].quantity", "0", "out-of-range", "remove the line")]
    [InlineData("orders[2].quantity", "2000000000", "limit-exceeded", "2000000000")]
    [InlineData("orders[0].unitIds", "['V1']", "count-mismatch", "1 unitIds for a quantity of 2")]
    [InlineData("orders[1].unitIds[0]", "'V1'", "duplicate", "'V1' is already in orders[0]")]
    [InlineData("orders[1].unitIds[0]", "null", "required", "missing")]
    [InlineData("orders[3].priority", "3", "conflict", "3 here and 0 in orders[2]")]
    [InlineData("orders[1].splittable", "false", "conflict", "false here and true")]
    [InlineData("orders[3].dueBy", "'2030-01-08T00:00:00Z'", "conflict", "2030-01-08T00:00:00+00:00 here and unset")]
    [InlineData("orders[0].bay", "'a\\u0000b'", "invalid-text", "NUL")]
    [InlineData("options.k", "-1", "out-of-range", "-1")]
    [InlineData("options.timeLimitSeconds", "3601", "out-of-range", "3,600")]
    [InlineData("options.timeLimitSeconds", "0", "out-of-range", "0.001")]
    [InlineData("options.iterations", "-5", "out-of-range", "-5")]
    [InlineData("options.stability", "-0.1", "out-of-range", "-0.1")]
    [InlineData("options.objective", "7", "out-of-range", "'vehicles'")]
    [InlineData("options.algorithm", "7", "out-of-range", "'dpm-mst'")]
    [InlineData("site.depot", "'Yard '", "unknown-reference", "Did you mean 'yard'?")]
    [InlineData("site.gap", "100", "wrong-unit", "100 mm is 0.1")]
    [InlineData("site.speed", "0", "out-of-range", "0.1")]
    [InlineData("site.detourFactor", "0", "out-of-range", "0.001")]
    [InlineData("site.locations", "[]", "required", "roads")]
    [InlineData("site.locations[2].id", "'A'", "duplicate", "entry [1]")]
    [InlineData("site.locations[2]", "{'id':'B'}", "required", "x and y")]
    [InlineData("site.locations[2]", "{'id':'B','x':1,'y':1,'lat':1,'lon':1}", "mixed-coordinates", "both")]
    [InlineData("site.locations[2]", "{'id':'B','lat':1,'lon':1}", "mixed-coordinates", "locations[0] has x and y", ".lat")]
    [InlineData("site.locations[2].address", "'a\\u0000b'", "invalid-text", "NUL")]
    [InlineData("site.locations[2].y", "null", "required", "x is 20")]
    [InlineData("site.locations[2].x", "'NaN'", "not-finite", "NaN")]
    [InlineData("site.locations[2].serviceMinutes", "-1", "out-of-range", "-1")]
    [InlineData("site.locations[2].maxVisits", "-1", "out-of-range", "leave maxVisits out")]
    [InlineData("site.locations[1].windows[0].to", "'2029-01-01T00:00:00Z'", "out-of-range", "2029-01-01")]
    [InlineData("site.locations[1].vehicleTypes[0]", "'truk'", "unknown-reference", "Did you mean 'truck'?")]
    [InlineData("site.itemTypes", "[]", "required", "empty")]
    [InlineData("site.itemTypes[1].id", "'car'", "duplicate", "'car'")]
    [InlineData("site.itemTypes[0].length", "null", "required", "decks")]
    [InlineData("site.itemTypes[0].length", "0", "out-of-range", "0.001")]
    [InlineData("site.itemTypes[0].length", "4610", "wrong-unit", "4610 mm is 4.61")]
    [InlineData("site.itemTypes[0].width", "170", "wrong-unit", "centimetres")]
    [InlineData("site.itemTypes[0].height", "-1", "out-of-range", "-1")]
    [InlineData("site.itemTypes[0].weight", "1e18", "out-of-range", "1E+18")]
    [InlineData("site.vehicleTypes", "null", "required", "missing")]
    [InlineData("site.vehicleTypes[0].fixedCost", "1e300", "out-of-range", "1,000,000,000")]
    [InlineData("site.vehicleTypes[0].costPerDistance", "-2", "out-of-range", "-2")]
    [InlineData("site.vehicleTypes[0].costPerStop", "'Infinity'", "not-finite", "Infinity")]
    [InlineData("site.vehicleTypes[0].available", "-1", "out-of-range", "no limit")]
    [InlineData("site.vehicleTypes[0].maxWeight", "'Infinity'", "not-finite", "no limit")]
    [InlineData("site.vehicleTypes[0].maxItems", "0", "out-of-range", "no limit")]
    [InlineData("site.vehicleTypes[0].maxStops", "0", "out-of-range", "no limit")]
    [InlineData("site.vehicleTypes[0].maxDistance", "-1", "out-of-range", "no limit")]
    [InlineData("site.vehicleTypes[1].decks[1].id", "'lower'", "duplicate", "'lower'")]
    [InlineData("site.vehicleTypes[1].decks[1].length", "19000", "wrong-unit", "19000 mm is 19")]
    [InlineData("site.vehicleTypes[1].decks[1].maxItemHeight", "1700", "wrong-unit", "1.7")]
    [InlineData("site.vehicleTypes[1].decks[1].lanes", "2000000000", "out-of-range", "16")]
    [InlineData("site.vehicleTypes[1].decks", "[{'id':'a','length':9,'lanes':16},{'id':'b','length':9}]", "limit-exceeded", "17 lanes")]
    [InlineData("site.fleetRatios[0].of", "[]", "required", "empty")]
    [InlineData("site.fleetRatios[0].of", "['truck','truck']", "duplicate", "twice", "[1]")]
    [InlineData("site.fleetRatios[0].types[0]", "'bicycle'", "unknown-reference", "add it to the site")]
    [InlineData("site.fleetRatios[0].max", "-1", "out-of-range", "-1")]
    [InlineData("site.roads", "[{'from':'A','to':'B','distance':-3}]", "out-of-range", "-3", "[0].distance")]
    [InlineData("site.roads", "[{'from':'A','to':'','distance':3}]", "required", "blank", "[0].to")]
    [InlineData("site.matrix", "{'distances':null}", "required", "missing", ".distances")]
    [InlineData("site.matrix", "{'distances':[[0,1,1]]}", "count-mismatch", "1 rows for 3", ".distances")]
    [InlineData("site.matrix", "{'distances':[[0,1,1],[1,0],[1,1,0]]}", "count-mismatch", "2 cells for 3", ".distances[1]")]
    [InlineData("site.matrix", "{'distances':[[0,1,1],null,[1,1,0]]}", "required", "null", ".distances[1]")]
    [InlineData("site.matrix", "{'distances':[[0,1,1],[1,0,-1],[1,1,0]]}", "out-of-range", "null where", ".distances[1][2]")]
    [InlineData("site.matrix", "{'distances':[[0,1,1],[1,0,1],[1,1,0]],'minutes':[]}", "count-mismatch", "0 rows", ".minutes")]
    public void Validate_OneBadValue_NamesItsPathAndTheRemedy(string path, string json, string code, string says, string below = "") =>
        Validating.AssertError($"$.{path}{below}", code, says, RequestValidator.Validate(Changed((path, json))));

    [Theory]
    [InlineData("batchId", "'批次 🚚 <b>'")]
    [InlineData("orders", "[]")]
    [InlineData("orders[2].destination", "'nowhere'")]
    [InlineData("orders[2].itemType", "'tractor'")]
    [InlineData("orders[1].dueBy", "'9999-12-31T00:00:00Z'")]
    [InlineData("orders[1].unitIds", "[]")]
    [InlineData("orders[1].priority", "0")]
    [InlineData("site.vehicleTypes[0].available", "0")]
    [InlineData("site.vehicleTypes[0].maxDistance", "1e308")]
    [InlineData("site.roads", "[{'from':'yard','to':'elsewhere','distance':1e308,'minutes':1e18}]")]
    [InlineData("site.matrix", "{'distances':[[0,null,1e9],[1e18,0,1e308],[1,1,null]]}")]
    public void Validate_OddButMeaningfulValue_IsAccepted(string path, string json) =>
        Assert.Empty(RequestValidator.Validate(Changed((path, json))));

    [Fact]
    public void Validate_SeveralFaults_ListsThemAll()
    {
        var request = Changed(("batchId", "null"), ("site.roads", "[]"), ("site.matrix", "{'distances':[]}"), ("orders[2].quantity", "-1"));

        Assert.Equal(
            ["$.batchId", "$.site.matrix", "$.orders[2].quantity"], RequestValidator.Validate(request).Select(error => error.Path));
    }

    [Fact]
    public void Validate_DueTimeForAStoredSiteWithNoDeparture_AsksForIt()
    {
        var request = new PlanRequest { BatchId = "b", SiteId = "north", Orders = [Order("A") with { DueBy = Departure }] };

        Assert.Equal("$.departAt", Assert.Single(RequestValidator.Validate(request)).Path);
    }

    [Fact]
    public void Validate_SiteUpdated_AppliesTheSiteRules() => Assert.Equal(
        ["$.siteId", "$.site.depot"],
        RequestValidator.Validate(new SiteUpdated { SiteId = "", Site = Roads(Road("A", "B", 1)) }).Select(error => error.Path));

    [Fact]
    public void Validate_ReplanRequested_AppliesTheOptionRules() => Assert.Equal(
        ["$.waveId", "$.options.k"],
        RequestValidator.Validate(new ReplanRequested { WaveId = null!, Options = new() { K = -1 } }).Select(error => error.Path));

    private static PlanRequest Changed(params (string Path, string Json)[] changes)
    {
        var valid = Request(
            Coordinates, Order("A", 2) with { UnitIds = ["V1", "V2"] }, Order("A") with { UnitIds = ["V3"] }, Order("B"), Order("B"));
        var document = JsonNode.Parse((valid with { Options = new() }).ToJson())!;
        foreach (var (path, json) in changes)
        {
            document.Set(path, json);
        }

        return document.Deserialize(ContractJson.Default.PlanRequest)!;
    }
}
