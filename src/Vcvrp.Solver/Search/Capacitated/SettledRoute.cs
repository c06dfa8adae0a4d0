using Vcvrp.Solver.Model;
using Vcvrp.Solver.Search.Recreate;

namespace Vcvrp.Solver.Search.Capacitated;

/// <summary>A route of the current solution. Only a <see cref="Draft"/> that is accepted changes it.</summary>
internal sealed class SettledRoute(int type)
{
    /// <summary>The depot, the stops and the depot again, with <see cref="DetourScan.Padding"/>.</summary>
    public int[] Path { get; private set; } = new int[32];

    /// <summary>The metres from each entry of the path to the next.</summary>
    public int[] Legs { get; private set; } = new int[32];

    public int Count { get; private set; }

    public int Type { get; private set; } = type;

    public long Load { get; private set; }

    public long Distance { get; private set; }

    public ReadOnlySpan<int> Stops => Path.AsSpan(1, Count);

    public void Become(int type, ReadOnlySpan<int> stops, CapacitatedSpace space)
    {
        if (Path.Length < stops.Length + 2 + DetourScan.Padding)
        {
            (Path, Legs) = (new int[2 * stops.Length + DetourScan.Padding], new int[2 * stops.Length + DetourScan.Padding]);
        }

        var (path, legs, load, distance) = (Path, Legs, 0L, 0L);
        stops.CopyTo(path.AsSpan(1));
        (path[stops.Length + 1], legs[0]) = (Place.Depot, 0);
        for (var leg = 0; leg <= stops.Length && stops.Length > 0; leg++)
        {
            distance += legs[leg] = space.Legs.Distance(path[leg], path[leg + 1]);
            load += space.Sizes[path[leg]];
        }

        (Type, Count, Load, Distance) = (type, stops.Length, load, distance);
    }
}
