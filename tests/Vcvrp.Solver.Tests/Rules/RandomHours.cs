using Vcvrp.Solver.Checking;
using static Vcvrp.Solver.Tests.Timing.RandomChains;

namespace Vcvrp.Solver.Tests.Rules;

/// <summary>
/// Gives a request every rule of time. All times are whole quarters of an hour and drivers' days are short, so that
/// <see cref="TripTimes"/> can try every schedule.
/// </summary>
internal sealed class RandomHours(int seed)
{
    // A stream of its own: with the request's seed, these choices would mirror those that made it.
    private readonly Random random = new(seed * 6007 % 100_019);

    public PlanRequest Apply(PlanRequest request)
    {
        request = request with { BatchId = $"hours-{seed}", DepartAt = Given.Departure, Site = OnTheGrid(request.Site!) };
        return random.Chance(0.15) ? WithOneShift(request) : WithEveryRule(request);
    }

    /// <summary>Few windows and no limit on duration, which leaves a truck the time for several trips.</summary>
    public PlanRequest ApplyFew(PlanRequest request) => (request with { DepartAt = Given.Departure, Site = OnTheGrid(request.Site!) })
        .EachPlace(place => Timed(place, windows: random.Pick(0, 0, 0, 1, 2)))
        .EachLine(line => random.Chance(0.5) ? Timed(line) : line with { DueBy = null })
        .EachVehicle(type => type with
        {
            ReloadMinutes = null,
            LoadingMinutes = Minutes(0.3, 1, 2),
            CostPerHour = random.Sometimes(0.3, random.Pick(6.0, 40)),
            DriverHours = random.Chance(0.55) ? Hours() : null,
        });

    private static string Clock(int quarters) => FormattableString.Invariant($"{quarters / 4 % 24:00}:{quarters % 4 * 15:00}");

    private static double? InQuarters(double? minutes) => minutes < RequestLimits.NoWayMinutes ? 15 * Math.Round(minutes.Value / 20) : null;

    /// <summary>Places on a plane move onto a line, where a kilometre takes a minute. Other legs get minutes of their own.</summary>
    private static Site OnTheGrid(Site site)
    {
        var (places, index) = (site.Locations!, new SiteIndex(site));
        if (site.Roads is not null)
        {
            return site with { Roads = [.. site.Roads.Select(road => road with { Minutes = InQuarters(road.Minutes ?? road.Distance) })] };
        }

        if (places[0].X is not null)
        {
            var onALine = places.Select(place => place with { X = InQuarters(place.X + place.Y), Y = 0 });
            return site with { Speed = null, Locations = [.. onALine] };
        }

        double?[][] Table(Func<Drive?, double?> cell) =>
            [.. places.Select(from => places.Select(to => cell(index.Leg(from.Id, to.Id))).ToArray())];
        var (distances, minutes) = (Table(leg => leg?.Kilometres), Table(leg => InQuarters(leg?.Minutes)));
        return site with { DetourFactor = null, Matrix = new TravelMatrix { Distances = distances, Minutes = minutes } };
    }

    private double? Minutes(double chance, int fewestQuarters, int mostQuarters) =>
        random.Sometimes(chance, 15.0 * random.Next(fewestQuarters, mostQuarters + 1));

    /// <summary>One limit for all types, and single windows, which the search checks with no scheduler.</summary>
    private PlanRequest WithOneShift(PlanRequest request)
    {
        var (most, returns) = (Minutes(0.75, 6, 16), random.Chance(0.6));
        var until = random.Sometimes(most is null ? 1 : 0.4, At(random.Next(10, 30)));
        return request.EachPlace(place => Timed(place, windows: random.Next(2)))
            .EachLine(line => line with { DueBy = null })
            .EachVehicle(type => type with { MaxMinutes = most, AvailableUntil = until, ReturnsToDepot = returns, ReloadMinutes = null });
    }

    private PlanRequest WithEveryRule(PlanRequest request)
    {
        // The departure is on Monday at 06:00 in the one, and on Sunday at 21:00 in the other.
        var (zone, shown) = random.Pick<(string?, int)>((null, 0), (null, 0), ("Europe/Berlin", 24), ("America/Los_Angeles", 84));
        return (request with { Site = request.Site! with { TimeZone = zone } })
            .EachPlace(place => zone is not null && random.Chance(0.6)
                ? WithOpeningHours(Timed(place, windows: 0), shown)
                : Timed(place, windows: random.Pick(0, 0, 1, 2)))
            .EachLine(Timed)
            .EachVehicle(type => Timed(type with { ReloadMinutes = Minutes(type.ReloadMinutes is null ? 0 : 1, 1, 6) }, zone is not null));
    }

    private Location Timed(Location place, int windows)
    {
        TimeWindow[] open = [.. Enumerable.Range(0, windows).Select(_ => random.Next(24)).Select(
            from => new TimeWindow { From = At(from), To = At(from + random.Next(10)) })];
        return place with { ServiceMinutes = Minutes(0.7, 1, 2), Windows = windows > 0 ? open : null };
    }

    private Location WithOpeningHours(Location place, int shownAtDeparture)
    {
        OpeningHours Opening(int from) => new()
        {
            Days = random.Chance(0.25) ? [.. Enum.GetValues<Weekday>().Except([random.Pick(Weekday.Monday, Weekday.Tuesday)])] : null,
            From = Clock(from),
            To = Clock(from + random.Next(1, 20)),
        };

        var closed = DateOnly.FromDateTime(Given.Departure.Date).AddDays(random.Pick(-1, 0, 0, 1));
        var count = random.Pick(0, 1, 1, 2, 2);
        OpeningHours[] hours = [.. Enumerable.Range(0, count).Select(_ => Opening(shownAtDeparture + random.Next(-6, 24)))];
        return place with { OpeningHours = count > 0 ? hours : null, ClosedOn = count == 0 || random.Chance(0.25) ? [closed] : null };
    }

    private OrderLine Timed(OrderLine line) => line with
    {
        ReadyAt = random.Sometimes(0.15, At(random.Next(-2, 12))),
        DueBy = random.Sometimes(0.4, At(random.Next(2, 30))),
        LateCost = random.Sometimes(0.5, random.Pick(0.0, 4, 25, 90)),
    };

    /// <summary>Opening hours come round again, and trying each day takes long, so with them most types have an end.</summary>
    private VehicleType Timed(VehicleType type, bool hasOpeningHours) => random.Chance(0.2) ? type : type with
    {
        LoadingMinutes = Minutes(0.25, 1, 3),
        MinutesPerUnit = Minutes(0.15, 1, 1),
        MaxMinutes = Minutes(0.25, 8, 24),
        AvailableUntil = random.Sometimes(hasOpeningHours ? 0.7 : 0.3, At(random.Next(12, 48))),
        CostPerHour = random.Sometimes(0.55, random.Pick(6.0, 40)),
        DriverHours = random.Chance(0.75) ? Hours() : null,
    };

    /// <summary>Whatever a preset has that is off the grid, or makes a day long, is overridden.</summary>
    private DriverHours Hours()
    {
        var preset = random.Sometimes(0.5, random.Pick(Enum.GetValues<DriverHoursPreset>()));
        var hasDays = preset is DriverHoursPreset.Eu or DriverHoursPreset.Us;
        return new DriverHours
        {
            Preset = preset,
            DrivingMinutesBeforeBreak = Minutes(0.9, 2, 3),
            BreakMinutes = Minutes(preset == DriverHoursPreset.Cn ? 1 : hasDays ? 0.4 : 0.9, 1, 3),
            WorkCountsAsBreak = random.Sometimes(0.5, random.Chance(0.75)),
            DailyDrivingMinutes = Minutes(0.7, 3, 6),
            DailySpanMinutes = Minutes(hasDays ? 1 : 0.6, 7, 11),
            RestMinutes = Minutes(hasDays ? 1 : 0.85, 4, 7),
        };
    }
}
