namespace Vcvrp.Solver.Checking;

/// <summary>The roads that leave each place, chained in one list.</summary>
internal sealed class RoadLinks
{
    public const int None = -1;
    private readonly List<int> firsts = [];
    private readonly List<Link> links = [];

    public Link this[int link] => links[link];

    public int First(int place) => place < firsts.Count ? firsts[place] : None;

    public void Add(int from, int to, Drive drive)
    {
        while (firsts.Count <= from)
        {
            firsts.Add(None);
        }

        links.Add(new Link(to, firsts[from], drive));
        firsts[from] = links.Count - 1;
    }

    public readonly record struct Link(int To, int Next, Drive Drive);
}
