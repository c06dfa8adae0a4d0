using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Windows, due times and arrivals. Times are seconds since departure, which no leg however long can overflow.</summary>
internal sealed class TimetableCheck(DateTimeOffset? departAt, SiteIndex site, OrderLedger orders, FaultList faults)
{
    private const double LateTolerance = 2;
    private const double ArrivalTolerance = 60;
    private readonly Dictionary<string, double> arrivals = [];

    public void Check(Trip trip, ReadOnlySpan<Drive> legs)
    {
        if (departAt is null)
        {
            return;
        }

        arrivals.Clear();
        double now = 0;
        for (var index = 0; index < trip.Stops.Count; index++)
        {
            var stop = trip.Stops[index];
            var place = site.Location(stop.Location);
            now += legs[index].Minutes * 60;
            if (UnloadingStart(place?.Windows, now) is not { } start)
            {
                faults.Add(trip, $"reaches '{stop.Location}' at {Clock(now)}, after its last window");
                return;
            }

            if (stop.Arrival is not { } given || Math.Abs(Seconds(given) - start) > ArrivalTolerance)
            {
                faults.Add(trip, $"the arrival at '{stop.Location}' should be {Clock(start)}");
            }

            arrivals[stop.Location] = start;
            now = start + ((place?.ServiceMinutes ?? 0) * 60);
        }

        foreach (var row in trip.Load)
        {
            if (orders.DueBy(row) is { } due && arrivals.TryGetValue(row.Destination, out var arrival)
                && arrival > Seconds(due) + LateTolerance)
            {
                faults.Add(trip, $"order '{row.OrderId}' is late: due by {Clock(Seconds(due))}, and unloaded at {Clock(arrival)}");
            }
        }
    }

    private double? UnloadingStart(IReadOnlyList<TimeWindow>? windows, double now)
    {
        if (windows is not { Count: > 0 })
        {
            return now;
        }

        double? start = null;
        foreach (var window in windows)
        {
            if (now <= Seconds(window.To) + LateTolerance)
            {
                start = Math.Min(start ?? double.MaxValue, Math.Max(now, Seconds(window.From)));
            }
        }

        return start;
    }

    private double Seconds(DateTimeOffset time) => (time - departAt!.Value).TotalSeconds;

    private FormattableString Clock(double seconds) =>
        seconds > Seconds(DateTimeOffset.MinValue.AddDays(1)) && seconds < Seconds(DateTimeOffset.MaxValue.AddDays(-1))
            ? (FormattableString)$"{departAt!.Value.AddSeconds(seconds):yyyy-MM-ddTHH:mm:sszzz}"
            : $"{seconds / 60:G6} minutes after departure";
}
