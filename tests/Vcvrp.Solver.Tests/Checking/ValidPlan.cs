using System.Text.Json;
using System.Text.Json.Nodes;
using Vcvrp.Solver.Tests.Rules;
using static Vcvrp.Solver.Tests.Rules.Given;

namespace Vcvrp.Solver.Tests.Checking;

/// <summary>A request and a plan worked out without the solver, in which every limit is met exactly.</summary>
internal static class ValidPlan
{
    private const string PlanJson = """
        {
          "summary": { "vehicles": 2, "vehiclesByType": { "carrier": 1, "truck": 1 }, "distance": 160, "cost": 370,
                       "units": 5, "unassignedUnits": 1, "lowerBound": 370 },
          "trips": [
            { "tripId": "T1", "vehicleType": "carrier", "distance": 100, "cost": 310,
              "stops": [{ "location": "A", "via": ["J"], "arrival": "2030-01-07T06:40:00+01:00" },
                        { "location": "B", "arrival": "2030-01-07T07:15:00+01:00" }],
              "load": [
                { "orderId": "B-van", "destination": "B", "itemType": "van", "quantity": 1, "deck": "lower", "lane": 1, "offset": 0 },
                { "orderId": "A-car", "destination": "A", "itemType": "car", "quantity": 1, "unitIds": ["V1"],
                  "deck": "lower", "lane": 1, "offset": 5.1 },
                { "orderId": "A-car", "destination": "A", "itemType": "car", "quantity": 1, "unitIds": ["V2"],
                  "deck": "upper", "lane": 2, "offset": 0 }] },
            { "tripId": "T2", "vehicleType": "truck", "distance": 60, "cost": 60,
              "stops": [{ "location": "C", "via": ["J", "A"], "arrival": "2030-01-07T06:00:00Z" }],
              "load": [{ "orderId": "C-car", "destination": "C", "itemType": "car", "quantity": 2 }] }],
          "unassigned": [{ "orderId": "C-car", "destination": "C", "itemType": "car", "quantity": 1, "reason": "fleet-exhausted" }],
          "warnings": []
        }
        """;

    private static readonly VehicleType Carrier = new()
    {
        Id = "carrier",
        FixedCost = 100,
        CostPerDistance = 2,
        CostPerStop = 5,
        ReturnsToDepot = true,
        Available = 1,
        MaxWeight = 4000,
        MaxItems = 3,
        MaxStops = 2,
        MaxDistance = 100,
        Decks =
        [
            new() { Id = "lower", Length = 9.1, MaxWeight = 3000 },
            new() { Id = "upper", Length = 4, Width = 3.5, Lanes = 2, MaxItemHeight = 1.4 },
        ],
    };

    private static readonly Site Site =
        Roads(Road("yard", "J", 10), Road("J", "A", 20), Road("A", "B", 20), Road("A", "C", 30), Road("J", "C", 70)) with
        {
            Gap = 0.1,
            Locations =
        [
            new() { Id = "A", ServiceMinutes = 15, Windows = [Open(40, 50), Open(0, 20)], VehicleTypes = ["carrier"], MaxVisits = 1 },
            new() { Id = "B", Windows = [Open(0, 75)] },
        ],
            VehicleTypes = [Carrier, TruckType],
            FleetRatios = [new() { Types = ["carrier"], Of = ["truck"], Max = 1 }],
        };

    /// <summary>Both documents under <c>request</c> and <c>plan</c>, to be edited.</summary>
    public static JsonNode Documents() => new JsonObject
    {
        ["request"] = JsonNode.Parse(Request(
            Site,
            Order("A", 2) with { UnitIds = ["V1", "V2"], Splittable = false, DueBy = Departure.AddMinutes(40) },
            Order("B", 1, "van"),
            Order("C", 3)).ToJson()),
        ["plan"] = JsonNode.Parse(PlanJson),
    };

    public static Plan PlanOf(JsonNode documents) => documents["plan"].Deserialize(ContractJson.Default.Plan)!;

    public static IReadOnlyList<string> Check(JsonNode documents, params Trip[] dispatched) =>
        PlanChecker.Check(documents["request"].Deserialize(ContractJson.Default.PlanRequest)!, PlanOf(documents), dispatched);

    public static void AssertFault(string says, IReadOnlyList<string> faults) =>
        Assert.Contains(faults, fault => fault.Contains(says, StringComparison.Ordinal));
}
