using Vcvrp.Contracts;
using Vcvrp.Solver.Editing;
using Vcvrp.Solver.Pinning;

namespace Vcvrp.Solver;

/// <summary>A dispatcher's changes to single trips of a plan. It makes no search, and the same input always gets the same answer.</summary>
public static class TripEditor
{
    /// <summary>
    /// Moves units to other trips, all at once. Each trip that is moved to is laid out and routed again, and pinned.
    /// <see cref="Planner.Solve"/> keeps the pins of an accepted move, given the verdict's trips as the previous ones.
    /// </summary>
    /// <param name="request">A request that holds its <see cref="PlanRequest.Site"/>. Units that are on no trip are unassigned.</param>
    /// <param name="history">Its previous trips are the plan as it stands, and may be older than the request.</param>
    /// <param name="moves">Each has a unit id, or else an order, a destination, an item type and a quantity.</param>
    /// <param name="cancellation">Abandons the work.</param>
    /// <exception cref="InvalidRequestException">The request is malformed.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static MoveVerdict Move(
        PlanRequest request, PlanHistory history, IReadOnlyList<UnitMove> moves, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        ArgumentNullException.ThrowIfNull(history);
        ArgumentNullException.ThrowIfNull(moves);
        cancellation.ThrowIfCancellationRequested();
        Planner.Validate(request);

        var loads = new StandingLoads(request, history.Dispatched, Standing(history));
        return new UnitPicker(loads, history.Dispatched).Pick(moves) is { Count: > 0 } errors
            ? new MoveVerdict { Errors = errors }
            : new TripEdit(request, history, loads, moves, cancellation).Judge();
    }

    /// <summary>The trips that have not left, with the pins as they were pinned. A pin that the plan lacks comes last.</summary>
    private static Trip[] Standing(PlanHistory history)
    {
        var pins = PinnedTrips.Wanted(history);
        var byId = pins.ToDictionary(pin => pin.TripId);
        return [.. history.Previous.Concat(pins).ExceptBy(history.Dispatched.Select(trip => trip.TripId), trip => trip.TripId)
            .Select(trip => byId.GetValueOrDefault(trip.TripId) ?? trip with { Pinned = null, Dispatched = false })];
    }
}
