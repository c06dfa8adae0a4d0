using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Timing;

/// <param name="Place">Whose windows hold.</param>
/// <param name="Drive">The leg that leads there.</param>
/// <param name="Service">All the work there.</param>
/// <param name="Due">The latest start of unloading, or <see cref="Measures.Unlimited"/>.</param>
/// <param name="Ready">The earliest start of loading.</param>
internal record struct ItineraryStop(Place Place, long Drive, long Service, long Due, long Ready = 0)
{
    /// <summary>A trip of a duty begins with the drive there.</summary>
    public readonly bool IsLoading => Place.IsTerminal;
}
