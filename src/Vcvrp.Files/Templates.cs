using System.Text.Json;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Files to fill in. Their sample rows can be planned as they are.</summary>
internal static class Templates
{
    private static readonly OutputTable Orders = new(
        "Orders",
        Array.ConvertAll(OrderColumns.All, column => column.Heading),
        [
            ["SO-1001", "LYS", "Hatchback", 7],
            ["SO-1001", "LYS", "SUV", 3],
            ["SO-1002", "MRS", "Hatchback", 5, null, 1],
            ["SO-1003", "GNB", "SUV", 2, "V0XSU1A00VC000001; V0XSU1A00VC000002", null, false],
        ]);

    private static readonly OutputTable[] Site =
    [
        Sheet(SiteSheet.Settings, ["PLANT", 0.1, 70, 1.2]),
        Sheet(
            SiteSheet.Locations,
            ["PLANT", "Mulhouse", 47.75, 7.34],
            ["LYS", "Lyon", 45.76, 4.84, null, null, 30],
            ["GNB", "Grenoble", 45.19, 5.72, null, null, 30],
            ["MRS", "Marseille", 43.3, 5.37, null, null, 45]),
        Sheet(SiteSheet.Models, ["Hatchback", 4.05, 1.75, 1.44, 1150], ["SUV", 4.55, 1.87, 1.66, 1620]),
        Sheet(SiteSheet.Vehicles, ["Carrier", 4, 400, 1.6, 40, false, 16000, null, 6], ["Flatbed", 2, 150, 0.9, 20, false, 4000]),
        Sheet(SiteSheet.Decks, ["Carrier", "lower", 19, 2.5, 1], ["Carrier", "upper", 20.5, 2.5, 1, 1.7], ["Flatbed", "bed", 9.5, 2.4, 1]),
        Sheet(SiteSheet.Windows),
        Sheet(SiteSheet.Roads),
        Sheet(SiteSheet.Ratios),
        new("Notes", ["Sheet", "How to fill it in"],
        [
            ["(all)", "Replace the sample rows. An empty cell means the default, or no limit."],
            ["Site", "One row. Gap is the clearance between cars. Detour factor turns straight lines into road distances."],
            ["Locations", "The depot and each dealer, with Lat and Lon or with X and Y. Vehicle types lists the only ones it takes."],
            ["Models", "What is carried. The Model column of the orders refers to these."],
            ["Vehicles", "A row for each type. Available is how many there are."],
            ["Decks", "A row for each deck of a vehicle type, lowest first. Lanes are rows of cars side by side."],
            ["Windows", "Optional. When unloading may start, as a date and a time. A location may have several."],
            ["Roads", "Optional, in place of coordinates. A leg is the shortest path over them."],
            ["Ratios", "Optional. Vehicles used of Types are at most Max times those used of Of."],
            ["Distances", "Optional, in place of coordinates: a sheet with every location down and across. Minutes likewise."],
        ]),
    ];

    /// <summary>The orders and the site, as two workbooks or as CSV and JSON.</summary>
    public static (string Name, Action<Stream> Write)[] Files(bool asText) => asText
        ? [("orders.csv", stream => CsvExport.Write(Padded(Orders), stream)), ("site.json", WriteSiteJson)]
        : [("orders.xlsx", stream => WorkbookExport.Write([Orders], stream)), ("site.xlsx", stream => WorkbookExport.Write(Site, stream))];

    private static OutputTable Sheet(SiteSheet sheet, params object?[][] rows) =>
        new(sheet.Title, Array.ConvertAll(sheet.Columns, column => column.Heading), rows);

    private static OutputTable Padded(OutputTable table) =>
        table with { Rows = table.Rows.Select(row => (object?[])[.. row, .. new object?[table.Header.Length - row.Length]]) };

    // Made from the workbook, so that there is one sample and not two.
    private static void WriteSiteJson(Stream stream)
    {
        using var workbook = new MemoryStream();
        WorkbookExport.Write(Site, workbook);
        using var writer = new Utf8JsonWriter(stream, PlanExport.Readable);
        JsonSerializer.Serialize(writer, RequestFiles.ReadSite(new("site.xlsx", workbook.ToArray())).Value!, ContractJson.Default.Site);
    }
}
