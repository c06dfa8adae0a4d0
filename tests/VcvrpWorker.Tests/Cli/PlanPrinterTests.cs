using System.Text.Json;
using VcvrpWorker.Cli;

namespace VcvrpWorker.Tests.Cli;

public sealed class PlanPrinterTests
{
    private const string Request = """
        {"batchId": "b",
         "site": {"depot": "P", "locations": [{"id": "A", "name": "Autos Norte", "address": "Calle Mayor 1\nLleida"}, {"id": "B"}],
          "itemTypes": [{"id": "city", "weight": 1000}, {"id": "suv", "weight": 2000}],
          "vehicleTypes": [{"id": "rig", "positions": [{"id": "top", "blockedBy": ["bed"]}, {"id": "bed"}, {"id": "tilt"}], "loadLimits": [
           {"id": "axle", "measure": "weight", "positions": ["top", "bed"], "shares": [-0.25, 0.8], "max": 1800},
           {"id": "tilted", "measure": "weight", "positions": ["top"], "max": 900, "when": "tilt"},
           {"id": "payload", "measure": "weight", "positions": ["top", "bed"], "max": 3500}]}]},
         "orders": [{"orderId": "1", "destination": "A", "itemType": "city", "quantity": 1, "bay": "C-12"}]}
        """;

    private const string Plan = """
        {"summary": {"vehicles": 1, "vehiclesByType": {"rig": 1}, "distance": 240, "cost": 265, "units": 2, "unassignedUnits": 0,
          "reloads": 1, "reloadCost": 25},
         "trips": [{"tripId": "T1", "vehicleType": "rig", "distance": 240, "cost": 265, "utilization": 1,
          "stops": [{"location": "A", "reloads": 1}, {"location": "B"}],
          "load": [{"orderId": "1", "destination": "A", "itemType": "city", "quantity": 1, "position": "top"},
           {"orderId": "2", "destination": "B", "itemType": "suv", "quantity": 1, "unitIds": ["V2"], "position": "bed",
            "reloadedAt": ["A"]}]}],
         "unassigned": [], "warnings": []}
        """;

    private const string TimedPlan = """
        {"summary": {"vehicles": 1, "vehiclesByType": {"rig": 1}, "distance": 700, "cost": 1290, "units": 3, "unassignedUnits": 0,
          "hoursCost": 510, "lateUnits": 2, "lateCost": 80},
         "trips": [{"tripId": "T1", "vehicleType": "van", "distance": 700, "cost": 1290, "utilization": 1,
          "stops": [{"location": "B", "arrival": "2030-03-30T14:00:00Z"}, {"location": "C", "arrival": "2030-03-31T06:00:00Z"}],
          "load": [{"orderId": "3", "destination": "C", "itemType": "suv", "quantity": 2, "late": true},
           {"orderId": "2", "destination": "B", "itemType": "city", "quantity": 1}],
          "timeline": [{"activity": "load", "from": "2030-03-30T07:00:00Z", "to": "2030-03-30T08:00:00Z", "location": "P"},
           {"activity": "drive", "from": "2030-03-30T08:00:00Z", "to": "2030-03-30T12:30:00Z"},
           {"activity": "break", "from": "2030-03-30T12:30:00Z", "to": "2030-03-30T13:15:00Z"},
           {"activity": "drive", "from": "2030-03-30T13:15:00Z", "to": "2030-03-30T14:00:00Z"},
           {"activity": "unload", "from": "2030-03-30T14:00:00Z", "to": "2030-03-30T14:30:00Z", "location": "B"},
           {"activity": "drive", "from": "2030-03-30T14:30:00Z", "to": "2030-03-30T17:40:00Z"},
           {"activity": "rest", "from": "2030-03-30T17:40:00Z", "to": "2030-03-31T06:00:00Z"},
           {"activity": "unload", "from": "2030-03-31T06:00:00Z", "to": "2030-03-31T06:30:00Z", "location": "C"}]}],
         "unassigned": [], "warnings": []}
        """;

    [Fact]
    public void Print_TrucksAndDepots_GivesEmptyRunsAndSetsHeldUnitsApart()
    {
        using var output = new StringWriter();

        PlanPrinter.Print(TruckSample.Plan, TruckSample.Site, output);

        string[] parts =
        [
            """
            T2  own: 1 unit, 0% full, 180 km (120 empty), cost 180
                  Truck CT-1 (=Crew A)
                  Mon 07 Jan 08:00  set off empty from A
                  Mon 07 Jan 08:30  break of 45 min
                  Mon 07 Jan 09:45  start loading at Q Port
                  Mon 07 Jan 10:15  set off
               1. Mon 07 Jan 11:15  B  1 x Van
                  Mon 07 Jan 11:30  set off empty
                  Mon 07 Jan 12:30  end at G Garage

            T3  hired: 1 unit, 0% full, 120 km, cost 120
                  Load at Q Port
            """,
            """
            Trips     2 by 1 own truck, 1 hired
                      CT-1 (=Crew A): T1, T2; 240 km (120 empty)
            Empty     180 km, 50% of the distance
            Units     4 of 8 on trips, 0% full
            Held      3 units, and hold costs of 105 in all
            """,
            """
            Held for a later wave: 3 units
              4: 3 x Van for A (held)
                It waits.

            NOT PLANNED: 1 unit
              5: 1 x Van for B (too-late)
            """,
        ];
        Assert.All(parts, part => Assert.Contains(part, output.ToString().ReplaceLineEndings("\n"), StringComparison.Ordinal));
    }

    [Fact]
    public void Print_TripOverTheChangeToSummerTime_GivesItsPausesAndLateUnitsByTheSitesClocks()
    {
        var site = JsonSerializer.Deserialize(Request, ContractJson.Default.PlanRequest)!.Site! with { TimeZone = "Europe/Madrid" };
        using var output = new StringWriter();

        PlanPrinter.Print(JsonSerializer.Deserialize(TimedPlan, ContractJson.Default.Plan)!, site, output);

        var text = output.ToString().ReplaceLineEndings("\n");
        Assert.StartsWith(
            """
            T1  van: 3 units, 100% full, 700 km, cost 1,290
                  Sat 30 Mar 08:00  start loading
                  Sat 30 Mar 09:00  set off
                  Sat 30 Mar 13:30  break of 45 min
               1. Sat 30 Mar 15:00  B  1 x city
                  Sat 30 Mar 18:40  rest of 12 h 20 min
               2. Sun 31 Mar 08:00  C  2 x suv   2 LATE
                  Sun 31 Mar 08:30  end

            """,
            text,
            StringComparison.Ordinal);
        Assert.Contains("\nHours     costing 510 in all\nLate      2 units, costing 80 in all\n", text, StringComparison.Ordinal);
        Assert.EndsWith("\nTimes     in Europe/Madrid\n", text, StringComparison.Ordinal);
    }

    [Fact]
    public void Print_TripOnPositions_GivesAddressesReloadsTheOrderOfLoadingAndLimits()
    {
        var request = JsonSerializer.Deserialize(Request, ContractJson.Default.PlanRequest)!;
        using var output = new StringWriter();

        PlanPrinter.Print(JsonSerializer.Deserialize(Plan, ContractJson.Default.Plan)!, request.Site, output, orders: request.Orders);

        var text = output.ToString().ReplaceLineEndings("\n");
        Assert.StartsWith(
            """
            T1  rig: 2 units, 100% full, 240 km, cost 265, 1 reload
               1. A Autos Norte  1 x city
                  Calle Mayor 1 Lleida
                  Drive off and put back: suv V2 (bed)
               2. B              1 x suv
              Load in this order:
               1. top  city      for A  from bay C-12
               2. bed  suv   V2  for B
              Limits, at their highest:
                  axle 1,600 of 1,800 kg after stop 1  payload 3,000 of 3,500 kg

            """,
            text,
            StringComparison.Ordinal);
        Assert.Contains("\nReloads   1, costing 25 in all\n", text, StringComparison.Ordinal);
    }
}
