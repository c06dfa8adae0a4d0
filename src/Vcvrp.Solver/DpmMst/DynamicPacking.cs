using Vcvrp.Solver.Model;

namespace Vcvrp.Solver.DpmMst;

/// <summary>
/// The stages' decisions: at each node, top up the vehicle handed down by the parent, then open vehicles until the node is served.
/// The last one goes on to the nearest child.
/// </summary>
internal sealed class DynamicPacking
{
    private readonly Problem problem;
    private readonly KBestFit loader;
    private readonly VehicleType[] largestFirst;
    private readonly ILookup<int, int> longestFirstAt;
    private readonly List<PartialTour> tours = [];
    private readonly int[] left;
    private readonly int[] used;
    private readonly int[] visits;

    public DynamicPacking(Problem problem, int k)
    {
        this.problem = problem;
        left = problem.UnitsByDemand();
        (used, visits) = (new int[problem.VehicleTypes.Length], new int[problem.Places.Length]);
        loader = new KBestFit(problem, left, k);
        largestFirst = [.. problem.VehicleTypes.OrderByDescending(Size)];
        longestFirstAt = Enumerable.Range(0, left.Length)
            .OrderByDescending(demand => problem.ItemOf(demand).Length)
            .ThenByDescending(demand => problem.ItemOf(demand).Weight)
            .ToLookup(demand => problem.Demands[demand].Place);
    }

    /// <summary>Whether the last walk left units for which a ratio or an availability refused a vehicle.</summary>
    public bool WasRefused { get; private set; }

    /// <summary>Serves the demands down to a level of priority.</summary>
    /// <returns>Whether it opened any vehicle.</returns>
    public bool Walk(SpanningTree tree, int lowestLevel)
    {
        var opened = tours.Count;
        var (previous, handedDown) = (Place.Depot, default(PartialTour));
        WasRefused = false;
        foreach (var node in tree.Stages)
        {
            List<int> wanted = [.. longestFirstAt[node].Where(demand => left[demand] > 0 && problem.Demands[demand].Level <= lowestLevel)];

            // Depth first, a node follows its parent only if it is the nearest child.
            handedDown = Serve(node, wanted, tree.Parent[node] == previous ? handedDown : null);
            previous = node;
        }

        return tours.Count > opened;
    }

    public Tour[] Tours() => [.. tours.Select(tour => tour.ToTour())];

    /// <summary>The length of its lanes; with no decks, that of the average units that it takes.</summary>
    private double Size(VehicleType type) => type.Hold.HasDecks
        ? type.Hold.MaxLength
        : problem.Items.Average(item => (double)type.Hold.Most(item) * Math.Max(1, item.Length));

    /// <returns>The last vehicle loaded, which may have room.</returns>
    private PartialTour? Serve(int node, List<int> wanted, PartialTour? handedDown)
    {
        var maxVisits = problem.Places[node].MaxVisits;

        // A place's last visit is better spent on an empty vehicle, unless there is none.
        var topsUpFirst = visits[node] + 1 < maxVisits;
        var last = topsUpFirst && handedDown is not null && Load(handedDown, node, wanted) ? handedDown : null;
        while (wanted.Count > 0 && visits[node] < maxVisits && Open(node, wanted) is { } opened)
        {
            last = opened;
        }

        if (!topsUpFirst && visits[node] < maxVisits && handedDown is not null && Load(handedDown, node, wanted))
        {
            last = handedDown;
        }

        WasRefused |= wanted.Count > 0 && problem.FleetLimits.Length > 0;
        return last;
    }

    /// <summary>The largest vehicle that the fleet rules allow at this moment and that can take something there.</summary>
    private PartialTour? Open(int node, List<int> wanted)
    {
        foreach (var type in largestFirst)
        {
            used[type.Index]++;
            if (problem.FleetAllows(used) && new PartialTour(problem, type) is var tour && Load(tour, node, wanted))
            {
                tours.Add(tour);
                return tour;
            }

            used[type.Index]--;
        }

        return null;
    }

    private bool Load(PartialTour tour, int node, List<int> wanted)
    {
        if (tour.StartAt(node) is not { } start || !loader.Load(tour, node, wanted, start))
        {
            return false;
        }

        visits[node]++;
        wanted.RemoveAll(demand => left[demand] == 0);
        return true;
    }
}
