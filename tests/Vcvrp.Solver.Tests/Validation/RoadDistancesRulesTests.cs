using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;
using static Vcvrp.Solver.Tests.Validation.Validating;

namespace Vcvrp.Solver.Tests.Validation;

public sealed class RoadDistancesRulesTests
{
    private const string Type = "vehicleTypes[0]";

    private static readonly Site OnRoads = Plane().Fleet(TruckType with { Height = 4.2, GrossWeight = 40_000 }) with
    {
        RoadDistances = true,
        Locations = [new() { Id = "yard", Lat = 40, Lon = -3 }, new() { Id = "A", Lat = 41, Lon = 2 }],
    };

    [Theory]
    [InlineData("null")]
    [InlineData("{'distances':[[0,600],[610,0]]}")]
    public void Validate_RoadDistances_AreAcceptedWithOrWithoutAMatrix(string matrix) => Assert.Empty(Validate(With("matrix", matrix)));

    [Theory]
    [InlineData("locations[1]", "{'id':'A'}", "required", "no coordinates, and the site has roadDistances. Give lat and lon.", ".lat")]
    [InlineData("locations[0]", "{'id':'yard','x':1,'y':1}", "required", "has x and y, and the site has roadDistances", ".lat")]
    [InlineData($"{Type}.height", "420", "wrong-unit", "420 is over 10 m")]
    [InlineData($"{Type}.height", "0", "out-of-range", "from 1 to 10")]
    [InlineData($"{Type}.height", "'Infinity'", "not-finite", "Infinity")]
    [InlineData($"{Type}.grossWeight", "40", "wrong-unit", "40 t is 40000")]
    [InlineData($"{Type}.grossWeight", "0", "out-of-range", "from 500 to 100,000")]
    [InlineData($"{Type}.grossWeight", "100001", "out-of-range", "100001")]
    public void Validate_OneBadValue_NamesItsPathAndTheRemedy(string path, string json, string code, string says, string below = "") =>
        AssertError($"$.site.{path}{below}", code, says, Validate(With(path, json)));

    [Fact]
    public void Validate_RoadsToo_IsAConflict() => AssertError(
        "$.site.roadDistances", "conflict", "Keep one", Validate(With("roads", "[{'from':'yard','to':'A','distance':600}]")));

    private static JsonNode With(string path, string json) =>
        JsonNode.Parse(Request(OnRoads, Order("A")).ToJson())!.Set($"site.{path}", json);
}
