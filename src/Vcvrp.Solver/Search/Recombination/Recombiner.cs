using Vcvrp.Solver.Loading;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using Vcvrp.Solver.Search.Recombination.Pricing;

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
    private ClusterGenerator? generator;

    /// <param name="solution">It may have overloaded tours and break fleet limits.</param>
    public void Note(Solution solution) => pool.Add(solution.Tours, destinations);

    /// <summary>Takes valid tours from elsewhere. They are of use only where they leave nothing that must go to their places.</summary>
    public void Note(params IReadOnlyList<Tour> tours) => pool.Add(tours);

    /// <param name="start">A valid solution that delivers all that must go.</param>
    /// <param name="steps">The most that a search of ejection chains may take.</param>
    /// <param name="deadline">Ends the work early.</param>
    /// <returns>A valid solution that costs no more.</returns>
    public Solution Improve(Solution start, long steps, Deadline deadline)
    {
        var (partition, prices) = Relax(start, deadline);
        var ranked = pool.Clusters.OrderBy(cluster => cluster.ReducedCost).ToArray();
        var candidates = ranked[..Math.Min(ranked.Length, parameters.CandidatesPerPlace * destinations.Length)];
        partition = new EjectionChains(space, limits, partition, candidates).Improve(steps, deadline);

        // Generated clusters may make a plan that is nothing like the start, and so out of any chain's reach.
        Cluster[] core = [.. candidates, .. ranked.Skip(candidates.Length).Where(IsEssential)];
        for (var dive = 0; generator is not null && dive < Math.Max(1, parameters.DivedPlaces / destinations.Length); dive++)
        {
            if (prices.Dive(core, deadline) is { } dived)
            {
                dived = new EjectionChains(space, limits, dived, candidates).Improve(steps, deadline);
                partition = new EjectionChains(space, limits, partition, dived).Cross();
            }
        }

        if (ranked.Length > parameters.MostClusters)
        {
            Prune(ranked[parameters.MostClusters / 2].ReducedCost);
        }

        var improved = new Solution(space.Problem, [.. partition.SelectMany(cluster => cluster.Tours)]);
        return space.Problem.FleetAllows(improved.Used) ? improved : start;
    }

    /// <summary>Adds to the pool the clusters that one pass of pricing finds.</summary>
    /// <returns>The iterations that this counts as.</returns>
    public long Generate(Solution best, LoadOracle oracle, long mostIterations, Deadline deadline)
    {
        var (plan, prices) = Relax(best, deadline);
        Prune(parameters.Pricing.KeptReducedCost * prices.UsualPrice);
        generator ??= new ClusterGenerator(space, limits, pool, oracle, random);
        return generator.Pass(prices, plan, mostIterations, deadline);
    }

    /// <summary>The relaxation counts on those that have a share, and a dive on those of one place to fill its gaps.</summary>
    private static bool IsEssential(Cluster cluster) => cluster.Share > 0 || cluster.Places.Length == 1;

    private (List<Cluster> Partition, Relaxation Prices) Relax(Solution solution, Deadline deadline)
    {
        var partition = pool.Add(solution.Tours, destinations);
        var rounds = relaxation is null ? parameters.FirstRounds : parameters.Rounds;
        relaxation ??= new Relaxation(space, limits, partition, random);
        relaxation.Solve(pool.Clusters, rounds, deadline);
        return (partition, relaxation);
    }

    private void Prune(double reducedCost) => pool.Remove(cluster => cluster.ReducedCost >= reducedCost && !IsEssential(cluster));
}
