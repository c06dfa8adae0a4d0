using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Where a vehicle stands before a trip, where it loads, and where it drives on to after its last stop, if anywhere.</summary>
internal readonly record struct TripEnds(string Start, string Depot, string? End)
{
    /// <summary>How many legs come before loading.</summary>
    public int RunIn => Start == Depot ? 0 : 1;

    public string[] Path(Trip trip) =>
        [.. RunIn == 0 ? [] : new[] { Start }, Depot, .. trip.Stops.Select(stop => stop.Location), .. End is null ? [] : new[] { End }];
}
