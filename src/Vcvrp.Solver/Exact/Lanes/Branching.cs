using Vcvrp.Contracts;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Exact.Lanes;

/// <summary>Solves the lane model as an integer program, given every full load of every kind of lane.</summary>
internal sealed class Branching(LaneScope scope, Incumbent incumbent, Effort effort, List<int[]>[] loads)
{
    private readonly Problem problem = scope.Problem;
    private readonly LaneProofs proofs = new(scope.Problem, incumbent, scope.StopSets);
    private readonly long nodes = effort.Iterations / scope.Problem.Parameters.Lanes.IterationsPerNode ?? long.MaxValue;

    public void Run()
    {
        if (problem.Objective == Objective.Vehicles)
        {
            Minimise(Objective.Vehicles, effort.Deadline.Share(0.4));
        }

        Minimise(Objective.Cost, effort.Deadline);
        if (problem.Objective == Objective.Cost && incumbent.IsOptimal(Objective.Cost) && !IsSettled(Objective.Vehicles))
        {
            // Among plans that are as cheap, one with fewer vehicles is better.
            using var model = Model(Objective.Vehicles, wholeLanes: true);
            model.LimitCost(incumbent.Best.Cost * (1 + 1e-9));
            model.LimitVehicles(incumbent.Best.Tours.Count - 1);
            OfferSolution(model, effort.Deadline.Share(0.5), mostNodes: 200);
        }
    }

    private bool IsSettled(Objective goal) =>
        goal == Objective.Cost ? incumbent.IsOptimal(problem.Objective) : incumbent.Best.Tours.Count <= incumbent.FewestVehicles;

    /// <summary>
    /// Whole vehicles with fractional lanes are quick to solve, and their lanes can nearly always be made whole afterwards.
    /// </summary>
    private void Minimise(Objective goal, Deadline deadline)
    {
        var mostVehicles = proofs.MostVehicles;
        if (IsSettled(goal))
        {
            return;
        }

        using var loose = Model(goal, wholeLanes: false);
        if (loose.Program.Solve(deadline.Share(0.85), nodes))
        {
            using var guided = Model(goal, wholeLanes: true);
            foreach (var column in loose.Blocks.SelectMany(block => block.TripColumns))
            {
                guided.Program.LimitColumn(column, 0, Math.Round(loose.Program.Values[column]));
            }

            OfferSolution(guided, deadline.Share(0.5), nodes);
            proofs.Record(goal, loose.Program.Bound, mostVehicles);
        }

        if (!IsSettled(goal) && !deadline.HasPassed)
        {
            using var full = Model(goal, wholeLanes: true);
            if (OfferSolution(full, deadline, nodes))
            {
                proofs.Record(goal, full.Program.Bound, mostVehicles);
            }
        }
    }

    private LaneModel Model(Objective goal, bool wholeLanes)
    {
        var model = new LaneModel(scope, goal, isInteger: true);
        model.LimitVehicles(proofs.MostVehicles);
        foreach (var (kind, ofKind) in loads.Index())
        {
            foreach (var load in wholeLanes ? ofKind : LoadHull.Corners(ofKind, problem.Items.Length))
            {
                Array.ForEach(model.Blocks, block => model.AddLoad(block, kind, load, wholeLanes));
            }
        }

        return model;
    }

    private bool OfferSolution(LaneModel model, Deadline deadline, long mostNodes)
    {
        if (!model.Program.Solve(deadline, mostNodes))
        {
            return false;
        }

        var (rounding, values) = (new Rounding(problem, scope.Kinds), model.Program.Values);
        foreach (var block in model.Blocks)
        {
            for (var option = 0; option < block.TripColumns.Length; option++)
            {
                while (values[block.TripColumns[option]] > 0.5)
                {
                    rounding.Take(block, option, values);
                }
            }
        }

        incumbent.Offer(SimulatedAnnealing.Complete(problem, problem.WithinFleet(rounding.Tours), effort));
        return true;
    }
}
