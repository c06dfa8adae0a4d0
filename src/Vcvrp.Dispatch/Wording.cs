using System.Globalization;
using Vcvrp.Contracts;

namespace Vcvrp.Dispatch;

internal static class Wording
{
    private const int MostNamed = 5;

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>By the site's clocks if it has a time zone, and else in the time's own offset.</summary>
    public static string Time(DateTimeOffset time, Site? site) =>
        (SiteClock.Of(site?.TimeZone)?.Show(time) ?? time).ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>Such as "A, B and C", or "A, B, C, D, E and 7 more".</summary>
    public static string List(IEnumerable<string> names) => names.ToList() switch
    {
        [] => "none",
        [var only] => only,
        { Count: > MostNamed } many => $"{string.Join(", ", many[..MostNamed])} and {many.Count - MostNamed} more",
        [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
    };
}
