using Vcvrp.Contracts;

namespace Vcvrp.Solver;

/// <summary>What earlier plans of the same orders mean for the next one.</summary>
public sealed record PlanHistory
{
    /// <summary>The last plan's trips. The search starts from them, and one that stays the same keeps its id and positions.</summary>
    public IReadOnlyList<Trip> Previous { get; init; } = [];

    /// <summary>
    /// Trips that have left. They come back as they are, marked dispatched, and count against orders, fleet and visits.
    /// Where they contradict the request, the plan's warnings say so.
    /// </summary>
    public IReadOnlyList<Trip> Dispatched { get; init; } = [];

    /// <summary>
    /// Trips that keep their id, vehicle, depot, stops and load, and come back marked pinned, with today's times and costs. A truck makes
    /// them in this order. One that is no longer valid is freed, and the plan's warnings say why.
    /// </summary>
    public IReadOnlyList<Trip> Pinned { get; init; } = [];

    /// <summary>New trips are named <c>T</c> and a number from this one up, so that no id is used twice.</summary>
    public int NextTripNumber { get; init; } = 1;

    /// <summary>Each hired trip, and each truck's first.</summary>
    internal static IEnumerable<Trip> OneOfEachVehicle(IEnumerable<Trip> trips)
    {
        var trucks = new HashSet<string>();
        return trips.Where(trip => trip.Truck is null || trucks.Add(trip.Truck));
    }
}
