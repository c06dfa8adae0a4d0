using Vcvrp.Contracts;

namespace Vcvrp.Solver.Model;

/// <summary>What pinned trips, and the judging of trips that are given, ask of a <see cref="Problem"/>.</summary>
internal sealed record ProblemOptions
{
    /// <summary>Pinned trips that are off the orders, and count against fleet and visits as dispatched ones do.</summary>
    public IReadOnlyList<Trip> PinnedApart { get; init; } = [];

    /// <summary>From one destination to others: legs to find even on a road graph that is too large to search whole.</summary>
    public ILookup<string, string>? NeededLegs { get; init; }

    /// <summary>Lines that no vehicle can hold or reach in time get a demand too, to tell by how much a trip fails.</summary>
    public bool KeepsHopelessLines { get; init; }

    /// <summary>Between any two stops of one trip, so that they can be put in another order.</summary>
    public static ILookup<string, string> LegsOf(IEnumerable<Trip> trips) =>
        (from trip in trips from stop in trip.Stops from other in trip.Stops select (From: stop.Location, To: other.Location))
        .ToLookup(leg => leg.From, leg => leg.To);
}
