using Vcvrp.Contracts;
using Vcvrp.Dispatch.Intake;
using Vcvrp.Dispatch.Waves;

namespace Vcvrp.Dispatch.Amending;

/// <summary>
/// What an amendment came to. The log keeps it, since the same words may mean other units and trips in a store that has made other plans.
/// </summary>
/// <param name="Ordinal">The amendment's place among its wave's.</param>
/// <param name="Overrides">The wave's, afterwards.</param>
/// <param name="Changes">A sentence for each thing that changed.</param>
internal sealed record AmendmentRecord(int Ordinal, WaveOverrides Overrides, IReadOnlyList<string> Changes)
{
    /// <summary>Where the wave's site changes, this or <see cref="Site"/> is set.</summary>
    public string? SiteId { get; init; }

    public Site? Site { get; init; }

    public IReadOnlyList<string> RecalledTrips { get; init; } = [];

    /// <summary>The trips of a recall that is undone.</summary>
    public IReadOnlyList<Departure> Departures { get; init; } = [];
}

/// <summary>The wave as an amendment found it, for an undo.</summary>
/// <param name="Overrides">Those that it had.</param>
/// <param name="DepartAt">When it was to leave, by whoever's word.</param>
/// <param name="SiteId">Its stored site. The site itself is in the amendment's row, if that replaced it.</param>
/// <param name="Departures">Those that the amendment recalled.</param>
internal sealed record Reversal(
    WaveOverrides Overrides, IReadOnlyList<Departure> Departures, DateTimeOffset? DepartAt = null, string? SiteId = null);
