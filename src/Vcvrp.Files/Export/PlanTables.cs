using Vcvrp.Contracts;
using LineKey = (string Order, string Destination, string ItemType);

namespace Vcvrp.Files;

/// <summary>A plan as rows and columns.</summary>
internal sealed class PlanTables(Plan plan, Site? site, Bays bays)
{
    // A spreadsheet's cell holds 32,767 characters, so a long list of unit ids goes on in further rows.
    private const int UnitIdsInCell = 50;

    private readonly Dictionary<string, Location> places = site?.Locations?.ToDictionary(place => place.Id) ?? [];
    private readonly SiteClock? clock = SiteClock.Of(site?.TimeZone);
    private readonly OptionalColumns ofTrips = OptionalColumns.OfTrips(plan);
    private readonly OptionalColumns ofUnits = OptionalColumns.OfUnits(plan);
    private readonly OptionalColumns ofTimes = OptionalColumns.OfTimes(plan);

    public IEnumerable<OutputTable> All =>
        [SummaryTable.Of(plan, site), Trips, Units, Unassigned, Stops, .. Limits, .. Timeline, .. Trucks];

    /// <summary>Every ordered unit, on its trip in loading order or with the reason why it is on none.</summary>
    public OutputTable Units => new(
        "Units",
        [
            "Trip", "Vehicle type", "Stop", "Arrival", "Order", "Destination", "Name", "Model", "Quantity", "VIN", "Deck", "Lane",
            "Offset (m)", "Status", "Detail", "Position", "Loading order", "Bay", "Address", "Reloaded at", "Late", .. ofUnits.Headings,
        ],
        plan.Trips.SelectMany(LoadRows).Concat(UnassignedRows).Concat(AlreadyDispatchedRows));

    private OutputTable Unassigned => new(
        "Unassigned",
        ["Order", "Destination", "Name", "Model", "Quantity", "VIN", "Reason", "Detail", "Bay", "Address"],
        plan.Unassigned.SelectMany(Portions, (line, portion) => (object?[])
            [.. portion.Cells, EnumNames.Of(line.Reason), line.Detail, portion.Bay, AddressOf(line.Destination)]));

    private OutputTable Trips => new(
        "Trips",
        [
            "Trip", "Vehicle type", "Units", "Distance (km)", "Cost", "Utilization (%)", "Dispatched", "Stops", "Reloads", "Start", "End",
            "Hours", "Late units", "Fixed cost", "Cost of distance", "Cost of stops", "Cost of reloads", "Cost of hours",
            "Cost of lateness", .. ofTrips.Headings,
        ],
        plan.Trips.Select(trip => (object?[])
        [
            trip.TripId, trip.VehicleType, trip.Load.Sum(row => row.Quantity), trip.Distance, trip.Cost,
            Math.Round(trip.Utilization * 100, 1), trip.Dispatched, string.Join(" > ", trip.Stops.Select(stop => stop.Location)),
            TripLoads.Reloads(trip), .. Span(trip.Timeline), trip.Load.Where(row => row.Late == true).Sum(row => row.Quantity),
            .. Costs(trip), .. ofTrips.Cells(trip),
        ]));

    private OutputTable Stops => new(
        "Stops",
        ["Trip", "Stop", "Arrival", "Destination", "Name", "Address", "Units", "Reloads", "Reloaded units"],
        plan.Trips.SelectMany(StopRows));

    private OutputTable[] Limits => site?.VehicleTypes.Any(type => type.LoadLimits?.Count > 0) != true ? [] :
    [
        new(
            "Limits",
            ["Trip", "Vehicle type", "Stops made", "Leaving", "Limit", "Measure", "Used", "Allowed", "Unit", "Applies"],
            plan.Trips.SelectMany(trip => LimitUse.Of(trip, site).Where(use => use.StopsMade < trip.Stops.Count), (trip, use) => (object?[])
            [
                trip.TripId, trip.VehicleType, use.StopsMade,
                use.StopsMade == 0 ? TripRoute.Of(trip, site).Depot : trip.Stops[use.StopsMade - 1].Location,
                use.Limit.Id, EnumNames.Of(use.Limit.Measure), use.Used, use.Limit.Max, use.Unit, use.Applies,
            ])),
    ];

    private OutputTable[] Timeline => !plan.Trips.Any(trip => trip.Timeline?.Count > 0) ? [] :
    [
        new(
            "Timeline",
            ["Trip", "Activity", "From", "To", "Minutes", "Location", "Name", .. ofTimes.Headings],
            plan.Trips.SelectMany(trip => trip.Timeline ?? [], (trip, entry) => (object?[])
            [
                trip.TripId, EnumNames.Of(entry.Activity), Shown(entry.From), Shown(entry.To),
                Math.Round((entry.To - entry.From).TotalMinutes, 1), entry.Location, entry.Location is { } place ? NameOf(place) : null,
                .. ofTimes.Cells(trip),
            ])),
    ];

    private OutputTable[] Trucks => TruckWork.Of(plan) is not [_, ..] trucks ? [] :
    [
        new(
            "Trucks",
            ["Truck", "Driver", "Vehicle type", "Trips", "Units", "Distance (km)", "Empty distance (km)", "Cost", "Start", "End", "Hours"],
            trucks.Select(work => (object?[])
            [
                work.Truck, work.Driver, work.Trips[0].VehicleType, string.Join(" > ", work.Trips.Select(trip => trip.TripId)), work.Units,
                work.Distance, work.EmptyDistance, work.Cost, .. Span(work.Timeline),
            ])),
    ];

    private IEnumerable<object?[]> UnassignedRows => plan.Unassigned.SelectMany(Portions, (line, portion) => (object?[])
    [
        .. new object?[4], .. portion.Cells, null, null, null, $"unassigned: {EnumNames.Of(line.Reason)}", line.Detail, null, null,
        portion.Bay, AddressOf(line.Destination), null, null, .. ofUnits.Cells(null),
    ]);

    private IEnumerable<object?[]> AlreadyDispatchedRows => (plan.AlreadyDispatched ?? []).Select(unit => (object?[])
    [
        .. new object?[8], 1, unit.UnitId, null, null, null, "already dispatched", $"It left on trip {unit.TripId} of wave {unit.WaveId}.",
        .. new object?[6], .. ofUnits.Cells(null),
    ]);

    private static string StatusOf(Trip trip) => trip.Dispatched ? "dispatched" : trip.Pinned == true ? "pinned" : "planned";

    private IEnumerable<object?[]> LoadRows(Trip trip)
    {
        var stops = trip.Stops.Index().ToLookup(stop => stop.Item.Location);
        foreach (var (turn, row) in trip.Load.Index())
        {
            var (index, stop) = stops[row.Destination].FirstOrDefault();
            foreach (var (cells, bay) in Portions((row.OrderId, row.Destination, row.ItemType), row.Quantity, row.UnitIds))
            {
                yield return
                [
                    trip.TripId, trip.VehicleType, index + 1, Shown(stop?.Arrival), .. cells, row.Deck, row.Lane, row.Offset,
                    StatusOf(trip), null, row.Position, turn + 1, bay, AddressOf(row.Destination),
                    row.ReloadedAt is { } reloadedAt ? string.Join("; ", reloadedAt) : null, row.Late == true ? "yes" : null,
                    .. ofUnits.Cells(trip),
                ];
            }
        }
    }

    private IEnumerable<object?[]> StopRows(Trip trip)
    {
        var units = trip.Load.ToLookup(row => row.Destination, row => row.Quantity);
        return trip.Stops.Select((stop, index) => new object?[]
        {
            trip.TripId, index + 1, Shown(stop.Arrival), stop.Location, NameOf(stop.Location), AddressOf(stop.Location),
            units[stop.Location].Sum(), stop.Reloads ?? 0, TripLoads.ReloadedUnits(trip, stop),
        });
    }

    private IEnumerable<(object?[] Cells, string? Bay)> Portions(UnassignedLine line) =>
        Portions((line.OrderId, line.Destination, line.ItemType), line.Quantity, line.UnitIds);

    /// <summary>The cells from Order to VIN. Named units share a row only if they share a bay.</summary>
    private IEnumerable<(object?[] Cells, string? Bay)> Portions(LineKey line, int quantity, IReadOnlyList<string>? unitIds)
    {
        object?[] what = [line.Order, line.Destination, NameOf(line.Destination), line.ItemType];
        foreach (var bay in (unitIds ?? []).GroupBy(bays.OfUnit))
        {
            foreach (var ids in bay.Chunk(UnitIdsInCell))
            {
                quantity -= ids.Length;
                yield return ([.. what, ids.Length, string.Join("; ", ids)], bay.Key);
            }
        }

        if (quantity > 0)
        {
            yield return ([.. what, quantity, null], bays.OfUnnamed(line));
        }
    }

    private object?[] Span(IReadOnlyList<TimelineEntry>? timeline) => timeline is [var first, ..] and [.., var last]
        ? [Shown(first.From), Shown(last.To), Math.Round((last.To - first.From).TotalHours, 2)]
        : new object?[3];

    private object?[] Costs(Trip trip)
    {
        var parts = TripCosts.Of(trip, site);
        return [parts?.Fixed, parts?.Distance, parts?.Stops, parts?.Reloads, trip.HoursCost ?? 0, trip.LateCost ?? 0];
    }

    private DateTimeOffset? Shown(DateTimeOffset? time) => time is { } instant ? clock?.Show(instant) ?? instant : null;

    private string? NameOf(string place) => places.GetValueOrDefault(place)?.Name;

    private string? AddressOf(string place) => places.GetValueOrDefault(place)?.Address;
}
