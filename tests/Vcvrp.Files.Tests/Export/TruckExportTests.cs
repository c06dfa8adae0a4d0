using System.Text;
using System.Text.Json.Nodes;

namespace Vcvrp.Files.Tests;

public sealed class TruckExportTests
{
    [Theory]
    [InlineData(
        "Trips",
        19,
        "Truck|Driver|Depot|Empty from|Empty to|Empty distance (km)",
        "CT-1|=Crew A|P",
        "CT-1|=Crew A|Q|A|G|120",
        "||Q|||60")]
    [InlineData("Units", 21, "Truck|Driver|Depot", "CT-1|=Crew A|P", "CT-1|=Crew A|Q", "||Q", "", "")]
    [InlineData("Limits", 3, "Leaving|Limit|Measure|Used|Allowed|Unit|Applies", "Q|axle|weight|2000|2500|kg|yes")]
    [InlineData(
        "Trucks",
        0,
        "Truck|Driver|Vehicle type|Trips|Units|Distance (km)|Empty distance (km)|Cost|Start|End|Hours",
        "CT-1|=Crew A|own|T1 > T2|3|240|120|240|2030-01-07 06:00:00|2030-01-07 12:30:00|6.5")]
    public void Write_Xlsx_SaysWhoDrivesFromWhere(string sheet, int firstColumn, params string[] rows) =>
        Assert.Equal(rows, Rows(sheet, firstColumn));

    [Fact]
    public void Write_Xlsx_SumsTripsEmptyRunsAndHolding() => Assert.Superset(
        new HashSet<string> { "Trips|3", "Hired trips|1", "Of those, held|3", "Cost of holding|105", "Empty distance (km)|180" },
        Rows("Summary", 0).ToHashSet());

    [Fact]
    public void Write_Csv_HasTheSameColumnsInEveryRowAndNoFormula()
    {
        var rows = Encoding.UTF8.GetString(Write(PlanFormat.Csv)).TrimEnd().Split("\r\n");

        Assert.EndsWith(",CT-1,'=Crew A,Q", rows[2], StringComparison.Ordinal);
        Assert.Contains("unassigned: held", rows[4], StringComparison.Ordinal);
        Assert.All(rows, row => Assert.Equal(24, row.Split(',').Length));
    }

    [Fact]
    public void Write_GeoJson_DrawsEachTripFromItsStartToItsEnd()
    {
        var features = JsonNode.Parse(Write(PlanFormat.GeoJson))!["features"]!.AsArray();

        string[] expected =
        [
            "trip T1 CT-1 P [[0,40],[1,40]]",
            "trip T2 CT-1 Q 120 [[1,40],[0,41],[1,41],[1,42]]",
            "trip T3 Q 60 [[0,41],[1,41],[0,41]]",
            "depot P 0 [0,40]", "depot Q 0 [0,41]", "depot R 0 [0,42]",
            "destination A 3 [1,40]", "destination B 0 [1,41]", "base G 0 [1,42]",
            "empty-run T2 CT-1 [[1,40],[0,41]]",
            "empty-run T2 CT-1 [[1,41],[1,42]]",
        ];
        string[] shown = ["kind", "id", "tripId", "truck", "depot", "emptyDistance", "heldUnits"];
        Assert.Equal(expected, features.Select(feature =>
            string.Join(' ', shown.Select(name => feature!["properties"]![name]).OfType<JsonNode>())
            + $" {feature!["geometry"]!["coordinates"]!.ToJsonString()}"));
    }

    private static IEnumerable<string> Rows(string name, int firstColumn) =>
        WorkbookReader.Read(new("plan.xlsx", Write(PlanFormat.Xlsx)), new())!.Single(sheet => sheet.Sheet == name).Rows
            .Select(row => string.Join('|', row.Cells.Skip(firstColumn).Select(cell => cell.Text)).TrimEnd('|'));

    private static byte[] Write(PlanFormat format)
    {
        using var stream = new MemoryStream();
        PlanExport.Write(TruckSample.Plan, TruckSample.Site, format, stream);
        return stream.ToArray();
    }
}
