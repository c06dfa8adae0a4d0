using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Replanning;

/// <summary>Reads the trips of an earlier plan as tours of today's problem. Each ordered unit is claimed by one trip at most.</summary>
internal sealed class TripReader(Problem problem)
{
    private readonly LoadOracle oracle = new(problem);
    private readonly Dictionary<string, int> places = Enumerable.Range(1, problem.Places.Length - 1)
        .ToDictionary(place => problem.Places[place].Id);
    private readonly Dictionary<string, Line> unclaimedIds = problem.Orders.Lines.SelectMany(
        line => line.UnitIds, (line, id) => (id, line)).ToDictionary();
    private readonly Dictionary<Line, int> unclaimedUnnamed = problem.Orders.Lines.ToDictionary(
        line => line, line => line.Quantity - line.UnitIds.Count);

    /// <returns>
    /// What is still ordered of its load, if that still makes a valid tour, and whether the trip could stay exactly as it is.
    /// </returns>
    public (Tour? Tour, bool IsIntact) Read(Trip trip)
    {
        if (Array.Find(problem.VehicleTypes, type => type.Source.Id == trip.VehicleType) is not { } type)
        {
            return (null, false);
        }

        var rows = trip.Load.Select(Claim).ToArray();
        Parcel[] parcels = [.. rows.Where(row => row.Quantity > 0)
            .GroupBy(row => row.Demand, (demand, same) => new Parcel(demand, same.Sum(row => row.Quantity)))
            .Where(parcel => problem.Demands[parcel.Demand] is var demand && (demand.Splittable || parcel.Quantity == demand.Quantity))];
        var served = parcels.Select(parcel => problem.Demands[parcel.Demand].Place).ToHashSet();
        int[] stops = [.. trip.Stops.Select(stop => places.GetValueOrDefault(stop.Location)).Where(served.Remove)];
        var tour = new Tour(type, stops, parcels);
        if (stops.Length == 0 || served.Count > 0 || !tour.CanBeDriven(problem))
        {
            return (null, false);
        }

        var keepsStops = stops.Length == trip.Stops.Count;
        var keepsUnits = rows.All(row => row.Quantity > 0) && problem.CargoOf(parcels).Units == trip.Load.Sum(row => (long)row.Quantity);
        if (keepsStops && keepsUnits && AsLaidOut(tour with { Parcels = rows }, trip) is { } intact)
        {
            return (intact, true);
        }

        return (oracle.Fits(type, tour.CargoByStop(problem)) ? tour : null, false);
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
        if (!hold.HasDecks)
        {
            return trip.Load.All(row => row.Deck is null) && oracle.FitsAsLaidOut(type, tour.CargoByStop(problem)) ? tour : null;
        }

        int LaneOf(LoadRow row) =>
            Array.FindIndex(hold.Lanes, lane => type.Source.Decks?[lane.Deck].Id == row.Deck && lane.Number == row.Lane);
        tour = tour with { Parcels = [.. tour.Parcels.Zip(trip.Load, (parcel, row) => parcel with { Lane = LaneOf(row) })] };
        var layout = tour.Parcels.Zip(
            trip.Load, (parcel, row) => new Placement(parcel.Demand, parcel.Lane, Measures.Thousandths(row.Offset ?? -1)));
        var fits = tour.Parcels.All(parcel => parcel.Quantity == 1) && oracle.FitsAsLaidOut(type, tour.CargoByStop(problem));
        return fits && Stowage.IsClear(problem, hold, layout) ? tour : null;
    }
}
