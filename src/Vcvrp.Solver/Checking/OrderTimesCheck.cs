using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Holds each unit of a load to the times of its own order line.</summary>
internal sealed class OrderTimesCheck(TripClock clock, OrderLedger orders, FaultList faults)
{
    private readonly Dictionary<string, double> unloadingStarts = [];

    /// <summary>The line whose units are the last to be ready, if any has a time for that.</summary>
    public OrderLine? LastReady(Trip trip) => orders.HasReadyTimes
        ? trip.Load.SelectMany(orders.LinesOf, (_, part) => part.Line)
            .Where(line => line.ReadyAt is not null).MaxBy(line => line.ReadyAt)
        : null;

    public void CheckLoading(Trip trip, OrderLine lastReady, DateTimeOffset loadsAt)
    {
        if (lastReady.ReadyAt is { } readyAt && (readyAt - loadsAt).TotalSeconds > TripClock.Tolerance)
        {
            faults.Add(trip, $"loads at {clock.Text(loadsAt)}, but order '{lastReady.OrderId}' is not ready until {clock.Text(readyAt)}");
        }
    }

    /// <summary>Returns the units that are late and may be, and their cost.</summary>
    public (long Units, double Cost) CheckUnloading(Trip trip, double[] starts)
    {
        unloadingStarts.Clear();
        for (var stop = 0; stop < starts.Length; stop++)
        {
            unloadingStarts[trip.Stops[stop].Location] = starts[stop];
        }

        (long Units, double Cost) late = (0, 0);
        foreach (var (index, row) in trip.Load.Index())
        {
            if (!unloadingStarts.TryGetValue(row.Destination, out var start))
            {
                continue;
            }

            var (units, cost) = CheckRow(trip, row, start);
            late = (late.Units + units, late.Cost + cost);

            // A plan from elsewhere may leave it out.
            if (row.Late is { } stated && stated != (units > 0))
            {
                faults.Add(trip, $"load[{index}].late is given as {(stated ? "true" : "false")}, but {units} of its units pay a lateCost");
            }
        }

        return late;
    }

    private (long Units, double Cost) CheckRow(Trip trip, LoadRow row, double start)
    {
        (long Units, double Cost) late = (0, 0);
        foreach (var (line, units) in orders.LinesOf(row))
        {
            if (line.DueBy is not { } dueBy || start <= clock.Seconds(dueBy) + TripClock.Tolerance)
            {
                continue;
            }

            if (line.LateCost is { } rate)
            {
                late = (late.Units + units, late.Cost + (units * rate));
            }
            else
            {
                faults.Add(trip, $"order '{row.OrderId}' is late: due by {clock.Text(dueBy)}, and unloaded at {clock.Text(start)}");
            }
        }

        return late;
    }
}
