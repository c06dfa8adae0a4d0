using System.Text.Json;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>Files to fill in. Their sample rows can be planned as they are.</summary>
internal static class Templates
{
    private static readonly OutputTable Orders = new(
        "Orders",

        // Many systems count the other way. A sheet of notes would be warned of at every upload, and CSV has no room for one.
        Array.ConvertAll(OrderColumns.All, column => column == OrderColumns.Priority ? "Priority (higher goes first)" : column.Heading),
        [
            ["SO-1001", "LYS", "Hatchback", 7, null, null, null, null, null, null, null, null, "A1"],
            ["SO-1001", "LYS", "SUV", 3, null, null, null, null, null, null, null, null, "B4"],
            ["SO-1002", "MRS", "Hatchback", 5, null, 1, null, null, null, null, null, null, "A2"],
            ["SO-1003", "GNB", "SUV", 2, "V0XSU1A00VC000001; V0XSU1A00VC000002", null, false, null, null, null, null, null, "B5"],
        ]);

    private static readonly OutputTable Notes = new("Notes", ["Sheet", "How to fill it in"],
    [
        ["(all)", "Replace the sample rows. An empty cell means the default, or no limit. Separate a list's entries with semicolons."],
        ["(orders)", "If vehicles are short, a higher Priority goes first: 2 before 1, and 1 before an empty cell, which is 0."],
        ["Site", "One row. Gap is the clearance between cars on decks. Detour factor turns straight lines into road distances."],
        ["Site", "Time zone is a name such as Europe/Paris. Road distances: yes takes the legs from a routing server."],
        ["Site", "Other depots lists further places to load at. The Origin column of the orders then says where each car stands."],
        ["Locations", "Each depot and each dealer, with Lat and Lon or with X and Y. Vehicle types lists the only ones it takes."],
        ["Locations", "Opening hours: 8-18, or Mon-Fri 8-12, 14-18; Sat 9-13. Closed on: 2030-05-01; 2030-12-24 to 2030-12-26."],
        ["Models", "What is carried. The Model column of the orders refers to these."],
        ["Vehicles", "A row for each type. Available is how many there are. Reload cost allows moving a car to let another off."],
        ["Vehicles", "Drivers' hours preset is eu, us or cn. The six columns after it replace its figures, or make rules of your own."],
        ["Vehicles", "Opening hours, drivers' hours, Max time, Cost per hour and Available until need a departure: give --depart-at."],
        ["Vehicles", "Loaded height and Gross weight keep the vehicle from low and weak bridges, with Road distances."],
        ["Vehicles", "The sample carriers are estimates. Check their positions, limits and costs against the real trailer."],
        ["Decks", "In place of positions: a row for each deck of a vehicle type, lowest first. Lanes are rows of cars side by side."],
        ["Positions", "A row for each car's place. Blocked by lists the places in its way out, and Covers those whose room it takes."],
        ["Positions", "Centre, Elevation and Tilt are only for the drawing."],
        ["Limits", "The cars on these positions, each times its share, add up to at most the one maximum. Take clearances off it."],
        ["Factors", "Optional, if you have no measurements: so many units of a model fill the vehicle."],
        ["Trucks", "Optional. Your own, which make several trips. Empty the Available of their type, and give --depart-at."],
        ["Trucks", "Start is where it stands (the depot if empty), and End where it must finish. A type with no trucks is hired."],
        ["Windows", "Optional. When unloading may start: a date and a time, or 08:00 and 18:00 with Days such as Mon-Fri."],
        ["Roads", "Optional, in place of coordinates. A leg is the shortest path over them."],
        ["Ratios", "Optional. Vehicles used of Types are at most Max times those used of Of."],
        ["Distances", "Optional, in place of coordinates: a sheet with every location down and across. Minutes likewise."],
    ]);

    public static IReadOnlyList<ShippedCarrier> DefaultCarriers { get; } = [ShippedCarrier.EuTruckTrailer, ShippedCarrier.Flatbed];

    /// <summary>The orders and the site, as two workbooks or as CSV and JSON.</summary>
    public static (string Name, Action<Stream> Write)[] Files(IEnumerable<ShippedCarrier> carriers, bool asText)
    {
        var site = SiteWith(carriers);
        return asText
            ? [("orders.csv", stream => CsvExport.Write(Orders, stream)), ("site.json", stream => WriteJson(site, stream))]
            :
            [
                ("orders.xlsx", stream => WorkbookExport.Write([Orders], stream)),
                ("site.xlsx", stream => WorkbookExport.Write([.. SiteTables.Of(site), Notes], stream)),
            ];
    }

    private static Site SiteWith(IEnumerable<ShippedCarrier> carriers) => new()
    {
        Depot = "PLANT",
        Speed = 70,
        DetourFactor = 1.2,
        Locations =
        [
            new() { Id = "PLANT", Name = "Mulhouse", Lat = 47.75, Lon = 7.34 },
            new() { Id = "LYS", Name = "Lyon", Address = "12 rue du Garage, 69007 Lyon", Lat = 45.76, Lon = 4.84, ServiceMinutes = 30 },
            new() { Id = "GNB", Name = "Grenoble", Address = "3 rue du Col, 38100 Grenoble", Lat = 45.19, Lon = 5.72, ServiceMinutes = 30 },
            new() { Id = "MRS", Name = "Marseille", Address = "8 quai Neuf, 13002 Marseille", Lat = 43.3, Lon = 5.37, ServiceMinutes = 45 },
        ],
        ItemTypes =
        [
            new() { Id = "Hatchback", Length = 4.05, Width = 1.75, Height = 1.44, Weight = 1150 },
            new() { Id = "SUV", Length = 4.55, Width = 1.87, Height = 1.66, Weight = 1620 },
        ],

        // Enough for the sample orders, even on flatbeds alone.
        VehicleTypes = [.. carriers.Distinct().Select(carrier => carrier.VehicleType with { Available = 10 })],
    };

    private static void WriteJson(Site site, Stream stream)
    {
        using var writer = new Utf8JsonWriter(stream, PlanExport.Readable);
        JsonSerializer.Serialize(writer, site, ContractJson.Default.Site);
    }
}
