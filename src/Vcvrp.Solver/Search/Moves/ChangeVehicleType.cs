using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Moves;

/// <summary>Gives edited routes other vehicle types.</summary>
internal sealed class ChangeVehicleType(SearchSpace space, WorkingSolution current, IRouteConstraints constraints, SeededRandom random)
{
    private readonly VehicleType[] types = space.Problem.VehicleTypes;
    private readonly CostAudit audit = new(space, current, constraints);

    /// <summary>Now and then gives ruined routes other types, for the recreation to fill.</summary>
    public void AfterRuin()
    {
        if (!current.Touched.IsEmpty && random.Chance(space.Parameters.RandomTypeChance))
        {
            TakeRandomType();
        }
        else if (random.Chance(space.Parameters.CheapestTypeChance))
        {
            Improve();
        }
    }

    public void Improve()
    {
        foreach (var slot in current.Touched)
        {
            if (current.Routes[slot].Count > 0)
            {
                TakeCheapestType(slot);
            }
        }

        if (space.Problem.FleetLimits.Length > 0)
        {
            SwapTypes();
        }
    }

    private void TakeRandomType()
    {
        var slot = current.Touched[random.Below(current.Touched.Length)];
        var (route, type) = (current.Routes[slot], types[random.Below(types.Length)]);
        if (route.Count > 0 && double.IsFinite(CostAfterChange(route, type)) && constraints.Allow(route, type))
        {
            Assign(slot, type);
        }
    }

    private void TakeCheapestType(int slot)
    {
        var route = current.Routes[slot];
        var (best, least) = (route.Type, constraints.AreKeptBy(route) ? Cost(route, route.Type) : double.PositiveInfinity);
        foreach (var type in types)
        {
            var cost = type == route.Type ? least : CostAfterChange(route, type);
            if (cost < least && constraints.Allow(route, type))
            {
                (best, least) = (type, cost);
            }
        }

        if (best != route.Type)
        {
            var predicted = least - Cost(route, route.Type);
            audit.Begin(route);
            Assign(slot, best);
            audit.Expect(route, predicted);
        }
    }

    private void SwapTypes()
    {
        foreach (var slot in current.Touched)
        {
            foreach (var otherSlot in current.Touched)
            {
                Route one = current.Routes[slot], other = current.Routes[otherSlot];
                var (mine, theirs) = (one.Type, other.Type);
                if (slot < otherSlot && mine != theirs && GainBySwapping(one, other))
                {
                    Assign(slot, theirs);
                    Assign(otherSlot, mine);
                }
            }
        }
    }

    private bool GainBySwapping(Route one, Route other)
    {
        if (one.Count == 0 || other.Count == 0)
        {
            return false;
        }

        var isCheaper = Cost(one, other.Type) + Cost(other, one.Type) < Cost(one, one.Type) + Cost(other, other.Type);
        return isCheaper && constraints.Allow(one, other.Type) && constraints.Allow(other, one.Type);
    }

    private double CostAfterChange(Route route, VehicleType type) => Cost(route, type) + current.Fleet.PenaltyChange(route.Type, type);

    private double Cost(Route route, VehicleType type) => constraints.PenalisedCost(route, type);

    private void Assign(int slot, VehicleType type)
    {
        if (current.Routes[slot].Type != type)
        {
            current.Routes[slot].Type = type;
            current.Update(slot);
        }
    }
}
