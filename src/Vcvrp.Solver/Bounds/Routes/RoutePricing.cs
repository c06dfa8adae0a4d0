using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;
using static Vcvrp.Solver.Bounds.Routes.CompletionBounds;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// Finds the most profitable route of a block, by branch and bound over routes that make no stop twice. If the effort runs out, the
/// bounds of the branches left still say what any route can earn.
/// </summary>
internal sealed class RoutePricing(Problem problem, RouteNetwork network, MasterProblem master, int mostUnits)
{
    private readonly RouteBoundParameters parameters = problem.Parameters.RouteBound;
    private readonly Prospects prospects = new(problem, network, master, mostUnits);
    private readonly CompletionBounds bounds = new(network);

    /// <summary>By depth, then by the number of units aboard: the most that the stops so far earn.</summary>
    private readonly double[][] earnings = [.. Enumerable.Range(0, mostUnits + 2).Select(_ => new double[mostUnits + 1])];

    private readonly double[][] branches =
        [.. Enumerable.Range(0, mostUnits + 2).Select(_ => new double[Vectors.Padded(network.Destinations.Length + 2)])];

    private readonly List<int> path = [];
    private readonly List<int> bestPath = [];

    /// <summary>The highest profit of the paths that have made the same stops and end at the same one, by a hash of those.</summary>
    private readonly Dictionary<ulong, double> labels = [];

    private int units;
    private int mostStops;
    private double best;
    private double passedOver;
    private int nodesLeft;
    private long work;

    public long Work => work + prospects.Work + bounds.Work;

    /// <summary>A profitable route, if one is quick to find.</summary>
    public RouteColumn? Guess(Block block, bool staysNear) => Price(
        block, staysNear ? network.NeighboursNearerThan(block.Farthest) : network.NearerThan(block.Farthest), parameters.QuickNodes).Column;

    /// <returns>A profit above 0 that no route of the block exceeds, and the most profitable route found.</returns>
    public (double MostProfit, RouteColumn? Column) Prove(Block block) =>
        Price(block, network.NearerThan(block.Farthest), parameters.ProofNodes);

    private (double MostProfit, RouteColumn? Column) Price(Block block, ReadOnlySpan<int> places, int mostNodes)
    {
        (units, mostStops, nodesLeft) = (block.TypeCuts.MostUnits, block.Type.MaxStops, mostNodes);
        best = passedOver = parameters.Tolerance * block.Scale;
        prospects.Gather(block, places, threshold: best);
        if (prospects.Farthest.Units == 0)
        {
            return (best, null);
        }

        bounds.Compute(block.Type, block.Farthest, prospects.Others, units - 1);
        Array.Fill(earnings[0], 0);
        Stop(prospects.Farthest, stops: 1);
        bestPath.Clear();
        labels.Clear();
        path.Add(bounds.FarthestNode);
        Extend(Tail, stops: 1, prospects.BaseProfit);
        path.Clear();
        return (Math.Max(best, passedOver), bestPath.Count == 0 ? null : BestColumn(block.Type));
    }

    /// <param name="part">Which part of the route the path has reached.</param>
    /// <param name="stops">How many it has made.</param>
    /// <param name="profit">So far, but for the earnings of those stops.</param>
    private void Extend(int part, int stops, double profit)
    {
        var (node, earned) = (path[^1], earnings[stops]);
        if (part == Head && profit + earned[units] + bounds.End(Head, node) is var total && total > best)
        {
            best = total;
            bestPath.Clear();
            bestPath.AddRange(path);
        }

        if (part == Tail)
        {
            path.Add(bounds.DepotNode);
            Extend(Head, stops, profit + bounds.End(Tail, node));
            path.RemoveAt(path.Count - 1);
        }

        if (stops < mostStops && stops < units)
        {
            Branch(part, stops, profit);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(int part, int stops, double profit)
    {
        var others = prospects.Others;
        var legs = bounds.LegsFrom(path[^1]);
        var most = branches[stops].AsSpan(0, bounds.Width);
        most.Fill(double.NegativeInfinity);
        for (var (aboard, earned) = (stops, earnings[stops]); aboard < units && earned[aboard] > earned[aboard - 1]; aboard++)
        {
            Vectors.RaiseTo(most, profit + earned[aboard], bounds.Arriving(part, units - aboard));
        }

        work += 60 + bounds.Width * (2 + units / 4);
        most = most[..others.Length];
        Vectors.AddScaled(most, 1, legs);
        var stopsMade = 0UL;
        foreach (var visited in path)
        {
            stopsMade += Hashing.Scramble((ulong)visited);
            if (visited < most.Length)
            {
                most[visited] = double.NegativeInfinity;
            }
        }

        while (Highest(most, above: best) is >= 0 and var next)
        {
            if (--nodesLeft < 0)
            {
                passedOver = Math.Max(passedOver, most[next]);
                return;
            }

            most[next] = double.NegativeInfinity;
            if (stops > 1 && IsDominated(stopsMade + Hashing.Scramble(~(ulong)next), profit + legs[next]))
            {
                continue;
            }

            Stop(others[next], stops + 1);
            path.Add(next);
            Extend(part, stops + 1, profit + legs[next]);
            path.RemoveAt(path.Count - 1);
        }
    }

    private bool IsDominated(ulong label, double profit)
    {
        ref var highest = ref CollectionsMarshal.GetValueRefOrAddDefault(labels, label, out var isKnown);
        var isDominated = isKnown && highest >= profit;
        highest = isDominated ? highest : profit;
        return isDominated;
    }

    private static int Highest(ReadOnlySpan<double> values, double above)
    {
        var highest = -1;
        for (var index = 0; index < values.Length; index++)
        {
            if (values[index] > above)
            {
                (highest, above) = (index, values[index]);
            }
        }

        return highest;
    }

    /// <summary>Adds a stop, with at least one of its units, to the earnings of those before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Stop(Prospect prospect, int stops)
    {
        var (before, now) = (earnings[stops - 1], earnings[stops]);
        work += 20 + units * prospect.Units;
        now[stops - 1] = double.NegativeInfinity;
        for (var aboard = stops; aboard <= units; aboard++)
        {
            var most = double.NegativeInfinity;
            for (var taken = Math.Min(prospect.Units, aboard - stops + 1); taken > 0; taken--)
            {
                most = double.MaxNative(most, prospect.Earnings[taken] + before[aboard - taken]);
            }

            now[aboard] = most;
        }
    }

    private RouteColumn BestColumn(VehicleType type)
    {
        var (depot, stops) = (bestPath.IndexOf(bounds.DepotNode), new Prospect[bestPath.Count - 1]);
        for (var stop = 0; stop < stops.Length; stop++)
        {
            var node = bestPath[(depot + 1 + stop) % bestPath.Count];
            stops[stop] = node == bounds.FarthestNode ? prospects.Farthest : prospects.Others[node];
        }

        work += 400;
        var places = Array.ConvertAll(stops, stop => stop.Place);
        return new RouteColumn(places, Prospect.BestLoad(stops, units), network.Cost(type, places));
    }
}
