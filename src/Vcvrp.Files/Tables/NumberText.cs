using System.Globalization;
using System.Text.RegularExpressions;

namespace Vcvrp.Files;

/// <summary>Numbers as people write them, with either decimal mark and with groups of thousands.</summary>
internal static partial class NumberText
{
    /// <summary>The text's value with a decimal point and with a decimal comma. Only a text like 1,234 has two that differ.</summary>
    public static (double? Point, double? Comma) Readings(string text)
    {
        text = Spelling.Narrow(text).Replace('\u2212', '-');
        return (Read(text), Read(string.Concat(text.Select(character => character switch { ',' => '.', '.' => ',', _ => character }))));
    }

    /// <summary>The smallest whole number that the text could be. It serves to tell what a column holds, not to read it.</summary>
    public static int? Whole(string text)
    {
        var (point, comma) = Readings(text);
        return (int?)new[] { point, comma }.Where(number => number % 1 == 0 && number is >= int.MinValue and <= int.MaxValue).Min();
    }

    /// <summary>The decimal mark that these texts show, if they agree on one.</summary>
    public static DecimalMark? MarkShownBy(IEnumerable<string> texts) => texts
        .Select(Readings)
        .Where(readings => readings.Point is null != readings.Comma is null)
        .Select(readings => readings.Comma is null ? DecimalMark.Point : DecimalMark.Comma)
        .Distinct()
        .ToList() is [var only] ? only : null;

    private static double? Read(string text)
    {
        if (!WithPoint().IsMatch(text))
        {
            return null;
        }

        var number = double.Parse(Grouping().Replace(text, ""), NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(number) ? number : null;
    }

    [GeneratedRegex(@"^[-+]?(([0-9]+|[1-9][0-9]{0,2}([,'’\s][0-9]{3})+)(\.[0-9]+)?|\.[0-9]+)([eE][-+]?[0-9]{1,3})?\z")]
    private static partial Regex WithPoint();

    [GeneratedRegex(@"[,'’\s]")]
    private static partial Regex Grouping();
}
