using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Decomposition;
using Vcvrp.Solver.Search.Moves;
using Vcvrp.Solver.Search.Ruin;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Repair;

/// <summary>
/// Ruin and recreate through infeasible solutions: any rule may be broken at a penalty, and any unit left out for its prize.
/// Only feasible solutions are kept.
/// </summary>
internal sealed class PenalisedSearch
{
    private readonly SearchSpace space;
    private readonly SolverParameters parameters;
    private readonly SeededRandom random;
    private readonly PenaltySchedule schedule;
    private readonly Prizes prizes;
    private readonly PenaltyManager penalties;
    private readonly WorkingSolution current;
    private readonly RuinStep ruin;
    private readonly SoftConstraints constraints;
    private readonly PenalisedInsertion recreate;
    private readonly ChangeVehicleType changeType;
    private readonly ViolationLedger ledger;
    private readonly BestSolution best;
    private readonly int[] leftAtStart;
    private readonly int[] scattered = new int[12];
    private double soundShare = 1;

    public PenalisedSearch(
        SearchSpace space, Subproblem start, FleetLimit[] limits, PenaltySchedule schedule, LoadOracle oracle, SeededRandom random)
    {
        (this.space, this.random, this.schedule) = (space, random, schedule);
        var strings = space.Parameters.RepairMostStrings;
        parameters = space.Parameters with
        {
            AverageRemoved = space.Parameters.RepairAverageRemoved,
            MostStrings = strings,
            MostStringsOnDecks = strings,
        };
        var scale = ViolationScale.Of(space);
        var parcels = start.Tours.SelectMany(tour => tour.Parcels).Concat(start.Waiting);
        prizes = new Prizes(space, [.. parcels.Select(parcel => space.DeliveryOf[parcel.Demand]).Distinct()], scale.Units);
        penalties = scale.Penalties(limits.Length, FleetPenalty(start, limits, scale), parameters);
        current = new WorkingSolution(space, limits, penalties, oracle);
        ruin = new RuinStep(space, parameters, current, oracle, random);
        constraints = new SoftConstraints(current, oracle);
        recreate = new PenalisedInsertion(space, current, constraints, oracle, random);
        changeType = new ChangeVehicleType(space, current, constraints, random);
        ledger = new ViolationLedger(current, oracle);
        best = new BestSolution(space, current);
        Load(start);
        leftAtStart = [.. current.Unassigned.ByLevel];
    }

    /// <summary>The tours of the best feasible solution so far, if there has been one.</summary>
    public Tour[]? Best => best.ToTours();

    /// <param name="iterations">How many times to ruin and recreate.</param>
    /// <param name="progress">How far through the attempt this is, from 0 to 1.</param>
    /// <param name="deadline">Ends the work early.</param>
    /// <returns>The iterations spent.</returns>
    public long Run(long iterations, double progress, Deadline deadline)
    {
        long done = 0;
        while (done < iterations && !deadline.HasPassed)
        {
            schedule.Advance(progress, soundShare);
            penalties.Scale(schedule.Penalty);
            prizes.Update(schedule, current.Unassigned);
            var (steps, sound) = (0, 0);
            do
            {
                Iterate(schedule.Temperature);
                sound += ledger.IsFeasible && current.Unassigned.ByLevel.AsSpan().SequenceCompareTo(leftAtStart) <= 0 ? 1 : 0;
            }
            while (++steps < Math.Min(parameters.PenaltyInterval, iterations - done) && !deadline.HasPassed);

            (done, soundShare) = (done + steps, (double)sound / steps);
        }

        return done;
    }

    /// <summary>
    /// A vehicle too many is as bad as all its deliveries overflowing. But only a low price lets a ratio be overdrawn until other
    /// vehicles make up for it, so half the attempts have one.
    /// </summary>
    private double FleetPenalty(Subproblem start, FleetLimit[] limits, ViolationScale scale)
    {
        var averageLoad = start.Tours.Select(tour => tour.Parcels.Sum(parcel => parcel.Quantity)).DefaultIfEmpty().Average();
        var isLow = Array.Exists(limits, limit => limit.Weights.Min() < 0) && random.Chance(0.5);
        return parameters.FleetPenaltyFactor * (isLow ? 1 : Math.Max(1, averageLoad / scale.Units));
    }

    private void Load(Subproblem start)
    {
        current.Fleet.IsRelaxed = true;
        current.Load(start);
        for (var slot = 0; slot < current.Slots; slot++)
        {
            ledger.Record(slot);
        }

        best.Reset(ledger.IsFeasible);
    }

    private void Iterate(double temperature)
    {
        var threshold = current.Fleet.Penalty + random.Tolerance(temperature);
        var isMixedFleet = space.Problem.VehicleTypes.Length > 1;
        var removed = ruin.Run(ChoosePlaces());
        if (isMixedFleet)
        {
            changeType.AfterRuin();
        }

        recreate.Run(removed, prizes.PerUnit, temperature);
        if (isMixedFleet)
        {
            changeType.Improve();
        }

        if (!constraints.AreKept() || ledger.Change() + current.Fleet.Penalty + current.Unassigned.PrizesLost(prizes.PerUnit) >= threshold)
        {
            current.Rollback();
            return;
        }

        foreach (var slot in current.Touched)
        {
            ledger.Record(slot);
        }

        best.Consider(ledger.IsFeasible);
        current.Commit();
    }

    private ReadOnlySpan<int> ChoosePlaces()
    {
        var nearest = space.Problem.Legs.Nearest(ChooseSeed());
        if (!random.Chance(parameters.ScatterChance))
        {
            return nearest;
        }

        scattered[0] = nearest[0];
        for (var index = 1; index < scattered.Length; index++)
        {
            scattered[index] = nearest[random.Below(nearest.Length)];
        }

        return scattered;
    }

    private int ChooseSeed()
    {
        if (ledger.Infeasible.Count == 0 || !random.Chance(parameters.InfeasibleSeedChance))
        {
            return ruin.ChooseSeed();
        }

        var route = current.Routes[ledger.Infeasible[random.Below(ledger.Infeasible.Count)]];
        return route.Stops[random.Below(route.Count)];
    }
}
