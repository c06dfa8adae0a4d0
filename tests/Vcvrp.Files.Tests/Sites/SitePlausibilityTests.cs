using static Vcvrp.Testing.SampleFiles;

namespace Vcvrp.Files.Tests;

public sealed class SitePlausibilityTests
{
    private static readonly Site Sound = RequestFiles.ReadSite(Fixtures.File("site.json")).Accepted();

    [Theory]
    [InlineData("site-zero.xlsx", 1, "sheet \"Locations\", row 3, column C: \"LYS\" is at 0, 0")]
    [InlineData("site-swap.xlsx", 1, "sheet \"Locations\", row 3, column C: \"LYS\" is 5,9")]
    [InlineData("site-swap.xls", 1, "sheet \"Locations\", row 3, column C: \"LYS\" is 5,9")]
    [InlineData("site-tonnes.xlsx", 2, "sheet \"Models\", row 2, column E: \"Hatchback\" is 4.05 m long and weighs 1.15 kg")]
    public void ReadSite_ImplausibleWorkbook_WarnsByRow(string name, int count, string start)
    {
        var result = RequestFiles.ReadSite(Fixtures.File(name));

        Assert.Equal((4, count), (result.Accepted().Locations!.Count, result.Warnings.Count));
        Assert.StartsWith($"{name}, {start}", result.Warnings[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("47.75 7.34, 4.84 45.76", "[1].lat", "other way round")]
    [InlineData("7.34 47.75, 45.76 4.84, 45.19 5.72", "[0].lat", "other way round")]
    [InlineData("42.33 -83.05, -87.63 41.88, 39.77 -86.16", "[1].lat", "other way round")]
    [InlineData("42.33 -83.05, 41.88 87.63, 39.77 -86.16", "[1].lat", "far from all the other places")]
    [InlineData("0 0, 45.76 4.84", "[0].lat", "0, 0")]
    public void ReadSite_PlaceAstrayInJson_WarnsByPath(string coordinates, string path, string words)
    {
        var warning = Assert.Single(Warnings(Placed(coordinates)));

        Assert.StartsWith($"site.json: $.locations{path}: ", warning, StringComparison.Ordinal);
        Assert.Contains(words, warning, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("40.42 -3.70, 40.45 -3.60, 40.3 -3.9, 28.12 -15.43")] // Madrid and the Canary Islands
    [InlineData("31.23 121.47, 30.27 120.15, 32.06 118.8, 43.83 87.62")] // Shanghai and Urumqi
    [InlineData("39.93 32.86, 41.01 28.98, 37.91 40.24, 36.2 36.16, 38.5 43.4")] // Turkey, where lat is near lon
    [InlineData("25.76 -80.19, 47.61 -122.33")] // Miami and Seattle
    [InlineData("-16.8 179.3, -16.7 -179.9, -18.1 178.4")] // Fiji, across the date line
    public void ReadSite_WideButRealNetwork_HasNoWarning(string coordinates) => Assert.Empty(Warnings(Placed(coordinates)));

    [Fact]
    public void ReadSite_PayloadInTonnes_Warns() => Assert.StartsWith(
        "site.json: $.vehicleTypes[0].maxWeight: \"Carrier\" may carry only 16 kg. If that is tonnes, give 16000.",
        Assert.Single(Warnings(Sound with { VehicleTypes = [Sound.VehicleTypes[0] with { MaxWeight = 16 }] })),
        StringComparison.Ordinal);

    [Fact]
    public void ReadSite_LongLightFreight_HasNoWarning() =>
        Assert.Empty(Warnings(Sound with { ItemTypes = [new() { Id = "ladder", Length = 4, Width = 0.5, Weight = 9 }] }));

    [Theory]
    [InlineData(1_200_000, 1)]
    [InlineData(9_999_999, 0)]
    public void ReadSite_MatrixPastTheLimit_WarnsUnlessOneFigureStandsForNoWay(double leg, int warnings) => Assert.Equal(
        warnings, Warnings(Placed("48 7, 47 7") with { Matrix = new() { Distances = [[0, leg], [9_999_999, 0]] } }).Count);

    [Fact]
    public void ReadRequest_SiteInside_WarnsByPath()
    {
        var request = new PlanRequest { BatchId = "b", Site = Placed("47.75 7.34, 0 0"), Orders = [] };

        var result = RequestFiles.ReadRequest(Text("request.json", Json(request)), null, new());

        Assert.StartsWith("$.site.locations[1].lat: ", Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void ReadSite_NullsInItsLists_AreLeftToTheValidator() => Assert.NotEmpty(RequestFiles.ReadSite(Text("site.json", """
        {"depot": "P", "locations": [null, {"lat": 0, "lon": 0}], "itemTypes": [null], "matrix": {"distances": [null]},
         "vehicleTypes": [null, {"id": "rig", "decks": [null]}]}
        """)).Errors);

    [Theory]
    [InlineData("paper.json")]
    [InlineData("iberia.json")]
    [InlineData("week.json")]
    public void ReadRequest_Example_HasNoWarning(string name) =>
        Assert.Empty(RequestFiles.ReadRequest(Example(name), null, new()).Warnings);

    private static Site Placed(string coordinates) => Sound with
    {
        Depot = "0",
        Locations =
        [
            .. coordinates.Split(", ").Select(place => Array.ConvertAll(place.Split(' '), degrees => double.Parse(degrees, null)))
                .Select((at, index) => new Location { Id = $"{index}", Lat = at[0], Lon = at[1] }),
        ],
    };

    private static IReadOnlyList<string> Warnings(Site site)
    {
        var result = RequestFiles.ReadSite(Text("site.json", Json(site)));
        Assert.Empty(result.Errors);
        return result.Warnings;
    }
}
