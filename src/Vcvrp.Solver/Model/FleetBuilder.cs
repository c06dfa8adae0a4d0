using Vcvrp.Contracts;
using Vcvrp.Solver.Timing;

namespace Vcvrp.Solver.Model;

/// <summary>Makes the <see cref="Fleet"/> of a site, with each truck where and when its dispatched trips leave it.</summary>
internal sealed class FleetBuilder(Site site, DateTimeOffset departAt, IReadOnlyList<Trip> dispatched)
{
    private readonly ILookup<string, Truck> trucksOfType = (site.Trucks ?? []).ToLookup(truck => truck.VehicleType);

    /// <summary>By their ends: trips that were dispatched from two versions may overlap, and the truck is free only after both.</summary>
    private readonly ILookup<string?, Trip> tripsMade = dispatched.Where(trip => trip.Truck is not null)
        .OrderBy(trip => trip.Timeline is [var first, ..] timeline ? (timeline[^1].To, first.From) : default).ToLookup(trip => trip.Truck);

    /// <summary>The other depots, and where trucks start and end. A dispatched trip may end where the site has no place any more.</summary>
    public IEnumerable<string> Terminals() => (site.Depots ?? [])
        .Concat((site.Trucks ?? []).SelectMany(truck => new[] { StartOf(truck), EndOf(truck) }).OfType<string>())
        .Distinct().Where(id => id != site.Depot);

    /// <summary>Over all the trucks of a type; null if it has none.</summary>
    public int? TripsLeft(string vehicleType) => trucksOfType.Contains(vehicleType)
        ? (int)Math.Min(int.MaxValue, trucksOfType[vehicleType].Sum(truck => (long)TripsLeft(truck)))
        : null;

    public Fleet Build(Place[] places, VehicleType[] types)
    {
        var terminals = places.Index().Where(place => place.Item.IsTerminal).ToDictionary(place => place.Item.Id, place => place.Index);
        int[] depots = [.. (site.Depots ?? []).Prepend(site.Depot).Distinct().Select(id => terminals[id])];
        var typesById = types.ToDictionary(type => type.Source.Id);
        var trucks = (site.Trucks ?? []).Select(truck => Own(truck, typesById[truck.VehicleType], terminals));
        var hired = depots.SelectMany(depot => types.Where(type => !type.HasTrucks), Hire);
        Vehicle[] vehicles = [.. trucks.Concat(hired).Select((vehicle, index) => vehicle with { Index = index })];
        return new Fleet
        {
            Depots = depots,
            Trucks = vehicles[..(site.Trucks?.Count ?? 0)],
            Hired = vehicles[(site.Trucks?.Count ?? 0)..],
            TerminalAt = Array.ConvertAll(places, place => terminals.GetValueOrDefault(place.Id, Place.None)),
        };
    }

    public static Vehicle Hire(int depot, VehicleType type) =>
        new() { Type = type, Start = depot, End = type.Returns ? depot : Place.None, Time = type.Time, MaxTrips = 1 };

    private int TripsLeft(Truck truck) => truck.MaxTrips is { } most ? Math.Max(0, most - tripsMade[truck.Id].Count()) : int.MaxValue;

    private string StartOf(Truck truck) =>
        tripsMade[truck.Id].LastOrDefault() is { Stops: [.., var stop] } last ? last.End ?? stop.Location : truck.Start ?? site.Depot;

    private string? EndOf(Truck truck) => truck.End ?? (Returns(truck) ? truck.Start ?? site.Depot : null);

    private bool Returns(Truck truck) => site.VehicleTypes.First(type => type.Id == truck.VehicleType).ReturnsToDepot == true;

    private Vehicle Own(Truck truck, VehicleType type, Dictionary<string, int> terminals)
    {
        TimelineEntry[] past = [.. tripsMade[truck.Id].SelectMany(trip => trip.Timeline ?? [])];
        var from = truck.AvailableFrom is { } available ? Math.Max(0, Measures.Since(departAt, available)) : 0;
        var driven = past.Where(entry => entry.Activity == TripActivity.Drive).Sum(entry => Measures.Since(entry.From, entry.To));
        var isOnTheMap = terminals.TryGetValue(StartOf(truck), out var start);
        return new Vehicle
        {
            Truck = truck,
            Type = type,
            Start = start,
            End = isOnTheMap && EndOf(truck) is { } end ? terminals[end] : Place.None,
            Time = TimeOf(truck, type.Time, past),
            Driver = DriverState.After(past, type.Time, departAt, from),
            MaxTrips = isOnTheMap ? TripsLeft(truck) : 0,
            DrivingLeft = truck.DrivingMinutesLeft is { } left ? Measures.Milliseconds(left) - driven : Measures.Unlimited,
            IsUnderWay = tripsMade.Contains(truck.Id),
        };
    }

    /// <summary>Once a truck has set off, its longest duration is a latest end.</summary>
    private TimeRules TimeOf(Truck truck, TimeRules rules, TimelineEntry[] past)
    {
        var until = truck.AvailableUntil is { } available ? Math.Min(rules.Until, Measures.Since(departAt, available)) : rules.Until;
        if (past.Length > 0 && rules.MaxDuration < Measures.Unlimited)
        {
            until = Math.Min(until, Measures.Since(departAt, past.Min(entry => entry.From)) + rules.MaxDuration);
            rules = rules with { MaxDuration = Measures.Unlimited };
        }

        return rules with { Until = until };
    }
}
