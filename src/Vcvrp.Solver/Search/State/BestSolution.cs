using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.State;

/// <summary>A copy of the best feasible state of a working solution. Only the routes that changed since are copied again.</summary>
internal sealed class BestSolution(SearchSpace space, WorkingSolution current)
{
    private readonly List<Route> routes = [];
    private readonly HashSet<int> changed = [];
    private readonly int[] left = new int[space.Problem.Levels];
    private bool exists;
    private ObjectiveValue value;

    public void Reset(bool isFeasible)
    {
        exists = false;
        routes.ForEach(route => route.Become(null));
        changed.Clear();
        changed.UnionWith(Enumerable.Range(0, current.Slots));
        Consider(isFeasible);
    }

    /// <summary>Call before the working solution commits.</summary>
    public void Consider(bool isFeasible)
    {
        foreach (var slot in current.Touched)
        {
            changed.Add(slot);
        }

        if (!isFeasible || (exists && !Now().IsBetterThan(value, space.Problem.Objective)))
        {
            return;
        }

        while (routes.Count < current.Slots)
        {
            routes.Add(new Route(space));
        }

        foreach (var slot in changed)
        {
            routes[slot].CopyFrom(current.Routes[slot]);
        }

        changed.Clear();
        current.Unassigned.ByLevel.CopyTo(left, 0);
        (exists, value) = (true, Now() with { LeftByLevel = left });
    }

    public Tour[]? ToTours() => exists ? [.. routes.Where(route => route.Count > 0).Select(route => route.ToTour())] : null;

    private ObjectiveValue Now() => new(current.Unassigned.ByLevel, current.Vehicles, current.Cost, current.Stops);
}
