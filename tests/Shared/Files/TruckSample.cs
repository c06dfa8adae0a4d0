using System.Text.Json;

namespace Vcvrp.Testing;

/// <summary>A truck that loads at two depots and ends at its garage, a hired vehicle that returns, and units that stay behind.</summary>
internal static class TruckSample
{
    private const string SiteJson = """
        {"depot": "P", "depots": ["Q", "R"],
         "locations": [{"id": "P", "lat": 40, "lon": 0}, {"id": "Q", "name": "Port", "lat": 41, "lon": 0}, {"id": "R", "lat": 42, "lon": 0},
           {"id": "A", "lat": 40, "lon": 1}, {"id": "B", "lat": 41, "lon": 1}, {"id": "G", "name": "Garage", "lat": 42, "lon": 1}],
         "itemTypes": [{"id": "Van", "weight": 2000}], "trucks": [{"id": "CT-1", "vehicleType": "own", "end": "G", "driver": "=Crew A"}],
         "vehicleTypes": [{"id": "own", "maxItems": 2, "returnsToDepot": true},
           {"id": "hired", "returnsToDepot": true, "positions": [{"id": "bed"}],
            "loadLimits": [{"id": "axle", "measure": "weight", "positions": ["bed"], "max": 2500}]}]}
        """;

    private const string PlanJson = """
        {"summary": {"vehicles": 2, "vehiclesByType": {"own": 1, "hired": 1}, "distance": 360, "emptyDistance": 180, "cost": 465,
          "units": 4, "unassignedUnits": 4, "heldUnits": 3, "holdCost": 105},
         "trips": [
          {"tripId": "T1", "vehicleType": "own", "truck": "CT-1", "driver": "=Crew A", "depot": "P", "distance": 60, "cost": 60,
           "stops": [{"location": "A", "arrival": "2030-01-07T07:00:00Z"}],
           "load": [{"orderId": "1", "destination": "A", "itemType": "Van", "quantity": 2}],
           "timeline": [{"activity": "load", "from": "2030-01-07T06:00:00Z", "to": "2030-01-07T06:00:00Z", "location": "P"},
            {"activity": "drive", "from": "2030-01-07T06:00:00Z", "to": "2030-01-07T07:00:00Z"},
            {"activity": "unload", "from": "2030-01-07T07:00:00Z", "to": "2030-01-07T07:30:00Z", "location": "A"}]},
          {"tripId": "T2", "vehicleType": "own", "truck": "CT-1", "driver": "=Crew A", "start": "A", "depot": "Q", "end": "G",
           "distance": 180, "emptyDistance": 120, "cost": 180, "stops": [{"location": "B", "arrival": "2030-01-07T11:15:00Z"}],
           "load": [{"orderId": "2", "destination": "B", "itemType": "Van", "quantity": 1}],
           "timeline": [{"activity": "drive", "from": "2030-01-07T08:00:00Z", "to": "2030-01-07T08:30:00Z"},
            {"activity": "break", "from": "2030-01-07T08:30:00Z", "to": "2030-01-07T09:15:00Z"},
            {"activity": "drive", "from": "2030-01-07T09:15:00Z", "to": "2030-01-07T09:45:00Z"},
            {"activity": "load", "from": "2030-01-07T09:45:00Z", "to": "2030-01-07T10:15:00Z", "location": "Q"},
            {"activity": "drive", "from": "2030-01-07T10:15:00Z", "to": "2030-01-07T11:15:00Z"},
            {"activity": "unload", "from": "2030-01-07T11:15:00Z", "to": "2030-01-07T11:30:00Z", "location": "B"},
            {"activity": "drive", "from": "2030-01-07T11:30:00Z", "to": "2030-01-07T12:30:00Z"}]},
          {"tripId": "T3", "vehicleType": "hired", "depot": "Q", "distance": 120, "emptyDistance": 60, "cost": 120,
           "stops": [{"location": "B"}],
           "load": [{"orderId": "3", "destination": "B", "itemType": "Van", "quantity": 1, "position": "bed"}]}],
         "unassigned": [
          {"orderId": "4", "destination": "A", "itemType": "Van", "quantity": 3, "reason": "held", "detail": "It waits."},
          {"orderId": "5", "destination": "B", "itemType": "Van", "quantity": 1, "reason": "too-late", "detail": "It is late."}],
         "warnings": []}
        """;

    public static Site Site { get; } = JsonSerializer.Deserialize(SiteJson, ContractJson.Default.Site)!;

    public static Plan Plan { get; } = JsonSerializer.Deserialize(PlanJson, ContractJson.Default.Plan)!;
}
