using System.Text;
using System.Text.Json.Nodes;

namespace Vcvrp.Files.Tests;

public sealed class LoadExportTests
{
    private static readonly DateTimeOffset Start = SampleFiles.Departing.DepartAt!.Value;

    private static readonly Plan Plan = new()
    {
        Summary = new()
        {
            Vehicles = 1,
            VehiclesByType = new Dictionary<string, int> { ["stacker"] = 1 },
            Distance = 240,
            Cost = 265,
            Units = 2,
            UnassignedUnits = 3,
            Reloads = 1,
            ReloadCost = 25,
        },
        Trips = [Loaded.Trip with { Timeline = [new() { Activity = TripActivity.Unload, From = Start, To = Start, Location = "A" }] }],
        Unassigned =
        [
            new()
            {
                OrderId = "SO-2", Destination = "B", ItemType = "suv", Quantity = 3, UnitIds = ["V3", "V4", "V5"],
                Reason = UnassignedReason.TooLate, Detail = "Late.",
            },
        ],
        AlreadyDispatched = [new() { UnitId = "V6", TripId = "T9", WaveId = "W" }],
        Warnings = [],
    };

    private static readonly OrderLine[] Orders =
    [
        new() { OrderId = "SO-1", Destination = "A", ItemType = "city", Quantity = 1, UnitIds = ["V1"], Bay = "007" },
        new() { OrderId = "SO-2", Destination = "B", ItemType = "suv", Quantity = 3, UnitIds = ["V2", "V3", "V5"], Bay = "-1/B" },
        new() { OrderId = "SO-2", Destination = "B", ItemType = "suv", Quantity = 1, UnitIds = ["V4"], Bay = "C" },
    ];

    [Fact]
    public void Write_Csv_GivesEachCarsPlaceTurnBayAddressAndReloads() => Assert.Equal(
        """
        Trip,Vehicle type,Stop,Arrival,Order,Destination,Name,Model,Quantity,VIN,Deck,Lane,Offset (m),Status,Detail,
        """ + """
        Position,Loading order,Bay,Address,Reloaded at,Late
        T1,stacker,1,,SO-1,A,Autos Norte,city,1,V1,,,,planned,,top,1,007,"Calle Mayor 1, Lleida",,
        T1,stacker,2,,SO-2,B,,suv,1,V2,,,,planned,,bed,2,'-1/B,'=1+1,A,
        ,,,,SO-2,B,,suv,2,"V3; V5",,,,unassigned: too-late,Late.,,,'-1/B,'=1+1,,
        ,,,,SO-2,B,,suv,1,V4,,,,unassigned: too-late,Late.,,,C,'=1+1,,
        ,,,,,,,,1,V6,,,,already dispatched,It left on trip T9 of wave W.,,,,,,
        """,
        Encoding.UTF8.GetString(Write(PlanFormat.Csv)).Trim('\uFEFF', '\r', '\n'),
        ignoreLineEndingDifferences: true);

    [Fact]
    public void Write_PinnedTrip_SaysSoInEveryFormat()
    {
        var plan = Plan with { Trips = [Loaded.Trip with { Pinned = true }] };
        var trips = WorkbookReader.Read(new("plan.xlsx", Write(PlanFormat.Xlsx, plan)), new())!.Single(sheet => sheet.Sheet == "Trips");

        Assert.Contains("V1,,,,pinned,", Encoding.UTF8.GetString(Write(PlanFormat.Csv, plan)), StringComparison.Ordinal);
        Assert.Equal(["Pinned", "yes"], trips.Rows.Select(row => row.Cells.Last().Text));
        var features = JsonNode.Parse(Write(PlanFormat.GeoJson, plan))!["features"]!.AsArray();
        Assert.Single(features, feature => (bool?)feature!["properties"]!["pinned"] == true);
    }

    [Theory]
    [InlineData("Summary", 11, "Reloads|1", "Cost of reloads|25", "Fixed cost|0", "Cost of distance|240", "Cost of stops|0")]
    [InlineData("Trips", 1, "T1|stacker|2|240|265|0|no|A > B|1|2030-01-07 06:00:00|2030-01-07 06:00:00|0|0|0|240|0|25|0|0")]
    [InlineData("Unassigned", 1, "SO-2|B||suv|2|V3; V5|too-late|Late.|-1/B|=1+1", "SO-2|B||suv|1|V4|too-late|Late.|C|=1+1")]
    [InlineData("Stops", 1, "T1|1||A|Autos Norte|Calle Mayor 1, Lleida|1|1|suv V2 (bed)", "T1|2||B||=1+1|1|0")]
    [InlineData(
        "Limits",
        1,
        "T1|stacker|0|YARD|axle|weight|1350|1800|kg|yes",
        "T1|stacker|0|YARD|stack|height|3.1|3.2|m|yes",
        "T1|stacker|1|A|axle|weight|1600|1800|kg|yes",
        "T1|stacker|1|A|stack|height|1.7|3.2|m|no")]
    public void Write_Xlsx_HasTheLoadOnItsSheets(string name, int skipped, params string[] rows)
    {
        var sheet = WorkbookReader.Read(new("plan.xlsx", Write(PlanFormat.Xlsx)), new())!.Single(sheet => sheet.Sheet == name);

        Assert.Equal(rows, sheet.Rows.Skip(skipped).Select(row => string.Join('|', row.Cells.Select(cell => cell.Text))));
    }

    [Fact]
    public void Write_Json_IsTheContractsFormAndReadsBackTheSame()
    {
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(SampleFiles.Json(Plan)), JsonNode.Parse(Write(PlanFormat.Json))));
        Assert.Equal(SampleFiles.Json(Plan), SampleFiles.Json(PlanFiles.Read(new("plan.json", Write(PlanFormat.Json))).Accepted()));
    }

    [Fact]
    public void Write_GeoJson_HasAddressesAndReloads()
    {
        var properties = JsonNode.Parse(Write(PlanFormat.GeoJson))!["features"]!.AsArray().Select(feature => feature!["properties"]!);

        Assert.Equal(
            [(null, 1), (null, 0), ("Calle Mayor 1, Lleida", 1), ("=1+1", 0)],
            properties.Select(feature => ((string?)feature["address"], (int)feature["reloads"]!)));
    }

    private static byte[] Write(PlanFormat format, Plan? plan = null)
    {
        using var stream = new MemoryStream();
        PlanExport.Write(plan ?? Plan, Loaded.Site, format, stream, Orders);
        return stream.ToArray();
    }
}
