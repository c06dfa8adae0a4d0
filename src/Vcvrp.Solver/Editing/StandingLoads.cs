using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Replanning;

namespace Vcvrp.Solver.Editing;

/// <summary>Where each unit that is still to deliver stands, and so what each trip carries before and after some are picked.</summary>
internal sealed class StandingLoads
{
    private readonly List<Lot> lots = [];
    private readonly Dictionary<string, Lot> byId;
    private readonly ILookup<string?, Lot> byTrip;

    public StandingLoads(PlanRequest request, IReadOnlyList<Trip> dispatched, Trip[] trips)
    {
        Trips = trips;
        var orders = new OrderBook(request.Orders);
        DispatchedUnits.Deduct(orders, dispatched);
        orders.SeparateByTerms();
        var named = orders.Lines.SelectMany(line => line.UnitIds, (line, id) => (Id: id, Line: line))
            .ToDictionary(unit => unit.Id, UnitIds.Comparer);
        var unnamed = orders.Lines.ToDictionary(line => line, line => line.Quantity - line.UnitIds.Count);

        // As in a replan, pinned trips have the first claim, and a trip loses what is no longer ordered.
        foreach (var trip in trips.OrderBy(trip => trip.Pinned != true))
        {
            foreach (var (index, row) in trip.Load.Index())
            {
                foreach (var id in row.UnitIds ?? [])
                {
                    if (named.TryGetValue(id, out var unit) && KeyOf(unit.Line) == Line.KeyOf(row) && named.Remove(id))
                    {
                        lots.Add(new Lot(unit.Line, unit.Id, 1, trip, index));
                    }
                }

                if (orders.Find(row with { UnitIds = null }) is { } line
                    && Math.Min(row.Quantity - (row.UnitIds?.Count ?? 0), unnamed[line]) is > 0 and var units)
                {
                    unnamed[line] -= units;
                    lots.Add(new Lot(line, null, units, trip, index));
                }
            }
        }

        foreach (var line in orders.Lines)
        {
            lots.AddRange(line.UnitIds.Where(named.ContainsKey).Select(id => new Lot(line, id, 1)));
            lots.AddRange(unnamed[line] > 0 ? [new Lot(line, null, unnamed[line])] : []);
        }

        byId = lots.Where(lot => lot.Id is not null).ToDictionary(lot => lot.Id!, UnitIds.Comparer);
        byTrip = lots.ToLookup(lot => lot.Trip?.TripId);
    }

    /// <summary>Those that have not left, in their order.</summary>
    public Trip[] Trips { get; }

    /// <summary>What the unassigned units that are picked no longer cost.</summary>
    public double SavedHoldCost => byTrip[null].Sum(lot => (lot.Quantity - lot.Unpicked) * (lot.Line.Source.HoldCost ?? 0));

    /// <summary>The units that change trips, as rows with no place on the vehicle, in the order of the moves.</summary>
    public List<(int Move, string? FromTrip, string ToTrip, LoadRow Row)> Transfers() =>
    [
        .. from lot in lots
           from pick in lot.Departures
           orderby pick.Move
           select (pick.Move, lot.Trip?.TripId, pick.ToTrip, new LoadRow
           {
               OrderId = lot.Line.Source.OrderId,
               Destination = lot.Line.Source.Destination,
               ItemType = lot.Line.Source.ItemType,
               Quantity = pick.Units,
               UnitIds = lot.Id is null ? null : [lot.Id],
           }),
    ];

    public Lot? Find(string unitId) => byId.GetValueOrDefault(unitId);

    public IEnumerable<Lot> Of(UnitSelection line) => lots.Where(lot => KeyOf(lot.Line) == (line.OrderId, line.Destination, line.ItemType));

    /// <summary>With what is still ordered of its load.</summary>
    public Trip Before(Trip trip) => With(trip, lot => lot.Quantity);

    /// <summary>Likewise, less what is moved off it.</summary>
    public Trip Staying(Trip trip) => With(trip, lot => lot.Quantity - lot.Departures.Sum(pick => pick.Units));

    private static (string?, string?, string?) KeyOf(Line line) => (line.Source.OrderId, line.Source.Destination, line.Source.ItemType);

    private Trip With(Trip trip, Func<Lot, int> units)
    {
        LoadRow[] load = [.. byTrip[trip.TripId].Where(lot => units(lot) > 0).GroupBy(lot => lot.Row, (row, same) => trip.Load[row] with
        {
            Quantity = same.Sum(units),
            UnitIds = same.Select(lot => lot.Id).OfType<string>().ToArray() is [_, ..] ids ? ids : null,
        })];
        return trip with { Load = load, Stops = [.. trip.Stops.Where(stop => load.Any(row => row.Destination == stop.Location))] };
    }
}
