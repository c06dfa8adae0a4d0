using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Replanning;
using Vcvrp.Solver.Runtime;
using static Vcvrp.Solver.Explaining.Wording;
using VehicleType = Vcvrp.Solver.Model.VehicleType;

namespace Vcvrp.Solver.Pinning;

/// <summary>
/// Reads trips that must stay as they are given, or says why one cannot. It judges each by itself, and leaves its route and times open.
/// </summary>
internal sealed class GivenTrips(Problem problem, IReadOnlyList<Trip> dispatched)
{
    private readonly Dictionary<string, (string Id, Line Line)> units = problem.Orders.Lines
        .SelectMany(line => line.UnitIds, (line, id) => (id, line)).ToDictionary(unit => unit.id, UnitIds.Comparer);

    private GivenLayouts Layouts => field ??= new(problem);

    /// <summary>The problem in which to judge trips: that of their destinations alone, unless it must be whole.</summary>
    public static Problem ProblemOf(PlanRequest request, IReadOnlyList<Trip> dispatched, Trip[] trips, bool isWhole, Deadline deadline)
    {
        var orders = new OrderBook(request.Orders);
        DispatchedUnits.Deduct(orders, dispatched);
        if (!isWhole)
        {
            orders.NarrowTo(trips.SelectMany(trip => trip.Load, (_, row) => row.Destination).ToHashSet());
        }

        var options = new ProblemOptions { KeepsHopelessLines = true, NeededLegs = ProblemOptions.LegsOf(trips) };
        return ProblemBuilder.Build(request, orders, dispatched, deadline, options);
    }

    /// <summary>A trip that is known to be sound, with a parcel for each row.</summary>
    public static Tour AsTour(Problem problem, Trip trip)
    {
        var (type, depot) = (TypeOf(problem, trip)!, DepotOf(problem, trip));
        var lines = trip.Load.Select(row => problem.Orders.Find(row)!).ToArray();
        int[] stops = [.. trip.Stops.Select(stop => lines.First(line => line.Source.Destination == stop.Location).Place)];
        var parcels = trip.Load.Zip(lines, (row, line) =>
            new Parcel(line.Demand, row.Quantity, (row.Deck ?? row.Position) is null ? Parcel.AnyLane : TripReader.LaneOf(type, row)));
        return new Tour(type, stops, [.. parcels])
        {
            Depot = depot,
            Vehicle = problem.HasDuties ? TruckOf(problem, trip) ?? problem.Fleet.Hire(type, depot) : null,
            Reloads = trip.Stops.Sum(stop => stop.Reloads ?? 0),
            Fixed = trip,
        };
    }

    /// <summary>With each unit in the place that its row gives, and the reloads that this takes today.</summary>
    public (Tour? Tour, TripFault? Fault) Read(Trip trip)
    {
        var (claimed, fault) = Claim(trip);
        var (laid, loadFault) = claimed is null ? (null, fault) : Layouts.Check(claimed, TypeOf(problem, trip)!.Source);
        return (laid is null ? null : AsTour(problem, laid), loadFault);
    }

    /// <summary>The trip with rows of one line each, if its vehicle may take those units wherever they stand on it.</summary>
    public (Trip? Trip, TripFault? Fault) Claim(Trip trip)
    {
        if ((ShapeFault(trip) ?? VehicleFault(trip)) is { } clause)
        {
            return (null, new TripFault(clause));
        }

        if (trip.Load.Select(UnitsFault).FirstOrDefault(fault => fault is not null) is { } unordered)
        {
            return (null, unordered);
        }

        var (type, depot) = (TypeOf(problem, trip)!, DepotOf(problem, trip));
        trip = trip with { Load = [.. trip.Load.SelectMany(ByLine)] };
        foreach (var rows in trip.Load.GroupBy(problem.Orders.Find))
        {
            if (LineFault(rows.Key, [.. rows], type, depot) is { } ofLine)
            {
                return (null, new TripFault(ofLine, rows.Last()));
            }
        }

        return trip.Stops.Count > type.MaxStops
            ? (null, new TripFault($"it would make {trip.Stops.Count} stops, and the maxStops of '{type.Source.Id}' is {type.MaxStops}"))
            : (trip, null);
    }

    private static VehicleType? TypeOf(Problem problem, Trip trip) =>
        Array.Find(problem.VehicleTypes, type => type.Source.Id == trip.VehicleType);

    private static Vehicle? TruckOf(Problem problem, Trip trip) => Array.Find(problem.Fleet.Trucks, own => own.Truck!.Id == trip.Truck);

    private static int DepotOf(Problem problem, Trip trip) =>
        problem.Fleet.Depots.FirstOrDefault(depot => problem.Places[depot].Id == (trip.Depot ?? problem.Site.Depot), Place.None);

    private static string? ShapeFault(Trip trip)
    {
        var ids = trip.Load.SelectMany(row => row.UnitIds ?? []).CountBy(id => id, UnitIds.Comparer);
        var stops = trip.Stops.Select(stop => stop.Location).Order(StringComparer.Ordinal);
        return trip.Load.Count == 0 ? "it carries nothing"
            : trip.Load.Any(row => row.Quantity < Math.Max(1, row.UnitIds?.Count ?? 0)) ? "a row of its load has too low a quantity"
            : ids.FirstOrDefault(id => id.Value > 1).Key is { } repeated ? $"it lists unit {repeated} twice"
            : stops.SequenceEqual(trip.Load.Select(row => row.Destination).Distinct().Order(StringComparer.Ordinal)) ? null
            : "its stops are not the destinations of its load, once each";
    }

    private string? VehicleFault(Trip trip) => (TypeOf(problem, trip), TruckOf(problem, trip)) switch
    {
        (_, null) when trip.Truck is not null => $"truck '{trip.Truck}' is out, or no longer in the site",
        (null, _) => $"the site has no vehicle type '{trip.VehicleType}'",
        ({ HasTrucks: true }, null) => $"'{trip.VehicleType}' now has trucks, and cannot be hired",
        (var type, { } truck) when truck.Type != type => $"truck '{trip.Truck}' is now of type '{truck.Type.Source.Id}'",
        _ => DepotOf(problem, trip) == Place.None ? $"it loads at '{trip.Depot}', which is no longer a depot" : null,
    };

    private TripFault? UnitsFault(LoadRow row)
    {
        foreach (var id in row.UnitIds ?? [])
        {
            if (units.GetValueOrDefault(id).Line?.Source is not { } order
                || (order.OrderId, order.Destination, order.ItemType) != Line.KeyOf(row))
            {
                var gone = dispatched.FirstOrDefault(trip => trip.Load.Any(left => left.UnitIds?.Contains(id, UnitIds.Comparer) == true));
                return new TripFault(
                    gone is null ? $"order {row.OrderId} no longer asks for unit {id} as '{row.ItemType}' for '{row.Destination}'"
                        : $"unit {id} has left on trip {gone.TripId}",
                    row);
            }
        }

        return null;
    }

    /// <summary>Units that shared a row may have been given terms of their own since, and a VIN another spelling.</summary>
    private IEnumerable<LoadRow> ByLine(LoadRow row) => (row.UnitIds ?? []).Select(id => units[id])
        .GroupBy(unit => unit.Line, (_, same) => row with { Quantity = same.Count(), UnitIds = [.. same.Select(unit => unit.Id)] })
        .Append(row with { Quantity = row.Quantity - (row.UnitIds?.Count ?? 0), UnitIds = null })
        .Where(part => part.Quantity > 0);

    private string? LineFault(Line? line, LoadRow[] rows, VehicleType type, int depot)
    {
        var (order, destination, item) = Line.KeyOf(rows[0]);
        var (aboard, unnamed) = (rows.Sum(row => (long)row.Quantity), rows.Sum(row => row.UnitIds is null ? (long)row.Quantity : 0));
        var open = line is null ? 0 : line.Quantity - line.UnitIds.Count;
        if (line is null || unnamed > open)
        {
            return $"it carries {unnamed} × '{item}' for '{destination}', and order {order} has {open} left to deliver"
                + (line?.UnitIds.Count > 0 ? " that no id names" : "");
        }

        return line switch
        {
            { Place: Line.None } => $"'{destination}' is not a place of the site",
            { Item: Line.None } => $"'{item}' is not an item type of the site",
            _ when problem.Places[line.Place] is var place && (place.AllowedTypes & type.Bit) == 0 =>
                $"'{destination}' does not take a '{type.Source.Id}'"
                + (place.Source!.VehicleTypes is [_, ..] taken ? $", only {Names(taken)}" : ""),
            _ when line.Origin != Line.None && line.Origin != depot =>
                $"it loads at '{problem.Places[depot].Id}', and order {order} stands at '{problem.Places[line.Origin].Id}'",
            { Source.Splittable: false } when aboard < line.Quantity =>
                $"order {order} may not be split, and it would carry {aboard} of the {line.Quantity} × '{item}' for '{destination}'",
            _ => null,
        };
    }
}
