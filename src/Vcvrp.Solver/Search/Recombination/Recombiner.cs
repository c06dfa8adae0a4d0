using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>
/// Keeps the clusters of tours that the search has seen, and makes better plans of them by set partitioning. Its rows are places, not
/// units: two plans seldom split a delivery alike, and a relaxation over single tours sends fractions of vehicles everywhere.
/// </summary>
internal sealed class Recombiner(SearchSpace space, FleetLimit[] limits, SeededRandom random)
{
    private readonly RecombinationParameters parameters = space.Parameters.Recombination;
    private readonly int[] destinations = space.Problem.Destinations();
    private readonly ClusterPool pool = new(space, limits);
    private Relaxation? relaxation;

    /// <param name="solution">It may have overloaded tours and break fleet limits.</param>
    public void Note(Solution solution) => pool.Add(solution.Tours, destinations);

    /// <summary>Takes a valid tour from elsewhere. It is of use only if it leaves nothing that must go to its places.</summary>
    public void Note(Tour tour) => pool.Add([tour]);

    /// <param name="start">A valid solution that delivers all that must go.</param>
    /// <param name="steps">The most that the ejection chains may take.</param>
    /// <param name="deadline">Ends the work early.</param>
    /// <returns>A valid solution that costs no more.</returns>
    public Solution Improve(Solution start, long steps, Deadline deadline)
    {
        var partition = pool.Add(start.Tours, destinations);
        var rounds = relaxation is null ? 3 * parameters.Rounds : parameters.Rounds;
        relaxation ??= new Relaxation(space, limits, partition, random);
        relaxation.Solve(pool.Clusters, rounds, deadline);
        var ranked = pool.Clusters.OrderBy(cluster => cluster.ReducedCost).ToArray();
        if (ranked.Length > parameters.MostClusters)
        {
            var dearest = ranked[parameters.MostClusters / 2].ReducedCost;
            pool.Remove(cluster => cluster.ReducedCost >= dearest && cluster.Share == 0);
        }

        var chains = new EjectionChains(space, limits, partition, ranked.Take(parameters.CandidatesPerPlace * destinations.Length));
        chains.Improve(steps, deadline);
        var improved = new Solution(space.Problem, [.. chains.Partition.SelectMany(cluster => cluster.Tours)]);
        return space.Problem.FleetAllows(improved.Used) ? improved : start;
    }
}
