namespace Vcvrp.Solver.Model;

/// <summary>The depots, and the vehicles that can load at them. It has no vehicles unless the problem has duties.</summary>
internal sealed class Fleet
{
    public static Fleet OfOneDepot { get; } = new() { Depots = [Place.Depot], Trucks = [], Hired = [], TerminalAt = [] };

    public required int[] Depots { get; init; }

    public required Vehicle[] Trucks { get; init; }

    /// <summary>One for each depot and each type that has no trucks, by depot.</summary>
    public required Vehicle[] Hired { get; init; }

    /// <summary>For each place, the terminal with the same id, or <see cref="Place.None"/>.</summary>
    public required int[] TerminalAt { get; init; }

    public ReadOnlySpan<Vehicle> HiredAt(int depot)
    {
        var types = Hired.Length / Depots.Length;
        return Hired.AsSpan(Array.IndexOf(Depots, depot) * types, types);
    }

    /// <returns>Null for a type that has trucks.</returns>
    public Vehicle? Hire(VehicleType type, int depot)
    {
        foreach (var hired in HiredAt(depot))
        {
            if (hired.Type == type)
            {
                return hired;
            }
        }

        return null;
    }

    /// <summary>Whether a vehicle has to drive to get to a terminal.</summary>
    public bool HasRun(int from, int terminal) => terminal != Place.None && TerminalAt[from] != terminal;
}
