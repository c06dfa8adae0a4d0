using Vcvrp.Contracts;
using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.Network;

/// <summary>A site's roads between numbered junctions.</summary>
internal sealed class RoadGraph
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<string> ids = [];

    public RoadGraph(Site site)
    {
        var arcs = new List<(int From, Arc Arc)>();
        Number(site.Depot);
        foreach (var road in site.Roads ?? [])
        {
            var (from, to) = (Number(road.From), Number(road.To));
            var metres = Measures.Thousandths(road.Distance);
            if (metres < Legs.NoWay)
            {
                var minutes = Math.Min(road.Minutes ?? road.Distance / (site.Speed ?? 60) * 60, Legs.NoWayMinutes);
                arcs.Add((from, new Arc(to, (int)metres, minutes)));
                if (road.OneWay != true)
                {
                    arcs.Add((to, new Arc(from, (int)metres, minutes)));
                }
            }
        }

        foreach (var location in site.Locations ?? [])
        {
            Number(location.Id);
        }

        Forward = new Adjacency(ids.Count, arcs);
        Backward = new Adjacency(ids.Count, arcs.ConvertAll(arc => (arc.Arc.To, arc.Arc with { To = arc.From })));
    }

    public Adjacency Forward { get; }

    /// <summary>Every road turned round, for the ways to a junction.</summary>
    public Adjacency Backward { get; }

    public int this[string id] => numbers[id];

    public bool Contains(string id) => numbers.ContainsKey(id);

    public string IdOf(int junction) => ids[junction];

    private int Number(string id)
    {
        if (numbers.TryAdd(id, ids.Count))
        {
            ids.Add(id);
        }

        return numbers[id];
    }

    internal readonly record struct Arc(int To, int Metres, double Minutes);

    /// <summary>The arcs out of each junction, side by side in one array.</summary>
    internal sealed class Adjacency
    {
        private readonly int[] first;
        private readonly Arc[] arcs;

        public Adjacency(int junctions, List<(int From, Arc Arc)> all)
        {
            (first, arcs) = (new int[junctions + 1], new Arc[all.Count]);
            all.ForEach(arc => first[arc.From]++);
            for (var junction = 1; junction <= junctions; junction++)
            {
                first[junction] += first[junction - 1];
            }

            all.ForEach(arc => arcs[--first[arc.From]] = arc.Arc);
        }

        public int Junctions => first.Length - 1;

        public ReadOnlySpan<Arc> From(int junction) => arcs.AsSpan(first[junction]..first[junction + 1]);
    }
}
