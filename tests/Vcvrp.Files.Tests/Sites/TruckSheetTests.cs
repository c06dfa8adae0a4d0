using static Vcvrp.Testing.SampleFiles;
using Site = Vcvrp.Contracts.Site;

namespace Vcvrp.Files.Tests;

public sealed class TruckSheetTests
{
    private static readonly OutputTable[] Basic =
    [
        new("Locations", ["Location", "Name", "X", "Y"], [["P", null, 0, 0], ["PORT", "Sète, quai 2", 9, 0], ["RAIL", null, 0, 9]]),
        new("Models", ["Model"], [["Van"]]),
        new("Vehicles", ["Vehicle", "Max items", "Available"], [["rig", 8], ["hired", 8, 2]]),
    ];

    [Theory]
    [InlineData("PORT; RAIL")]
    [InlineData("port,rail")]
    [InlineData("PORT\nRAIL\n")]
    [InlineData("P; Sete, quai 2; RAIL;")]
    public void Read_OtherDepots_AreTheSameHoweverListed(string depots) => Assert.Equal(["PORT", "RAIL"], Read(depots).Accepted().Depots!);

    [Fact]
    public void Read_UnknownDepot_IsRefusedInItsCell() =>
        Assert.Equal(Cell("Site", 2, "C"), Assert.Single(Read("PORT; QUAY").Errors).Path);

    [Fact]
    public void Read_Truck_TakesNamesUnitsAndTheSitesClocks()
    {
        var trucks = new OutputTable(
            "Trucks",
            ["Registration", "Type", "Base", "End", "Available from", "Available until", "Driving left (h)", "Driver"],
            [["AB-123", "RIG", "sète, quai 2", "p", "2030-07-01", "2030-07-05", "37,5", "Crew A"]]);
        var summer = TimeSpan.FromHours(2);

        var expected = new Truck
        {
            Id = "AB-123",
            VehicleType = "rig",
            Start = "PORT",
            End = "P",
            AvailableFrom = new(2030, 7, 1, 0, 0, 0, summer),
            AvailableUntil = new(2030, 7, 5, 23, 59, 59, summer),
            DrivingMinutesLeft = 2250,
            Driver = "Crew A",
        };
        Assert.Equal(expected, Assert.Single(Read(null, trucks).Accepted().Trucks!));
    }

    [Theory]
    [InlineData(null, "rig", null, null, "A")]
    [InlineData("1", "rig", null, null, "A")]
    [InlineData("2", "lorry", null, null, "B")]
    [InlineData("2", "rig", "Atlantis", null, "C")]
    [InlineData("2", "rig", null, "two", "D")]
    [InlineData("2", "rig", null, -1, "D")]
    public void Read_BadTruck_IsRefusedByRowAndColumn(string? id, string type, string? start, object? trips, string column)
    {
        var trucks = new OutputTable("Trucks", ["Truck", "Vehicle type", "Start", "Max trips"], [["1", "rig"], [id, type, start, trips]]);

        Assert.Equal(Cell("Trucks", 3, column), Assert.Single(Read(null, trucks).Errors).Path);
    }

    [Theory]
    [InlineData("Make", "lacks the headings")]
    [InlineData("Type", "names none of the site's vehicle types")]
    public void Read_UsersOwnListOfTrucks_IsIgnoredWithAWarning(string heading, string words)
    {
        var result = Read(null, new OutputTable("Trucks", ["Truck", heading], [["AB-123", "18 t, 2019"]]));

        Assert.Null(result.Accepted().Trucks);
        Assert.Contains(words, Assert.Single(result.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Read_DrivingLeftInHours_IsDoubted() => Assert.Equal(
        $"{Cell("Trucks", 2, "C")}: \"1\" may drive for only 56 minutes. If that is hours, give 3360.",
        Assert.Single(Read(null, new OutputTable("Trucks", ["Truck", "Vehicle", "Driving left"], [["1", "rig", 56]])).Warnings));

    private static string Cell(string sheet, int row, string column) => $"book.xlsx, sheet \"{sheet}\", row {row}, column {column}";

    private static ReadResult<Site> Read(string? depots, params OutputTable[] more) => RequestFiles.ReadSite(
        Workbook([new("Site", ["Depot", "Time zone", "Other depots"], [["p", "Europe/Paris", depots]]), .. Basic, .. more]));
}
