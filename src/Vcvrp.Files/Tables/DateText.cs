using System.Globalization;
using System.Text.RegularExpressions;

namespace Vcvrp.Files;

/// <summary>A date as people write it, perhaps with a time and an offset. Only one like 01/02/2030 has two readings that differ.</summary>
internal sealed partial record DateText(DateOnly? DayFirst, DateOnly? MonthFirst, TimeSpan? Time, TimeSpan? Offset)
{
    private static readonly string[] Unmistakable =
    [
        "yyyy M d", "yyyyMMdd", "d MMM yyyy", "d MMMM yyyy", "MMM d yyyy", "MMMM d yyyy", "d MMM yy", "ddd d MMM yyyy", "dddd d MMMM yyyy",
        "ddd MMM d yyyy", "dddd MMMM d yyyy",
    ];

    public static DateText? Parse(string text)
    {
        var match = text.Length < 80 ? Parts().Match(Spelling.Narrow(text)) : Match.Empty;
        if (!match.Success)
        {
            return null;
        }

        var (written, half) = (match.Groups["date"].Value, match.Groups["half"].Value.ToUpperInvariant());
        var hour = half.Length == 0 ? Number("h") : (Number("h") % 12) + (half == "PM" ? 12 : 0);
        var time = new TimeSpan(hour, Number("m"), Number("s"));
        var offset = new TimeSpan(Number("oh"), Number("om"), 0) * (match.Groups["sign"].Value == "-" ? -1 : 1);
        if (time.TotalHours > 24 || Math.Abs(offset.TotalHours) > 14 || (half.Length > 0 && Number("h") > 12))
        {
            return null;
        }

        var date = Punctuation().Replace(written, " ").Trim();
        var plain = Day(date, Unmistakable);
        var dayFirst = plain ?? Day(date, ["d M yyyy", "d M yy"]);

        // Nobody who writes a date with dots puts the month first.
        var monthFirst = plain ?? (written.Contains('.') ? dayFirst : Day(date, ["M d yyyy", "M d yy"]));
        return (dayFirst ?? monthFirst) is null
            ? null
            : new(dayFirst, monthFirst, match.Groups["h"].Success ? time : null, match.Groups["zone"].Success ? offset : null);

        int Number(string group) =>
            match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>The order of day and month that these texts show, if they agree on one.</summary>
    public static DateOrder? OrderShownBy(IEnumerable<string> texts) => texts
        .Select(Parse)
        .Where(date => date is { MonthFirst: null } or { DayFirst: null })
        .Select(date => date!.MonthFirst is null ? DateOrder.Dmy : DateOrder.Mdy)
        .Distinct()
        .ToList() is [var only] ? only : null;

    private static DateOnly? Day(string date, string[] formats) =>
        DateOnly.TryParseExact(date, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            && day is { Year: > 1970 and < 9999 }
            ? day
            : null;

    [GeneratedRegex(
        """
        ^(?<date>[^:]+?)
        ( (T|,?\s+) (?<h>[0-9]{1,2}) : (?<m>[0-5][0-9]) (:(?<s>[0-5][0-9]) ([.,][0-9]+)?)? \s* (?<half>AM|PM)?
          \s* (?<zone> Z | UTC | GMT | (UTC|GMT)? (?<sign>[-+]) (?<oh>[0-9]{1,2}) (:?(?<om>[0-5][0-9]))? )? )?$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Parts();

    [GeneratedRegex(@"([-/.,\s年月日]|(?<=[0-9])(st|nd|rd|th))+")]
    private static partial Regex Punctuation();
}
