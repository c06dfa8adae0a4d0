using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Writing;

/// <summary>Writes the best plan that passes the checker, and owns up to any bug of the solver that it had to work around.</summary>
internal sealed class CheckedPlanWriter(PlanRequest request, PlanHistory history, PlanWriter writer, Action<string>? onFault)
{
    /// <exception cref="InvalidOperationException">Not even the first plan is valid.</exception>
    public Plan Write(SolveResult result, IReadOnlyList<string> warnings)
    {
        if (result.Failure is { } failure)
        {
            return FallBack(result, result.Incumbent.Milestones.BestFirst, warnings, $"The solver stopped on {Describe(failure)}");
        }

        return (Attempt(result, warnings), result.Incumbent.Refutation) switch
        {
            ({ Plan: { } plan }, null) => plan,
            ({ Plan: { } plan }, var refutation) => Report(
                plan, $"The solver's proof was wrong ({refutation}), which is a bug in it. The plan is valid, but has no lower bound."),
            var (refused, _) => FallBack(
                result, result.Incumbent.Milestones.BestFirst.Skip(1), warnings, $"The solver made an invalid plan ({refused.Fault})",
                refused.Cause),
        };
    }

    private static string Describe(Exception exception)
    {
        var cause = exception.GetBaseException();
        return $"{cause.GetType().Name} in {cause.TargetSite?.DeclaringType?.Name}.{cause.TargetSite?.Name} ({cause.Message})";
    }

    private Plan FallBack(
        SolveResult result, IEnumerable<Solution> solutions, IReadOnlyList<string> warnings, string bug, Exception? cause = null)
    {
        var valid = solutions.Select(solution => Attempt(result.FallBackTo(solution), warnings).Plan)
            .FirstOrDefault(plan => plan is not null)
            ?? throw new InvalidOperationException($"{bug}, which is a bug in it. No earlier plan is valid.", cause ?? result.Failure);
        return Report(valid, $"{bug}, which is a bug in it. This is its last valid plan, which has no lower bound.");
    }

    private (Plan? Plan, string? Fault, Exception? Cause) Attempt(SolveResult result, IReadOnlyList<string> warnings)
    {
        try
        {
            var plan = writer.Write(result, [.. warnings]);
            var faults = PlanChecker.Check(request, plan, history.Dispatched);
            return faults.Count == 0 ? (plan, null, null) : (null, string.Join("; ", faults.Take(5)), null);
        }
        catch (Exception exception)
        {
            // A solution with a load that does not fit, or with more units than were ordered, cannot even be written.
            return (null, Describe(exception), exception);
        }
    }

    private Plan Report(Plan plan, string fault)
    {
        onFault?.Invoke(fault);
        return plan with { Warnings = [.. plan.Warnings, fault] };
    }
}
