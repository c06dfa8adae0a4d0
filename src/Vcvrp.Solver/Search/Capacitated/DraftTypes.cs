using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>Gives a draft's routes other vehicle types.</summary>
internal sealed class DraftTypes(
    CapacitatedSpace space, SolverParameters parameters, Draft draft, Availability availability, SeededRandom random)
{
    private readonly bool vehiclesCost = availability.IsLimited || Array.Exists(space.Tariffs, tariff => tariff.FixedCost > 0);

    public bool IsMixed { get; } = space.NoVehicle > 1;

    /// <summary>A type that is given now is paid for, so the recreation fills it. One that is given up must be bought again.</summary>
    public void AfterRuin()
    {
        if (!IsMixed && !vehiclesCost)
        {
            return;
        }

        if (random.Chance(parameters.CheapestTypeChance))
        {
            TakeCheapest();
        }

        if (IsMixed && random.Chance(parameters.RandomTypeChance))
        {
            TakeRandom();
        }
    }

    /// <summary>Where types are limited, two routes may also gain by a swap that neither could make alone.</summary>
    public void TakeCheapest()
    {
        for (var route = 0; route < draft.Count; route++)
        {
            if (IsMixed || draft[route].Stops == 0)
            {
                TakeCheapest(route);
            }
        }

        for (var one = 1; IsMixed && availability.IsLimited && one < draft.Count; one++)
        {
            for (var other = 0; other < one; other++)
            {
                SwapIfCheaper(one, other);
            }
        }
    }

    public void SwapIfCheaper(int one, int other)
    {
        if (MaySwap(one, other)
            && draft.CostOn(one, draft[other].Type) + draft.CostOn(other, draft[one].Type) < draft[one].Cost + draft[other].Cost)
        {
            Swap(one, other);
        }
    }

    public void TakeCheapest(int route)
    {
        ref readonly var edited = ref draft[route];
        var least = edited.Type == space.NoVehicle ? double.PositiveInfinity : edited.Cost + availability.RefundForReturning(edited.Type);
        var best = edited.Stops == 0 ? space.NoVehicle : edited.Type;
        for (var type = 0; type < space.NoVehicle && edited.Stops > 0; type++)
        {
            var cost = draft.CostOn(route, type) + availability.PenaltyForTaking(type);
            (best, least) = cost < least ? (type, cost) : (best, least);
        }

        if (best != edited.Type)
        {
            draft.Assign(route, best);
        }
    }

    private void TakeRandom()
    {
        var (one, other) = (random.Below(draft.Count), random.Below(draft.Count));
        if (MaySwap(one, other) && random.Chance(parameters.Capacitated.SwapTypesChance))
        {
            Swap(one, other);
        }
        else if (draft.Count < Draft.MostRoutes - 1 && random.Chance(parameters.Capacitated.OpenRouteChance))
        {
            draft.Assign(draft.Take(SettledRoutes.NoSlot), random.Below(space.NoVehicle));
        }
        else
        {
            draft.Assign(one, random.Below(space.NoVehicle));
        }
    }

    private bool MaySwap(int one, int other) =>
        draft[one].Type != draft[other].Type && draft[one].Type != space.NoVehicle && draft[other].Type != space.NoVehicle;

    private void Swap(int one, int other)
    {
        var type = draft[one].Type;
        draft.Assign(one, draft[other].Type);
        draft.Assign(other, type);
    }
}
