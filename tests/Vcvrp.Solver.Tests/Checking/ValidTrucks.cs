using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Checking;

/// <summary>
/// A plan worked out without the solver that meets every limit of its truck exactly. The truck loads at two depots, and its driver
/// takes a break between the trips. A hired vehicle makes a third trip, and two vans are held.
/// </summary>
internal static class ValidTrucks
{
    private const string PlanJson = """
        {
          "summary": { "vehicles": 2, "vehiclesByType": { "truck": 1, "hired": 1 }, "distance": 500, "emptyDistance": 320, "cost": 587,
                       "hoursCost": 47, "units": 3, "unassignedUnits": 5, "heldUnits": 2, "holdCost": 20 },
          "trips": [
            { "tripId": "T1", "vehicleType": "truck", "truck": "K1", "driver": "early shift", "start": "home", "depot": "yard",
              "distance": 90, "emptyDistance": 30, "cost": 110.5, "hoursCost": 10.5,
              "stops": [{ "location": "A", "arrival": "2030-01-07T07:45:00+01:00" }],
              "load": [{ "orderId": "A-car", "destination": "A", "itemType": "car", "quantity": 1 }],
              "timeline": [
                { "activity": "drive",  "from": "2030-01-07T06:00:00+01:00", "to": "2030-01-07T06:30:00+01:00" },
                { "activity": "load",   "from": "2030-01-07T06:30:00+01:00", "to": "2030-01-07T06:45:00+01:00", "location": "yard" },
                { "activity": "drive",  "from": "2030-01-07T06:45:00+01:00", "to": "2030-01-07T07:45:00+01:00" },
                { "activity": "unload", "from": "2030-01-07T07:45:00+01:00", "to": "2030-01-07T07:45:00+01:00", "location": "A" }] },
            { "tripId": "T2", "vehicleType": "truck", "truck": "K1", "driver": "early shift", "start": "A", "depot": "port", "end": "home",
              "distance": 290, "emptyDistance": 230, "cost": 336.5, "hoursCost": 36.5,
              "stops": [{ "location": "B", "arrival": "2030-01-07T10:10:00+01:00" }],
              "load": [{ "orderId": "B-car", "destination": "B", "itemType": "car", "quantity": 1, "unitIds": ["V1"] }],
              "timeline": [
                { "activity": "drive",  "from": "2030-01-07T08:15:00+01:00", "to": "2030-01-07T08:55:00+01:00" },
                { "activity": "load",   "from": "2030-01-07T08:55:00+01:00", "to": "2030-01-07T09:10:00+01:00", "location": "port" },
                { "activity": "drive",  "from": "2030-01-07T09:10:00+01:00", "to": "2030-01-07T10:10:00+01:00" },
                { "activity": "unload", "from": "2030-01-07T10:10:00+01:00", "to": "2030-01-07T10:10:00+01:00", "location": "B" },
                { "activity": "break",  "from": "2030-01-07T10:10:00+01:00", "to": "2030-01-07T10:40:00+01:00" },
                { "activity": "drive",  "from": "2030-01-07T10:40:00+01:00", "to": "2030-01-07T12:20:00+01:00" },
                { "activity": "break",  "from": "2030-01-07T12:20:00+01:00", "to": "2030-01-07T12:50:00+01:00" },
                { "activity": "drive",  "from": "2030-01-07T12:50:00+01:00", "to": "2030-01-07T14:20:00+01:00" }] },
            { "tripId": "T3", "vehicleType": "hired", "depot": "port", "distance": 120, "emptyDistance": 60, "cost": 120,
              "stops": [{ "location": "B", "arrival": "2030-01-07T07:00:00+01:00" }],
              "load": [{ "orderId": "B-van", "destination": "B", "itemType": "van", "quantity": 1 }] }],
          "unassigned": [
            { "orderId": "A-van", "destination": "A", "itemType": "van", "quantity": 2, "unitIds": ["V3", "V4"], "reason": "held",
              "detail": "" },
            { "orderId": "B-car", "destination": "B", "itemType": "car", "quantity": 1, "unitIds": ["V2"], "reason": "fleet-exhausted",
              "detail": "" },
            { "orderId": "Z-car", "destination": "Z", "itemType": "car", "quantity": 2, "reason": "unknown-destination", "detail": "" }],
          "warnings": []
        }
        """;

    private static readonly Site Site = Plane(At("port", 100), At("A", 60), At("B", 160), At("home", -30)) with
    {
        Depots = ["port"],
        VehicleTypes =
        [
            TruckType with
            {
                ReturnsToDepot = true,
                FixedCost = 10,
                CostPerHour = 6,
                LoadingMinutes = 15,
                MaxDistance = 290,
                MaxMinutes = 500,
                DriverHours = new() { DrivingMinutesBeforeBreak = 100, BreakMinutes = 30, DailyDrivingMinutes = 380, RestMinutes = 600 },
            },
            new() { Id = "hired", ReturnsToDepot = true, Available = 1 },
        ],
        Trucks =
        [
            new()
            {
                Id = "K1",
                VehicleType = "truck",
                Start = "home",
                AvailableFrom = Departure,
                AvailableUntil = Departure.AddMinutes(500),
                MaxTrips = 2,
                DrivingMinutesLeft = 380,
                Driver = "early shift",
            },
            new() { Id = "K2", VehicleType = "truck" },
        ],
        FleetRatios = [new() { Types = ["hired"], Of = ["truck"], Max = 0.5 }],
    };

    /// <summary>Both documents under <c>request</c> and <c>plan</c>, to be edited.</summary>
    public static JsonNode Documents() => new JsonObject
    {
        ["request"] = JsonNode.Parse(Request(
            Site,
            Order("A") with { Origin = "yard" },
            Order("B") with { UnitIds = ["V1"], Origin = "port" },
            Order("B") with { UnitIds = ["V2"], Origin = "yard" },
            Order("B", 1, "van") with { HoldCost = 900 },
            Order("A", 1, "van") with { UnitIds = ["V3"], Origin = "yard", HoldCost = 7 },
            Order("A", 1, "van") with { UnitIds = ["V4"], Origin = "port", HoldCost = 8 },
            Order("Z", 2) with { HoldCost = 2.5 }).ToJson()),
        ["plan"] = JsonNode.Parse(PlanJson),
    };
}
