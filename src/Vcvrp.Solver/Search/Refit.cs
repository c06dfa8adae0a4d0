using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>Gives edited routes the vehicle types that suit them now, and says whether they can be driven and loaded.</summary>
internal sealed class Refit(SearchSpace space, Draft draft, LoadOracle oracle, Dice dice)
{
    private readonly Vehicle[] vehicles = space.Problem.Vehicles;

    /// <summary>Tries a ruined route with another type, for the recreation to fill.</summary>
    public void Gamble()
    {
        var slot = draft.Touched[dice.Below(draft.Touched.Length)];
        var (route, vehicle) = (draft.Routes[slot], vehicles[dice.Below(vehicles.Length)]);
        if (route.Count > 0 && double.IsFinite(draft.Fleet.PriceOf(route.Vehicle, vehicle) + Charge(route, vehicle))
            && Suits(route, vehicle))
        {
            Assign(slot, vehicle);
        }
    }

    public void Improve()
    {
        foreach (var slot in draft.Touched)
        {
            var route = draft.Routes[slot];
            if (route.Count == 0)
            {
                continue;
            }

            var (best, least) = (route.Vehicle, IsValid(route) ? Charge(route, route.Vehicle) : double.PositiveInfinity);
            foreach (var vehicle in vehicles)
            {
                if (vehicle != route.Vehicle && Charge(route, vehicle) + draft.Fleet.PriceOf(route.Vehicle, vehicle) is var charge
                    && charge < least && Suits(route, vehicle))
                {
                    (best, least) = (vehicle, charge);
                }
            }

            Assign(slot, best);
        }

        if (space.Problem.FleetLimits.Length > 0)
        {
            SwapTypes();
        }
    }

    /// <summary>Removing a stop can break a route too, where a detour is shorter or quicker than the direct leg.</summary>
    public bool AreValid()
    {
        foreach (var slot in draft.Touched)
        {
            if (draft.Routes[slot] is { Count: > 0 } route && !IsValid(route))
            {
                return false;
            }
        }

        return draft.Fleet.IsLenient || draft.Fleet.IsKept;
    }

    private bool IsValid(Route route) => route.Timetable?.IsLate != true && Suits(route, route.Vehicle);

    private void SwapTypes()
    {
        foreach (var slot in draft.Touched)
        {
            foreach (var otherSlot in draft.Touched)
            {
                Route one = draft.Routes[slot], other = draft.Routes[otherSlot];
                var (mine, theirs) = (one.Vehicle, other.Vehicle);
                if (slot < otherSlot && mine != theirs && one.Count > 0 && other.Count > 0
                    && Charge(one, theirs) + Charge(other, mine) < Charge(one, mine) + Charge(other, theirs)
                    && Suits(one, theirs) && Suits(other, mine))
                {
                    Assign(slot, theirs);
                    Assign(otherSlot, mine);
                }
            }
        }
    }

    private double Charge(Route route, Vehicle vehicle) =>
        route.Cost(vehicle) + space.Gauge.Overload(vehicle.Hold, route.Cargo.Units, route.Cargo.Weight) * draft.Prices.Overload;

    private bool Suits(Route route, Vehicle vehicle) => route.IsWithin(vehicle)
        && ((draft.Fleet.IsLenient && space.Gauge.AllowsOverload) || oracle.Fits(vehicle, route.Cargo, route.Parcels))
        && (vehicles.Length == 1 || (route.Carriers() & vehicle.Bit) != 0);

    private void Assign(int slot, Vehicle vehicle)
    {
        if (draft.Routes[slot].Vehicle != vehicle)
        {
            draft.Routes[slot].Vehicle = vehicle;
            draft.Settle(slot);
        }
    }
}
