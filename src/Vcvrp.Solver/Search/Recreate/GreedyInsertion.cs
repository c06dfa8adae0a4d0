using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Recreate;

/// <summary>The second half of an iteration: greedy insertion with blinks, under rules that are drawn anew each time.</summary>
internal sealed class GreedyInsertion
{
    /// <summary>Units that cost as much to send as to hold are sent, which matters where both are free.</summary>
    private const double BenefitOfTheDoubt = 1e-10;

    private readonly SearchSpace space;
    private readonly SolverParameters parameters;
    private readonly WorkingSolution current;
    private readonly SeededRandom random;
    private readonly InsertionOrder order;
    private readonly PendingUnits pending;
    private readonly CheapestPosition position;
    private readonly InsertionCandidates candidates;
    private readonly SplitKnapsack knapsack;
    private readonly CostAudit audit;
    private bool splitsByValue;
    private bool isNoisy;

    public GreedyInsertion(
        SearchSpace space, WorkingSolution current, HardConstraints constraints, LoadOracle oracle, SeededRandom random)
    {
        (this.space, parameters, this.current, this.random) = (space, space.Parameters, current, random);
        order = new InsertionOrder(space, current.Unassigned, random);
        pending = new PendingUnits(space, current.Unassigned, oracle, random);
        position = new CheapestPosition(space, random);
        candidates = new InsertionCandidates(space, current, pending, position);
        knapsack = new SplitKnapsack(candidates, confirmsWholeCover: !space.DependsOnOrder && !space.Problem.PricesTime);
        audit = new CostAudit(space, current, constraints);
    }

    public Venture Venture { get; set; }

    /// <summary>Whether the last run may have sent units that cost less to hold.</summary>
    public bool WasSpeculative { get; private set; }

    /// <summary>Inserts what it can, and gives up once the penalised cost passes the ceiling, if there is one.</summary>
    /// <returns>False if it gave up.</returns>
    public bool Run(List<int> deliveries, double ceiling)
    {
        DrawRules();
        if (space.MayHold)
        {
            return RunWithHolding(CollectionsMarshal.AsSpan(deliveries), ceiling);
        }

        order.Sort(CollectionsMarshal.AsSpan(deliveries), byPriority: !isNoisy);
        foreach (var delivery in deliveries)
        {
            if (!Insert(delivery, ceiling) && double.IsFinite(ceiling))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Inserts as much of one delivery as it can, overlooking nothing.</summary>
    public void RunWithoutBlinks(int delivery)
    {
        (isNoisy, splitsByValue, position.BlinkChance) = (false, false, 0);
        (candidates.PreferredTypes, candidates.ScansAllRoutes) = (ulong.MaxValue, true);
        (candidates.AllowsExcessLoad, candidates.AllowsInfeasibleOpening) = (false, false);
        (candidates.TriesLargerVehicles, pending.MostNewReloads) = (true, Hold.AnyReloads);
        if (space.Deliveries[delivery].HoldCost is { } holdCost)
        {
            splitsByValue = true;
            InsertWhatPays(delivery, holdCost, Venture.None);
        }
        else
        {
            Insert(delivery, double.PositiveInfinity);
        }
    }

    /// <summary>
    /// Units that pay for a stop or a trip only together would never go one by one. So some recreations overrate hold costs, and some
    /// send the first such delivery whatever it costs.
    /// </summary>
    private bool RunWithHolding(Span<int> deliveries, double ceiling)
    {
        var byPriority = !isNoisy && (current.Unassigned.Shortfall.Count > 0 || random.Chance(parameters.HeldLastChance));
        order.Sort(deliveries, byPriority);
        var markup = random.Chance(parameters.MarkupChance) ? Math.Pow(parameters.MostMarkup, random.Fraction()) : 1;
        var venture = Venture;
        WasSpeculative = markup > 1 || venture != Venture.None;

        // The hold costs of the deliveries still to come may yet be saved, so they do not count against the ceiling.
        var undecided = 0.0;
        foreach (var number in deliveries)
        {
            undecided += HoldCostOf(number);
        }

        foreach (var number in deliveries)
        {
            if (space.Deliveries[number].HoldCost is not { } holdCost)
            {
                if (!Insert(number, ceiling + undecided) && double.IsFinite(ceiling))
                {
                    return false;
                }

                continue;
            }

            undecided -= HoldCostOf(number);
            InsertWhatPays(number, markup * current.HoldWeight * holdCost, venture);
            venture = Venture.None;
            if (current.PenalisedCost - undecided > ceiling)
            {
                return false;
            }
        }

        return true;
    }

    private double HoldCostOf(int delivery) =>
        current.HoldWeight * space.Deliveries[delivery].HoldCost * current.Unassigned.UnitsOf(delivery) ?? 0;

    private void InsertWhatPays(int number, double worthOfUnit, Venture venture)
    {
        ref readonly var delivery = ref space.Deliveries[number];
        for (; current.Unassigned.Holds(number); venture = Venture.None)
        {
            pending.Gather(delivery);
            var worth = venture == Venture.None ? worthOfUnit + BenefitOfTheDoubt : double.PositiveInfinity;
            if (venture == Venture.NewTrip)
            {
                candidates.CollectNewTrips(delivery);
            }
            else
            {
                candidates.Collect(delivery, worth * pending.Cargo.Units);
            }

            var insertion = Choose(delivery);
            if (insertion.Exists && !Pays(insertion, worth))
            {
                insertion = knapsack.BestValue() is var best && Pays(best, worth) ? best : candidates.Whole;
            }

            if (insertion.Exists)
            {
                Apply(insertion, delivery);
            }
            else if (venture == Venture.None)
            {
                return;
            }
        }
    }

    /// <summary>A share is by size, and a hold cost by the unit, so a part is counted out.</summary>
    private bool Pays(in Insertion insertion, double worthOfUnit)
    {
        if (insertion.Share is 0 or 1)
        {
            return insertion.Exists;
        }

        var slot = insertion.Slot == Insertion.NewRoute ? current.FreeSlot() : insertion.Slot;
        pending.Fill(current.Routes[slot], space.Problem.VehicleTypes[insertion.Type], insertion.After);
        return insertion.Cost < worthOfUnit * space.Problem.CargoOf(pending.Taken).Units;
    }

    private void DrawRules()
    {
        candidates.AllowsInfeasibleOpening = isNoisy = random.Chance(parameters.NoiseChance);
        position.BlinkChance = isNoisy ? parameters.NoisyBlinkChance : parameters.BlinkChance;
        var types = space.Problem.VehicleTypes.Length;
        var prefersOneType = types > 1 && random.Chance(parameters.PreferredTypeChance);
        candidates.PreferredTypes = prefersOneType ? 1UL << random.Below(types) : ulong.MaxValue;
        splitsByValue = random.Chance(parameters.BestValueChance);
        candidates.ScansAllRoutes = random.Chance(parameters.AllRoutesChance);
        var isLoadRelaxed = current.Fleet.IsRelaxed && space.LoadMeasure.AllowsExcessLoad;
        candidates.AllowsExcessLoad = isLoadRelaxed && random.Chance(parameters.ExcessLoadChance);

        candidates.TriesLargerVehicles = random.ChanceIfUncertain(parameters.LargerVehicleChance);
        pending.MostNewReloads = 0;
        while (space.AllowsReloads && random.Chance(parameters.ReloadChance))
        {
            pending.MostNewReloads = Math.Min(Hold.AnyReloads, 2 * pending.MostNewReloads + 1);
        }
    }

    // Inlined, it makes the whole iteration one method that is too large to optimise well.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Insert(int number, double ceiling)
    {
        ref readonly var delivery = ref space.Deliveries[number];
        while (current.Unassigned.Holds(number))
        {
            pending.Gather(delivery);
            candidates.Collect(delivery, ceiling - current.PenalisedCost);
            var insertion = Choose(delivery);
            if (!insertion.Exists)
            {
                return false;
            }

            Apply(insertion, delivery);
        }

        return true;
    }

    private Insertion Choose(in Delivery delivery)
    {
        var isLastVisit = current.Visits.Spare(delivery.Place) == 1;
        var insertion = isLastVisit ? knapsack.Largest() : splitsByValue ? knapsack.BestValue() : knapsack.Cheapest();
        if (isNoisy && random.Chance(parameters.RandomPartChance) && candidates.Partial.Measured() is { IsEmpty: false } partial)
        {
            return partial[random.Below(partial.Length)];
        }

        return insertion;
    }

    private void Apply(in Insertion insertion, in Delivery delivery)
    {
        var slot = insertion.Slot == Insertion.NewRoute ? current.FreeSlot() : insertion.Slot;
        var predicted = insertion.Cost - candidates.StabilityLoss(current.Routes[slot]);
        var (route, type) = (current.Edit(slot), space.Problem.VehicleTypes[insertion.Type]);
        _ = insertion.Share == 1 ? pending.TakeAll() : pending.Fill(route, type, insertion.After);
        var takesLess = isNoisy && random.Chance(parameters.RandomPartChance);
        if (takesLess)
        {
            pending.TakeLess();
        }

        var mayCostLess = takesLess || (type != route.Type && current.ExcessLoadOf(slot) > 0);
        audit.Begin(route);
        current.Insert(slot, type, insertion.After, delivery.Place, pending.Taken);

        // Fewer units may need other reloads, and another schedule.
        if (!takesLess || (type.Hold.MaxReloads == 0 && !space.Problem.PricesTime))
        {
            audit.Expect(route, predicted, mayCostLess);
        }
    }
}
