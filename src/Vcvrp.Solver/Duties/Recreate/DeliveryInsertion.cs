using System.Runtime.InteropServices;
using Vcvrp.Solver.Duties.State;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search;
using Vcvrp.Solver.Search.Recreate;

namespace Vcvrp.Solver.Duties.Recreate;

/// <summary>The second half of an iteration: greedy insertion with blinks, under rules that are drawn anew each time.</summary>
internal sealed class DeliveryInsertion
{
    /// <summary>A unit that costs the same to send as to hold is sent.</summary>
    private const double TieGoes = 1e-12;

    private readonly SearchSpace space;
    private readonly DutyParameters parameters;
    private readonly WorkingDuties current;
    private readonly SeededRandom random;
    private readonly InsertionOrder order;
    private readonly WaitingUnits waiting;
    private readonly Shortlist shortlist = new();
    private readonly NearDuties near;
    private readonly StopScan stops;
    private readonly NewTripScan newTrips;
    private readonly InsertionTrials trials;
    private ulong preferredTypes;
    private double holdFactor;
    private bool isNoisy;
    private bool opensTripFirst;

    public DeliveryInsertion(SearchSpace space, DutyParameters parameters, WorkingDuties current, SeededRandom random)
    {
        (this.space, this.parameters, this.current, this.random) = (space, parameters, current, random);
        order = new InsertionOrder(space, current.Unassigned, random);
        waiting = new WaitingUnits(space, current.Unassigned, random);
        near = new NearDuties(space.Problem, parameters, current, random);
        trials = new InsertionTrials(parameters, current, waiting, shortlist);
        stops = new StopScan(space.Problem, current, waiting, shortlist, random);
        newTrips = new NewTripScan(space, parameters, current, shortlist, random);
    }

    /// <summary>For a unit of each delivery. If set, even a unit that must go waits where it would cost more.</summary>
    public double[]? Prizes { get; set; }

    /// <summary>In half of the recreations, insertions that differ by less are told apart at random.</summary>
    public double Noise { get; set; }

    /// <summary>Inserts what it can, and gives up once the cost of the trips passes the ceiling, if there is one.</summary>
    /// <returns>False if it gave up.</returns>
    public bool Run(List<int> deliveries, double ceiling)
    {
        DrawRules();
        order.Sort(CollectionsMarshal.AsSpan(deliveries), byPriority: !isNoisy);

        // A vehicle that is left some room may be the only way for another delivery.
        foreach (var delivery in isNoisy && space.Splits ? CollectionsMarshal.AsSpan(deliveries) : [])
        {
            InsertPart(space.Deliveries[delivery]);
        }

        foreach (var delivery in deliveries)
        {
            if (!Insert(delivery, ceiling, isExhaustive: false) && double.IsFinite(ceiling) && space.Deliveries[delivery].HoldCost is null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Inserts as much of one delivery as it can, overlooking nothing. What may be held goes if that is cheaper.</summary>
    public void RunWithoutBlinks(int delivery, bool sendsAll = false)
    {
        OverlookNothing();
        holdFactor = sendsAll ? double.PositiveInfinity : 1;
        Insert(delivery, double.PositiveInfinity, isExhaustive: true);
    }

    /// <summary>The best way to add the smallest part of a waiting demand, whose score is its cost. Nothing is changed.</summary>
    public DutyInsertion? Cheapest(int demand)
    {
        OverlookNothing();
        var delivery = space.Deliveries[space.DeliveryOf[demand]] with { First = demand, End = demand + 1 };
        current.Unassigned.Add(demand, space.Problem.Demands[demand].SmallestPart - current.Unassigned[demand]);
        waiting.Gather(delivery);
        current.Rollback();
        return Choose(delivery, double.PositiveInfinity, isExhaustive: true);
    }

    private void OverlookNothing()
    {
        (stops.BlinkChance, newTrips.BlinkChance, waiting.SplitAversion, newTrips.IgnoresFleetLimits) = (0, 0, 1, false);
        (preferredTypes, trials.MostNewReloads, opensTripFirst, trials.MayExceedRange) = (ulong.MaxValue, Hold.AnyReloads, false, false);
    }

    private void DrawRules()
    {
        var types = space.Problem.VehicleTypes.Length;
        stops.Noise = newTrips.Noise = Noise > 0 && random.Chance(0.5) ? Noise : 0;
        isNoisy = random.Chance(parameters.NoiseChance);
        stops.BlinkChance = newTrips.BlinkChance = isNoisy ? parameters.NoisyBlinkChance : parameters.BlinkChance;
        preferredTypes = types > 1 && random.Chance(parameters.PreferredTypeChance) ? 1UL << random.Below(types) : ulong.MaxValue;
        waiting.SplitAversion = random.Chance(0.5) ? 1 : parameters.SplitAversion * random.HalfToDouble();
        newTrips.IgnoresFleetLimits = space.Problem.Site.FleetRatios is { Count: > 0 } && random.Chance(parameters.IgnoreRatiosChance);
        opensTripFirst = random.Chance(parameters.OpenTripChance);
        trials.MostNewReloads = 0;
        while (space.AllowsReloads && random.Chance(parameters.ReloadChance))
        {
            trials.MostNewReloads = Math.Min(Hold.AnyReloads, 2 * trials.MostNewReloads + 1);
        }

        // A truck's last trip has the run to its end, and may be in range only once another follows it.
        trials.MayExceedRange = random.Chance(parameters.ExceedRangeChance);

        // Units that pay for a trip only together go if the first of them is sent at a loss.
        holdFactor = random.Chance(parameters.SendAtLossChance) ? 1 / (1 - random.Fraction()) : 1;
    }

    /// <returns>Whether all of it went.</returns>
    private bool Insert(int number, double ceiling, bool isExhaustive)
    {
        ref readonly var delivery = ref space.Deliveries[number];
        while (current.Unassigned.Holds(number))
        {
            waiting.Gather(delivery);
            var affordable = delivery.IsIndivisible ? ceiling - (current.Cost - current.Unassigned.HoldCost) : double.PositiveInfinity;
            var worth = (delivery.HoldCost ?? Prizes?[number]) * waiting.Units;
            var limit = worth is { } ofAll && double.IsFinite(holdFactor) ? ofAll * holdFactor + TieGoes : affordable;
            var mayLookFurther = !isExhaustive && delivery.HoldCost is null && double.IsPositiveInfinity(limit);
            var found = Choose(delivery, limit, isExhaustive) ?? (mayLookFurther ? Choose(delivery, limit, isExhaustive: true) : null);
            if (found is not { } insertion)
            {
                return false;
            }

            trials.Apply(insertion, delivery.Place);
        }

        return true;
    }

    private void InsertPart(in Delivery delivery)
    {
        waiting.Gather(delivery);
        if (waiting.KeepRandomPart() && Choose(delivery, double.PositiveInfinity, isExhaustive: false) is { } insertion)
        {
            trials.Apply(insertion, delivery.Place);
        }
    }

    private DutyInsertion? Choose(in Delivery delivery, double limit, bool isExhaustive)
    {
        shortlist.Clear(limit);
        var mayVisit = current.MayVisit(delivery.Place);
        var slots = near.Of(delivery.Place, isExhaustive);
        stops.Begin(delivery, mayVisit);
        foreach (var slot in opensTripFirst ? [] : slots)
        {
            stops.Scan(slot);
        }

        opensTripFirst = false;
        if (mayVisit)
        {
            var mayPrefer = !isExhaustive && (preferredTypes & delivery.AllowedTypes & current.TypesToSpare) != 0;
            var tried = mayPrefer ? preferredTypes : ulong.MaxValue;
            foreach (var type in space.Problem.VehicleTypes)
            {
                newTrips.Weights[type.Index] = (tried & type.Bit) != 0 ? waiting.WeightBeside(type, default) : 0;
            }

            var lone = TripOutline.To(space.Problem.Demands[delivery.First], delivery.AllowedTypes, current.Evaluator);
            newTrips.Scan(lone, slots, isExhaustive);
        }

        trials.TryEstimates(delivery.Place, isExhaustive ? parameters.MostExhaustiveTrials : parameters.MostTrials);
        return shortlist.Best;
    }
}
