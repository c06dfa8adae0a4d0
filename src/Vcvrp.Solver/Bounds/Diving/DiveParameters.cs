namespace Vcvrp.Solver.Bounds.Diving;

/// <summary>The numbers that tune <see cref="RouteDive"/>. They never decide what is valid.</summary>
internal sealed record DiveParameters
{
    /// <summary>The most of the remaining time that it takes.</summary>
    public double Share { get; init; } = 0.2;

    /// <summary>About how many times it fixes tours and solves again.</summary>
    public int Steps { get; init; } = 25;

    /// <summary>The master problem's step meanwhile.</summary>
    public double MasterStep { get; init; } = 0.05;

    /// <summary>Routes that are loaded for each one that is fixed.</summary>
    public int Candidates { get; init; } = 6;

    /// <summary>The power of its cost by which a route's trips are weighed, to be among those.</summary>
    public double FarBias { get; init; } = 0.5;

    /// <summary>A route that the relaxation drives once may lose this share of its cost more than one that it hardly drives.</summary>
    public double TripsWeight { get; init; } = 0.01;

    /// <summary>A tour that loses a larger share is never fixed. Its units are left to the search.</summary>
    public double MostLoss { get; init; } = 0.5;

    public int PackingsPerLoad { get; init; } = 100;

    /// <summary>In dead ends. A load that needs more is passed over.</summary>
    public int PackingEffort { get; init; } = 100;
}
