using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>Writes a tour in the contract's terms.</summary>
internal sealed class TripWriter(Problem problem, UnitLedger ledger)
{
    private readonly Stowage stowage = new(problem);

    /// <param name="tour">What to write.</param>
    /// <param name="id">The trip's id.</param>
    /// <param name="load">The rows that it already has, if it stays from an earlier plan.</param>
    public Trip Write(Tour tour, string id, IReadOnlyList<LoadRow>? load)
    {
        var distance = tour.Distance(problem.Legs).GetValueOrDefault();
        return new Trip
        {
            TripId = id,
            VehicleType = tour.Vehicle.Source.Id,
            Distance = Measures.FromThousandths(distance),
            Cost = Math.Round(tour.Vehicle.Cost(distance, tour.Stops.Length), 6),
            Utilization = Math.Round(tour.Vehicle.Hold.Utilization(problem.CargoOf(tour.Parcels)), 4),
            DepartAt = problem.Request.DepartAt,
            Stops = Stops(tour),
            Load = load ?? (tour.Vehicle.Hold.HasDecks ? OnDecks(tour) : InBulk(tour)),
        };
    }

    private TripStop[] Stops(Tour tour)
    {
        var departAt = problem.Request.DepartAt;
        var starts = departAt is null ? [] : tour.Starts(problem);
        var stops = new TripStop[tour.Stops.Length];
        for (var stop = 0; stop < stops.Length; stop++)
        {
            stops[stop] = new TripStop
            {
                Location = problem.Places[tour.Stops[stop]].Id,
                Via = problem.Legs.Via(stop == 0 ? Place.Depot : tour.Stops[stop - 1], tour.Stops[stop]),
                Arrival = departAt is { } start ? After(start, starts[stop]) : null,
            };
        }

        return stops;
    }

    private static DateTimeOffset After(DateTimeOffset start, long milliseconds) =>
        start.AddSeconds(
            Math.Min(Math.Round(milliseconds / 1000.0), Math.Floor((DateTimeOffset.MaxValue.AddDays(-1) - start).TotalSeconds)));

    private LoadRow[] OnDecks(Tour tour) => Array.ConvertAll(stowage.Lay(tour), position =>
    {
        var (line, quantity, ids) = ledger.Take(position.Demand, 1);
        return Row(line, quantity, ids) with
        {
            Deck = tour.Vehicle.Source.Decks?[position.Lane.Deck].Id,
            Lane = position.Lane.Number,
            Offset = Measures.FromThousandths(position.Offset),
        };
    });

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
