using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vcvrp.Solver.Network;

/// <summary>The shortest ways between places, over any chain of legs. On these, leaving a stop out never lengthens a trip.</summary>
internal sealed class MetricClosure
{
    private readonly int[][] metres;

    /// <param name="legs">Must have a complete table.</param>
    public MetricClosure(Legs legs)
    {
        metres = new int[legs.Count][];
        for (var from = 0; from < legs.Count; from++)
        {
            metres[from] = new int[legs.Count + Vector<int>.Count];
            legs.From(from).CopyTo(metres[from]);
            metres[from][from] = 0;
        }

        // Floyd and Warshall's algorithm.
        for (var via = 0; via < legs.Count; via++)
        {
            foreach (var row in metres)
            {
                Shorten(row, row[via], metres[via]);
            }
        }
    }

    /// <returns><see cref="Legs.NoWay"/> if there is none.</returns>
    public int this[int from, int to] => metres[from][to];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Shorten(int[] row, int toVia, int[] fromVia)
    {
        var first = new Vector<int>(toVia);
        for (var to = 0; to + Vector<int>.Count <= row.Length; to += Vector<int>.Count)
        {
            Vector.Min(new Vector<int>(row, to), first + new Vector<int>(fromVia, to)).CopyTo(row, to);
        }
    }
}
