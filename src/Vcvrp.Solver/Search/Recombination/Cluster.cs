using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>
/// Tours that are linked by the places that they share, and serve those places with no help from any other. However a cluster splits
/// its loads, it can stand in for any clusters of the same places. Where no delivery is split, it is one tour.
/// </summary>
/// <param name="places">In rising order.</param>
/// <param name="fleetUse">What it takes of each fleet limit.</param>
internal sealed class Cluster(int[] places, double[] fleetUse)
{
    public int[] Places { get; } = places;

    public double[] FleetUse { get; } = fleetUse;

    /// <summary>Of its column in the <see cref="Relaxation"/>.</summary>
    public double SquaredLength { get; } = places.Length + fleetUse.Sum(use => use * use);

    /// <summary>The cheapest seen. A place where everything is held has none.</summary>
    public Tour[] Tours { get; set; } = [];

    /// <summary>As the search counts it, with the hold costs of what stays behind for its places.</summary>
    public double Cost { get; set; } = double.PositiveInfinity;

    /// <summary>How much of it the <see cref="Relaxation"/> takes.</summary>
    public double Share { get; set; }

    /// <summary>Its cost less the prices of its places and plus those of its vehicles, when they were last worked out.</summary>
    public double ReducedCost { get; set; }
}
