using System.Numerics;
using System.Runtime.CompilerServices;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Recreate;

/// <summary>
/// The ways to insert a delivery's pending units: into routes with room, into edited routes with a larger vehicle, and into new ones.
/// </summary>
internal sealed class InsertionCandidates(SearchSpace space, WorkingSolution current, PendingUnits pending, CheapestPosition position)
{
    private readonly VehicleType[] types = space.Problem.VehicleTypes;
    private readonly RouteEvaluator evaluator = space.Problem.Evaluator;
    private readonly CostEvaluator costs = current.Costs;
    private readonly LoadMeasure measure = space.LoadMeasure;
    private readonly bool dependsOnOrder = space.DependsOnOrder;
    private readonly bool isScheduled = space.Scheduler is not null;
    private readonly Route emptyRoute = new(space);
    private readonly PartialInsertions partial = new(space, current, pending);
    private Insertion whole;

    /// <summary>Without so much room, a route can take nothing for less than <see cref="Whole"/>, even overloaded.</summary>
    private float neededRoom;
    private bool mayOverload;
    private bool mayAddStop;

    /// <summary>The types from which a new vehicle is picked, if any of them can go.</summary>
    public ulong PreferredTypes { get; set; }

    /// <summary>Lets a route open that cannot be driven until it has another stop.</summary>
    public bool AllowsInfeasibleOpening { get; set; }

    /// <summary>Tries every route with room, not just those that stop close by.</summary>
    public bool ScansAllRoutes { get; set; }

    /// <summary>Lets routes take more than they hold, at a penalty.</summary>
    public bool AllowsExcessLoad { get; set; }

    public bool TriesLargerVehicles { get; set; }

    /// <summary>The cheapest insertion that takes everything.</summary>
    public Insertion Whole => whole;

    /// <summary>The insertions of a part that cost less than <see cref="Whole"/>.</summary>
    public PartialInsertions Partial => partial;

    /// <param name="delivery">Whose pending units have been gathered.</param>
    /// <param name="ceiling">Insertions from this cost up are of no interest.</param>
    public void Collect(in Delivery delivery, double ceiling)
    {
        partial.Clear();
        mayOverload = AllowsExcessLoad && delivery.Demands == 1;
        mayAddStop = current.Visits.Spare(delivery.Place) > 0;
        SetWhole(Insertion.None with { Cost = ceiling });

        // The edited routes are near and have room, so they set a cost that rules most others out.
        foreach (var slot in current.Touched)
        {
            if (current.Room[slot] >= neededRoom)
            {
                AddRoute(slot, current.Routes[slot].Type, 0, delivery);
            }
        }

        if (mayAddStop)
        {
            AddNewVehicles(delivery);
        }

        AddOtherRoutes(delivery);
        if (types.Length > 1 && TriesLargerVehicles)
        {
            AddLargerVehicles(delivery);
        }

        partial.Close(whole.Cost);
    }

    /// <summary>Likewise, but only into new routes.</summary>
    public void CollectNewTrips(in Delivery delivery)
    {
        partial.Clear();
        mayOverload = false;
        SetWhole(Insertion.None);
        if (current.Visits.Spare(delivery.Place) > 0)
        {
            AddNewVehicles(delivery);
        }

        partial.Close(whole.Cost);
    }

    /// <summary>The credit that a route loses if it is edited.</summary>
    public double StabilityLoss(Route route) => route.Origin is null ? 0 : costs.StabilityBonus;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetWhole(Insertion insertion)
    {
        (whole, neededRoom) = (insertion, pending.Smallest);
        if (mayOverload)
        {
            var affordableExcess = costs.ExcessLoadFor(Math.Max(0, whole.Cost));
            neededRoom = (float)Math.Clamp(measure.Size(pending.Cargo) - affordableExcess, float.MinValue, pending.Smallest);
        }
    }

    private void AddOtherRoutes(in Delivery delivery)
    {
        var near = ScansAllRoutes ? ulong.MaxValue : current.Visits.SlotsNear(delivery.Place);
        for (var first = 0; first < current.Slots; first += RoomScan.Width)
        {
            for (var slots = RoomScan.AtLeast(current.Room, first, neededRoom) & (uint)(near >> first); slots != 0; slots &= slots - 1)
            {
                var slot = first + RoomScan.Lowest(slots);
                if (!current.IsTouched(slot))
                {
                    var route = current.Routes[slot];
                    AddRoute(slot, route.Type, StabilityLoss(route), delivery);
                }
            }
        }
    }

    private void AddLargerVehicles(in Delivery delivery)
    {
        foreach (var slot in current.Touched)
        {
            var route = current.Routes[slot];
            if (route.Count == 0 || HasRoomToSpare(slot))
            {
                continue;
            }

            var (cost, loadPenalty) = (current.CostOf(route, route.Type), costs.LoadPenalty(current.ExcessLoadOf(slot)));
            foreach (var type in types)
            {
                var room = measure.Room(type.Hold, route.Cargo);
                if (room <= current.Room[slot] || room < pending.Smallest)
                {
                    continue;
                }

                var extra = costs.RouteCost(type, route.Distance(type), route.Count) - cost + current.Fleet.PenaltyChange(route.Type, type);
                if (extra - loadPenalty < whole.Cost && CanTakeOver(type, route))
                {
                    AddRoute(slot, type, extra + current.ReloadCostOf(route, type) + current.TimeCostOf(route, type), delivery);
                }
            }
        }
    }

    private bool CanTakeOver(VehicleType type, Route route) =>
        (route.AllowedTypes() & type.Bit) != 0 && route.Suits(type) && current.Repack(route, type).Fits;

    private bool HasRoomToSpare(int slot) => measure.AllowsExcessLoad
        ? current.Routes[slot].Type.Hold.Covers(current.Routes[slot].Cargo + pending.Cargo)
        : current.Room[slot] >= 2 * measure.Size(pending.Cargo);

    private void AddRoute(int slot, VehicleType type, double extra, in Delivery delivery)
    {
        if ((delivery.AllowedTypes & type.Bit) == 0)
        {
            return;
        }

        var route = current.Routes[slot];
        var penalty = mayOverload
            ? costs.LoadPenalty(measure.ExcessLoad(type.Hold, route.Cargo + pending.Cargo) - current.ExcessLoadOf(slot))
            : 0;

        // A delivery that can be split may take just the room there is, and pay no penalty.
        var mayTakePart = penalty > 0 && !delivery.IsIndivisible && current.Room[slot] >= pending.Smallest;
        var leastCost = extra + (mayTakePart ? 0 : penalty);
        if (leastCost >= whole.Cost)
        {
            return;
        }

        var mayStopThere = !delivery.IsOnlyVisit && (current.Visits.MayServe(slot, delivery.Place) || current.IsTouched(slot));
        var (cost, after) = position.Find(route, type, delivery, mayStopThere, mayAddStop, whole.Cost - leastCost);
        var insertion = new Insertion(slot, after, type.Index, cost + extra, 1);
        if (mayOverload && insertion.Cost + penalty < whole.Cost)
        {
            var overloaded = insertion.Cost + penalty + (isScheduled ? pending.TimeCostOfWhole(route, type, after) : 0);
            if (overloaded < whole.Cost)
            {
                SetWhole(insertion with { Cost = overloaded });
            }
        }

        if ((!mayOverload || mayTakePart || (isScheduled && penalty == 0)) && insertion.Cost < whole.Cost)
        {
            if (isScheduled || (dependsOnOrder && type.Hold.DependsOnOrder))
            {
                ConsiderEachPosition(insertion, route, type, extra, delivery);
            }
            else
            {
                Consider(insertion, route, type);
            }
        }
    }

    /// <summary>The cheapest position may not load or have no lawful schedule, or its reloads or hours cost more than a detour.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ConsiderEachPosition(Insertion insertion, Route route, VehicleType type, double extra, in Delivery delivery)
    {
        // A delivery that must be split by the sums alone gets one more position to fall back on, not all.
        var mostTrials = type.Hold.Covers(route.Cargo + pending.Cargo) ? int.MaxValue : 2;
        for (var trial = 0; trial < mostTrials && insertion.Cost < whole.Cost; trial++)
        {
            ConsiderWithAddedCost(insertion, route, type, isFallback: trial > 0);
            var (cost, after) = position.FindNext(route, type, delivery, insertion.After, whole.Cost - extra);
            insertion = insertion with { Cost = cost + extra, After = after };
        }
    }

    private void ConsiderWithAddedCost(in Insertion insertion, Route route, VehicleType type, bool isFallback)
    {
        if (pending.AddedCostOfWhole(route, type, insertion.After, whole.Cost - insertion.Cost) is { } added)
        {
            SetWhole(insertion with { Cost = insertion.Cost + added });
        }
        else if (pending.Cargo.Units > 1 && PartMayGo(route, type, insertion.After))
        {
            partial.Add(insertion, route, type, isFallback);
        }
    }

    /// <summary>Where the whole fails for its time alone, so does a part, unless each unit takes time.</summary>
    private bool PartMayGo(Route route, VehicleType type, int after) =>
        !isScheduled || type.Time.PerUnit > 0 || type.Hold.DependsOnOrder || !pending.FitsWhole(route, type, after);

    private void AddNewVehicles(in Delivery delivery)
    {
        var route = evaluator.Extend(RouteLabel.AtDepot, delivery.Place, delivery.Due);
        if (!AddNewVehicles(route, delivery.AllowedTypes & PreferredTypes))
        {
            AddNewVehicles(route, delivery.AllowedTypes & ~PreferredTypes);
        }
    }

    /// <returns>Whether any of the types can go.</returns>
    private bool AddNewVehicles(in RouteLabel route, ulong typeSet)
    {
        var anyCanGo = false;
        for (; typeSet != 0; typeSet &= typeSet - 1)
        {
            var type = types[BitOperations.TrailingZeroCount(typeSet)];
            var (distance, violations) = evaluator.Finish(type, route);
            var cost = costs.RouteCost(type, distance, 1) + current.Fleet.PenaltyChange(null, type);
            if (double.IsFinite(cost) && (AllowsInfeasibleOpening || violations.IsFeasible))
            {
                anyCanGo = true;
                if (cost < whole.Cost)
                {
                    ConsiderNew(new Insertion(Insertion.NewRoute, 0, type.Index, cost, 1), type, route.Place);
                }
            }
        }

        return anyCanGo;
    }

    private void ConsiderNew(in Insertion insertion, VehicleType type, int place)
    {
        if (isScheduled)
        {
            ConsiderWithAddedCost(insertion, emptyRoute, type, isFallback: false);
        }
        else if (AllowsInfeasibleOpening || !(evaluator.DurationLimit?.Overtime([place]) > 0))
        {
            Consider(insertion, emptyRoute, type);
        }
    }

    // Inlined, the cargo that this builds would be cleared on the stack for every route that is merely looked at.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Consider(in Insertion insertion, Route route, VehicleType type)
    {
        if (pending.FitsWhole(route, type, insertion.After))
        {
            SetWhole(insertion);
        }
        else
        {
            partial.Add(insertion, route, type);
        }
    }
}
