using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>
/// Prices places and fleet limits by the linear relaxation of set partitioning over a pool. The prices only guide a search, so it is
/// solved roughly, by coordinate descent on the augmented Lagrangian. That takes milliseconds, and goes on from where it last stopped.
/// </summary>
internal sealed class Relaxation
{
    private readonly RecombinationParameters parameters;
    private readonly SeededRandom random;
    private readonly int destinations;
    private readonly double stiffness;
    private readonly Row[] places;
    private readonly Row[] limits;

    /// <param name="space">Whose places.</param>
    /// <param name="fleetLimits">Those that the clusters count.</param>
    /// <param name="partition">Clusters that serve every place once, to start from.</param>
    /// <param name="random">Orders the descent.</param>
    public Relaxation(SearchSpace space, FleetLimit[] fleetLimits, List<Cluster> partition, SeededRandom random)
    {
        (parameters, this.random) = (space.Parameters.Recombination, random);
        destinations = partition.Sum(cluster => cluster.Places.Length);
        UsualPrice = Math.Max(1e-9, partition.Sum(cluster => Math.Abs(cluster.Cost)) / destinations);
        stiffness = parameters.Stiffness * UsualPrice;
        places = new Row[space.Problem.Places.Length];
        limits = Array.ConvertAll(fleetLimits, limit => new Row { Shortfall = -limit.Bound });
        foreach (var cluster in partition)
        {
            Array.ForEach(cluster.Places, place => places[place] = new Row(cluster.Cost / cluster.Places.Length, Shortfall: 1));
            Raise(cluster, 1);
        }
    }

    /// <summary>What serving a place costs on average.</summary>
    public double UsualPrice { get; }

    public double PriceOf(int place) => places[place].Multiplier + stiffness * places[place].Shortfall;

    public double PriceOfLimit(int limit) => Math.Max(0, limits[limit].Multiplier + stiffness * limits[limit].Shortfall);

    /// <summary>Brings the prices, and every cluster's reduced cost, up to date with the pool.</summary>
    public void Solve(IReadOnlyCollection<Cluster> pool, int rounds, Deadline deadline)
    {
        for (var round = 0; round < rounds && !deadline.HasPassed; round++)
        {
            var margin = parameters.ActiveMargin * UsualPrice;
            Cluster[] active = [.. pool.Where(cluster => cluster.Share > 0 || ReducedCostOf(cluster) < margin)];
            random.Shuffle<Cluster>(active);
            Descend(active, parameters.PassesPerRound);
        }

        foreach (var cluster in pool)
        {
            cluster.ReducedCost = ReducedCostOf(cluster);
        }
    }

    /// <summary>Takes the clusters of greatest share for good, a few at a time, and descends on the rest. It changes no price.</summary>
    /// <param name="core">What to choose from. It includes every cluster that has a share.</param>
    /// <param name="deadline">Ends the work early.</param>
    /// <returns>Clusters that serve every place once, and may break fleet limits; null if a place is left out.</returns>
    public List<Cluster>? Dive(Cluster[] core, Deadline deadline)
    {
        var (placesBefore, limitsBefore, shares) = (places.ToArray(), limits.ToArray(), Array.ConvertAll(core, cluster => cluster.Share));
        var (isServed, noise) = (new bool[places.Length], parameters.DiveNoise * random.Fraction());
        bool IsOpen(Cluster cluster) => !Array.Exists(cluster.Places, place => isServed[place]);
        List<Cluster> chosen = [];
        for (var active = core; active.Length > 0 && !deadline.HasPassed; Descend(active, parameters.PassesPerFixing))
        {
            foreach (var cluster in ChooseToFix(active, noise).Where(IsOpen))
            {
                Array.ForEach(cluster.Places, place => isServed[place] = true);
                Raise(cluster, 1 - cluster.Share);
                cluster.Share = 0;
                chosen.Add(cluster);
            }

            foreach (var cluster in active.Where(cluster => cluster.Share > 0 && !IsOpen(cluster)))
            {
                Raise(cluster, -cluster.Share);
            }

            active = Array.FindAll(active, IsOpen);
        }

        placesBefore.CopyTo(places, 0);
        limitsBefore.CopyTo(limits, 0);
        foreach (var (cluster, share) in core.Zip(shares))
        {
            cluster.Share = share;
        }

        return chosen.Sum(cluster => cluster.Places.Length) == destinations ? chosen : null;
    }

    private Cluster[] ChooseToFix(Cluster[] active, double noise)
    {
        var shared = active.Where(cluster => cluster.Share > 0).DefaultIfEmpty(active[0]).ToArray();
        var count = 1 + (int)(parameters.ShareToFix * shared.Sum(cluster => cluster.Share));
        return [.. shared.OrderByDescending(cluster => cluster.Share + noise * random.Fraction()).Take(count)];
    }

    private double ReducedCostOf(Cluster cluster)
    {
        var reducedCost = cluster.Cost;
        foreach (var place in cluster.Places)
        {
            reducedCost -= PriceOf(place);
        }

        for (var limit = 0; limit < limits.Length; limit++)
        {
            reducedCost += cluster.FleetUse[limit] * PriceOfLimit(limit);
        }

        return reducedCost;
    }

    private void Descend(Cluster[] active, int passes)
    {
        for (var pass = 0; pass < passes; pass++)
        {
            foreach (var cluster in active)
            {
                if (ReducedCostOf(cluster) is var reducedCost && (reducedCost < 0 || cluster.Share > 0))
                {
                    Raise(cluster, Math.Max(-cluster.Share, -reducedCost / (stiffness * cluster.SquaredLength)));
                }
            }

            UpdateMultipliers();
        }
    }

    private void Raise(Cluster cluster, double share)
    {
        cluster.Share += share;
        foreach (var place in cluster.Places)
        {
            places[place].Shortfall -= share;
        }

        for (var limit = 0; limit < limits.Length; limit++)
        {
            limits[limit].Shortfall += share * cluster.FleetUse[limit];
        }
    }

    private void UpdateMultipliers()
    {
        foreach (ref var row in places.AsSpan())
        {
            row.Multiplier += parameters.MultiplierStep * stiffness * row.Shortfall;
        }

        for (var limit = 0; limit < limits.Length; limit++)
        {
            limits[limit].Multiplier += parameters.MultiplierStep * (PriceOfLimit(limit) - limits[limit].Multiplier);
        }
    }

    /// <summary>A price is the multiplier and a penalty on how far the shares fall short of serving a place, or exceed a limit.</summary>
    private record struct Row(double Multiplier, double Shortfall);
}
