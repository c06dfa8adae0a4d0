using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Search.SetPartitioning;

/// <summary>A feasible tour that carries whole jobs.</summary>
/// <param name="Jobs">A bit for each job that it carries.</param>
/// <param name="Waste">The room that it leaves, by the load measure.</param>
/// <param name="Cost">Of the trip.</param>
/// <param name="Tour">The trip itself.</param>
internal sealed record Column(UInt128 Jobs, long Waste, double Cost, Tour Tour)
{
    public int JobCount => (int)UInt128.PopCount(Jobs);
}
