namespace Vcvrp.Solver.Validation;

/// <summary>Rules for single numbers and times. A value that is unset passes them all.</summary>
internal static class NumberRules
{
    public const double Millimetre = 0.001;
    public const double MaxMinutesAtAStop = 100_000;
    private const int FirstYear = 1900;
    private const int LastYear = 2999;

    public static void Number(this ErrorList errors, string? field, double? value, double least = 0, double most = double.MaxValue)
    {
        if (value is not { } number || (number >= least && number <= most))
        {
            return;
        }

        if (!double.IsFinite(number))
        {
            errors.Add(field, ErrorCodes.NotFinite, $"{number} is not a finite number. Give a real figure.");
        }
        else if (most == double.MaxValue)
        {
            errors.Add(field, ErrorCodes.OutOfRange, $"{number} is too small. Give {least} or more.");
        }
        else
        {
            errors.Add(field, ErrorCodes.OutOfRange, $"{number} is out of range. Give a number from {least:#,0.###} to {most:#,0.###}.");
        }
    }

    /// <summary>A limit, where a sender might take 0 or -1 to mean that there is none.</summary>
    public static void Limit(this ErrorList errors, string field, double? value, double least = 0, double most = double.MaxValue)
    {
        if (value is { } number && !(number >= least && number <= most))
        {
            var code = double.IsFinite(number) ? ErrorCodes.OutOfRange : ErrorCodes.NotFinite;
            var range = most == double.MaxValue ? $"{least} or more" : (FormattableString)$"{least} to {most:N0}";
            errors.Add(field, code, $"{number} cannot be a limit. Give {range}, or leave {field} out for no limit.");
        }
    }

    public static void Metres(this ErrorList errors, string field, double? value, double least = 0, double most = RequestLimits.MaxSize)
    {
        if (value > most && value / 1000 <= most)
        {
            errors.Add(field, ErrorCodes.WrongUnit,
                $"{value} is over {most} m and looks like millimetres or centimetres. Give metres: {value} mm is {value / 1000:0.###}.");
        }
        else
        {
            errors.Number(field, value, least, most);
        }
    }

    /// <summary>A time that a vehicle starts from or waits for, and that must leave room on the calendar for the trip.</summary>
    public static void StartTime(this ErrorList errors, string field, DateTimeOffset? value)
    {
        if (value is { Year: < FirstYear or > LastYear })
        {
            errors.Add(field, ErrorCodes.OutOfRange, $"{value:O} is out of range. Give a time in the years {FirstYear} to {LastYear}.");
        }
    }

    /// <summary>A time by which something ends, which may be as late as it likes.</summary>
    public static void EndTime(this ErrorList errors, string field, DateTimeOffset? value)
    {
        if (value is { Year: < FirstYear })
        {
            errors.Add(field, ErrorCodes.OutOfRange, $"{value:O} is out of range. Give a time from {FirstYear} on, or leave {field} out.");
        }
    }

    public static void Date(this ErrorList errors, string? field, DateOnly value)
    {
        if (value is { Year: < FirstYear or > LastYear })
        {
            errors.Add(field, ErrorCodes.OutOfRange, $"{value:O} is out of range. Give a date in the years {FirstYear} to {LastYear}.");
        }
    }
}
