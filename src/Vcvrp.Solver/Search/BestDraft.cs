using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search;

/// <summary>A copy of the best valid state that a draft has been in. Only the routes that changed since are copied again.</summary>
internal sealed class BestDraft(SearchSpace space, Draft draft)
{
    private readonly List<Route> routes = [];
    private readonly HashSet<int> changed = [];
    private readonly int[] left = new int[space.Problem.Levels];
    private bool exists;
    private Merit merit;

    public void Reset()
    {
        exists = false;
        routes.ForEach(route => route.Become(null));
        changed.Clear();
        changed.UnionWith(Enumerable.Range(0, draft.Slots));
        Consider();
    }

    /// <summary>Call before the draft commits.</summary>
    public void Consider()
    {
        foreach (var slot in draft.Touched)
        {
            changed.Add(slot);
        }

        if (draft.Overloaded > 0 || !draft.Fleet.IsKept || (exists && !Now().Beats(merit, space.Problem.Objective)))
        {
            return;
        }

        while (routes.Count < draft.Slots)
        {
            routes.Add(new Route(space));
        }

        foreach (var slot in changed)
        {
            routes[slot].CopyFrom(draft.Routes[slot]);
        }

        changed.Clear();
        draft.Backlog.ByLevel.CopyTo(left, 0);
        (exists, merit) = (true, Now() with { LeftByLevel = left });
    }

    public Tour[]? ToTours() => exists ? [.. routes.Where(route => route.Count > 0).Select(route => route.ToTour())] : null;

    private Merit Now() => new(draft.Backlog.ByLevel, draft.Vehicles, draft.Cost, draft.Stops);
}
