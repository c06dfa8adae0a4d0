using Vcvrp.Solver.Tests.Rules;

namespace Vcvrp.Solver.Tests.Timing;

/// <summary>Trips over time in few words. A kilometre takes a minute, and the departure is on a Monday at 06:00.</summary>
internal static class Hours
{
    public static readonly VehicleType Eu = Under(DriverHoursPreset.Eu);

    public static VehicleType Under(DriverHoursPreset law) => Given.TruckType with { DriverHours = new DriverHours { Preset = law } };

    /// <summary>So many days after the day of departure.</summary>
    public static DateTimeOffset Time(int hour, int minute = 0, int day = 0) =>
        Given.Departure.AddDays(day).AddHours(hour - Given.Departure.Hour).AddMinutes(minute);

    public static TimeWindow Between(DateTimeOffset from, DateTimeOffset to) => new() { From = from, To = to };

    public static OpeningHours Opening(string from, string to, params Weekday[] days) =>
        new() { From = from, To = to, Days = days.Length > 0 ? days : null };

    public static Site InBerlin(this Site site) => site with { TimeZone = "Europe/Berlin" };

    /// <summary>Of the plan's one trip, such as <c>Mon 06:00 drive</c>, and last its end. What takes no time is left out.</summary>
    public static string[] Timeline(this Plan plan)
    {
        Assert.Empty(plan.Unassigned);
        var timeline = Assert.Single(plan.Trips).Timeline!;
        var entries = timeline.Where(entry => entry.To > entry.From).Select(entry => (entry.From, What: $"{entry.Activity}"));
        return [.. entries.Append((From: timeline[^1].To, What: "End")).Select(entry => $"{Shown(entry.From)} {entry.What}")];
    }

    private static string Shown(DateTimeOffset time) => FormattableString.Invariant($"{time:ddd HH:mm}");
}
