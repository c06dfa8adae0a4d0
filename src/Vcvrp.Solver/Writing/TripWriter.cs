using Vcvrp.Contracts;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Loading.StopOrder;
using Vcvrp.Solver.Model;
using VehicleType = Vcvrp.Solver.Model.VehicleType;

namespace Vcvrp.Solver.Writing;

/// <summary>Writes a tour in the contract's terms.</summary>
internal sealed class TripWriter(Problem problem, UnitLedger ledger)
{
    private readonly LoadOracle oracle = new(problem);

    private DutyCourses Courses => field ??= new(problem);

    /// <summary>Of the trips written, before rounding. It differs from their tours' where the search had to estimate.</summary>
    public double Cost { get; private set; }

    public static int ReloadsOf(Trip trip) => trip.Stops.Sum(stop => stop.Reloads ?? 0);

    /// <summary>In a problem with no duties.</summary>
    /// <param name="tour">What to write.</param>
    /// <param name="id">The trip's id.</param>
    /// <param name="load">The rows that it already has, if it stays from an earlier plan.</param>
    public Trip Write(Tour tour, string id, IReadOnlyList<LoadRow>? load)
    {
        var (rows, reloads) = Load(tour, load);
        return Write(tour, id, rows, reloads, TripCourse.Of(problem, tour, reloads));
    }

    /// <summary>Likewise, the tours of one vehicle in a problem with duties.</summary>
    public Trip[] Write((Tour Tour, string Id, IReadOnlyList<LoadRow>? Load)[] duty)
    {
        var loads = Array.ConvertAll(duty, trip => Load(trip.Tour, trip.Load));
        var courses = Courses.Of([.. duty.Select(trip => trip.Tour)], [.. loads.Select(load => load.Reloads)]);
        return [.. duty.Select((trip, index) => Write(trip.Tour, trip.Id, loads[index].Rows, loads[index].Reloads, courses[index]))];
    }

    /// <summary>A tour's rows, laid out unless they are given, and its reloads at each stop.</summary>
    public (IReadOnlyList<LoadRow> Rows, int[] Reloads) Load(Tour tour, IReadOnlyList<LoadRow>? load)
    {
        var hold = tour.Type.Hold;
        var layout = !hold.HasLayout ? [] : load is null ? LayOut(tour) : Placement.Of(tour, load);
        load ??= hold.HasLayout ? Array.ConvertAll(layout, placement => Row(tour.Type, placement)) : InBulk(tour);
        var reloaded = hold.MaxReloads > 0 ? Obstructions.Reloaded(problem, hold, tour.Stops, layout) : [];
        load = hold.DependsOnOrder ? [.. load.Select((row, unit) => row with { ReloadedAt = ReloadedAt(tour, reloaded, unit) })] : load;
        return (load, [.. tour.Stops.Select((_, stop) => reloaded.ElementAtOrDefault(stop)?.Count ?? 0)]);
    }

    private Trip Write(Tour tour, string id, IReadOnlyList<LoadRow> load, int[] reloads, TripCourse course)
    {
        var (truck, timetable) = (tour.Vehicle?.Truck, course.Timetable);
        var (hoursCost, lateCost) = (timetable?.HoursCost ?? 0, timetable?.LateCost(load) ?? 0);
        var cost = CostEvaluator.TripCost(tour.Type, course.Distance, tour.Stops.Length)
            + tour.Type.ReloadCost * reloads.Sum() + hoursCost + lateCost;
        Cost += cost;
        return new Trip
        {
            TripId = id,
            VehicleType = tour.Type.Source.Id,
            Truck = truck?.Id,
            Driver = truck?.Driver,
            Start = IdOf(course.Start),
            Depot = problem.HasDuties || problem.Site.Depots is { Count: > 0 } ? IdOf(tour.Depot) : null,
            End = truck is null ? null : IdOf(course.End),
            Distance = Measures.FromThousandths(course.Distance),
            EmptyDistance = course.EmptyDistance > 0 ? Measures.FromThousandths(course.EmptyDistance) : null,
            Cost = Math.Round(cost, 6),
            HoursCost = hoursCost > 0 ? Math.Round(hoursCost, 6) : null,
            LateCost = lateCost > 0 ? Math.Round(lateCost, 6) : null,
            Utilization = Math.Round(Utilization(tour.Type.Hold, tour.CargoByStop(problem)), 4),
            Pinned = tour.IsPinned ? true : null,
            DepartAt = timetable is null ? null : problem.Calendar.At(0),
            Stops = Stops(tour, reloads, timetable),
            Load = [.. load.Select(row => Marked(row, timetable?.IsLate(row) == true))],
            Timeline = timetable?.Timeline,
        };
    }

    private string? IdOf(int place) => place == Place.None ? null : problem.Places[place].Id;

    private static LoadRow Marked(LoadRow row, bool isLate) =>
        isLate == (row.Late == true) ? row : row with { Late = isLate ? true : null };

    private double Utilization(Hold hold, in CargoByStop cargo) =>
        Math.Max(hold.Utilization(cargo.Total), hold.Factors?.ShareOf(problem, cargo) ?? 0);

    private TripStop[] Stops(Tour tour, int[] reloads, Timetable? timetable) => [.. tour.Stops.Select((place, stop) => new TripStop
    {
        Location = problem.Places[place].Id,
        Via = problem.Legs.Via(stop == 0 ? tour.Depot : tour.Stops[stop - 1], place),
        Arrival = timetable?.ArrivalAt(place),
        Reloads = reloads[stop] > 0 ? reloads[stop] : null,
    })];

    private string[]? ReloadedAt(Tour tour, List<int>[] reloaded, int unit)
    {
        var stops = Enumerable.Range(0, reloaded.Length).Where(stop => reloaded[stop].Contains(unit));
        string[] places = [.. stops.Select(stop => problem.Places[tour.Stops[stop]].Id)];
        return places.Length > 0 ? places : null;
    }

    private Placement[] LayOut(Tour tour) => oracle.LayOut(tour) is { Length: > 0 } layout
        ? layout
        : throw new InvalidOperationException(
            $"A load of {tour.Parcels.Sum(parcel => parcel.Quantity)} units does not fit '{tour.Type.Source.Id}'.");

    private LoadRow Row(VehicleType type, Placement placement)
    {
        var (line, quantity, ids) = ledger.Take(placement.Demand, 1);
        if (type.Hold.Positions is { } positions)
        {
            return Row(line, quantity, ids) with { Position = positions.Sources[placement.Lane].Id };
        }

        var lane = type.Hold.Lanes[placement.Lane];
        return Row(line, quantity, ids) with
        {
            Deck = type.Source.Decks?[lane.Deck].Id,
            Lane = lane.Number,
            Offset = Measures.FromThousandths(placement.Offset),
        };
    }

    private List<LoadRow> InBulk(Tour tour)
    {
        var rows = new List<LoadRow>();
        var lastStopFirst = tour.Parcels
            .GroupBy(parcel => parcel.Demand, parcel => parcel.Quantity)
            .OrderByDescending(demand => Array.IndexOf(tour.Stops, problem.Demands[demand.Key].Place));
        foreach (var demand in lastStopFirst)
        {
            for (var left = demand.Sum(); left > 0; left -= rows[^1].Quantity)
            {
                var (line, quantity, ids) = ledger.Take(demand.Key, left);
                rows.Add(Row(line, quantity, ids));
            }
        }

        return rows;
    }

    private static LoadRow Row(OrderLine line, int quantity, string[]? ids) =>
        new() { OrderId = line.OrderId, Destination = line.Destination, ItemType = line.ItemType, Quantity = quantity, UnitIds = ids };
}
