using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.Decomposition;

/// <summary>A part of a solution with its share of the limits, so that it can be searched apart from the rest.</summary>
internal sealed class Subproblem(int fleetLimits, int outOf)
{
    /// <summary>How many subproblems the solution was cut into.</summary>
    public int OutOf { get; } = outOf;

    public List<Tour> Tours { get; } = [];

    public List<Parcel> Waiting { get; } = [];

    /// <summary>How much more of each fleet limit it may use; negative where it should give some back.</summary>
    public double[] FleetSlack { get; } = new double[fleetLimits];

    /// <summary>How many more stops it may make at a place. Filled only where the problem limits visits.</summary>
    public Dictionary<int, int> SpareVisits { get; } = [];
}
