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
            log.Warn($"{table.Source} is not a sheet of a site and was ignored.{(nearest is null ? "" : $" Did you mean \"{nearest}\"?")}");
        }

        var sheets = new SiteSheets(name, tables, defaults, log);
        if (sheets.Rows(SiteSheet.Settings, required: true) is not [var settings])
        {
            log.Abandon(name, FaultCodes.Required, "The sheet \"Site\" must have one row under its header, which names the depot.");
            return null;
        }

        var locations = ReadLocations(sheets, log);
        var distances = MatrixSheet.Read(sheets.Find(SiteSheet.DistanceMatrix), locations ?? [], defaults, log);
        var minutes = MatrixSheet.Read(sheets.Find(SiteSheet.MinuteMatrix), locations ?? [], defaults, log);
        var site = sheets.Read("$.site", settings, (sheet, row, _) => new Site
        {
            Depot = sheet.Id(row, Depot),
            Gap = sheet.Number(row, Gap),
            Speed = sheet.Number(row, Speed),
            DetourFactor = sheet.Number(row, Detour),
            RoundDistances = sheet.Flag(row, Round),
            Locations = locations,
            Matrix = (distances ?? minutes) is null ? null : new() { Distances = distances ?? [], Minutes = minutes },
            Roads = sheets.Read("$.site.roads", sheets.Rows(SiteSheet.Roads), ReadRoad),
            ItemTypes = sheets.Read("$.site.itemTypes", sheets.Rows(SiteSheet.Models, required: true), ReadModel) ?? [],
            VehicleTypes = ReadVehicles(sheets, log) ?? [],
            FleetRatios = sheets.Read("$.site.fleetRatios", sheets.Rows(SiteSheet.Ratios), ReadRatio),
        });
        return log.IsClosed ? null : new(site, sheets.Locate);
    }

    private static Location[]? ReadLocations(SiteSheets sheets, FaultLog log)
    {
        var rows = sheets.Rows(SiteSheet.Locations);
        var windows = Children(sheets.Rows(SiteSheet.Windows), rows, PlaceId, log);
        return sheets.Read("$.site.locations", rows, (sheet, row, path) => new Location
        {
            Id = sheet.Id(row, PlaceId),
            Name = sheet.Text(row, Name),
            Lat = sheet.Number(row, Lat),
            Lon = sheet.Number(row, Lon),
            X = sheet.Number(row, X),
            Y = sheet.Number(row, Y),
            ServiceMinutes = sheet.Number(row, Service),
            VehicleTypes = sheet.List(row, Takes),
            MaxVisits = sheet.Whole(row, MaxVisits),
            Windows = sheets.Read($"{path}.windows", windows[sheet.Cell(row, PlaceId).Text], ReadWindow),
        });
    }

    private static VehicleType[]? ReadVehicles(SiteSheets sheets, FaultLog log)
    {
        var rows = sheets.Rows(SiteSheet.Vehicles, required: true);
        var decks = Children(sheets.Rows(SiteSheet.Decks), rows, VehicleId, log);
        return sheets.Read("$.site.vehicleTypes", rows, (sheet, row, path) => new VehicleType
        {
            Id = sheet.Id(row, VehicleId),
            Available = sheet.Whole(row, Available),
            FixedCost = sheet.Number(row, FixedCost),
            CostPerDistance = sheet.Number(row, CostPerDistance),
            CostPerStop = sheet.Number(row, CostPerStop),
            ReturnsToDepot = sheet.Flag(row, Returns),
            MaxWeight = sheet.Number(row, MaxWeight),
            MaxItems = sheet.Whole(row, MaxItems),
            MaxStops = sheet.Whole(row, MaxStops),
            MaxDistance = sheet.Number(row, MaxDistance),
            Decks = sheets.Read($"{path}.decks", decks[sheet.Cell(row, VehicleId).Text], ReadDeck),
        });
    }

    /// <summary>Rows by the id of the row that they belong to. One that belongs to none is a fault.</summary>
    private static ILookup<string, (Records Sheet, TableRow Row)> Children(
        List<(Records Sheet, TableRow Row)> rows, List<(Records Sheet, TableRow Row)> parents, Column id, FaultLog log)
    {
        var known = parents.Select(parent => parent.Sheet.Cell(parent.Row, id).Text).ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (sheet, row) in rows.Where(child => !known.Contains(child.Sheet.Cell(child.Row, id).Text)))
        {
            log.Error(sheet.Table.Address(row, sheet.Header.IndexOf(id)), FaultCodes.Conflict,
                $"{id.Title} {Spelling.Quote(sheet.Cell(row, id).Text)} is not on the sheet \"{id.Title}s\". Correct it, or add it there.");
        }

        return rows.ToLookup(
            child => child.Sheet.Cell(child.Row, id).Text, known.Count == parents.Count ? known.Comparer : StringComparer.Ordinal);
    }

    private static TimeWindow ReadWindow(Records sheet, TableRow row, string _) => new()
    {
        From = (sheet.Require(row, From) ? sheet.Time(row, From, deadline: false) : null) ?? default,
        To = (sheet.Require(row, To) ? sheet.Time(row, To, deadline: true) : null) ?? default,
    };

    private static Road ReadRoad(Records sheet, TableRow row, string _) => new()
    {
        From = sheet.Id(row, From),
        To = sheet.Id(row, To),
        Distance = Required(sheet, row, Distance),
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

    private static Deck ReadDeck(Records sheet, TableRow row, string _) => new()
    {
        Id = sheet.Id(row, DeckId),
        Length = Required(sheet, row, Length),
        Width = sheet.Number(row, Width),
        Lanes = sheet.Whole(row, Lanes),
        MaxItemHeight = sheet.Number(row, MaxItemHeight),
        MaxWeight = sheet.Number(row, MaxWeight),
    };

    private static FleetRatio ReadRatio(Records sheet, TableRow row, string _) =>
        new() { Types = sheet.List(row, Types) ?? [], Of = sheet.List(row, Of) ?? [], Max = Required(sheet, row, Max) };

    private static double Required(Records sheet, TableRow row, Column column) =>
        (sheet.Require(row, column) ? sheet.Number(row, column) : 0) ?? 0;
}
