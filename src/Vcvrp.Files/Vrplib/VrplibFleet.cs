using System.Globalization;
using Vcvrp.Contracts;

namespace Vcvrp.Files;

internal static class VrplibFleet
{
    public static VehicleType Truck(double capacity, int? available, bool open) => new()
    {
        Id = "truck",
        MaxItems = VrplibText.Whole(capacity, "The capacity", least: 1),
        Available = available,
        ReturnsToDepot = open ? null : true,
    };

    public static VehicleType[] Read(VrplibText file, VrplibOptions options, bool open)
    {
        int? count = file.Number("VEHICLES") is { } vehicles ? VrplibText.Whole(vehicles, "VEHICLES", least: 1) : null;
        if (file.Section("CAPACITY_SECTION") is null)
        {
            return [Truck(file.Number("CAPACITY") ?? throw VrplibText.Missing("CAPACITY"), options.Vehicles ?? count, open)];
        }

        if (options.Vehicles is not null)
        {
            throw new VrplibException(FaultCodes.Conflict, "The file lists its vehicles one by one. Leave out --vehicles.");
        }

        var capacities = file.Rows("CAPACITY_SECTION", count ?? throw VrplibText.Missing("VEHICLES"), 1)!;
        var fixedCosts = file.Rows("VEHICLES_FIXED_COST_SECTION", count.Value, 1);
        var rates = file.Rows("VEHICLES_UNIT_DISTANCE_COST_SECTION", count.Value, 1);

        // PyVRP's copies hold costs in hundredths, because it takes whole numbers only.
        var scale = file.Text("COMMENT")?.Contains("PyVRP", StringComparison.Ordinal) == true ? 100 : 1;
        var kinds = Enumerable.Range(0, count.Value)
            .CountBy(i => (Capacity: capacities[i][0], Fixed: fixedCosts?[i][0] / scale ?? 0, Rate: rates?[i][0] / scale ?? 1))
            .ToList();
        var shared = kinds.DistinctBy(kind => kind.Key.Capacity).Count() < kinds.Count;
        return [.. kinds.Select((kind, index) => Truck(kind.Key.Capacity, kind.Value, open) with
        {
            Id = string.Create(CultureInfo.InvariantCulture, $"truck-{kind.Key.Capacity}{(shared ? $"-{index + 1}" : "")}"),
            FixedCost = kind.Key.Fixed,
            CostPerDistance = kind.Key.Rate,
        })];
    }
}
