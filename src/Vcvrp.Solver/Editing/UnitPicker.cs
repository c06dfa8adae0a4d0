using Vcvrp.Contracts;
using static Vcvrp.Solver.Editing.MoveErrors;

namespace Vcvrp.Solver.Editing;

/// <summary>Finds the trips and the units that moves name, and notes on each <see cref="Lot"/> what is taken of it.</summary>
internal sealed class UnitPicker(StandingLoads loads, IReadOnlyList<Trip> dispatched)
{
    /// <summary>Units that are named go first, so that a move by quantity does not take them.</summary>
    public List<RequestError> Pick(IReadOnlyList<UnitMove> moves) =>
    [
        .. moves.Index().OrderBy(move => (move.Item.UnitId is null, move.Item.FromTrip is null))
            .Select(move => (move.Index, Error: Pick(move.Index, move.Item)))
            .OrderBy(move => move.Index).Select(move => move.Error).OfType<RequestError>(),
    ];

    private RequestError? Pick(int index, UnitMove move) => TripError(index, "toTrip", move.ToTrip)
        ?? TripError(index, "fromTrip", move.FromTrip)
        ?? (move.UnitId is { } id ? PickUnit(index, move, id) : PickOfLine(index, move));

    private RequestError? TripError(int index, string field, string? id) =>
        id is null || loads.Trips.Any(trip => trip.TripId == id) ? null
        : dispatched.Any(trip => trip.TripId == id) ? Dispatched(index, field, $"Trip {id} has left", id)
        : UnknownTrip(index, field, id);

    private RequestError? PickUnit(int index, UnitMove move, string id)
    {
        if (loads.Find(id) is not { } lot)
        {
            return LeftWith(row => row.UnitIds?.Contains(id, UnitIds.Comparer) == true) is { } gone
                ? Dispatched(index, "unitId", $"Unit {id} has left on trip {gone}", gone)
                : UnknownUnit(index, "unitId", $"No order asks for unit {id}. Check the id, or restore the unit if it was cancelled.");
        }

        if (move.FromTrip is not null && move.FromTrip != lot.Trip?.TripId)
        {
            var where = lot.Trip is null ? "unassigned" : $"on trip {lot.Trip.TripId}";
            return UnknownUnit(index, "fromTrip", $"Unit {id} is {where}, not on {move.FromTrip}. Leave fromTrip out.");
        }

        if (lot.Picks is [var earlier])
        {
            return earlier.ToTrip == move.ToTrip ? null
                : RuleBroken(index, $"Unit {id} is moved to both {earlier.ToTrip} and {move.ToTrip}. Choose one.");
        }

        lot.Picks.Add((index, move.ToTrip, 1));
        return null;
    }

    private RequestError? PickOfLine(int index, UnitMove move)
    {
        var target = Array.Find(loads.Trips, trip => trip.TripId == move.ToTrip)!;
        var lots = loads.Of(move).Where(lot => move.FromTrip is null || lot.Trip?.TripId == move.FromTrip)
            .OrderBy(lot => lot.Trip is null ? 0 : lot.Trip.TripId == move.ToTrip ? 3 : lot.Trip.Pinned == true ? 2 : 1)
            .ThenBy(lot => lot.Line.Source.Origin is { } origin && origin != target.Depot).ToList();
        var (wanted, found) = (move.Quantity ?? 1, lots.Sum(lot => lot.Unpicked));
        if (found < wanted)
        {
            var what = $"{found} × '{move.ItemType}' for '{move.Destination}'";
            var lack = move.FromTrip is null ? $"Order {move.OrderId} has {what} to move, not {wanted}"
                : $"Trip {move.FromTrip} has {what} of order {move.OrderId} to move, not {wanted}";
            var gone = LeftWith(row => (row.OrderId, row.Destination, row.ItemType) == (move.OrderId, move.Destination, move.ItemType));
            return move.FromTrip is null && gone is not null ? Dispatched(index, "quantity", $"{lack}: others left on trip {gone}", gone)
                : UnknownUnit(index, lots.Count == 0 ? "orderId" : "quantity", $"{lack}. Check the line and the quantity.");
        }

        foreach (var lot in lots.Where(lot => lot.Unpicked > 0).TakeWhile(_ => wanted > 0))
        {
            var units = Math.Min(wanted, lot.Unpicked);
            lot.Picks.Add((index, move.ToTrip, units));
            wanted -= units;
        }

        return null;
    }

    private string? LeftWith(Func<LoadRow, bool> isRow) => dispatched.FirstOrDefault(trip => trip.Load.Any(isRow))?.TripId;
}
