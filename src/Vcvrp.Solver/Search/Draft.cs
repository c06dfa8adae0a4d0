using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>
/// The routes that one thread works on, and their totals. An iteration edits them in place, between <see cref="Edit"/> and
/// <see cref="Settle"/>, and ends with <see cref="Commit"/> or <see cref="Rollback"/>.
/// </summary>
internal sealed class Draft
{
    private readonly SearchSpace space;
    private readonly List<int> touched = [];
    private Route[] before = [];
    private Account[] accounts = [];
    private Account[] accountsBefore = [];
    private bool[] isTouched = [];
    private Account total;
    private Account totalBefore;

    public Draft(SearchSpace space, FleetLimit[] limits, Prices prices)
    {
        (this.space, Prices) = (space, prices);
        Fleet = new FleetLedger(limits, space.Problem.Vehicles.Length, prices);
        Backlog = new Backlog(space);
        Visits = new VisitIndex(space);
    }

    /// <summary>By slot, up to <see cref="Slots"/>. A route with no stops is a free slot.</summary>
    public Route[] Routes { get; private set; } = [];

    public int Slots { get; private set; }

    /// <summary>Each slot's room by the gauge, side by side for vector scans; minus infinity for a free slot.</summary>
    public float[] Room { get; private set; } = [];

    public Prices Prices { get; }

    public FleetLedger Fleet { get; }

    public Backlog Backlog { get; }

    public VisitIndex Visits { get; }

    /// <summary>The slots edited in this iteration.</summary>
    public ReadOnlySpan<int> Touched => CollectionsMarshal.AsSpan(touched);

    public double Cost => total.Cost;

    public int Vehicles => total.Vehicles;

    public int Stops => total.Stops;

    /// <summary>How many routes carry more than they hold.</summary>
    public int Overloaded => total.Overloaded;

    /// <summary>The cost with the prices of broken limits: what annealing lowers.</summary>
    public double Energy => total.Cost + total.Overload * Prices.Overload + Fleet.Penalty;

    public bool IsTouched(int slot) => isTouched[slot];

    public double OverloadOf(int slot) => accounts[slot].Overload;

    public void Load(Region region)
    {
        Visits.Clear();
        (Slots, total) = (0, default);
        Array.Fill(Room, float.NegativeInfinity);
        foreach (var tour in region.Tours)
        {
            var slot = AddSlot();
            Routes[slot].Become(tour);
            Settle(slot);
            Visits.Add(slot, Routes[slot]);
        }

        Fleet.Reset(region.FleetSlack);
        Backlog.Reset(region.Waiting);
        Visits.Allow(region);
        totalBefore = total;
    }

    public Route Edit(int slot)
    {
        var route = Routes[slot];
        if (!isTouched[slot])
        {
            isTouched[slot] = true;
            touched.Add(slot);
            before[slot].CopyFrom(route);
            accountsBefore[slot] = accounts[slot];
            route.Origin = null;
        }

        return route;
    }

    /// <summary>Brings the totals up to date with an edited route.</summary>
    public void Settle(int slot)
    {
        var route = Routes[slot];
        route.Timetable?.Refresh(route);
        var account = default(Account);
        if (route.Count > 0)
        {
            var overload = space.Gauge.Overload(route.Vehicle.Hold, route.Cargo.Units, route.Cargo.Weight);
            var stays = space.Steadiness?.Knows(Steadiness.Signature(route.Vehicle, route.Stops, route.Parcels)) == true;
            var cost = route.Cost(route.Vehicle) - (stays ? space.Steadiness!.Bonus : 0);
            account = new Account(cost, overload, overload > 0 ? 1 : 0, 1, route.Count, route.Vehicle.Index);
        }

        total = total.Replacing(accounts[slot], account);
        Post(slot, account);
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
        Backlog.Commit();
        total.Overload = total.Overloaded == 0 ? 0 : total.Overload;
        totalBefore = total;
    }

    public void Rollback()
    {
        foreach (var slot in Touched)
        {
            Visits.Refund(Routes[slot].Stops, +1);
            (Routes[slot], before[slot]) = (before[slot], Routes[slot]);
            Visits.Refund(Routes[slot].Stops, -1);
            Post(slot, accountsBefore[slot]);
            isTouched[slot] = false;
        }

        touched.Clear();
        Backlog.Rollback();
        total = totalBefore;
    }

    private void Post(int slot, in Account account)
    {
        var (route, old) = (Routes[slot], accounts[slot]);
        if ((old.Vehicles, old.Type) != (account.Vehicles, account.Type))
        {
            Fleet.Count(space.Problem.Vehicles[old.Type], -old.Vehicles);
            Fleet.Count(space.Problem.Vehicles[account.Type], account.Vehicles);
        }

        accounts[slot] = account;
        Room[slot] = route.Count == 0 ? float.NegativeInfinity : space.Gauge.Room(route.Vehicle.Hold, route.Cargo);
    }

    private int AddSlot()
    {
        if (Slots == Routes.Length)
        {
            var more = Math.Max(16, Slots);
            Routes = [.. Routes, .. Enumerable.Range(0, more).Select(_ => new Route(space))];
            before = [.. before, .. Enumerable.Range(0, more).Select(_ => new Route(space))];
            Room = [.. Room, .. Enumerable.Repeat(float.NegativeInfinity, more)];
            Array.Resize(ref accounts, Routes.Length);
            Array.Resize(ref accountsBefore, Routes.Length);
            Array.Resize(ref isTouched, Routes.Length);
        }

        Routes[Slots].Become(null);
        accounts[Slots] = default;
        return Slots++;
    }

    /// <summary>What a route adds to the totals.</summary>
    private record struct Account(double Cost, double Overload, int Overloaded, int Vehicles, int Stops, int Type)
    {
        public readonly Account Replacing(in Account old, in Account now) => new(
            Cost + (now.Cost - old.Cost), Overload + (now.Overload - old.Overload), Overloaded + now.Overloaded - old.Overloaded,
            Vehicles + now.Vehicles - old.Vehicles, Stops + now.Stops - old.Stops, 0);
    }
}
