using Vcvrp.Contracts;
using Vcvrp.Files;
using static VcvrpWorker.Cli.PlanPrinter;

namespace VcvrpWorker.Cli;

/// <summary>The lines of a trip: its stops and times, then how it is loaded where the stops alone do not tell.</summary>
internal sealed class TripPrinter(Site? site, Bays bays)
{
    private const string Indent = "      ";
    private const int LimitsInLine = 3;

    private readonly Dictionary<string, Location> places = site?.Locations?.ToDictionary(place => place.Id) ?? [];

    private TimelinePrinter Times => field ??= new(SiteClock.Of(site?.TimeZone), NameOf);

    public IEnumerable<string> Lines(Trip trip) => [Heading(trip), .. Origin(trip), .. Stops(trip), .. Loading(trip), .. Limits(trip), ""];

    private static string Heading(Trip trip) =>
        $"{trip.TripId}  {trip.VehicleType}: {Count(trip.Load.Sum(row => row.Quantity), "unit")}, {trip.Utilization * 100:0}% full, "
        + $"{trip.Distance:#,0.#} km{(trip is { Truck: not null, EmptyDistance: { } empty } ? $" ({empty:#,0.#} empty)" : "")}, "
        + $"cost {trip.Cost:#,0.##}"
        + (TripLoads.Reloads(trip) is > 0 and var reloads ? $", {Count(reloads, "reload")}" : "")
        + (trip.Dispatched ? ", dispatched" : trip.Pinned == true ? ", pinned" : "");

    private static string Models(IEnumerable<LoadRow> load) =>
        string.Join(", ", load.GroupBy(row => row.ItemType, (model, rows) => $"{rows.Sum(row => row.Quantity)} x {model}"));

    private static string? Late(IEnumerable<LoadRow> load) =>
        load.Where(row => row.Late == true).Sum(row => row.Quantity) is > 0 and var late ? $"{late:N0} LATE" : null;

    /// <summary>Lines of cells in columns. A column with nothing in it takes no room.</summary>
    private static IEnumerable<string> Aligned(List<string?[]> rows)
    {
        var widths = Enumerable.Range(0, rows.FirstOrDefault()?.Length ?? 0)
            .Select(column => rows.Max(row => row.ElementAtOrDefault(column)?.Length ?? 0)).ToList();
        return rows.Select(row => string.Join("  ", row.Zip(widths).Where(cell => cell.Second > 0)
            .Select(cell => (cell.First ?? "").PadRight(cell.Second))).TrimEnd());
    }

    private string NameOf(string place) =>
        places.GetValueOrDefault(place)?.Name is { } name && !string.IsNullOrWhiteSpace(name) ? $"{place} {name}" : place;

    // A timeline names the depot where loading starts.
    private IEnumerable<string> Origin(Trip trip) => trip switch
    {
        { Truck: { } truck } => [$"{Indent}Truck {TruckAndDriver(truck, trip.Driver)}"],
        { Depot: { } depot, Timeline: null or [] } => [$"{Indent}Load at {NameOf(depot)}"],
        _ => [],
    };

    private IEnumerable<string> Stops(Trip trip)
    {
        var loads = trip.Load.ToLookup(row => row.Destination);
        var lines = Aligned([.. trip.Stops.Select(stop => new[]
        {
            stop.Arrival is { } time ? Times.Time(time) : null,
            NameOf(stop.Location),
            Models(loads[stop.Location]),
            Late(loads[stop.Location]),
        })]);
        var events = Times.LinesByLeg(trip);
        foreach (var (index, (stop, line)) in trip.Stops.Zip(lines).Index())
        {
            foreach (var before in events[index])
            {
                yield return Indent + before;
            }

            yield return $"  {index + 1,2}. {line}";
            if (places.GetValueOrDefault(stop.Location)?.Address is { } address && !string.IsNullOrWhiteSpace(address))
            {
                yield return Indent + address;
            }

            if (TripLoads.ReloadedUnits(trip, stop) is { } units)
            {
                yield return $"{Indent}Drive off and put back: {units}";
            }
        }

        foreach (var after in events[trip.Stops.Count])
        {
            yield return Indent + after;
        }
    }

    private IEnumerable<string> Loading(Trip trip)
    {
        var decks = site?.VehicleTypes.FirstOrDefault(type => type.Id == trip.VehicleType)?.Decks ?? [];
        if (decks.All(deck => deck.Access is null) && trip.Load.All(row => row.Position is null && bays.Of(row) is null))
        {
            return [];
        }

        var lines = Aligned([.. trip.Load.Select(row => new[]
        {
            TripLoads.Place(row),
            row.Quantity == 1 ? row.ItemType : $"{row.Quantity} x {row.ItemType}",
            row.UnitIds is [var id] ? id : null,
            $"for {row.Destination}",
            bays.Of(row) is { } bay ? $"from bay {bay}" : null,
        })]);
        return ["  Load in this order:", .. lines.Select((line, index) => $"  {index + 1,2}. {line}")];
    }

    private IEnumerable<string> Limits(Trip trip)
    {
        var peaks = (site is null ? [] : LimitUse.Peaks(trip, site)).Select(use =>
            $"{use.Limit.Id} {use.Used:#,0.###} of {use.Limit.Max:#,0.###} {use.Unit}"
            + (use.StopsMade > 0 ? $" after stop {use.StopsMade}" : ""));
        var rows = peaks.Chunk<string?>(LimitsInLine).ToList();
        return rows.Count == 0 ? [] : ["  Limits, at their highest:", .. Aligned(rows).Select(line => Indent + line)];
    }
}
