using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <summary>What a vehicle type says about time, in milliseconds. No limit is <see cref="Measures.Unlimited"/>.</summary>
internal sealed record TimeRules
{
    public static TimeRules None { get; } = new();

    public long Loading { get; init; }

    public long PerUnit { get; init; }

    public long MaxDuration { get; init; } = Measures.Unlimited;

    /// <summary>The latest end of a trip.</summary>
    public long Until { get; init; } = Measures.Unlimited;

    public double CostPerMillisecond { get; init; }

    public long DrivingBeforeBreak { get; init; } = Measures.Unlimited;

    public long Break { get; init; } = Measures.Unlimited;

    public bool WorkCountsAsBreak { get; init; }

    public long DailyDriving { get; init; } = Measures.Unlimited;

    public long DailySpan { get; init; } = Measures.Unlimited;

    public long Rest { get; init; } = Measures.Unlimited;

    /// <summary>Whether a pause shorter than a rest lets the driver drive on.</summary>
    public bool HasBreaks => Break < Rest;

    public bool HasRests => Rest < Measures.Unlimited;

    public bool LimitsDriver => Math.Min(DrivingBeforeBreak, Math.Min(DailyDriving, DailySpan)) < Measures.Unlimited;

    public bool DurationMatters => MaxDuration < Measures.Unlimited || CostPerMillisecond > 0;

    /// <summary>Otherwise one clock runs over a whole duty, and the pauses between its trips are taken to be paid.</summary>
    public bool TimesEachTrip => MaxDuration == Measures.Unlimited;

    /// <summary>The same vehicle with a driver who never has to pause.</summary>
    public TimeRules PauseFree() => new()
    {
        Loading = Loading,
        PerUnit = PerUnit,
        MaxDuration = MaxDuration,
        Until = Until,
        CostPerMillisecond = CostPerMillisecond,
    };

    /// <summary>A year is allowed, since a matrix may mark no way by a vast distance, and a timeline lists every pause.</summary>
    public long LatestEnd(long ready) => LimitsDriver ? Math.Min(Until, ready + 366 * TimeSpan.MillisecondsPerDay) : Until;

    /// <summary>The least time in daily rests that more driving takes, after so much today.</summary>
    public long LeastResting(long today, long driving)
    {
        var daily = Math.Min(DailyDriving, DailySpan);
        return today + driving <= daily ? 0 : HasRests ? (today + driving - 1) / daily * Rest : Measures.Unlimited;
    }

    public static TimeRules Of(Contracts.VehicleType type, DateTimeOffset? departure)
    {
        if (departure is not { } departAt)
        {
            return None;
        }

        var hours = DriverHoursPresets.Resolve(type.DriverHours);
        var hasBreaks = hours is { DrivingMinutesBeforeBreak: not null, BreakMinutes: not null };
        var rules = new TimeRules
        {
            Loading = Measures.Milliseconds(type.LoadingMinutes ?? 0),
            PerUnit = Measures.Milliseconds(type.MinutesPerUnit ?? 0),
            MaxDuration = Limit(type.MaxMinutes),
            Until = type.AvailableUntil is { } until ? Measures.Since(departAt, until) : Measures.Unlimited,
            CostPerMillisecond = (type.CostPerHour ?? 0) / TimeSpan.MillisecondsPerHour,
            DrivingBeforeBreak = Limit(hours.DrivingMinutesBeforeBreak),
            Break = Limit(hasBreaks ? hours.BreakMinutes : null),
            WorkCountsAsBreak = hasBreaks && hours.WorkCountsAsBreak == true,
            DailyDriving = Limit(hours.DailyDrivingMinutes),
            DailySpan = Limit(hours.DailySpanMinutes),
            Rest = Limit(hours.RestMinutes),
        };
        return rules.LimitsDriver ? rules : rules.PauseFree();
    }

    private static long Limit(double? minutes) => minutes is { } limit ? Measures.Milliseconds(limit) : Measures.Unlimited;
}
