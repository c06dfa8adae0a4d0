namespace Vcvrp.Solver.Network;

/// <summary>
/// Dijkstra's search, a junction at a time, so that the caller stops when it knows enough. Of equal paths the quicker wins.
/// </summary>
internal sealed class PathSearch
{
    private readonly RoadGraph.Adjacency roads;
    private readonly Label[] labels;
    private readonly PriorityQueue<int, long> frontier = new();
    private int round;

    public PathSearch(RoadGraph.Adjacency roads)
    {
        this.roads = roads;
        labels = new Label[roads.Junctions];
    }

    public PathSearch Start(int junction)
    {
        frontier.Clear();
        labels[junction] = new Label(++round, 0, 0, -1);
        frontier.Enqueue(junction, 0);
        return this;
    }

    /// <summary>Settles the next nearest junction; false once there is none.</summary>
    public bool Next(out int junction)
    {
        while (frontier.TryDequeue(out junction, out var rank))
        {
            var here = labels[junction];
            if (rank != here.Rank)
            {
                continue;
            }

            foreach (var arc in roads.From(junction))
            {
                var reached = new Label(round, here.Metres + arc.Metres, here.Minutes + arc.Minutes, junction);
                if (reached.Metres < Legs.NoWay && (labels[arc.To].Round != round || reached.Rank < labels[arc.To].Rank))
                {
                    labels[arc.To] = reached;
                    frontier.Enqueue(arc.To, reached.Rank);
                }
            }

            return true;
        }

        return false;
    }

    /// <summary>Settles junctions up to <paramref name="target"/>, or all of them.</summary>
    public PathSearch RunTo(int target = -1)
    {
        while (Next(out var junction) && junction != target)
        {
        }

        return this;
    }

    public int Metres(int junction) =>
        labels[junction].Round == round && labels[junction].Minutes < Legs.NoWayMinutes ? labels[junction].Metres : Legs.NoWay;

    public double Minutes(int junction) => labels[junction].Minutes;

    /// <summary>The junctions between a settled one and the start, nearest to that one first.</summary>
    public IEnumerable<int> Before(int junction)
    {
        for (var step = labels[junction].Previous; step >= 0 && labels[step].Previous >= 0; step = labels[step].Previous)
        {
            yield return step;
        }
    }

    private readonly record struct Label(int Round, int Metres, double Minutes, int Previous)
    {
        /// <summary>Metres, then hundredths of a second, as one number.</summary>
        public long Rank => (long)Metres << 32 | (long)Math.Min(Minutes * 6000, uint.MaxValue);
    }
}
