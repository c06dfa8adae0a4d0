using System.Globalization;
using Vcvrp.Solver.Tests.Timing;
using static Vcvrp.Solver.Tests.Timing.RandomChains;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>What a vehicle's hours and late units cost at least, with <see cref="RandomHours"/>. Uses none of the solver.</summary>
internal sealed class TripTimes(PlanRequest request, Overlooked overlooked)
{
    // Where trips must end, in quarters. Were that too soon, the solver would beat the enumeration and the test would say so.
    private const int Horizon = 96;
    private const int HorizonOfATruck = 3 * 96;
    private const int HorizonWithOpeningHours = 5 * 96;

    private readonly Dictionary<string, double?> known = [];
    private readonly Dictionary<string, bool[]> openQuarters = [];

    /// <summary>Whether the request has a rule of time beyond windows, service times and due times that must be met.</summary>
    public static bool AreNeededFor(PlanRequest request) => request.Site is not { TimeZone: null, Trucks: null }
        || request.Orders.Any(line => line is not { ReadyAt: null, LateCost: null })
        || request.Site!.VehicleTypes.Any(type => type is not
        { DriverHours: null, LoadingMinutes: null, MinutesPerUnit: null, MaxMinutes: null, AvailableUntil: null, CostPerHour: null });

    public static bool HasOpeningHours(Location? place) => place is { OpeningHours: not null } or { ClosedOn: not null };

    /// <param name="type">Whose rules hold.</param>
    /// <param name="truck">Null for a hired vehicle.</param>
    /// <param name="trips">In order.</param>
    /// <param name="driveHome">In minutes.</param>
    /// <returns>Null if no schedule is lawful.</returns>
    public double? Cheapest(VehicleType type, Truck? truck, Trip[] trips, double driveHome)
    {
        var places = trips.SelectMany(trip => trip.Stops, (_, stop) => stop.Place).ToArray();
        var hasHours = places.Any(HasOpeningHours);
        var firstStart = Math.Max(0, Quarter(truck?.AvailableFrom ?? At(0)));

        // Once the units are ready and the last window has opened, setting off later gains nothing.
        var lastStart = hasHours ? int.MaxValue : places.SelectMany(place => place?.Windows ?? []).Select(window => window.From)
            .Concat(trips.Select(trip => trip.Ready)).Select(Quarter).Append(firstStart).Max();
        var end = new[] { type.AvailableUntil, truck?.AvailableUntil }.Min() is { } until ? Quarter(until)
            : hasHours ? HorizonWithOpeningHours : truck is null ? Horizon : HorizonOfATruck;
        QuarterHours.Job[] jobs =
            [.. trips.SelectMany((trip, index) => Jobs(type, trip, index == trips.Length - 1)), new(Quarters(driveHome), 0, _ => 0)];

        // Many loads of a route differ in nothing that time depends on.
        var key = string.Join(' ', [type.Id, $"{firstStart}-{end}", .. trips.Select(Outline), .. jobs.Select(Outline)]);
        return known.TryGetValue(key, out var cost) ? cost : known[key] =
            new QuarterHours(type with { DriverHours = InFull(type.DriverHours) }, jobs).Cheapest(end, firstStart, lastStart)?.Cost;
    }

    private static string Outline(Trip trip) => string.Join(' ', [
        $"{trip.Ready}", .. trip.Stops.Select(stop => stop.Place?.Id),
        .. trip.Units.Where(unit => unit.DueBy is not null).Select(unit => unit.OrderId)]);

    private static string Outline(QuarterHours.Job job) => $"{job.Drive}+{job.Work}";

    private static int Quarter(DateTimeOffset time) => Quarters((time - At(0)).TotalMinutes);

    private static int Quarters(double minutes) =>
        minutes % 15 == 0 ? (int)minutes / 15 : throw new ArgumentOutOfRangeException(nameof(minutes), minutes, "It is off the grid.");

    private static DriverHours? InFull(DriverHours? hours)
    {
        (double? BeforeBreak, double? Break, double? DailyDriving, double? DailySpan, double? Night) law = hours?.Preset switch
        {
            DriverHoursPreset.Eu => (270, 45, 540, 780, 660),
            DriverHoursPreset.Us => (480, 30, 660, 840, 600),
            DriverHoursPreset.Cn => (240, 20, null, null, null),
            _ => (null, null, null, null, null),
        };
        return hours is null ? null : new DriverHours
        {
            DrivingMinutesBeforeBreak = hours.DrivingMinutesBeforeBreak ?? law.BeforeBreak,
            BreakMinutes = hours.BreakMinutes ?? law.Break,
            WorkCountsAsBreak = hours.WorkCountsAsBreak ?? hours.Preset == DriverHoursPreset.Us,
            DailyDrivingMinutes = hours.DailyDrivingMinutes ?? law.DailyDriving,
            DailySpanMinutes = hours.DailySpanMinutes ?? law.DailySpan,
            RestMinutes = hours.RestMinutes ?? law.Night,
        };
    }

    private static bool Covers(OpeningHours hours, DateTime day, DateTime shown)
    {
        var (from, to) = (TimeSpan.Parse(hours.From, CultureInfo.InvariantCulture), TimeSpan.Parse(hours.To, CultureInfo.InvariantCulture));
        return hours.Days?.Any(weekday => $"{weekday}" == $"{day.DayOfWeek}") != false
            && day + from <= shown && shown <= day.AddDays(to > from ? 0 : 1) + to;
    }

    private IEnumerable<QuarterHours.Job> Jobs(VehicleType type, Trip trip, bool isLast)
    {
        int Work(double? minutes, int count) => Quarters((minutes ?? 0) + ((type.MinutesPerUnit ?? 0) * count));
        var ready = Quarter(trip.Ready);
        yield return new(
            Quarters(trip.RunIn), Work(type.LoadingMinutes, trip.Units.Count()), now => now < ready ? null : 0,
            FollowsUnpaidPause: overlooked != Overlooked.UnpaidPauses);
        foreach (var (index, stop) in trip.Stops.Index())
        {
            yield return new(
                Quarters(stop.Drive), Work((stop.Place?.ServiceMinutes ?? 0) + stop.Reloading, stop.Units.Length), CostOfStart(stop),
                RestsDriver: overlooked == Overlooked.HoursOfEarlierTrips && index == trip.Stops.Length - 1 && !isLast);
        }
    }

    private Func<int, double?> CostOfStart(Stop stop)
    {
        var open = stop.Place is not { } place ? null
            : openQuarters.GetValueOrDefault(place.Id)
                ?? (openQuarters[place.Id] = [.. Enumerable.Range(0, HorizonWithOpeningHours + 1).Select(now => IsOpen(place, At(now)))]);
        return now => open?[now] == false ? null
            : stop.Units.Aggregate((double?)0, (sum, unit) => At(now) > unit.DueBy ? sum + unit.LateCost : sum);
    }

    private bool IsOpen(Location place, DateTimeOffset time)
    {
        if (!HasOpeningHours(place))
        {
            return place.Windows?.Any(window => window.From <= time && time <= window.To) != false;
        }

        var shown = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(time, request.Site!.TimeZone!).DateTime;
        DateTime[] days = [shown.Date.AddDays(-1), shown.Date];
        return days.Where(day => place.ClosedOn?.Contains(DateOnly.FromDateTime(day)) != true)
            .Any(day => (place.OpeningHours ?? [new() { From = "00:00", To = "00:00" }]).Any(hours => Covers(hours, day, shown)));
    }

    /// <param name="Place">Null for one that only roads name.</param>
    /// <param name="Drive">The minutes of the leg that leads there.</param>
    /// <param name="Reloading">In minutes.</param>
    /// <param name="Units">An entry for each that comes off.</param>
    internal sealed record Stop(Location? Place, double Drive, double Reloading, OrderLine[] Units);

    /// <param name="RunIn">The minutes of the empty run to its depot.</param>
    /// <param name="Stops">In order.</param>
    internal sealed record Trip(double RunIn, Stop[] Stops)
    {
        public IEnumerable<OrderLine> Units => Stops.SelectMany(stop => stop.Units);

        public DateTimeOffset Ready => Units.Max(unit => unit.ReadyAt) ?? At(0);
    }
}
