using Vcvrp.Contracts;
using Vcvrp.Solver.Exact.Lanes;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Matheuristic;

/// <summary>
/// For few destinations and many units. Column generation gives a bound. Then, if a lane has few possible loads, an integer program
/// over all of them gives the plan and the proof; if it has many, dives round the relaxation.
/// </summary>
internal sealed class LaneMethod(Problem problem, Incumbent incumbent, Effort effort, StopSet[] stopSets, LaneKinds kinds)
{
    private readonly LaneParameters parameters = problem.Parameters.Lanes;
    private readonly LaneProofs proofs = new(problem, incumbent, stopSets);

    private bool IsOver => incumbent.IsOptimal(problem.Objective) || effort.Deadline.HasPassed;

    public static bool Suits(Problem problem, Effort effort)
    {
        var parameters = problem.Parameters.Lanes;
        if (!problem.UsesOnly(LaneModel.CoveredRules) || !problem.Legs.IsComplete || effort.Iterations < parameters.FewestLaneIterations)
        {
            return false;
        }

        var isAllLanes = problem.VehicleTypes.All(type => type.Hold.HasDecks) && problem.Demands.All(demand => demand.Splittable);
        var hasLongItems = problem.Items.All(item => item.Length >= parameters.ShortestLaneItem);
        var places = problem.Destinations().Length;
        return isAllLanes && hasLongItems && places > 0 && places <= parameters.MostLanePlaces;
    }

    public static void Run(Problem problem, Incumbent incumbent, Effort effort)
    {
        var (stopSets, kinds) = (StopSet.All(problem), new LaneKinds(problem));
        var method = new LaneMethod(problem, incumbent, effort, stopSets, kinds);
        var (rows, pricingWork) = (stopSets.Length * (problem.Items.Length + kinds.Count), stopSets.Length * kinds.PricingWork);
        var isTooLarge = rows > problem.Parameters.Lanes.MostLaneRows || pricingWork > problem.Parameters.Lanes.MostLanePricingWork;
        if (method.IsOver || stopSets.Length == 0 || isTooLarge)
        {
            return;
        }

        try
        {
            method.Run();
        }
        catch (Exception fault) when (fault.GetBaseException() is DllNotFoundException)
        {
            // OR-Tools has no native library for some platforms. The search plans there alone, with a looser bound.
        }
    }

    private void Run()
    {
        using var byCost = new LaneModel(problem, stopSets, kinds, Objective.Cost, isInteger: false);
        var fewest = problem.Objective == Objective.Vehicles ? FewestVehicles(byCost) : null;
        var stock = problem.UnitsByItem();
        var loads = Enumerable.Range(0, kinds.Count).Select(kind => kinds.FullLoads(kind, stock, parameters.MostLoadsToList))
            .OfType<List<int[]>>().ToArray();
        if (loads.Length < kinds.Count)
        {
            DiveRepeatedly(byCost, fewest);
        }
        else
        {
            Relax(byCost, Objective.Cost, proofs.MostVehicles);
            new Branching(problem, incumbent, effort, stopSets, kinds, loads).Run();
        }
    }

    /// <summary>Solves the relaxation for vehicles, and hands its loads on as a start for the one for cost.</summary>
    private double? FewestVehicles(LaneModel byCost)
    {
        using var byVehicles = new LaneModel(problem, stopSets, kinds, Objective.Vehicles, isInteger: false);
        var fewest = Relax(byVehicles, Objective.Vehicles, double.PositiveInfinity);
        if (fewest is not null)
        {
            byCost.Adopt(byVehicles);
        }

        return fewest;
    }

    /// <returns>The relaxation's value, if it was solved.</returns>
    private double? Relax(LaneModel model, Objective goal, double mostVehicles)
    {
        model.LimitVehicles(mostVehicles);
        if (ColumnGeneration.Solve(model, problem.UnitsByDemand(), int.MaxValue, effort.Deadline.Share(0.6)) != true)
        {
            return null;
        }

        var bound = model.Program.Bound * (1 - ColumnGeneration.Precision);
        proofs.Record(goal, bound, mostVehicles);
        return bound;
    }

    /// <summary>
    /// A dive that fails makes the next keep more in reserve, and after three, every other one settles for a vehicle more.
    /// </summary>
    private void DiveRepeatedly(LaneModel relaxation, double? fewest)
    {
        var target = fewest is { } least ? Math.Ceiling(least) : double.PositiveInfinity;
        if (Relax(relaxation, Objective.Cost, target) is not { } bound || relaxation.Shortfall > 1)
        {
            return;
        }

        var (random, failures, reserveShare) = (new SeededRandom((ulong)effort.Seed), 0, parameters.FirstDiveReserve);
        var dives = effort.Iterations / parameters.IterationsPerDive + 1 ?? parameters.MostDives;
        for (var round = 0; !IsOver && round < dives; round++)
        {
            var aim = Math.Min(proofs.MostVehicles, target + round % 2 * (failures / 3));
            var solutions = DiveOnEveryThread(relaxation, random, aim, reserve: reserveShare * (aim - fewest) ?? 0);
            Array.ForEach(solutions, solution => incumbent.Offer(solution));
            proofs.Record(Objective.Cost, bound, target);
            if (!solutions.Any(solution => solution.DeliversAll && solution.Tours.Count <= aim))
            {
                (failures, reserveShare) = (failures + 1, reserveShare + (1 - reserveShare) / 4);
            }
        }
    }

    private Solution[] DiveOnEveryThread(LaneModel relaxation, SeededRandom random, double mostVehicles, double reserve)
    {
        var seeds = Enumerable.Range(0, effort.Threads).Select(_ => random.Next()).ToArray();
        var solutions = new Solution[seeds.Length];
        DedicatedThreads.Run(seeds.Length, thread =>
        {
            using var dive = new Dive(problem, relaxation, new SeededRandom(seeds[thread]));
            var tours = dive.Run(mostVehicles, reserve, effort.Deadline);
            solutions[thread] = SimulatedAnnealing.Complete(problem, problem.WithinFleet(tours), effort);
        });
        return solutions;
    }
}
