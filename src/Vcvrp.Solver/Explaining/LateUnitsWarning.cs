using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Writing;
using static System.FormattableString;
using VehicleType = Vcvrp.Solver.Model.VehicleType;

namespace Vcvrp.Solver.Explaining;

/// <summary>Counts the units that go late at a lateCost on trips yet to leave, and those that the drivers' hours make late.</summary>
internal sealed class LateUnitsWarning
{
    private int units;
    private int forPauses;
    private double cost;
    private bool anyDriverPauses;

    /// <summary>Null where every unit is on time.</summary>
    public string? Text => units == 0 ? null
        : Invariant($"{Wording.Count(units, "unit")} will be delivered after {(units == 1 ? "its" : "their")} dueBy, ")
            + Invariant($"at a lateCost of {cost:#,0.##} in all.{Cause}");

    private string Cause => (forPauses, units) switch
    {
        _ when !anyDriverPauses => "",
        (0, _) => " The drivers' hours are not the cause.",
        (1, 1) => " The driver's hours make it late: with no breaks or rests it would be on time.",
        (1, _) => " The drivers' hours make 1 of them late: with no breaks or rests it would be on time.",
        _ => Invariant($" The drivers' hours make {forPauses:N0} of them late: with no breaks or rests they would be on time."),
    };

    /// <param name="problem">Whose tour it is.</param>
    /// <param name="tour">As planned.</param>
    /// <param name="trip">As written.</param>
    public void Add(Problem problem, Tour tour, Trip trip)
    {
        LoadRow[] late = [.. trip.Load.Where(row => row.Late == true)];
        units += late.Sum(row => row.Quantity);
        cost += trip.LateCost ?? 0;
        if (late.Length > 0 && !problem.HasDuties && tour.Type is { Time.LimitsDriver: true } type)
        {
            var pauseFree = tour with { Type = new VehicleType(type.Index, type.Source, type.Hold, dispatched: 0, type.Time.PauseFree()) };
            var timetable = Timetable.Of(problem, pauseFree, [.. trip.Stops.Select(stop => stop.Reloads ?? 0)]);
            forPauses += late.Where(row => !timetable.IsLate(row)).Sum(row => row.Quantity);
            anyDriverPauses = true;
        }
    }
}
