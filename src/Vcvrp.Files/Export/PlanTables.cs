using Vcvrp.Contracts;

namespace Vcvrp.Files;

/// <summary>A plan as rows and columns.</summary>
internal sealed class PlanTables(Plan plan, Site? site)
{
    // A spreadsheet's cell holds 32,767 characters, so a long list of unit ids goes on in further rows.
    private const int UnitIdsInCell = 50;

    private readonly Dictionary<string, string?> names = site?.Locations?.ToDictionary(place => place.Id, place => place.Name) ?? [];

    public IEnumerable<OutputTable> All => [Summary, Trips, Units, Unassigned];

    /// <summary>Every ordered unit, on its trip in loading order or with the reason why it is on none.</summary>
    public OutputTable Units => new(
        "Units",
        [
            "Trip", "Vehicle type", "Stop", "Arrival", "Order", "Destination", "Name", "Model", "Quantity", "VIN", "Deck", "Lane",
            "Offset (m)", "Status", "Detail",
        ],
        plan.Trips.SelectMany(LoadRows).Concat(UnassignedRows.Select(row =>
            (object?[])[null, null, null, null, .. row[..^2], null, null, null, $"unassigned: {row[^2]}", row[^1]]))
            .Concat(AlreadyDispatchedRows));

    private OutputTable Unassigned =>
        new("Unassigned", ["Order", "Destination", "Name", "Model", "Quantity", "VIN", "Reason", "Detail"], UnassignedRows);

    private OutputTable Summary => new(
        "Summary",
        ["Figure", "Value"],
        [
            ["Vehicles", plan.Summary.Vehicles],
            .. plan.Summary.VehiclesByType.Select(type => new object?[] { $"Vehicles of type {type.Key}", type.Value }),
            ["Distance (km)", plan.Summary.Distance],
            ["Cost", plan.Summary.Cost],
            ["Lower bound", plan.Summary.LowerBound],
            ["Proven optimal", plan.Summary.Optimal],
            ["Units on trips", plan.Summary.Units],
            ["Units unassigned", plan.Summary.UnassignedUnits],
            .. plan.AlreadyDispatched is { } gone ? [["Units already dispatched", gone.Count]] : Array.Empty<object?[]>(),
            ["Utilization (%)", Math.Round(plan.Summary.Utilization * 100, 1)],
            .. plan.Warnings.Select(warning => new object?[] { "Warning", warning }),
        ]);

    private OutputTable Trips => new(
        "Trips",
        ["Trip", "Vehicle type", "Units", "Distance (km)", "Cost", "Utilization (%)", "Dispatched", "Stops"],
        plan.Trips.Select(trip => new object?[]
        {
            trip.TripId, trip.VehicleType, trip.Load.Sum(row => row.Quantity), trip.Distance, trip.Cost,
            Math.Round(trip.Utilization * 100, 1), trip.Dispatched, string.Join(" > ", trip.Stops.Select(stop => stop.Location)),
        }));

    private IEnumerable<object?[]> UnassignedRows => plan.Unassigned.SelectMany(
        line => Portions(line.Quantity, line.UnitIds),
        (line, portion) => new object?[]
        {
            line.OrderId, line.Destination, names.GetValueOrDefault(line.Destination), line.ItemType, portion.Quantity, portion.UnitIds,
            EnumNames.Of(line.Reason), line.Detail,
        });

    private IEnumerable<object?[]> AlreadyDispatchedRows => (plan.AlreadyDispatched ?? []).Select(unit => (object?[])
    [
        .. new object?[8], 1, unit.UnitId, null, null, null, "already dispatched", $"It left on trip {unit.TripId} of wave {unit.WaveId}.",
    ]);

    private IEnumerable<object?[]> LoadRows(Trip trip)
    {
        var stops = trip.Stops.Index().ToLookup(stop => stop.Item.Location);
        return trip.Load.SelectMany(row => Portions(row.Quantity, row.UnitIds), (row, portion) =>
        {
            var (index, stop) = stops[row.Destination].FirstOrDefault();
            return new object?[]
            {
                trip.TripId, trip.VehicleType, index + 1, stop?.Arrival, row.OrderId, row.Destination,
                names.GetValueOrDefault(row.Destination), row.ItemType, portion.Quantity, portion.UnitIds, row.Deck, row.Lane, row.Offset,
                trip.Dispatched ? "dispatched" : "planned", null,
            };
        });
    }

    private static IEnumerable<(int Quantity, string? UnitIds)> Portions(int quantity, IReadOnlyList<string>? unitIds)
    {
        foreach (var ids in (unitIds ?? []).Chunk(UnitIdsInCell))
        {
            quantity -= ids.Length;
            yield return (ids.Length, string.Join("; ", ids));
        }

        if (quantity > 0)
        {
            yield return (quantity, null);
        }
    }
}
