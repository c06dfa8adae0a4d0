using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Moves;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Ruin;

/// <summary>The first half of an iteration: removes strings around one place, and now and then reshapes the ruined routes.</summary>
internal sealed class RuinStep(
    SearchSpace space, SolverParameters parameters, WorkingSolution current, LoadOracle oracle, SeededRandom random)
{
    private readonly StringRemoval strings = new(space, parameters, current, random);
    private readonly SwapTails swapTails = new(space, current, random);
    private readonly ShiftUnits shiftUnits = new(space, current, oracle, random);
    private int seed;

    /// <returns>The deliveries to insert again.</returns>
    public List<int> Run() => Run(space.Problem.Legs.Nearest(seed = ChooseSeed()));

    /// <summary>Adds to those of the last <see cref="Run()"/> enough held deliveries to fill a trip.</summary>
    public void FreeHeldForATrip()
    {
        var usualStops = current.Vehicles == 0 ? parameters.MostHeldPlacesToRetry : current.Stops / current.Vehicles;
        strings.FreeHeld(space.Problem.Legs.Nearest(seed), 1 + random.Below(1 + (int)(parameters.HeldPlacesPerStopOfNewTrip * usualStops)));
    }

    /// <summary>Ruins the routes that stop at the first few of these places.</summary>
    public List<int> Run(ReadOnlySpan<int> places)
    {
        strings.Run(places);
        var gaps = strings.Gaps;
        if (gaps.Length > 1 && random.Chance(parameters.SwapTailsChance))
        {
            swapTails.Try(gaps[0], gaps[1 + random.Below(gaps.Length - 1)]);
        }
        else if (gaps.Length > 0 && space.Problem.VehicleTypes.Length > 1 && random.Chance(parameters.CutRouteChance))
        {
            swapTails.Cut(gaps[0]);
        }

        if (space.Splits && random.Chance(parameters.ClearPlacesChance))
        {
            strings.ClearPlaces();
        }

        if (space.MayHold)
        {
            strings.FreeHeld(places, 1 + random.Below(parameters.MostHeldPlacesToRetry));
        }

        if (space.Splits && random.Chance(parameters.ShiftUnitsChance))
        {
            foreach (var (slot, _) in gaps)
            {
                shiftUnits.To(slot);
            }
        }

        return strings.Freed;
    }

    public int ChooseSeed()
    {
        var (waiting, places) = (current.Unassigned.Shortfall, current.Visits.Places);
        var mayPreferServed = space.MayHold && current.Vehicles > 0 && (waiting.Count == 0 || random.Chance(0.5));
        if (mayPreferServed && random.Chance(parameters.ServedSeedChance))
        {
            return ServedPlace();
        }

        return waiting.Count > 0 && random.Chance(parameters.UnassignedSeedChance)
            ? space.Deliveries[waiting[random.Below(waiting.Count)]].Place
            : places[random.Below(places.Count)];
    }

    /// <summary>Where most places are held, a ruin at any of them would seldom touch the middle of a route.</summary>
    private int ServedPlace()
    {
        var places = current.Visits.Places;
        var place = places[random.Below(places.Count)];
        for (var tries = 0; tries < 20 && current.Visits.SlotsAt(place).IsEmpty; tries++)
        {
            place = places[random.Below(places.Count)];
        }

        return place;
    }
}
