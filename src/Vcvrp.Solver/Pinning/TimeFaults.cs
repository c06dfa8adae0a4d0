using Vcvrp.Solver.Model;
using Vcvrp.Solver.Timing;
using static Vcvrp.Solver.Explaining.Wording;

namespace Vcvrp.Solver.Pinning;

/// <summary>Says which rule of time forbids a duty with no lawful schedule. It adds the stops one by one, then the limits.</summary>
/// <param name="problem">Whose calendar tells the times.</param>
/// <param name="vehicle">Whose rules hold.</param>
/// <param name="duty">Its work.</param>
/// <param name="nameOf">What to call a trip, by its turn.</param>
internal sealed class TimeFaults(Problem problem, Vehicle vehicle, Itinerary duty, Func<int, string> nameOf)
{
    private readonly ExactSchedule exact = new();
    private readonly ItineraryStop[] stops = duty.Stops.ToArray();
    private readonly TimeRules unbounded =
        vehicle.Time with { MaxDuration = Measures.Unlimited, Until = Measures.Unlimited, CostPerMillisecond = 0 };

    private string Who => vehicle.Truck is { } truck ? $"truck '{truck.Id}'" : "it";

    public string First()
    {
        if (End(stops, duty.DriveHome, unbounded) is not { } end)
        {
            var count = Enumerable.Range(1, stops.Length).FirstOrDefault(count => End(stops[..count], 0, unbounded) is null);
            return count == 0 ? OverHours(stops, duty.DriveHome, "to its end") : Missed(stops[..count]);
        }

        if (end <= vehicle.Time.Until)
        {
            return TooLong(end);
        }

        var limit = vehicle.IsUnderWay && vehicle.Type.Time.MaxDuration < Measures.Unlimited
            ? "the latest end that its maxMinutes and any availableUntil allow"
            : "its availableUntil";
        return $"{Who} would finish at {Clock(problem, end)}{ForPauses(stops, duty.DriveHome, vehicle.Time)}, "
            + $"{Duration(end - vehicle.Time.Until)} after {limit} ({Clock(problem, vehicle.Time.Until)})";
    }

    /// <param name="work">Lawful but for its last stop.</param>
    private string Missed(ItineraryStop[] work)
    {
        var (stop, place) = (work[^1], work[^1].Place);
        var atAnyTime = stop with { Place = new Place { Id = place.Id }, Service = 0, Due = Measures.Unlimited };
        if (End([.. work[..^1], atAnyTime], 0, unbounded) is not { } arrival || place.Start(arrival) <= stop.Due)
        {
            return OverHours(work, 0, $"up to '{place.Id}'");
        }

        var start = place.Start(arrival);
        var reaches = $"{nameOf(work.Count(each => each.IsLoading) - 1)} would reach '{place.Id}' at {Clock(problem, arrival)}"
            + ForPauses(work, 0, unbounded);
        return start == Place.Never
            ? $"{reaches}, {Duration(arrival - place.Closes)} after its last window closes at {Clock(problem, place.Closes)}"
            : $"{reaches}{(start > arrival ? $" and wait until it opens at {Clock(problem, start)}" : "")}, "
                + $"{Duration(start - stop.Due)} after the dueBy of {Clock(problem, stop.Due)}";
    }

    private string OverHours(ItineraryStop[] work, long driveHome, string extent)
    {
        var rules = vehicle.Time;
        (long Most, string Field)[] limits =
        [
            (rules.DrivingBeforeBreak, "drivingMinutesBeforeBreak"), (rules.DailyDriving, "dailyDrivingMinutes"),
            (rules.DailySpan, "dailySpanMinutes"),
        ];
        var given = limits.Where(limit => limit.Most < Measures.Unlimited).Select(limit => $"{limit.Field} is {Duration(limit.Most)}");
        return $"the driverHours of '{vehicle.Type.Source.Id}' do not allow the {Duration(work.Sum(stop => stop.Drive) + driveHome)} of "
            + $"driving and {Duration(work.Sum(stop => stop.Service))} of other work {extent}"
            + $"{(vehicle.IsUnderWay ? " after the trips that have left" : "")} ({Listed(given)})";
    }

    private string TooLong(long earliestEnd)
    {
        var (most, rules) = (vehicle.Time.MaxDuration, unbounded with { Until = vehicle.Time.Until });
        var (tooShort, enough) = (most, earliestEnd);
        while (enough - tooShort > 1)
        {
            var middle = (tooShort + enough) / 2;
            var isLawful = End(stops, duty.DriveHome, rules with { MaxDuration = middle }) is not null;
            (tooShort, enough) = isLawful ? (tooShort, middle) : (middle, enough);
        }

        return Excess(enough, most, Duration, $"over the maxMinutes of '{vehicle.Type.Source.Id}'") is { } excess
            ? $"{Who} would be out {excess}{ForPauses(stops, duty.DriveHome, vehicle.Time)}"
            : "no lawful schedule was found for it";
    }

    private string ForPauses(ItineraryStop[] work, long driveHome, TimeRules rules) =>
        rules.LimitsDriver && End(work, driveHome, rules.PauseFree()) is not null ? " with the breaks and rests of its driverHours" : "";

    /// <returns>The earliest; null if no schedule is lawful.</returns>
    private long? End(ItineraryStop[] work, long driveHome, TimeRules rules)
    {
        var part = new Itinerary { Driver = duty.Driver, Ready = duty.Ready, DriveHome = driveHome };
        Array.ForEach(work, stop => part.Add(stop));
        return exact.Find(part, rules, ScheduleGoal.EarliestEnd)?.Now.Time;
    }
}
