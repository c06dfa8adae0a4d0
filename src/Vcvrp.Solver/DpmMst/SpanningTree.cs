using Vcvrp.Solver.Model;
using Vcvrp.Solver.Network;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.DpmMst;

/// <summary>Prim's minimum spanning tree over the depot and the places with demand, and the stages that walk it.</summary>
internal sealed class SpanningTree
{
    private readonly Legs legs;
    private readonly int[] length;

    public SpanningTree(Problem problem, Deadline deadline)
    {
        legs = problem.Legs;
        var nodes = problem.Destinations();
        Parent = new int[legs.Count];
        length = new int[legs.Count];
        Array.ForEach(nodes, node => length[node] = legs.Distance(Place.Depot, node));
        if (legs.HasTable)
        {
            GrowOverAllLegs([.. nodes]);
        }
        else
        {
            GrowOverNearLegs(nodes, deadline);
        }

        Stages = DepthFirst(nodes);
    }

    public int[] Parent { get; }

    /// <summary>Depth first from the depot, the nearer child first (the paper's short-trip priority).</summary>
    public List<int> Stages { get; }

    private void GrowOverAllLegs(int[] outside)
    {
        for (var count = outside.Length; count > 0;)
        {
            var nearest = 0;
            for (var index = 1; index < count; index++)
            {
                nearest = length[outside[index]] < length[outside[nearest]] ? index : nearest;
            }

            var joined = outside[nearest];
            outside[nearest] = outside[--count];
            foreach (var node in outside.AsSpan(0, count))
            {
                Shorten(joined, node);
            }
        }
    }

    /// <summary>With too many places to compare every pair, only legs from the depot and to near places are candidates.</summary>
    private void GrowOverNearLegs(int[] nodes, Deadline deadline)
    {
        var isOutside = new bool[legs.Count];
        Array.ForEach(nodes, node => isOutside[node] = true);
        var frontier = new PriorityQueue<int, int>(nodes.Select(node => (node, length[node])));
        while (frontier.TryDequeue(out var joined, out _) && !deadline.HasPassed)
        {
            if (isOutside[joined])
            {
                isOutside[joined] = false;
                foreach (var node in legs.Nearest(joined))
                {
                    if (isOutside[node] && Shorten(joined, node))
                    {
                        frontier.Enqueue(node, length[node]);
                    }
                }
            }
        }
    }

    private bool Shorten(int parent, int node)
    {
        var distance = legs.Distance(parent, node);
        var isShorter = distance < length[node];
        if (isShorter)
        {
            (Parent[node], length[node]) = (parent, distance);
        }

        return isShorter;
    }

    private List<int> DepthFirst(int[] nodes)
    {
        var farthestFirst = nodes.OrderByDescending(node => length[node]).ToLookup(node => Parent[node]);
        var stages = new List<int>(nodes.Length);
        var pending = new Stack<int>(farthestFirst[Place.Depot]);
        while (pending.TryPop(out var node))
        {
            stages.Add(node);
            foreach (var child in farthestFirst[node])
            {
                pending.Push(child);
            }
        }

        return stages;
    }
}
