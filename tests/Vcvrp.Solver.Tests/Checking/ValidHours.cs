using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Checking;

/// <summary>
/// A trip worked out without the solver that meets every rule of time exactly. It sets off on Saturday 30 March 2030, and the
/// clocks go forward during its rest.
/// </summary>
internal static class ValidHours
{
    private const string PlanJson = """
        {
          "summary": { "vehicles": 1, "distance": 1200, "cost": 1665, "hoursCost": 365, "lateUnits": 2, "lateCost": 100,
                       "vehiclesByType": { "truck": 1 }, "units": 4, "unassignedUnits": 0 },
          "trips": [
            { "tripId": "T1", "vehicleType": "truck", "distance": 1200, "cost": 1665, "hoursCost": 365, "lateCost": 100,
              "stops": [{ "location": "A", "arrival": "2030-03-30T19:20:00+01:00" },
                        { "location": "B", "arrival": "2030-03-31T10:00:00+02:00" }],
              "load": [{ "orderId": "B-car", "destination": "B", "itemType": "car", "quantity": 2, "late": true },
                       { "orderId": "A-car", "destination": "A", "itemType": "car", "quantity": 2, "unitIds": ["V1", "V2"] }],
              "timeline": [
                { "activity": "load",   "from": "2030-03-30T07:00:00+01:00", "to": "2030-03-30T08:00:00+01:00", "location": "yard" },
                { "activity": "drive",  "from": "2030-03-30T08:00:00+01:00", "to": "2030-03-30T12:30:00+01:00" },
                { "activity": "break",  "from": "2030-03-30T12:30:00+01:00", "to": "2030-03-30T13:15:00+01:00" },
                { "activity": "drive",  "from": "2030-03-30T13:15:00+01:00", "to": "2030-03-30T17:45:00+01:00" },
                { "activity": "wait",   "from": "2030-03-30T17:45:00+01:00", "to": "2030-03-30T19:20:00+01:00" },
                { "activity": "unload", "from": "2030-03-30T19:20:00+01:00", "to": "2030-03-30T20:00:00+01:00", "location": "A" },
                { "activity": "rest",   "from": "2030-03-30T20:00:00+01:00", "to": "2030-03-31T08:00:00+02:00" },
                { "activity": "drive",  "from": "2030-03-31T08:00:00+02:00", "to": "2030-03-31T10:00:00+02:00" },
                { "activity": "unload", "from": "2030-03-31T10:00:00+02:00", "to": "2030-03-31T10:20:00+02:00", "location": "B" },
                { "activity": "drive",  "from": "2030-03-31T10:20:00+02:00", "to": "2030-03-31T12:50:00+02:00" },
                { "activity": "break",  "from": "2030-03-31T12:50:00+02:00", "to": "2030-03-31T16:00:00+02:00" },
                { "activity": "drive",  "from": "2030-03-31T16:00:00+02:00", "to": "2030-03-31T20:30:00+02:00" }] }],
          "unassigned": [],
          "warnings": []
        }
        """;

    private static readonly DateTimeOffset Saturday = new(2030, 3, 30, 0, 0, 0, TimeSpan.FromHours(1));

    private static readonly Site Site = Plane() with
    {
        TimeZone = "Europe/Madrid",
        Locations =
        [
            new() { Id = "yard" },
            new() { Id = "A", ServiceMinutes = 20, OpeningHours = [new() { Days = [Weekday.Saturday], From = "19:20", To = "02:00" }] },
            new() { Id = "B", OpeningHours = [new() { From = "10:00", To = "10:00:01" }], ClosedOn = [new(2030, 3, 30)] },
        ],
        Matrix = new()
        {
            Distances = [[0, 500, 600], [500, 0, 100], [600, 100, 0]],
            Minutes = [[0, 540, 420], [540, 0, 120], [420, 120, 0]],
        },
        VehicleTypes =
        [
            TruckType with
            {
                ReturnsToDepot = true,
                DriverHours = new() { Preset = DriverHoursPreset.Eu },
                LoadingMinutes = 20,
                MinutesPerUnit = 10,
                MaxMinutes = 36.5 * 60,
                AvailableUntil = Saturday.AddHours(43.5),
                CostPerHour = 10,
            },
        ],
    };

    /// <summary>Both documents under <c>request</c> and <c>plan</c>, to be edited.</summary>
    public static JsonNode Documents()
    {
        var request = Request(
            Site,
            Order("A") with { UnitIds = ["V1"], ReadyAt = Saturday.AddHours(7) },
            Order("A") with { UnitIds = ["V2"], DueBy = Saturday.AddHours(19).AddMinutes(20), LateCost = 7 },
            Order("B", 2) with { DueBy = Saturday.AddHours(24), LateCost = 50 });
        return new JsonObject
        {
            ["request"] = JsonNode.Parse((request with { DepartAt = Saturday.AddHours(6) }).ToJson()),
            ["plan"] = JsonNode.Parse(PlanJson),
        };
    }
}
