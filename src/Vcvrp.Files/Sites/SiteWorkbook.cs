using Vcvrp.Contracts;
using static Vcvrp.Files.SiteColumns;

namespace Vcvrp.Files;

/// <summary>Reads a site from a workbook that has a sheet for each of its lists.</summary>
internal static class SiteWorkbook
{
    public static Parsed<Site>? Read(string name, List<Table> tables, RequestDefaults defaults, FaultLog log)
    {
        foreach (var table in tables.Where(table => table.Sheet != "Notes" && !SiteSheet.All.Any(sheet => sheet.Is(table))))
        {
            var nearest = Spelling.Nearest(table.Sheet!, SiteSheet.All.Select(sheet => sheet.Title));
            var advice = nearest is null ? ""
                : Spelling.Key(nearest) == Spelling.Key(table.Sheet!) ? " It lacks the headings that \"vcvrp init\" gives that sheet."
                : $" Did you mean \"{nearest}\"?";
            log.Warn($"{table.Source} is not a sheet of a site and was ignored.{advice}");
        }

        var sheets = new SiteSheets(name, tables, defaults, log);
        if (sheets.Rows(SiteSheet.Settings, required: true) is not [var settings])
        {
            log.Abandon(name, FaultCodes.Required, "The sheet \"Site\" must have one row under its header, which names the depot. "
                + $"List any others in one cell under \"{OtherDepots.Title}\", with ; between.");
            return null;
        }

        var timeZone = settings.Sheet.Text(settings.Row, Zone);
        sheets = sheets.InZone(timeZone);
        var locations = new LocationSheets(sheets, log).Read();
        var distances = MatrixSheet.Read(sheets.Find(SiteSheet.DistanceMatrix), locations ?? [], defaults, log);
        var minutes = MatrixSheet.Read(sheets.Find(SiteSheet.MinuteMatrix), locations ?? [], defaults, log);
        var site = sheets.Read("$.site", settings, (sheet, row, _) => new Site
        {
            Depot = sheet.Id(row, Depot),
            Gap = sheet.Number(row, Gap),
            Speed = sheet.Number(row, Speed),
            DetourFactor = sheet.Number(row, Detour),
            RoundDistances = sheet.Flag(row, Round),
            TimeZone = timeZone,
            RoadDistances = sheet.Flag(row, RoadDistances),
            Locations = locations,
            Matrix = (distances ?? minutes) is null ? null : new() { Distances = distances ?? [], Minutes = minutes },
            Roads = sheets.Read("$.site.roads", sheets.Rows(SiteSheet.Roads), ReadRoad),
            ItemTypes = sheets.Read("$.site.itemTypes", sheets.Rows(SiteSheet.Models, required: true), ReadModel) ?? [],
            VehicleTypes = new VehicleSheets(sheets, log).Read() ?? [],
            FleetRatios = sheets.Read("$.site.fleetRatios", sheets.Rows(SiteSheet.Ratios), ReadRatio),
        });
        var places = KnownIds.Places(site);
        var depot = places.Resolve(site.Depot);
        site = site with
        {
            Depot = depot,
            Depots = ReadDepots(settings.Sheet.Text(settings.Row, OtherDepots) ?? "", places).Except([depot]).ToList() is [_, ..] others
                ? others
                : null,
            Trucks = new TruckSheet(sheets, places, KnownIds.VehicleTypes(site), log).Read(),
        };
        return log.IsClosed ? null : new(site, sheets.Locate);
    }

    // A comma separates depots, unless it is part of one's id or name.
    private static IEnumerable<string> ReadDepots(string list, KnownIds places) =>
        list.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(part => places.Knows(part) ? [part] : Records.Entries(part))
            .Select(places.Resolve);

    private static Road ReadRoad(Records sheet, TableRow row, string _) => new()
    {
        From = sheet.Id(row, From),
        To = sheet.Id(row, To),
        Distance = sheet.RequiredNumber(row, Distance),
        Minutes = sheet.Number(row, Minutes),
        OneWay = sheet.Flag(row, OneWay),
    };

    private static ItemType ReadModel(Records sheet, TableRow row, string _) => new()
    {
        Id = sheet.Id(row, ModelId),
        Length = sheet.Number(row, Length),
        Width = sheet.Number(row, Width),
        Height = sheet.Number(row, Height),
        Weight = sheet.Number(row, Weight),
    };

    private static FleetRatio ReadRatio(Records sheet, TableRow row, string _) =>
        new() { Types = sheet.List(row, Types) ?? [], Of = sheet.List(row, Of) ?? [], Max = sheet.RequiredNumber(row, Max) };
}
