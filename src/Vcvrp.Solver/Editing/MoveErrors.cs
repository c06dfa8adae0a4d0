using Vcvrp.Contracts;

namespace Vcvrp.Solver.Editing;

/// <summary>The refusals of a move, each at the move's index.</summary>
internal static class MoveErrors
{
    public static RequestError UnknownTrip(int move, string field, string tripId) =>
        new(Path(move, field), "unknown-trip", $"The plan has no trip {tripId}. It may have been replaced, so read the plan again.");

    public static RequestError UnknownUnit(int move, string field, string message) => new(Path(move, field), "unknown-unit", message);

    public static RequestError Dispatched(int move, string field, string fact, string tripId) =>
        new(Path(move, field), "trip-dispatched", $"{fact}. If that is a mistake, recall {tripId} first.");

    public static RequestError RuleBroken(int move, string message) => new($"$.moveUnits[{move}]", "rule-broken", message);

    private static string Path(int move, string field) => $"$.moveUnits[{move}].{field}";
}
