using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Annealing;
using Vcvrp.Solver.Search.Capacitated;
using Vcvrp.Solver.Search.Decomposition;
using Vcvrp.Solver.Search.Moves;
using Vcvrp.Solver.Search.Recreate;
using Vcvrp.Solver.Search.Ruin;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search;

/// <summary>One thread's ruin and recreate on one subproblem.</summary>
internal sealed class RuinAndRecreate
{
    private readonly SearchSpace space;
    private readonly SolverParameters parameters;
    private readonly SeededRandom random;
    private readonly PenaltyManager penalties;
    private readonly WorkingSolution current;
    private readonly RuinStep ruin;
    private readonly GreedyInsertion recreate;
    private readonly HardConstraints constraints;
    private readonly ChangeVehicleType changeType;
    private readonly HoldBack holdBack;
    private readonly BestSolution best;
    private readonly LoadOracle oracle;
    private readonly CapacitatedSearch? capacitated;

    public RuinAndRecreate(SearchSpace space, FleetLimit[] limits, PenaltyManager penalties, LoadOracle oracle, SeededRandom random)
    {
        (this.space, parameters, this.penalties, this.oracle, this.random) = (space, space.Parameters, penalties, oracle, random);
        current = new WorkingSolution(space, limits, penalties, oracle);
        ruin = new RuinStep(space, parameters, current, oracle, random);
        constraints = new HardConstraints(space, current);
        recreate = new GreedyInsertion(space, current, constraints, oracle, random);
        changeType = new ChangeVehicleType(space, current, constraints, random);
        holdBack = new HoldBack(space, current);
        best = new BestSolution(space, current);
        capacitated = space.Capacitated is { } plain && Availability.Covers(limits)
            ? new CapacitatedSearch(plain, parameters, limits, penalties, random)
            : null;
    }

    /// <param name="subproblem">Where to start.</param>
    /// <param name="iterations">How many times to ruin and recreate.</param>
    /// <param name="cooling">How much worse a step is typically allowed to be.</param>
    /// <param name="isRelaxed">Whether loads and fleet limits may be exceeded at a penalty. Only where all that must go is aboard.</param>
    /// <param name="deadline">Ends the work early.</param>
    public Result Anneal(Subproblem subproblem, long iterations, CoolingSchedule cooling, bool isRelaxed, Deadline deadline)
    {
        if (capacitated is not null && isRelaxed)
        {
            return capacitated.Anneal(subproblem, iterations, cooling, deadline);
        }

        Load(subproblem, isRelaxed);
        long done = 0;
        while (done < iterations && current.Visits.Places.Count > 0 && !deadline.HasPassed)
        {
            var batch = (int)Math.Min(parameters.PenaltyInterval, iterations - done);
            var temperature = cooling.At((double)done / iterations);
            current.HoldWeight = 1 + parameters.HoldWeightPerDegree * Math.Max(0, temperature - parameters.TrueHoldCostsBelow);
            for (var step = 0; step < batch; step++)
            {
                Iterate(temperature * cooling.Scale);
            }

            done += batch;
            if (isRelaxed)
            {
                penalties.Adjust(batch, current.Vehicles, temperature, parameters.PenaltyStep);
            }
        }

        return new Result(current.ToTours(), best.ToTours(), done);
    }

    /// <summary>
    /// Puts on the subproblem's routes, and on new ones, every waiting unit that can go without moving another. Units that may be held
    /// go only if that pays, and first the stops and trips that do not pay are given up.
    /// </summary>
    public Tour[] Complete(Subproblem subproblem, Deadline deadline)
    {
        Load(subproblem, isRelaxed: false);
        for (var slot = 0; space.MayHold && slot < current.Slots && !deadline.HasPassed; slot++)
        {
            var before = current.Cost;
            holdBack.Stops(slot);
            holdBack.Trip(slot);
            Conclude(current.Cost < before && constraints.AreKept());
        }

        for (var inserted = true; inserted;)
        {
            inserted = false;
            var byPriority = current.Unassigned.Deliveries.OrderBy(delivery => space.Deliveries[delivery].Level).ToArray();
            foreach (var delivery in byPriority.TakeWhile(_ => !deadline.HasPassed))
            {
                var (cost, units) = (current.Cost, current.Unassigned.UnitsOf(delivery));
                recreate.RunWithoutBlinks(delivery);
                var pays = current.Unassigned.UnitsOf(delivery) < units && current.Cost <= cost;
                var isGain = (current.Unassigned.Trend < 0 || pays) && constraints.AreKept();
                inserted |= isGain;
                Conclude(isGain);
            }
        }

        return current.ToTours();
    }

    private void Load(Subproblem subproblem, bool isRelaxed)
    {
        current.Fleet.IsRelaxed = isRelaxed;
        penalties.Subproblems = subproblem.OutOf;
        current.Load(subproblem);
        best.Reset(current.IsFeasible);
    }

    private void Iterate(double temperature)
    {
        // The threshold is drawn first, so that a recreation that has passed it can stop.
        var threshold = current.PenalisedCost + random.Tolerance(temperature);
        var isMixedFleet = space.Problem.VehicleTypes.Length > 1;
        oracle.IsOptimistic = random.ChanceIfUncertain(parameters.OptimismChance);
        var removed = ruin.Run();
        recreate.Venture = space.MayHold ? DrawVenture() : Venture.None;
        if (isMixedFleet)
        {
            changeType.AfterRuin();
        }

        // A change of vehicle types afterwards, or a kept trip, may still win something back.
        var fromTypes = isMixedFleet ? parameters.TypeChangeAllowance * current.CostOfTrips / Math.Max(1, current.Vehicles) : 0;
        var allowance = fromTypes + current.Costs.StabilityBonus * current.Touched.Length;
        var ceiling = current.Unassigned.Shortfall.Count > 0 ? double.PositiveInfinity : threshold + allowance;
        var deliversAsMuch = recreate.Run(removed, ceiling) && current.Unassigned.Trend <= 0;
        if (deliversAsMuch && space.MayHold)
        {
            HoldBackLosses();
        }

        if (deliversAsMuch && isMixedFleet)
        {
            changeType.Improve();
        }

        var wasOptimistic = oracle.IsOptimistic;
        oracle.IsOptimistic = false;
        var isAcceptable = deliversAsMuch && Passes(threshold) && (!wasOptimistic || PassesWhenPacked(threshold));
        Conclude(isAcceptable && constraints.AreKept());
        current.Fleet.NoteBrokenLimits(penalties);
        penalties.NoteOverloaded(current.Overloaded);
    }

    private Venture DrawVenture()
    {
        if (!random.Chance(parameters.NewTripChance))
        {
            return random.Chance(parameters.VentureChance) ? Venture.Anywhere : Venture.None;
        }

        ruin.FreeHeldForATrip();
        return Venture.NewTrip;
    }

    /// <summary>A trip that loses money may yet come to pay, and is hard to open again, so it is seldom given up.</summary>
    private void HoldBackLosses()
    {
        var (dropsStops, dropsTrips) = (random.Chance(parameters.DropStopsChance), random.Chance(parameters.DropTripsChance));
        foreach (var slot in current.Touched)
        {
            if (dropsStops && recreate.WasSpeculative)
            {
                holdBack.Stops(slot);
            }

            if (dropsTrips)
            {
                holdBack.Trip(slot);
            }
        }
    }

    private bool Passes(double threshold) => current.PenalisedCost < threshold || current.Unassigned.Trend < 0;

    /// <summary>Packing may show that a load needs reloads. It looks no further than the threshold would pay for.</summary>
    private bool PassesWhenPacked(double threshold)
    {
        foreach (var slot in space.AllowsReloads ? current.Touched : [])
        {
            var route = current.Routes[slot];
            var margin = current.Unassigned.Trend < 0 ? double.PositiveInfinity : threshold - current.PenalisedCost;
            var affordable = route.Reloads + CostEvaluator.ReloadsFor(route.Type, margin);
            if (margin <= 0 || (route.Count > 0 && !oracle.CheckReloads(route.Type, route.CargoByStop, affordable).Fits))
            {
                return false;
            }

            current.Update(slot);
        }

        return Passes(threshold);
    }

    private void Conclude(bool isAccepted)
    {
        if (isAccepted)
        {
            best.Consider(current.IsFeasible);
            current.Commit();
        }
        else
        {
            current.Rollback();
        }
    }

    /// <summary>Where the subproblem ended, the best feasible state that it passed through, if any, and the iterations spent.</summary>
    internal sealed record Result(Tour[] Current, Tour[]? Best, long Iterations);
}
