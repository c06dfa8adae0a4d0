using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Loading.StopOrder;
using Vcvrp.Solver.Model;
using VehicleType = Vcvrp.Solver.Model.VehicleType;

namespace Vcvrp.Solver.Replanning;

/// <summary>Reads the trips of an earlier plan as tours of today's problem. Each ordered unit is claimed by one trip at most.</summary>
internal sealed class TripReader(Problem problem)
{
    private readonly LoadOracle oracle = new(problem);
    private readonly Dictionary<string, int> places = Enumerable.Range(0, problem.Places.Length)
        .Where(place => !problem.Places[place].IsTerminal).ToDictionary(place => problem.Places[place].Id);

    private readonly Dictionary<string, int> depots = problem.Fleet.Depots.ToDictionary(depot => problem.Places[depot].Id);
    private readonly Dictionary<string, Vehicle> trucks = problem.Fleet.Trucks.ToDictionary(truck => truck.Truck!.Id);
    private readonly Dictionary<string, Line> unclaimedIds = problem.Orders.Lines.SelectMany(
        line => line.UnitIds, (line, id) => (id, line)).ToDictionary();
    private readonly Dictionary<Line, int> unclaimedUnnamed = problem.Orders.Lines.ToDictionary(
        line => line, line => line.Quantity - line.UnitIds.Count);

    /// <summary>Negative if the type has no such place.</summary>
    public static int LaneOf(VehicleType type, LoadRow row) => type.Hold.Positions?.IndexOf(row.Position)
        ?? Array.FindIndex(type.Hold.Lanes, lane => type.Source.Decks?[lane.Deck].Id == row.Deck && lane.Number == row.Lane);

    /// <returns>
    /// What is still ordered of its load, if that still makes a valid tour, and whether the trip could stay exactly as it is.
    /// Where there are duties, whether it can be driven depends on the other trips, and is left open.
    /// </returns>
    public (Tour? Tour, bool IsIntact) Read(Trip trip)
    {
        if (Array.Find(problem.VehicleTypes, type => type.Source.Id == trip.VehicleType) is not { } type
            || !depots.TryGetValue(trip.Depot ?? problem.Site.Depot, out var depot)
            || !TryFindVehicle(trip, type, depot, out var vehicle))
        {
            return (null, false);
        }

        var rows = trip.Load.Select(Claim).ToArray();
        Parcel[] parcels = [.. rows.Where(row => row.Quantity > 0)
            .GroupBy(row => row.Demand, (demand, same) => new Parcel(demand, same.Sum(row => row.Quantity)))
            .Where(parcel => problem.Demands[parcel.Demand] is var demand && (demand.Splittable || parcel.Quantity == demand.Quantity))];
        var served = parcels.Select(parcel => problem.Demands[parcel.Demand].Place).ToHashSet();
        int[] stops = [.. trip.Stops.Select(stop => places.GetValueOrDefault(stop.Location)).Where(served.Remove)];
        var tour = new Tour(type, stops, parcels) { Depot = depot, Vehicle = vehicle };
        if (stops.Length == 0 || served.Count > 0 || !(problem.HasDuties || tour.CanBeDriven(problem)))
        {
            return (null, false);
        }

        var keepsStops = stops.Length == trip.Stops.Count;
        var keepsUnits = rows.All(row => row.Quantity > 0) && problem.CargoOf(parcels).Units == trip.Load.Sum(row => (long)row.Quantity);
        if (keepsStops && keepsUnits && AsLaidOut(tour with { Parcels = rows }, trip) is { } intact)
        {
            return (intact, true);
        }

        var packing = oracle.CheckReloads(type, tour.CargoByStop(problem), Hold.AnyReloads);
        return (packing.Fits ? tour with { Reloads = packing.Reloads } : null, false);
    }

    /// <summary>Keeps a pinned trip's units from the others.</summary>
    public void Reserve(Trip trip)
    {
        foreach (var row in trip.Load)
        {
            Claim(row);
        }
    }

    /// <param name="trip">Of the last plan.</param>
    /// <param name="type">Its type today.</param>
    /// <param name="depot">Its depot today.</param>
    /// <param name="vehicle">Null in a problem with no duties.</param>
    private bool TryFindVehicle(Trip trip, VehicleType type, int depot, out Vehicle? vehicle)
    {
        vehicle = trip.Truck is { } id ? trucks.GetValueOrDefault(id) : problem.HasDuties ? problem.Fleet.Hire(type, depot) : null;
        return vehicle is null ? !problem.HasDuties : vehicle.Type == type;
    }

    private Parcel Claim(LoadRow row)
    {
        if (problem.Orders.Find(row) is not { Demand: not Line.None } line)
        {
            return default;
        }

        var named = row.UnitIds?.Count(id => unclaimedIds.GetValueOrDefault(id) == line && unclaimedIds.Remove(id)) ?? 0;
        var unnamed = Math.Clamp(row.Quantity - (row.UnitIds?.Count ?? 0), 0, unclaimedUnnamed[line]);
        unclaimedUnnamed[line] -= unnamed;
        return new Parcel(line.Demand, named + unnamed);
    }

    /// <summary>A tour with a parcel for each row of the trip, in the rows' lanes; null if that layout no longer holds.</summary>
    private Tour? AsLaidOut(Tour tour, Trip trip)
    {
        var (type, hold) = (tour.Type, tour.Type.Hold);
        if (!hold.HasLayout)
        {
            var isInBulk = trip.Load.All(row => row is { Deck: null, Position: null });
            return isInBulk && oracle.FitsAsLaidOut(type, tour.CargoByStop(problem)) ? tour : null;
        }

        tour = tour with { Parcels = [.. tour.Parcels.Zip(trip.Load, (parcel, row) => parcel with { Lane = LaneOf(type, row) })] };
        var layout = Placement.Of(tour, trip.Load);
        var fits = tour.Parcels.All(parcel => parcel.Quantity == 1) && oracle.FitsAsLaidOut(type, tour.CargoByStop(problem));
        if (!fits || (hold.HasDecks && !Stowage.IsClear(problem, hold, layout)))
        {
            return null;
        }

        return hold.DependsOnOrder ? WithReloads(tour, layout) : tour;
    }

    /// <summary>Null if the layout can no longer be driven on in its order, or off with the reloads and the time that there are.</summary>
    private Tour? WithReloads(Tour tour, Placement[] layout)
    {
        if (!Obstructions.IsInLoadingOrder(problem, tour.Type.Hold, layout))
        {
            return null;
        }

        var reloads = Array.ConvertAll(Obstructions.Reloaded(problem, tour.Type.Hold, tour.Stops, layout), units => units.Count);
        var isOnTime = problem.HasDuties || problem.Evaluator.Evaluate(tour.Type, tour.CargoByStop(problem), reloads).Violations.IsFeasible;
        return isOnTime && reloads.Sum() <= tour.Type.Hold.MaxReloads ? tour with { Reloads = reloads.Sum() } : null;
    }
}
