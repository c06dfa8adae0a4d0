using System.Runtime.InteropServices;
using Vcvrp.Solver.Evaluation;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Search.Recombination;

/// <summary>
/// Improves a partition of the places with other clusters. A cluster that comes in ejects those that share a place with it, and each
/// place that this leaves open takes another, until none is open. A fleet limit that is then broken takes one that relieves it. As in
/// Lin and Kernighan's search, a chain goes on only while it has gained. Gains are in reduced costs, so what is open counts at its price.
/// </summary>
internal sealed class EjectionChains
{
    private readonly RecombinationParameters parameters;
    private readonly Cluster?[] owners;
    private readonly List<Cluster>[] candidates;
    private readonly Cluster[][] reliefs;
    private readonly double[] fleetSlack;
    private readonly bool[] isEjected;
    private readonly bool[] isTaken;
    private readonly List<Cluster> entering = [];
    private readonly List<Cluster> ejected = [];
    private double allowance;
    private long stepsLeft;

    /// <param name="space">Whose places.</param>
    /// <param name="limits">Those that the clusters count.</param>
    /// <param name="partition">Clusters that serve every place once. No chain breaks a limit, or breaks it further.</param>
    /// <param name="others">What may come in, by rising reduced cost.</param>
    public EjectionChains(SearchSpace space, FleetLimit[] limits, List<Cluster> partition, IReadOnlyList<Cluster> others)
    {
        var places = space.Problem.Places.Length;
        parameters = space.Parameters.Recombination;
        (owners, isEjected, isTaken) = (new Cluster[places], new bool[places], new bool[places]);
        candidates = Array.ConvertAll(owners, _ => new List<Cluster>());
        fleetSlack = Array.ConvertAll(limits, limit => limit.Bound);
        allowance = parameters.ChainAllowance * partition.Average(cluster => Math.Max(0, cluster.ReducedCost));
        partition.ForEach(Adopt);
        foreach (var cluster in others)
        {
            Array.ForEach(cluster.Places, place => candidates[place].Add(cluster));
        }

        reliefs = [.. limits.Select((_, limit) => others.Where(cluster => Relieves(cluster, limit)).ToArray())];
    }

    private List<Cluster> Partition => [.. owners.Where((owner, place) => owner?.Places[0] == place).OfType<Cluster>()];

    /// <summary>Starts chains at each cluster, the most wasteful first, and allows longer ones whenever none of them closes.</summary>
    public List<Cluster> Improve(long steps, Deadline deadline)
    {
        HashSet<Cluster> exhausted = [];
        for (var length = 2; length <= parameters.LongestChain && steps > 0;)
        {
            var hasImproved = false;
            foreach (var start in Partition.Where(cluster => cluster.ReducedCost > 0).OrderByDescending(cluster => cluster.ReducedCost))
            {
                if (steps > 0 && owners[start.Places[0]] == start && !exhausted.Contains(start) && !deadline.HasPassed)
                {
                    stepsLeft = parameters.StepsPerChain;
                    hasImproved |= Replace(start, length);
                    steps -= parameters.StepsPerChain - stepsLeft;
                    if (stepsLeft < 0)
                    {
                        exhausted.Add(start);
                    }
                }
            }

            length += hasImproved ? 0 : 1 + length / 4;
        }

        return Partition;
    }

    /// <summary>
    /// Where the other clusters are a partition too, an open place has only one to take. Each chain is then a region in which the two
    /// differ, and the cheaper side of each is kept.
    /// </summary>
    public List<Cluster> Cross()
    {
        allowance = double.PositiveInfinity;
        foreach (var start in Partition.Where(start => owners[start.Places[0]] == start))
        {
            stepsLeft = parameters.StepsPerChain;
            Replace(start, owners.Length);
        }

        return Partition;
    }

    private bool Replace(Cluster start, int length)
    {
        Eject(start);
        var closes = Extend(start.ReducedCost, length);
        foreach (var cluster in closes ? ejected : [])
        {
            Count(cluster, -1);
        }

        Restore(0);
        foreach (var cluster in entering)
        {
            Mark(cluster, taken: false);
            Adopt(cluster);
        }

        entering.Clear();
        return closes;
    }

    /// <returns>Whether the chain closes at a saving. If so, it is left standing.</returns>
    private bool Extend(double gain, int length)
    {
        if (HardestOpenPlace() is { } open)
        {
            return length > 0 && Extend(CollectionsMarshal.AsSpan(candidates[open]), gain, length);
        }

        for (var limit = 0; limit < reliefs.Length; limit++)
        {
            if (Breaks(limit))
            {
                return length > 0 && Extend(reliefs[limit], gain, length);
            }
        }

        var (before, after) = (ejected.Sum(cluster => cluster.Cost), entering.Sum(cluster => cluster.Cost));
        return after < before - ObjectiveValue.Tolerance(before);
    }

    private bool Extend(ReadOnlySpan<Cluster> choices, double gain, int length)
    {
        var before = ejected.Count;
        foreach (var cluster in choices)
        {
            if (cluster.ReducedCost >= gain + allowance || --stepsLeft < 0)
            {
                break;
            }

            if (cluster != owners[cluster.Places[0]] && !Overlaps(cluster))
            {
                var freed = 0.0;
                foreach (var place in cluster.Places)
                {
                    freed += Eject(owners[place]!);
                }

                Mark(cluster, taken: true);
                entering.Add(cluster);
                if (Extend(gain + freed - cluster.ReducedCost, length - 1))
                {
                    return true;
                }

                entering.RemoveAt(entering.Count - 1);
                Mark(cluster, taken: false);
                Restore(before);
            }
        }

        return false;
    }

    /// <summary>The one with the fewest candidates, since a chain that cannot close should end early.</summary>
    private int? HardestOpenPlace()
    {
        var (hardest, fewest) = ((int?)null, int.MaxValue);
        foreach (var cluster in ejected)
        {
            stepsLeft--;
            foreach (var place in cluster.Places)
            {
                if (!isTaken[place] && candidates[place].Count < fewest)
                {
                    (hardest, fewest) = (place, candidates[place].Count);
                }
            }
        }

        return hardest;
    }

    private bool Breaks(int limit) => entering.Sum(cluster => cluster.FleetUse[limit]) - ejected.Sum(cluster => cluster.FleetUse[limit])
        > Math.Max(0, fleetSlack[limit]) + FleetLimit.Tolerance;

    /// <summary>Whether it takes less of a limit than its places' shares of what their owners take.</summary>
    private bool Relieves(Cluster cluster, int limit) => cluster.FleetUse[limit] + FleetLimit.Tolerance
        < cluster.Places.Sum(place => owners[place]!.FleetUse[limit] / owners[place]!.Places.Length);

    private bool Overlaps(Cluster cluster)
    {
        foreach (var place in cluster.Places)
        {
            if (isTaken[place])
            {
                return true;
            }
        }

        return false;
    }

    /// <returns>Its reduced cost, or 0 if it is out already.</returns>
    private double Eject(Cluster cluster)
    {
        if (isEjected[cluster.Places[0]])
        {
            return 0;
        }

        isEjected[cluster.Places[0]] = true;
        ejected.Add(cluster);
        return cluster.ReducedCost;
    }

    /// <summary>Takes back all but the first so many ejections.</summary>
    private void Restore(int count)
    {
        for (; ejected.Count > count; ejected.RemoveAt(ejected.Count - 1))
        {
            isEjected[ejected[^1].Places[0]] = false;
        }
    }

    private void Mark(Cluster cluster, bool taken)
    {
        foreach (var place in cluster.Places)
        {
            isTaken[place] = taken;
        }
    }

    private void Adopt(Cluster cluster)
    {
        Array.ForEach(cluster.Places, place => owners[place] = cluster);
        Count(cluster, +1);
    }

    private void Count(Cluster cluster, int times)
    {
        for (var limit = 0; limit < fleetSlack.Length; limit++)
        {
            fleetSlack[limit] -= times * cluster.FleetUse[limit];
        }
    }
}
