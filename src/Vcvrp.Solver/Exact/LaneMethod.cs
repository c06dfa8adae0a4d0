using Vcvrp.Contracts;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search;

namespace Vcvrp.Solver.Exact;

/// <summary>
/// For few destinations and many units. Column generation gives a bound. Then, if a lane has few possible loads, an integer program
/// over all of them gives the plan and the proof; if it has many, dives round the relaxation.
/// </summary>
internal sealed class LaneMethod(Problem problem, Incumbent incumbent, Effort effort, Corridor[] corridors, LaneKinds kinds)
{
    private const int MostPlaces = 7;
    private const int MostRows = 5000;
    private const int MostLoadsOfALane = 150;
    private const int ShortestItem = 250;
    private const long MostPricingWork = 2_000_000_000;
    private const long FewestIterations = 20_000;
    private const long IterationsForADive = 500_000;
    private const int MostDives = 40;

    /// <summary>The share of the room between the relaxation and a whole number of vehicles that the first dive holds back.</summary>
    private const double FirstCaution = 0.55;

    private readonly LaneProofs proofs = new(problem, incumbent, corridors);

    private bool IsOver => incumbent.IsOptimal(problem.Objective) || effort.Deadline.HasPassed;

    public static bool Suits(Problem problem, Effort effort) => !(effort.Iterations < FewestIterations) && problem.Legs.IsComplete
        && problem.Vehicles.All(vehicle => vehicle.Hold.HasDecks) && problem.Demands.All(demand => demand.Splittable)
        && problem.Items.All(item => item.Length >= ShortestItem) && problem.Destinations().Length is > 0 and <= MostPlaces;

    public static void Run(Problem problem, Incumbent incumbent, Effort effort)
    {
        var (corridors, kinds) = (Corridor.All(problem, new Itineraries(problem, keepsAll: false)), new LaneKinds(problem));
        var method = new LaneMethod(problem, incumbent, effort, corridors, kinds);
        if (method.IsOver || corridors.Length == 0 || corridors.Length * (problem.Items.Length + kinds.Count) > MostRows
            || corridors.Length * kinds.PricingWork > MostPricingWork)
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
        using var byCost = new LaneModel(problem, corridors, kinds, Objective.Cost, isInteger: false);
        var fewest = problem.Objective == Objective.Vehicles ? FewestVehicles(byCost) : null;
        var stock = problem.UnitsByItem();
        var loads = Enumerable.Range(0, kinds.Count).Select(kind => kinds.FullLoads(kind, stock, MostLoadsOfALane))
            .OfType<List<int[]>>().ToArray();
        if (loads.Length < kinds.Count)
        {
            DiveAgainAndAgain(byCost, fewest);
        }
        else
        {
            Relax(byCost, Objective.Cost, proofs.MostVehicles);
            new Branching(problem, incumbent, effort, corridors, kinds, loads).Run();
        }
    }

    /// <summary>Solves the relaxation for vehicles, and hands its loads on as a start for the one for cost.</summary>
    private double? FewestVehicles(LaneModel byCost)
    {
        using var byVehicles = new LaneModel(problem, corridors, kinds, Objective.Vehicles, isInteger: false);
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
    private void DiveAgainAndAgain(LaneModel relaxation, double? fewest)
    {
        var target = fewest is { } least ? Math.Ceiling(least) : double.PositiveInfinity;
        if (Relax(relaxation, Objective.Cost, target) is not { } bound || relaxation.Shortfall > 1)
        {
            return;
        }

        var (dice, failures, caution) = (new Dice((ulong)effort.Seed), 0, FirstCaution);
        for (var round = 0; !IsOver && round < (effort.Iterations / IterationsForADive + 1 ?? MostDives); round++)
        {
            var aim = Math.Min(proofs.MostVehicles, target + round % 2 * (failures / 3));
            var schedules = DiveOnEveryThread(relaxation, dice, aim, reserve: caution * (aim - fewest) ?? 0);
            Array.ForEach(schedules, schedule => incumbent.Offer(schedule));
            proofs.Record(Objective.Cost, bound, target);
            if (!schedules.Any(schedule => schedule.DeliversAll && schedule.Tours.Count <= aim))
            {
                (failures, caution) = (failures + 1, caution + (1 - caution) / 4);
            }
        }
    }

    private Schedule[] DiveOnEveryThread(LaneModel relaxation, Dice dice, double mostVehicles, double reserve)
    {
        var seeds = Enumerable.Range(0, effort.Threads).Select(_ => dice.Next()).ToArray();
        var schedules = new Schedule[seeds.Length];
        Crew.Run(seeds.Length, thread =>
        {
            using var dive = new Dive(problem, relaxation, new Dice(seeds[thread]));
            var tours = dive.Run(mostVehicles, reserve, effort.Deadline);
            schedules[thread] = Annealing.Complete(problem, problem.WithinFleet(tours), effort);
        });
        return schedules;
    }
}
