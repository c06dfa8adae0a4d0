using Vcvrp.Solver.Model;
using Vcvrp.Solver.Runtime;

namespace Vcvrp.Solver.Network;

/// <summary>
/// Shortest paths over roads. Legs from and to the terminals are always known. On a graph too large to search whole from every
/// destination, each gets the legs to its nearest ones and any that are needed, and the rest count as missing.
/// </summary>
internal sealed class RoadLegs : LegSource
{
    private const int JunctionsToSettle = 6_000_000;
    private const int FewestLegs = 24;
    private const int MostLegs = 8_000_000;

    private readonly RoadGraph graph;
    private readonly int[] junctions;
    private readonly PathSearch fromDepot;
    private readonly int destinations;

    // Rows over all places, which only terminals have.
    private readonly (int Metres, double Minutes)[]?[] outOf;
    private readonly (int Metres, double Minutes)[]?[] into;

    private readonly PathSearch search;
    private readonly int[][] targets;
    private readonly (int Metres, double Minutes)[][] legs;
    private readonly Dictionary<(int, int), string[]> passed = [];
    private bool isComplete = true;

    public RoadLegs(RoadGraph graph, Place[] places, Deadline deadline, ILookup<string, string>? needed = null)
    {
        this.graph = graph;
        junctions = Array.ConvertAll(places, place => graph[place.Id]);
        fromDepot = new PathSearch(graph.Forward).Start(junctions[Place.Depot]).RunTo();
        (search, destinations) = (new PathSearch(graph.Forward), places.Count(place => !place.IsTerminal));
        var backward = new PathSearch(graph.Backward);
        outOf = [.. places.Select((place, number) => number == Place.Depot ? Row(fromDepot) : RowOf(place, search))];
        into = Array.ConvertAll(places, place => RowOf(place, backward));
        (targets, legs) = (new int[places.Length][], new (int, double)[places.Length][]);

        // The depot is number 0, so 0 also says that a junction is no destination.
        var placeAt = new int[graph.Forward.Junctions];
        for (var place = 1; place <= destinations; place++)
        {
            placeAt[junctions[place]] = place;
        }

        for (var place = 1; place <= destinations; place++)
        {
            var toReach = (needed?[places[place].Id] ?? []).Where(graph.Contains).Select(id => graph[id]).ToHashSet();
            Explore(place, placeAt, toReach, hurried: deadline.HasPassed);
        }
    }

    public override bool IsComplete => isComplete;

    public override int Distance(int from, int to) => Leg(from, to).Metres;

    public override long Duration(int from, int to) => Measures.Milliseconds(Leg(from, to).Minutes);

    public override int LeastDistance(int from, int to) => (outOf[from] ?? into[to]) is not null ? Distance(from, to) : 0;

    public override IEnumerable<int> Around(int place, int count) => targets[place];

    public override Point[] Sketch() =>
        PlaneSketch.From(pivot => Array.ConvertAll(junctions, search.Start(junctions[pivot]).RunTo().Metres));

    public override IReadOnlyList<string> Via(int from, int to)
    {
        if (!passed.TryGetValue((from, to), out var ids))
        {
            var paths = from == Place.Depot ? fromDepot : search.Start(junctions[from]).RunTo(junctions[to]);
            passed[(from, to)] = ids = [.. paths.Before(junctions[to]).Reverse().Select(graph.IdOf)];
        }

        return ids;
    }

    private (int, double)[]? RowOf(Place place, PathSearch paths) => place.IsTerminal ? Row(paths.Start(graph[place.Id]).RunTo()) : null;

    private (int, double)[] Row(PathSearch paths) =>
        Array.ConvertAll(junctions, junction => (paths.Metres(junction), paths.Minutes(junction)));

    private void Explore(int place, int[] placeAt, HashSet<int> toReach, bool hurried)
    {
        var found = new List<int>();
        search.Start(junctions[place]);
        for (var settled = 0; found.Count < destinations && search.Next(out var junction); settled++)
        {
            if (placeAt[junction] != 0)
            {
                found.Add(placeAt[junction]);
                toReach.Remove(junction);
            }

            // A small graph is always searched whole, since that takes no time worth saving.
            var spent = hurried ? settled >= JunctionsToSettle / 100 / destinations
                : found.Count >= FewestLegs && (settled >= JunctionsToSettle / destinations || found.Count >= MostLegs / destinations);
            if (spent && toReach.Count == 0 && found.Count < destinations)
            {
                isComplete = false;
                break;
            }
        }

        found.Sort();
        targets[place] = [.. found];
        legs[place] = Array.ConvertAll(targets[place], target => (search.Metres(junctions[target]), search.Minutes(junctions[target])));
    }

    private (int Metres, double Minutes) Leg(int from, int to)
    {
        if ((outOf[from]?[to] ?? into[to]?[from]) is { } leg)
        {
            return leg;
        }

        var entry = targets[from].AsSpan().BinarySearch(to);
        return entry >= 0 ? legs[from][entry] : (Legs.NoWay, Legs.NoWayMinutes);
    }
}
