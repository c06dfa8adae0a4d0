using Vcvrp.Contracts;
using static Vcvrp.Files.SiteColumns;

namespace Vcvrp.Files;

/// <summary>Reads a workbook's own trucks, whose types and places may be spelt as loosely as those of orders.</summary>
internal sealed class TruckSheet(SiteSheets sheets, KnownIds places, KnownIds vehicleTypes, FaultLog log)
{
    public Truck[]? Read()
    {
        var rows = sheets.Rows(SiteSheet.Trucks);
        if (rows is [var (sheet, _), ..] && IsUsersOwn(sheet))
        {
            log.Warn($"{sheet.Table.Source} names none of the site's vehicle types and was ignored. To plan with these trucks, "
                + $"give each its type from the sheet \"{SiteSheet.Vehicles.Title}\" under \"{TruckType.Title}\".");
            return null;
        }

        return sheets.Read("$.site.trucks", rows, ReadTruck);
    }

    // A list of the fleet that is kept for other ends has makes under Type.
    private bool IsUsersOwn(Records sheet) =>
        Spelling.Key(sheet.Cell(sheet.Header.Row, TruckType).Text) != Spelling.Key(TruckType.Title)
        && !sheet.AllRows.Any(row => vehicleTypes.Knows(sheet.Cell(row, TruckType).Text));

    private Truck ReadTruck(Records sheet, TableRow row, string _) => new()
    {
        Id = sheet.Id(row, TruckId),
        VehicleType = vehicleTypes.Resolve(sheet.Id(row, TruckType)),
        Start = Place(sheet.Text(row, Start)),
        End = Place(sheet.Text(row, End)),
        AvailableFrom = sheet.Time(row, AvailableFrom, deadline: false),
        AvailableUntil = sheet.Time(row, AvailableUntil, deadline: true),
        MaxTrips = sheet.Whole(row, MaxTrips),
        DrivingMinutesLeft = sheet.Number(row, DrivingLeft),
        Driver = sheet.Remark(row, Driver),
    };

    private string? Place(string? text) => text is null ? null : places.Resolve(text);
}
