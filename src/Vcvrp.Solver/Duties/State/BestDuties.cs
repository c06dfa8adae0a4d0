using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Duties.State;

/// <summary>A copy of the best state of some working duties. Only those that changed since are copied again.</summary>
internal sealed class BestDuties(Problem problem, WorkingDuties current)
{
    private readonly List<Duty> duties = [];
    private readonly HashSet<int> changed = [.. Enumerable.Range(0, current.Slots)];
    private readonly int[] left = new int[problem.Levels];
    private ObjectiveValue? value;
    private Solution? solution;

    /// <summary>Call before the working duties commit.</summary>
    public void Consider()
    {
        foreach (var slot in current.Touched)
        {
            changed.Add(slot);
        }

        var now = new ObjectiveValue(current.Unassigned.ByLevel, current.Vehicles, current.Cost, current.Stops);
        if (current.IsPenalised || (value is { } best && !now.IsBetterThan(best, problem.Objective)))
        {
            return;
        }

        while (duties.Count < current.Slots)
        {
            duties.Add(new Duty(problem, current[duties.Count].Vehicle));
        }

        foreach (var slot in changed)
        {
            duties[slot].CopyFrom(current[slot]);
        }

        changed.Clear();
        current.Unassigned.ByLevel.CopyTo(left, 0);
        (value, solution) = (now with { LeftByLevel = left }, null);
    }

    /// <returns>Null before any state has been considered.</returns>
    public Solution? ToSolution() => value is null ? null : solution ??= new(problem, [.. duties.SelectMany(duty => duty.ToTours())]);
}
