using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Search.State;

namespace Vcvrp.Solver.Search.Moves;

/// <summary>Takes off a route the stops that cost more than holding their units would, or gives up the whole trip.</summary>
internal sealed class HoldBack(SearchSpace space, WorkingSolution current)
{
    private readonly Legs legs = space.Problem.Legs;

    /// <summary>By place, for the route at hand. Infinite where any unit must go.</summary>
    private readonly double[] holdCostAt = new double[space.Problem.Places.Length];

    /// <summary>Judges a stop by its detour alone, so the route may then break a rule.</summary>
    public void Stops(int slot)
    {
        var route = current.Routes[slot];
        AddUpHoldCosts(route);
        var stops = route.Count;
        while (DearestStop(route) is > 0 and var stop)
        {
            Remove(current.Edit(slot), stop, 1);
        }

        if (route.Count < stops)
        {
            current.Update(slot);
        }
    }

    public void Trip(int slot)
    {
        var (route, holdCost) = (current.Routes[slot], 0.0);
        foreach (var parcel in route.Parcels)
        {
            holdCost += space.HoldCosts[parcel.Demand] * parcel.Quantity;
        }

        if (route.Count > 0 && double.IsFinite(holdCost) && current.HoldWeight * holdCost < current.CostOf(route, route.Type))
        {
            Remove(current.Edit(slot), 1, route.Count);
            current.Update(slot);
        }
    }

    private void AddUpHoldCosts(Route route)
    {
        foreach (var place in route.Stops)
        {
            holdCostAt[place] = 0;
        }

        foreach (var parcel in route.Parcels)
        {
            holdCostAt[space.PlaceOf[parcel.Demand]] += space.HoldCosts[parcel.Demand] * parcel.Quantity;
        }
    }

    /// <returns>The stop that loses most, or 0 if all pay. An only stop is for <see cref="Trip"/> to judge.</returns>
    private int DearestStop(Route route)
    {
        var (dearest, most, path, leg) = (0, 0.0, route.Path, route.Leg);
        for (var stop = 1; stop <= route.Count && route.Count > 1; stop++)
        {
            var isOpenEnd = stop == route.Count && !route.Type.Returns;
            var detour = leg[stop - 1] + (isOpenEnd ? 0L : leg[stop] - legs.Distance(path[stop - 1], path[stop + 1]));
            var loss = CostEvaluator.StopCost(route.Type, detour) - current.HoldWeight * holdCostAt[path[stop]];
            (dearest, most) = loss > most ? (stop, loss) : (dearest, most);
        }

        return dearest;
    }

    private void Remove(Route route, int first, int length)
    {
        var stops = route.Path.AsSpan(first, length);
        for (var index = route.Parcels.Length - 1; index >= 0; index--)
        {
            if (stops.Contains(space.PlaceOf[route.Parcels[index].Demand]))
            {
                var parcel = route.Unload(index);
                current.Unassigned.Add(parcel.Demand, parcel.Quantity);
            }
        }

        current.Visits.Refund(stops, +1);
        route.RemoveStops(first, length);
    }
}
