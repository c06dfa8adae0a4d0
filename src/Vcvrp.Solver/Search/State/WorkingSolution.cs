using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Loading.StopOrder;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search.Decomposition;

namespace Vcvrp.Solver.Search.State;

/// <summary>
/// The routes that one thread works on, and their totals. An iteration edits them in place, between <see cref="Edit"/> and
/// <see cref="Update"/>, and ends with <see cref="Commit"/> or <see cref="Rollback"/>.
/// </summary>
internal sealed class WorkingSolution
{
    private readonly SearchSpace space;
    private readonly LoadOracle oracle;
    private readonly bool allowsReloads;
    private readonly bool pricesTime;
    private readonly List<int> touched = [];
    private Route[] before = [];
    private Totals[] byRoute = [];
    private Totals[] byRouteBefore = [];
    private bool[] isTouched = [];
    private Totals total;
    private Totals totalBefore;

    public WorkingSolution(SearchSpace space, FleetLimit[] limits, PenaltyManager penalties, LoadOracle oracle)
    {
        (this.space, this.oracle, allowsReloads, pricesTime) = (space, oracle, space.AllowsReloads, space.Problem.PricesTime);
        Costs = new CostEvaluator(penalties, space.VehiclePenalty, space.Stability);
        Fleet = new FleetSlack(limits, space.Problem.VehicleTypes.Length, Costs);
        Unassigned = new UnassignedPool(space);
        Visits = new VisitIndex(space);
    }

    /// <summary>By slot, up to <see cref="Slots"/>. A route with no stops is a free slot.</summary>
    public Route[] Routes { get; private set; } = [];

    public int Slots { get; private set; }

    /// <summary>Each slot's room by the load measure, side by side for vector scans; minus infinity for a free slot.</summary>
    public float[] Room { get; private set; } = [];

    public CostEvaluator Costs { get; }

    public FleetSlack Fleet { get; }

    public UnassignedPool Unassigned { get; }

    public VisitIndex Visits { get; }

    /// <summary>The slots edited in this iteration.</summary>
    public ReadOnlySpan<int> Touched => CollectionsMarshal.AsSpan(touched);

    public double CostOfTrips => total.Cost;

    public double Cost => total.Cost + Unassigned.HoldCost;

    public int Vehicles => total.Vehicles;

    public int Stops => total.Stops;

    /// <summary>How many routes carry more than they hold.</summary>
    public int Overloaded => total.Overloaded;

    /// <summary>How many times over hold costs count in <see cref="PenalisedCost"/>.</summary>
    public double HoldWeight { get; set; } = 1;

    /// <summary>The cost with its penalties: what annealing lowers.</summary>
    public double PenalisedCost =>
        total.Cost + HoldWeight * Unassigned.HoldCost + Costs.LoadPenalty(total.ExcessLoad) + Fleet.Penalty;

    public bool IsFeasible => total.Overloaded == 0 && Fleet.IsKept;

    public double CostOf(Route route, VehicleType type) =>
        Costs.RouteCost(type, route.Distance(type), route.Count) + ReloadCostOf(route, type) + TimeCostOf(route, type);

    /// <summary>Of its hours and its late units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double TimeCostOf(Route route, VehicleType type) => pricesTime && route.Count > 0 ? ScheduleCost(route, type) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReloadCostOf(Route route, VehicleType type) => allowsReloads ? CostEvaluator.ReloadCost(type, ReloadsOn(route, type)) : 0;

    /// <summary>A route's load on another type, with no more reloads than it has: looking for more is slow, and seldom pays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Packing Repack(Route route, VehicleType type) => oracle.CheckReloads(type, route.CargoByStop, route.Reloads);

    public double CreditOf(Route route) =>
        space.Stability is null ? 0 : Costs.StabilityCredit(route.Type, route.Stops, route.Parcels, route.Reloads);

    public bool IsTouched(int slot) => isTouched[slot];

    public double ExcessLoadOf(int slot) => byRoute[slot].ExcessLoad;

    public void Load(Subproblem subproblem)
    {
        Visits.Clear();
        (Slots, total) = (0, default);
        Array.Fill(Room, float.NegativeInfinity);
        foreach (var tour in subproblem.Tours)
        {
            var slot = AddSlot();
            Routes[slot].Become(tour);
            Update(slot);
            Visits.Add(slot, Routes[slot]);
        }

        Fleet.Reset(subproblem.FleetSlack);
        Unassigned.Reset(subproblem.Waiting);
        Visits.Allow(subproblem);
        totalBefore = total;
    }

    public Tour[] ToTours() => [.. Routes.Take(Slots).Where(route => route.Count > 0).Select(route => route.ToTour())];

    public Route Edit(int slot)
    {
        var route = Routes[slot];
        if (!isTouched[slot])
        {
            isTouched[slot] = true;
            touched.Add(slot);
            before[slot].CopyFrom(route);
            byRouteBefore[slot] = byRoute[slot];
            route.Origin = null;
        }

        return route;
    }

    /// <summary>Puts unassigned units of one place on a route, with a new stop unless it is <see cref="Route.ExistingStop"/>.</summary>
    public void Insert(int slot, VehicleType type, int after, int place, ReadOnlySpan<Parcel> parcels)
    {
        var (route, isNewStop) = (Edit(slot), after != Route.ExistingStop);
        route.Type = type;
        if (isNewStop)
        {
            route.InsertStop(after, place);
            Visits.Refund([place], -1);
        }

        foreach (var parcel in parcels)
        {
            route.Load(parcel, isNewDemand: isNewStop);
            Unassigned.Add(parcel.Demand, -parcel.Quantity);
        }

        Update(slot);
    }

    /// <summary>Brings the totals up to date with an edited route.</summary>
    public void Update(int slot)
    {
        var route = Routes[slot];
        route.Refresh();
        route.Reloads = allowsReloads ? route.Origin?.Reloads ?? FewestReloads(route) : 0;
        var totals = default(Totals);
        if (route.Count > 0)
        {
            var excessLoad = space.LoadMeasure.ExcessLoad(route.Type.Hold, route.Cargo);
            var cost = CostOf(route, route.Type) - CreditOf(route);
            totals = new Totals(cost, excessLoad, excessLoad > 0 ? 1 : 0, 1, route.Count, route.Type.Index);
        }

        total = total.Replacing(byRoute[slot], totals);
        Record(slot, totals);
    }

    public int FreeSlot()
    {
        var slot = Room.AsSpan(0, Slots).IndexOf(float.NegativeInfinity);
        return slot >= 0 ? slot : AddSlot();
    }

    public void Commit()
    {
        foreach (var slot in Touched)
        {
            Visits.Replace(slot, before[slot], Routes[slot]);
            isTouched[slot] = false;
        }

        touched.Clear();
        Unassigned.Commit();
        total.ExcessLoad = total.Overloaded == 0 ? 0 : total.ExcessLoad;
        totalBefore = total;
    }

    public void Rollback()
    {
        foreach (var slot in Touched)
        {
            Visits.Refund(Routes[slot].Stops, +1);
            (Routes[slot], before[slot]) = (before[slot], Routes[slot]);
            Visits.Refund(Routes[slot].Stops, -1);
            Record(slot, byRouteBefore[slot]);
            isTouched[slot] = false;
        }

        touched.Clear();
        Unassigned.Rollback();
        total = totalBefore;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FewestReloads(Route route) => oracle.Reloads(route.Type, route.CargoByStop);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ReloadsOn(Route route, VehicleType type) =>
        type == route.Type ? route.Reloads : Math.Min(route.Reloads, type.Hold.MaxReloads) == 0 ? 0 : Repack(route, type).Reloads;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double ScheduleCost(Route route, VehicleType type) => space.Problem.Scheduler.Judge(type, route.CargoByStop).Cost;

    private void Record(int slot, in Totals totals)
    {
        var (route, old) = (Routes[slot], byRoute[slot]);
        if ((old.Vehicles, old.Type) != (totals.Vehicles, totals.Type))
        {
            Fleet.Count(space.Problem.VehicleTypes[old.Type], -old.Vehicles);
            Fleet.Count(space.Problem.VehicleTypes[totals.Type], totals.Vehicles);
        }

        byRoute[slot] = totals;
        Room[slot] = route.Count == 0 ? float.NegativeInfinity : space.LoadMeasure.Room(route.Type.Hold, route.Cargo);
    }

    private int AddSlot()
    {
        if (Slots == Routes.Length)
        {
            var more = Math.Max(16, Slots);
            Routes = [.. Routes, .. Enumerable.Range(0, more).Select(_ => new Route(space))];
            before = [.. before, .. Enumerable.Range(0, more).Select(_ => new Route(space))];
            Room = [.. Room, .. Enumerable.Repeat(float.NegativeInfinity, more)];
            Array.Resize(ref byRoute, Routes.Length);
            Array.Resize(ref byRouteBefore, Routes.Length);
            Array.Resize(ref isTouched, Routes.Length);
        }

        Routes[Slots].Become(null);
        Routes[Slots].Refresh();
        byRoute[Slots] = default;
        return Slots++;
    }

    /// <summary>What a route adds to the totals.</summary>
    private record struct Totals(double Cost, double ExcessLoad, int Overloaded, int Vehicles, int Stops, int Type)
    {
        public readonly Totals Replacing(in Totals old, in Totals now) => new(
            Cost + (now.Cost - old.Cost), ExcessLoad + (now.ExcessLoad - old.ExcessLoad), Overloaded + now.Overloaded - old.Overloaded,
            Vehicles + now.Vehicles - old.Vehicles, Stops + now.Stops - old.Stops, 0);
    }
}
