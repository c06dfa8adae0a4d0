using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Replanning;

/// <summary>Takes what has already left off the orders, and says where the two contradict each other.</summary>
internal static class DispatchedUnits
{
    /// <returns>A warning for each conflict.</returns>
    public static List<string> Deduct(OrderBook orders, IReadOnlyList<Trip> dispatched)
    {
        var warnings = new List<string>();
        if (dispatched.Count == 0)
        {
            return warnings;
        }

        var orderedOn = orders.Lines.SelectMany(line => line.UnitIds, (line, id) => (id, line)).ToDictionary(UnitIds.Comparer);
        var rows = dispatched.SelectMany(trip => trip.Load, (trip, row) => (Trip: trip, Row: row)).ToList();

        // A unit with an id is that unit wherever it is ordered now, so those are settled first.
        var gone = new HashSet<string>(UnitIds.Comparer);
        var unmatched = rows.ConvertAll(entry => entry.Row.Quantity);
        foreach (var (index, (trip, row)) in rows.Index())
        {
            foreach (var id in row.UnitIds ?? [])
            {
                if (orderedOn.TryGetValue(id, out var line) && gone.Add(id))
                {
                    line.Quantity--;
                    unmatched[index]--;
                    if (line != orders.Find(row))
                    {
                        warnings.Add($"Unit {id} left on trip {trip.TripId} for {row.Destination} under order {row.OrderId}, but is now "
                            + $"ordered for {line.Source.Destination} under order {line.Source.OrderId}. "
                            + "Redirect the vehicle or the unit.");
                    }
                }
            }
        }

        orders.Lines.ForEach(line => line.UnitIds.RemoveAll(gone.Contains));
        foreach (var (index, (trip, row)) in rows.Index())
        {
            var surplus = unmatched[index] - DeductUnnamed(orders.Find(row), unmatched[index]);
            if (surplus > 0)
            {
                var ids = row.UnitIds?.Where(id => !orderedOn.ContainsKey(id)).ToList() is { Count: > 0 } named
                    ? $" ({string.Join(", ", named)})"
                    : "";
                warnings.Add($"Trip {trip.TripId} has left with {surplus} × {row.ItemType}{ids} for {row.Destination} that order "
                    + $"{row.OrderId} no longer asks for. Arrange a return, or restore the order.");
            }
        }

        return warnings;
    }

    private static int DeductUnnamed(Line? line, int units)
    {
        var served = line is null ? 0 : Math.Min(units, line.Quantity - line.UnitIds.Count);
        line?.Quantity -= served;
        return served;
    }
}
