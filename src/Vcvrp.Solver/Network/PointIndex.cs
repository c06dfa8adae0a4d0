using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Network;

/// <summary>A k-d tree of the destinations, kept in one array: each range's middle entry divides the rest.</summary>
internal sealed class PointIndex
{
    private readonly Point[] points;
    private readonly int[] tree;

    public PointIndex(Point[] points)
    {
        this.points = points;
        tree = [.. Enumerable.Range(Place.Depot + 1, points.Length - 1)];
        Divide(tree, new double[tree.Length], byX: true);
    }

    /// <summary>The place itself and its nearest, in no order.</summary>
    public IEnumerable<int> Nearest(int place, int count)
    {
        var farthestFirst = new PriorityQueue<int, double>(count + 1);
        Collect(tree, byX: true, place, count - 1, farthestFirst);
        return farthestFirst.UnorderedItems.Select(entry => entry.Element).Append(place);
    }

    private void Divide(Span<int> range, Span<double> keys, bool byX)
    {
        if (range.Length <= 1)
        {
            return;
        }

        for (var entry = 0; entry < range.Length; entry++)
        {
            keys[entry] = byX ? points[range[entry]].X : points[range[entry]].Y;
        }

        keys[..range.Length].Sort(range);
        Divide(range[..(range.Length / 2)], keys, !byX);
        Divide(range[(range.Length / 2 + 1)..], keys, !byX);
    }

    private void Collect(ReadOnlySpan<int> range, bool byX, int place, int count, PriorityQueue<int, double> found)
    {
        if (range.IsEmpty)
        {
            return;
        }

        var middle = range.Length / 2;
        var (centre, pivot) = (points[place], points[range[middle]]);
        var across = byX ? centre.X - pivot.X : centre.Y - pivot.Y;
        Collect(across < 0 ? range[..middle] : range[(middle + 1)..], !byX, place, count, found);
        if (found.Count == count && found.TryPeek(out _, out var farthest) && across * across >= -farthest)
        {
            return;
        }

        if (range[middle] != place)
        {
            found.Enqueue(range[middle], -centre.SquaredDistanceTo(pivot));
            if (found.Count > count)
            {
                found.Dequeue();
            }
        }

        Collect(across < 0 ? range[(middle + 1)..] : range[..middle], !byX, place, count, found);
    }
}
