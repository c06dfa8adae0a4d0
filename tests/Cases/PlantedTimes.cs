using System.Globalization;

namespace Vcvrp.Cases;

/// <summary>Times the trips of a planted plan, and draws its <see cref="PlantedHours"/> around them.</summary>
internal sealed class PlantedTimes(PlantedHours hours, Random random)
{
    /// <summary>The Friday before summer time begins there.</summary>
    public static readonly DateTimeOffset Departure = new(2030, 3, 29, 6, 0, 0, TimeSpan.Zero);

    private const string Zone = "Europe/Berlin";
    private const double LoadingMinutes = 30;

    private readonly int firstLaw = hours.HasFlag(PlantedHours.DriverHours) ? random.Next(3) : 0;

    public string? TimeZone => Has(PlantedHours.OpeningHours) ? Zone : null;

    /// <summary>For a vehicle of the type with this number.</summary>
    public PlantedDriver Driver(int type) => new(Law(type), hours == PlantedHours.None ? 0 : random.Next(600));

    /// <param name="driver">As any earlier trip left things.</param>
    /// <param name="runIn">The minutes of the empty run to the depot.</param>
    /// <param name="minutesPerUnit">Where handling takes time.</param>
    /// <param name="stops">The minutes of the leg to each and of the work there but for handling, and its units.</param>
    /// <param name="driveHome">In minutes.</param>
    public Schedule Drive(
        PlantedDriver driver, double runIn, double minutesPerUnit, (double Drive, double Work, int Units)[] stops, double driveHome)
    {
        List<double> arrivals = [];
        var (loading, perUnit) = Has(PlantedHours.Handling) ? (LoadingMinutes, minutesPerUnit) : (0, 0);
        driver.Drive(runIn);
        var start = driver.Work(loading + perUnit * stops.Sum(stop => stop.Units));
        foreach (var (drive, work, units) in stops)
        {
            if (Has(PlantedHours.DriverHours) && arrivals.Count > 0 && random.Next(4) == 0)
            {
                driver.Rest(longerBy: random.Next(180));
            }

            driver.Drive(drive);
            arrivals.Add(driver.Work(work + perUnit * units));
        }

        driver.Drive(driveHome);
        return new Schedule(driver.Began, start, [.. arrivals], driver.Now);
    }

    public VehicleType Around(VehicleType vehicle, int type, double minutesPerUnit, Schedule[] trips) => vehicle with
    {
        DriverHours = Law(type) is { } preset ? new DriverHours { Preset = preset } : null,
        LoadingMinutes = Has(PlantedHours.Handling) ? LoadingMinutes : null,
        MinutesPerUnit = Has(PlantedHours.Handling) ? minutesPerUnit : null,
        MaxMinutes = Has(PlantedHours.Shifts) ? trips.Max(trip => trip.End - trip.Began) + 1 : null,
        AvailableUntil = Has(PlantedHours.Shifts) ? Departure.AddMinutes(trips.Max(trip => trip.End) + 1) : null,
        CostPerHour = Has(PlantedHours.Prices) ? 40 : null,
    };

    public OrderLine Around(OrderLine line, Schedule trip) => line with
    {
        ReadyAt = Has(PlantedHours.ReleaseTimes) ? Departure.AddMinutes(trip.Start - random.Next(16)) : null,
        LateCost = Has(PlantedHours.Prices) && random.Next(3) == 0 ? 25 : null,
    };

    /// <summary>A place has opening hours or windows, never both, so where the request has both each gets half of the places.</summary>
    public Location Around(Location place, IReadOnlyList<double> arrivals)
    {
        if (!Has(PlantedHours.OpeningHours) || (place.Windows is not null && random.Next(2) == 0))
        {
            return place;
        }

        var openings = arrivals.Select(minute => (From: Shown(minute - random.Next(1, 61)), To: Shown(minute + random.Next(2, 61))));
        var (open, days) = (openings.ToArray(), Enumerable.Range(0, 7).Select(day => Shown(0).Date.AddDays(day)));
        var closed = days.Except(open.Select(opening => opening.From.Date)).Where(_ => random.Next(6) == 0);
        return place with { Windows = null, OpeningHours = [.. open.Select(Weekly)], ClosedOn = [.. closed.Select(DateOnly.FromDateTime)] };
    }

    private static DateTime Shown(double minute) => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(Departure.AddMinutes(minute), Zone).DateTime;

    private bool Has(PlantedHours rule) => hours.HasFlag(rule);

    private DriverHoursPreset? Law(int type) =>
        Has(PlantedHours.DriverHours) ? Enum.GetValues<DriverHoursPreset>()[(firstLaw + type) % 3] : null;

    private OpeningHours Weekly((DateTime From, DateTime To) opening) => new()
    {
        Days = [.. Enum.GetValues<Weekday>().Where(day => $"{day}" == $"{opening.From.DayOfWeek}" || random.Next(2) == 0)],
        From = opening.From.ToString("HH:mm", CultureInfo.InvariantCulture),
        To = opening.To.ToString("HH:mm", CultureInfo.InvariantCulture),
    };

    /// <summary>Minutes after the departure: when the vehicle first set off, when loading and each unloading start, and the end.</summary>
    internal sealed record Schedule(double Began, double Start, double[] Arrivals, double End);
}
