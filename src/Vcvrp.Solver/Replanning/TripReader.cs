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
        if (Array.Find(problem.Vehicles, vehicle => vehicle.Source.Id == trip.VehicleType) is not { } vehicle)
        {
            return (null, false);
        }

        var rows = trip.Load.Select(Claim).ToArray();
        Parcel[] parcels = [.. rows.Where(row => row.Quantity > 0)
            .GroupBy(row => row.Demand, (demand, same) => new Parcel(demand, same.Sum(row => row.Quantity)))
            .Where(parcel => problem.Demands[parcel.Demand] is var demand && (demand.Splittable || parcel.Quantity == demand.Quantity))];
        var served = parcels.Select(parcel => problem.Demands[parcel.Demand].Place).ToHashSet();
        int[] stops = [.. trip.Stops.Select(stop => places.GetValueOrDefault(stop.Location)).Where(served.Remove)];
        var tour = new Tour(vehicle, stops, parcels);
        var cargo = problem.CargoOf(parcels);
        if (stops.Length == 0 || served.Count > 0 || !vehicle.Hold.Covers(cargo) || !tour.CanBeDriven(problem))
        {
            return (null, false);
        }

        var isWhole = stops.Length == trip.Stops.Count && rows.All(row => row.Quantity > 0)
            && cargo.Units == trip.Load.Sum(row => (long)row.Quantity);
        return isWhole && InPlace(vehicle, trip, rows) is { } placed
            ? (tour with { Parcels = placed }, true)
            : (oracle.Fits(vehicle, cargo, parcels) ? tour : null, false);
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

    /// <summary>The rows with their lanes, or null if the positions no longer hold.</summary>
    private Parcel[]? InPlace(Vehicle vehicle, Trip trip, Parcel[] rows)
    {
        if (!vehicle.Hold.HasDecks)
        {
            return trip.Load.All(row => row.Deck is null) ? rows : null;
        }

        Parcel[] placed = [.. rows.Zip(trip.Load, (parcel, row) => parcel with
        {
            Lane = Array.FindIndex(vehicle.Hold.Lanes, lane => vehicle.Source.Decks?[lane.Deck].Id == row.Deck && lane.Number == row.Lane),
        })];
        var units = placed.Zip(trip.Load, (parcel, row) =>
            (problem.Items[problem.Demands[parcel.Demand].Item], parcel.Lane, Measures.Thousandths(row.Offset ?? -1)));
        return placed.All(parcel => parcel.Quantity == 1) && Stowage.StillStand(vehicle.Hold, units) ? placed : null;
    }
}
