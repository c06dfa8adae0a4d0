namespace Vcvrp.Solver.Checking;

/// <summary>Dijkstra's search, which pauses at its target and goes on from there while the start stays the same.</summary>
internal sealed class RoadSearch(RoadLinks links, int places)
{
    private readonly PriorityQueue<int, Drive> frontier = new();
    private readonly Drive[] best = new Drive[places];

    // Each search has a number of its own, which saves clearing the arrays.
    private readonly int[] seenIn = new int[places];
    private readonly int[] settledIn = new int[places];
    private int search;
    private int origin = -1;

    public Drive? Find(int start, int target)
    {
        if (start != origin)
        {
            origin = start;
            search++;
            frontier.Clear();
            Offer(start, default);
        }

        while (settledIn[target] != search && frontier.TryDequeue(out int place, out var reached))
        {
            if (settledIn[place] != search)
            {
                settledIn[place] = search;
                for (var link = links.First(place); link != RoadLinks.None; link = links[link].Next)
                {
                    Offer(links[link].To, reached.Then(links[link].Drive));
                }
            }
        }

        return settledIn[target] == search ? best[target] : null;
    }

    private void Offer(int place, Drive drive)
    {
        if (seenIn[place] != search || drive.CompareTo(best[place]) < 0)
        {
            seenIn[place] = search;
            best[place] = drive;
            frontier.Enqueue(place, drive);
        }
    }
}
