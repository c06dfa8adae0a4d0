using Vcvrp.Contracts;

namespace Vcvrp.Solver.Checking;

/// <summary>Shortest ways over a site's roads, searched only as far as the legs asked for.</summary>
internal sealed class RoadMap
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly Dictionary<long, Drive?> known = [];
    private readonly HashSet<int> depots;
    private readonly RoadLinks outward = new(), inward = new();
    private readonly Dictionary<int, RoadSearch> fromDepot = [], toDepot = [];
    private readonly RoadSearch betweenStops;

    public RoadMap(Site site, Func<double, double> minutesFor)
    {
        depots = [NumberOf(site.Depot), .. (site.Depots ?? []).Select(NumberOf)];
        foreach (var road in site.Roads!)
        {
            int from = NumberOf(road.From), to = NumberOf(road.To);
            var drive = new Drive(Math.Round(road.Distance, 3), road.Minutes ?? minutesFor(road.Distance));
            outward.Add(from, to, drive);
            inward.Add(to, from, drive);
            if (road.OneWay != true)
            {
                outward.Add(to, from, drive);
                inward.Add(from, to, drive);
            }
        }

        betweenStops = new RoadSearch(outward, numbers.Count);
    }

    public bool Has(string place) => numbers.ContainsKey(place);

    public Drive? Shortest(string from, string to)
    {
        if (from == to)
        {
            return new Drive(0, 0);
        }

        if (!numbers.TryGetValue(from, out var start) || !numbers.TryGetValue(to, out var end))
        {
            return null;
        }

        long pair = ((long)start * numbers.Count) + end;
        if (!known.TryGetValue(pair, out var leg))
        {
            known[pair] = leg = FindLeg(start, end);
        }

        return leg;
    }

    /// <summary>The kilometres of the shortest single road from one place to the other, if there is one.</summary>
    public double? Road(string from, string to)
    {
        double? shortest = null;
        if (numbers.TryGetValue(from, out var start) && numbers.TryGetValue(to, out var end))
        {
            for (var link = outward.First(start); link != RoadLinks.None; link = outward[link].Next)
            {
                if (outward[link].To == end && !(shortest <= outward[link].Drive.Kilometres))
                {
                    shortest = outward[link].Drive.Kilometres;
                }
            }
        }

        return shortest;
    }

    private Drive? FindLeg(int start, int end)
    {
        if (depots.Contains(start))
        {
            return SearchOf(start, fromDepot, outward).Find(start, end);
        }

        return depots.Contains(end) ? SearchOf(end, toDepot, inward).Find(end, start) : betweenStops.Find(start, end);
    }

    private RoadSearch SearchOf(int depot, Dictionary<int, RoadSearch> searches, RoadLinks links) =>
        searches.TryGetValue(depot, out var search) ? search : searches[depot] = new RoadSearch(links, numbers.Count);

    private int NumberOf(string place) => numbers.TryGetValue(place, out var number) ? number : numbers[place] = numbers.Count;
}
