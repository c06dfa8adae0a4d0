using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Bounds.Routes;

/// <summary>
/// The most that the rest of a route can earn with so many more units, by labelling over stops and units. A stop may be made again
/// there, though not straight after the next, so these are upper bounds. A route is read as a cycle. Its tail runs from the
/// farthest stop to the end, and its head from the depot back to that stop.
/// </summary>
internal sealed class CompletionBounds(RouteNetwork network)
{
    public const int Tail = 0;
    public const int Head = 1;

    private double[] into = [];
    private double[] outOf = [];
    private double[] ends = [];
    private double[] arriving = [];
    private double[] leaving = [];
    private double[] runnersUp = [];

    /// <summary>Node numbers, of the type that vectors select alongside the earnings.</summary>
    private double[] successors = [];

    private int layers;

    /// <summary>The length of a row, which has an entry for each prospect, then for the farthest stop and for the depot.</summary>
    public int Width { get; private set; }

    public int FarthestNode { get; private set; }

    public int DepotNode => FarthestNode + 1;

    public long Work { get; private set; }

    /// <summary>What the legs from a node to the prospects earn, which is never above 0.</summary>
    public ReadOnlySpan<double> LegsFrom(int node) => outOf.AsSpan(node * Width, Width);

    /// <summary>What the leg earns that ends the tail, or that joins the head to the farthest stop.</summary>
    public double End(int part, int node) => ends[part * Width + node];

    /// <summary>For each prospect: from the arrival there on, its own earnings included.</summary>
    public Span<double> Arriving(int part, int units) => arriving.AsSpan((part * layers + units) * Width, Width);

    /// <summary>For each node: from the departure on.</summary>
    public Span<double> Leaving(int part, int units) => leaving.AsSpan((part * layers + units) * Width, Width);

    public void Compute(VehicleType type, int farthest, ReadOnlySpan<Prospect> prospects, int mostUnits)
    {
        (FarthestNode, Width, layers) = (prospects.Length, Vectors.Padded(prospects.Length + 2), mostUnits + 1);
        Reserve();
        Work += Width * Width * (4 + layers / 2) + 20 * Width * layers;
        TabulateLegs(type, farthest, prospects);
        for (var units = 0; units <= mostUnits; units++)
        {
            Label(Head, units, prospects, afterEnd: 0);
            Label(Tail, units, prospects, afterEnd: Leaving(Head, units)[DepotNode]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Label(int part, int units, ReadOnlySpan<Prospect> prospects, double afterEnd)
    {
        var (width, row) = (Width, (part * layers + units) * Width);
        Arriving(part, units).Fill(double.NegativeInfinity);
        for (var node = 0; node < width; node++)
        {
            (leaving[row + node], runnersUp[row + node], successors[row + node]) =
                (afterEnd + ends[part * width + node], double.NegativeInfinity, part == Tail ? DepotNode : FarthestNode);
        }

        for (var node = 0; node < prospects.Length && units > 0; node++)
        {
            var (best, successor, runnerUp) = Arrive(prospects[node], row + node, units);
            arriving[row + node] = best;

            // Its best successor must not come here only to be gone back to.
            ref var legBack = ref into[node * width + successor];
            var leg = legBack;
            legBack += runnerUp - best;
            Leave(row, node, best);
            legBack = leg;
        }
    }

    /// <returns>The most that a stop and what follows can earn, the node that then comes next, and the most with any other next.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Best, int Successor, double RunnerUp) Arrive(Prospect prospect, int label, int units)
    {
        var (best, successor, runnerUp) = (double.NegativeInfinity, -1.0, double.NegativeInfinity);
        for (var taken = Math.Min(units, prospect.Units); taken > 0; taken--)
        {
            var (after, earned) = (label - taken * Width, prospect.Earnings[taken]);
            var (value, other) = (earned + leaving[after], earned + runnersUp[after]);
            other = successors[after] == successor ? other : double.MaxNative(other, double.MinNative(best, value));
            (runnerUp, successor) = (double.MaxNative(runnerUp, other), value > best ? successors[after] : successor);
            best = double.MaxNative(best, value);
        }

        return (best, (int)successor, runnerUp);
    }

    /// <summary>Lets every node go on to this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Leave(int row, int next, double earnings)
    {
        var legs = Row(into, next * Width);
        var bests = Row(leaving, row);
        var seconds = Row(runnersUp, row);
        var nexts = Row(successors, row);
        var (earned, node) = (new Vector<double>(earnings), new Vector<double>(next));
        for (var index = 0; index < legs.Length; index++)
        {
            var (value, best) = (legs[index] + earned, bests[index]);
            seconds[index] = Vector.MaxNative(seconds[index], Vector.MinNative(best, value));
            nexts[index] = Vector.ConditionalSelect(Vector.GreaterThan(value, best), node, nexts[index]);
            bests[index] = Vector.MaxNative(best, value);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector<double>> Row(double[] table, int start) => MemoryMarshal.Cast<double, Vector<double>>(table.AsSpan(start, Width));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TabulateLegs(VehicleType type, int farthest, ReadOnlySpan<Prospect> prospects)
    {
        var (metres, perMetre, width) = (network.Metres, -type.CostPerMetre, Width);
        for (var from = 0; from <= DepotNode; from++)
        {
            var place = from < FarthestNode ? prospects[from].Place : from == FarthestNode ? farthest : Place.Depot;
            for (var to = 0; to < prospects.Length; to++)
            {
                into[to * width + from] = outOf[from * width + to] =
                    to == from ? double.NegativeInfinity : perMetre * metres[place, prospects[to].Place];
            }

            ends[Tail * width + from] = perMetre * network.Home(type, place);
            ends[Head * width + from] = perMetre * metres[place, farthest];
        }
    }

    private void Reserve()
    {
        if (into.Length < Width * Width)
        {
            (into, outOf, ends) = (new double[4 * Width * Width], new double[4 * Width * Width], new double[4 * Width]);
        }

        if (arriving.Length < 2 * layers * Width)
        {
            var size = 4 * layers * Width;
            (arriving, leaving, runnersUp, successors) = (new double[size], new double[size], new double[size], new double[size]);
        }
    }
}
