using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>A trip's times, and what they cost. A trip with no timeline does everything as early as it can.</summary>
internal sealed class TimetableCheck(TripClock clock, SiteIndex site, OrderLedger orders, FaultList faults)
{
    private const double ArrivalTolerance = 60;
    private readonly TimelineCheck timelines = new(clock, faults);
    private readonly DutyCheck duties = new(clock, faults);
    private readonly OrderTimesCheck orderTimes = new(clock, orders, faults);
    private readonly OpeningTimes openingTimes = new(clock);

    /// <summary>Returns the true costs, or those stated where the times are too faulty to tell.</summary>
    public TimeCosts Check(Trip trip, VehicleType vehicle, TripEnds ends, ReadOnlySpan<Drive> legs, int[] reloads)
    {
        double[] stopMinutes = StopMinutes(trip, vehicle, reloads);
        var lastReady = orderTimes.LastReady(trip);
        double[]? starts = null;
        double hours = 0;
        if (trip.Timeline is { Count: > 0 } timeline)
        {
            var loadingMinutes = (vehicle.LoadingMinutes ?? 0) + HandlingMinutes(vehicle, trip.Load);
            starts = timelines.Check(trip, timeline, ends, legs, loadingMinutes, stopMinutes);
            hours = (timeline[^1].To - timeline[0].From).TotalHours;
            CheckDuty(trip, vehicle, timeline);
            if (lastReady is not null && timeline.FirstOrDefault(entry => entry.Activity == TripActivity.Load) is { } loading)
            {
                orderTimes.CheckLoading(trip, lastReady, loading.From);
            }
        }
        else if (trip.Truck is not null)
        {
            faults.Add(trip, $"has no timeline, which it needs because it names a truck");
        }
        else if (FieldThatNeedsATimeline(vehicle) is { } field)
        {
            faults.Add(trip, $"has no timeline, which it needs because '{vehicle.Id}' has {field}");
        }
        else if (lastReady is not null)
        {
            faults.Add(trip, $"has no timeline, which it needs because order '{lastReady.OrderId}' has readyAt");
        }
        else
        {
            starts = EarliestStarts(trip, legs, stopMinutes);
        }

        if (starts is null)
        {
            return TimeCosts.StatedBy(trip);
        }

        CheckStarts(trip, starts);
        var late = orderTimes.CheckUnloading(trip, starts);
        return new TimeCosts(hours * (vehicle.CostPerHour ?? 0), late.Units, late.Cost);
    }

    public void CheckTrucks(IEnumerable<Duty> trucks)
    {
        foreach (var duty in trucks)
        {
            duties.CheckTruck(duty, site.VehicleTypes[duty.Truck.VehicleType]);
        }
    }

    private static string? FieldThatNeedsATimeline(VehicleType vehicle) => vehicle switch
    {
        { DriverHours: not null } => "driverHours",
        { MaxMinutes: not null } => "maxMinutes",
        { AvailableUntil: not null } => "availableUntil",
        { CostPerHour: not null } => "costPerHour",
        { LoadingMinutes: not null } => "loadingMinutes",
        { MinutesPerUnit: not null } => "minutesPerUnit",
        { ReloadMinutes: not null } => "reloadMinutes",
        _ => null,
    };

    private static double HandlingMinutes(VehicleType vehicle, IEnumerable<LoadRow> rows) =>
        vehicle.MinutesPerUnit is { } minutes ? minutes * rows.Sum(row => (long)row.Quantity) : 0;

    private double[] StopMinutes(Trip trip, VehicleType vehicle, int[] reloads)
    {
        var rowsFor = vehicle.MinutesPerUnit is null ? null : trip.Load.ToLookup(row => row.Destination);
        return
        [
            .. trip.Stops.Select((stop, index) => (site.Location(stop.Location)?.ServiceMinutes ?? 0)
                + HandlingMinutes(vehicle, rowsFor?[stop.Location] ?? [])
                + (reloads[index] * (vehicle.ReloadMinutes ?? 0))),
        ];
    }

    private void CheckDuty(Trip trip, VehicleType vehicle, IReadOnlyList<TimelineEntry> timeline)
    {
        if (vehicle.AvailableUntil is { } until && (timeline[^1].To - until).TotalSeconds > TripClock.Tolerance)
        {
            faults.Add(trip, $"ends at {clock.Text(timeline[^1].To)}, after the availableUntil of {clock.Text(until)}");
        }

        if (trip.Truck is null)
        {
            duties.CheckHired(trip, vehicle, timeline);
        }
    }

    private double[]? EarliestStarts(Trip trip, ReadOnlySpan<Drive> legs, double[] stopMinutes)
    {
        double[] starts = new double[trip.Stops.Count];
        double now = 0;
        for (var index = 0; index < starts.Length; index++)
        {
            var location = trip.Stops[index].Location;
            now += legs[index].Minutes * 60;
            if (openingTimes.NextStart(site.Location(location), now) is not { } start)
            {
                var closing = OpeningTimes.HasHours(site.Location(location)) ? "the last of its opening hours" : "its last window";
                faults.Add(trip, $"reaches '{location}' at {clock.Text(now)}, after {closing}");
                return null;
            }

            starts[index] = start;
            now = start + (stopMinutes[index] * 60);
        }

        return starts;
    }

    private void CheckStarts(Trip trip, double[] starts)
    {
        for (var index = 0; index < starts.Length; index++)
        {
            var (stop, start) = (trip.Stops[index], starts[index]);
            var place = site.Location(stop.Location);
            if (openingTimes.NextStart(place, start) is var opens && !(opens <= start + TripClock.Tolerance))
            {
                var times = OpeningTimes.HasHours(place) ? "opening hours" : "windows";
                var next = opens is null ? $"" : (FormattableString)$"; it next opens at {clock.Text(opens.Value)}";
                faults.Add(trip, $"unloads at '{stop.Location}' at {clock.Text(start)}, outside its {times}{next}");
            }

            if (stop.Arrival is not { } given || Math.Abs(clock.Seconds(given) - start) > ArrivalTolerance)
            {
                faults.Add(trip, $"the arrival at '{stop.Location}' should be {clock.Text(start)}");
            }
        }
    }
}
