using System.Globalization;
using System.Text.RegularExpressions;
using Vcvrp.Contracts;
using Vcvrp.Solver;

namespace Vcvrp.Dispatch.Amending;

/// <summary>Refuses an amendment that would leave its wave with a request that the solver refuses.</summary>
internal static partial class AmendedRequestCheck
{
    public static void Apply(ProposedWave wave, WaveAmended amendment)
    {
        if (wave.Errors.Count > 0)
        {
            return; // What follows from a part that is refused anyway would only confuse.
        }

        var request = wave.Request;
        foreach (var error in RequestValidator.Validate(request))
        {
            wave.Errors.AddRange(PathInAmendment(error.Path, request.Site!, amendment) is { } path
                ? [error with { Path = path }]
                : wave.Inputs.Reword([error], $"Wave '{wave.Row.WaveId}' could not be planned after this amendment"));
        }
    }

    /// <summary>What the amendment adds is last in the site's lists.</summary>
    private static string? PathInAmendment(string path, Site site, WaveAmended amendment)
    {
        if (SiteEntry().Match(path) is not { Success: true } match)
        {
            return null;
        }

        var (field, listed, added) = match.Groups[1].Value == "roads"
            ? ("addRoads", site.Roads?.Count, amendment.AddRoads?.Count)
            : ("addLocations", site.Locations?.Count, amendment.AddLocations?.Count);
        var index = int.Parse(match.Groups[2].ValueSpan, CultureInfo.InvariantCulture) - (listed - added);
        return index >= 0 ? $"$.{field}[{index}]{path[match.Length..]}" : null;
    }

    [GeneratedRegex(@"^\$\.site\.(locations|roads)\[([0-9]{1,9})\]")]
    private static partial Regex SiteEntry();
}
