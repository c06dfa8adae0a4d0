using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>Writes a tour in the contract's terms.</summary>
internal sealed class TripWriter(Problem problem, UnitLedger ledger)
{
    private readonly LoadOracle oracle = new(problem);

    /// <param name="tour">What to write.</param>
    /// <param name="id">The trip's id.</param>
    /// <param name="load">The rows that it already has, if it stays from an earlier plan.</param>
    public Trip Write(Tour tour, string id, IReadOnlyList<LoadRow>? load)
    {
        var (distance, cost) = tour.Measure(problem);
        return new Trip
        {
            TripId = id,
            VehicleType = tour.Type.Source.Id,
            Distance = Measures.FromThousandths(distance),
            Cost = Math.Round(cost, 6),
            Utilization = Math.Round(tour.Type.Hold.Utilization(problem.CargoOf(tour.Parcels)), 4),
            DepartAt = problem.Request.DepartAt,
            Stops = Stops(tour),
            Load = load ?? (tour.Type.Hold.HasDecks ? OnDecks(tour) : InBulk(tour)),
        };
    }

    private TripStop[] Stops(Tour tour)
    {
        var departAt = problem.Request.DepartAt;
        var times = departAt is null ? [] : problem.Evaluator.Schedule(tour.Stops);
        var stops = new TripStop[tour.Stops.Length];
        for (var stop = 0; stop < stops.Length; stop++)
        {
            stops[stop] = new TripStop
            {
                Location = problem.Places[tour.Stops[stop]].Id,
                Via = problem.Legs.Via(stop == 0 ? Place.Depot : tour.Stops[stop - 1], tour.Stops[stop]),
                Arrival = departAt is { } start ? After(start, times[stop].Start) : null,
            };
        }

        return stops;
    }

    private static DateTimeOffset After(DateTimeOffset start, long milliseconds) =>
        start.AddSeconds(
            Math.Min(Math.Round(milliseconds / 1000.0), Math.Floor((DateTimeOffset.MaxValue.AddDays(-1) - start).TotalSeconds)));

    private LoadRow[] OnDecks(Tour tour)
    {
        if (oracle.LayOut(tour.Type, tour.CargoByStop(problem), out var layout) != Fit.Fits)
        {
            var units = tour.Parcels.Sum(parcel => parcel.Quantity);
            throw new InvalidOperationException($"A load of {units} units does not fit '{tour.Type.Source.Id}'.");
        }

        return Array.ConvertAll(layout, placement =>
        {
            var (line, quantity, ids) = ledger.Take(placement.Demand, 1);
            var lane = tour.Type.Hold.Lanes[placement.Lane];
            return Row(line, quantity, ids) with
            {
                Deck = tour.Type.Source.Decks?[lane.Deck].Id,
                Lane = lane.Number,
                Offset = Measures.FromThousandths(placement.Offset),
            };
        });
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
