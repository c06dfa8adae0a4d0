using Vcvrp.Contracts;

namespace Vcvrp.Dispatch.Units;

/// <summary>A sentence for each other wave, however many units it concerns.</summary>
internal static class UnitWarnings
{
    private const int MostNamed = 5;

    public static IEnumerable<string> AlreadyDispatched(IEnumerable<DispatchedUnit> units) => units.GroupBy(
        unit => unit.WaveId,
        (waveId, same) => $"Not planned again: {Name(same.Select(unit => unit.UnitId))} already left for the same destination "
            + $"in wave '{waveId}'. Close these orders where they come from.");

    public static IEnumerable<string> PlannedElsewhere(IEnumerable<SharedUnits> waves) =>
        waves.Where(wave => wave.Units.Count > 0).Select(wave =>
            $"Also planned in wave '{wave.WaveId}': {Name(wave.Units.Select(unit => unit.UnitId))}. "
            + "A unit must not be loaded twice, so take it out of one wave, or dispatch the trip that has it.");

    public static IEnumerable<string> CancelledElsewhere(IEnumerable<SharedUnits> waves) =>
        waves.Where(wave => wave.Cancelled.Count > 0).Select(wave =>
            $"Cancelled in wave '{wave.WaveId}', but ordered again here: {Name(wave.Cancelled)}. If that still holds, cancel here too.");

    public static IEnumerable<string> LeftTwice(IEnumerable<DispatchedUnit> units) => units.GroupBy(
        unit => (unit.WaveId, unit.TripId),
        (trip, same) => $"{Name(same.Select(unit => unit.UnitId))} had already left for the same destination on trip {trip.TripId} "
            + $"of wave '{trip.WaveId}'. Find out what each vehicle carries.");

    private static string Name(IEnumerable<string> unitIds) => unitIds.ToList() switch
    {
        [var only] => $"1 unit ({only})",
        var ids => $"{ids.Count} units ({string.Join(", ", ids.Take(MostNamed))}{(ids.Count > MostNamed ? ", ..." : "")})",
    };
}
