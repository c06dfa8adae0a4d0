using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Limits of time over all that one vehicle does. Dispatched trips use them up, and only the others can break them.</summary>
internal sealed class DutyCheck(TripClock clock, FaultList faults)
{
    // The driving of a week is the sum of many stretches, and each may be rounded.
    private const double DrivingTolerance = 60;
    private readonly DriverHoursCheck driverHours = new(clock, faults);

    public void CheckHired(Trip trip, VehicleType vehicle, IReadOnlyList<TimelineEntry> timeline)
    {
        if (MinutesIfTooLong(vehicle, timeline[0].From, timeline[^1].To) is { } minutes)
        {
            faults.Add(trip, $"takes {minutes:0.##} minutes, over the maxMinutes of {vehicle.MaxMinutes}");
        }

        if (vehicle.DriverHours is { } rules)
        {
            driverHours.Check(rules, [], [trip]);
        }
    }

    public void CheckTruck(Duty duty, VehicleType vehicle)
    {
        List<Trip> gone = [.. duty.Dispatched.Where(IsTimed)], trips = [.. duty.Planned.Where(IsTimed)];
        if (trips.Count == 0)
        {
            return;
        }

        var truck = duty.Truck;
        CheckAvailable(truck, trips[0], trips[^1]);
        if (MinutesIfTooLong(vehicle, gone.Append(trips[0]).Min(Begins), Ends(trips[^1])) is { } minutes)
        {
            faults.Add($"truck '{truck.Id}' is out for {minutes:0.##} minutes, over the maxMinutes of {vehicle.MaxMinutes}");
        }

        double added = SecondsDriven(trips), driven = SecondsDriven(gone) + added;
        if (added > 0 && driven > (truck.DrivingMinutesLeft * 60) + DrivingTolerance)
        {
            faults.Add($"truck '{truck.Id}' drives {driven / 60:0.##} minutes, over its drivingMinutesLeft of {truck.DrivingMinutesLeft}");
        }

        if (FollowEachOther(truck, [.. gone.TakeLast(1), .. trips]) && vehicle.DriverHours is { } rules)
        {
            driverHours.Check(rules, gone, trips);
        }
    }

    private static bool IsTimed(Trip trip) => trip.Timeline is { Count: > 0 };

    private static DateTimeOffset Begins(Trip trip) => trip.Timeline![0].From;

    private static DateTimeOffset Ends(Trip trip) => trip.Timeline![^1].To;

    private static double SecondsDriven(List<Trip> trips) => trips.SelectMany(trip => trip.Timeline!)
        .Where(entry => entry.Activity == TripActivity.Drive).Sum(entry => (entry.To - entry.From).TotalSeconds);

    private static double? MinutesIfTooLong(VehicleType vehicle, DateTimeOffset start, DateTimeOffset end) =>
        (end - start).TotalSeconds > (vehicle.MaxMinutes * 60) + TimelineCheck.SpanTolerance ? (end - start).TotalMinutes : null;

    private void CheckAvailable(Truck truck, Trip first, Trip last)
    {
        if (truck.AvailableFrom is { } from && (from - Begins(first)).TotalSeconds > TripClock.Tolerance)
        {
            faults.Add(first, $"starts at {clock.Text(Begins(first))}, but truck '{truck.Id}' is available from {clock.Text(from)}");
        }

        if (truck.AvailableUntil is { } until && (Ends(last) - until).TotalSeconds > TripClock.Tolerance)
        {
            faults.Add(last, $"ends at {clock.Text(Ends(last))}, but truck '{truck.Id}' is available until {clock.Text(until)}");
        }
    }

    private bool FollowEachOther(Truck truck, List<Trip> trips)
    {
        foreach (var (before, trip) in trips.Zip(trips.Skip(1)))
        {
            if ((Ends(before) - Begins(trip)).TotalSeconds > TripClock.Tolerance)
            {
                FormattableString busy = $"truck '{truck.Id}' is on trip {before.TripId} until {clock.Text(Ends(before))}";
                faults.Add(trip, $"starts at {clock.Text(Begins(trip))}, but {busy}");
                return false;
            }
        }

        return true;
    }
}
