using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>A part of a schedule with its share of the limits, so that it can be searched apart from the rest.</summary>
internal sealed class Region(int fleetLimits, int outOf)
{
    /// <summary>How many regions the schedule was cut into.</summary>
    public int OutOf { get; } = outOf;

    public List<Tour> Tours { get; } = [];

    public List<Parcel> Waiting { get; } = [];

    /// <summary>How much more of each fleet limit it may use; negative where it should give some back.</summary>
    public double[] FleetSlack { get; } = new double[fleetLimits];

    /// <summary>How many more stops it may make at a place. Filled only where the problem limits visits.</summary>
    public Dictionary<int, int> SpareVisits { get; } = [];
}
