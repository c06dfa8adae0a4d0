using Vcvrp.Contracts;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>
/// Finds the few stop sets that are worth a block in a <see cref="LaneModel"/> of costs. The <see cref="TripProgram"/> proposes some,
/// and the model of those gives it a cut, until it proposes no others.
/// </summary>
/// <param name="scope">With every stop set.</param>
/// <param name="start">A solved model, whose loads the others start from.</param>
/// <param name="cuts">The cuts so far, which it adds to.</param>
internal sealed class StopSetGeneration(LaneScope scope, LaneModel start, List<BendersCut> cuts)
{
    /// <summary>The stop sets that the trip program uses, and its next best up to so many; null if it has no solution.</summary>
    public Proposal? Propose(int stopSets, double mostVehicles, Deadline deadline)
    {
        using var master = new TripProgram(scope, cuts, mostVehicles, isInteger: false);
        if (!master.Program.Solve(deadline))
        {
            return null;
        }

        var used = Array.FindAll(scope.StopSets, master.Uses);
        var best = used.Union(scope.StopSets.OrderBy(master.Regret)).Take(Math.Max(used.Length, stopSets));
        return new Proposal(used, [.. best], master.Program.Bound);
    }

    /// <summary>Adds the cuts of models with these grades.</summary>
    public void Tighten(LengthGrades grades, double tolerance, double mostVehicles, Deadline deadline)
    {
        var parameters = scope.Problem.Parameters.Lanes;
        LaneModel? model = null;
        try
        {
            for (var round = 0; round < parameters.StopSetRounds; round++)
            {
                if (Propose(parameters.StopSetsToBoundBy, mostVehicles, deadline) is not { } proposal
                    || (model is not null && !proposal.Used.Except(model.StopSets).Any()))
                {
                    return;
                }

                using var last = model;
                StopSet[] stopSets = [.. proposal.Best.Union(last?.Blocks.Where(last.IsInUse).Select(block => block.StopSet) ?? [])];
                model = new LaneModel(scope with { StopSets = stopSets, Grades = grades }, Objective.Cost, isInteger: false);
                model.LimitVehicles(mostVehicles);
                model.Adopt(last ?? start);
                if (!ColumnGeneration.Solve(model, tolerance, deadline))
                {
                    return;
                }

                cuts.AddRange(BendersCut.OfDemands(scope, model));
            }
        }
        finally
        {
            model?.Dispose();
        }
    }

    internal sealed record Proposal(StopSet[] Used, StopSet[] Best, double Cost);
}
