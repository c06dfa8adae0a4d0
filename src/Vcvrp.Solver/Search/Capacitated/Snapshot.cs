using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>A copy of the settled routes, in one array.</summary>
internal sealed class Snapshot(CapacitatedSpace space)
{
    private readonly int[] stops = new int[space.Legs.Count];
    private readonly List<(int Type, Range Stops)> routes = [];
    private double cost;

    public bool Exists { get; private set; }

    public void Forget() => Exists = false;

    /// <summary>At the same cost, fewer vehicles are better.</summary>
    public bool IsWorseThan(SettledRoutes settled) => !Exists
        || (Math.Abs(settled.Cost - cost) <= ObjectiveValue.Tolerance(cost) ? settled.Vehicles < routes.Count : settled.Cost < cost);

    public void Take(SettledRoutes settled)
    {
        routes.Clear();
        for (int slot = 0, end = 0; slot < settled.Slots; slot++)
        {
            if (settled[slot] is { Count: > 0 } route)
            {
                route.Stops.CopyTo(stops.AsSpan(end));
                routes.Add((route.Type, end..(end += route.Count)));
            }
        }

        (Exists, cost) = (true, settled.Cost);
    }

    public Tour[] ToTours() => [.. routes.Select(route => space.ToTour(route.Type, stops[route.Stops]))];
}
