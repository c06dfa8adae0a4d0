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
    private readonly Vehicle[] largestFirst;
    private readonly ILookup<int, int> longestFirstAt;
    private readonly List<Carrier> carriers = [];
    private readonly int[] left;
    private readonly int[] used;
    private readonly int[] visits;

    public DynamicPacking(Problem problem, int k)
    {
        this.problem = problem;
        left = problem.UnitsByDemand();
        (used, visits) = (new int[problem.Vehicles.Length], new int[problem.Places.Length]);
        loader = new KBestFit(problem, left, k);
        largestFirst = [.. problem.Vehicles.OrderByDescending(Size)];
        longestFirstAt = Enumerable.Range(0, left.Length)
            .OrderByDescending(demand => problem.Items[problem.Demands[demand].Item].Length)
            .ThenByDescending(demand => problem.Items[problem.Demands[demand].Item].Weight)
            .ToLookup(demand => problem.Demands[demand].Place);
    }

    /// <summary>Whether the last walk left units for which a ratio or an availability refused a vehicle.</summary>
    public bool WasRefused { get; private set; }

    /// <summary>Serves the demands down to a level of priority.</summary>
    /// <returns>Whether it opened any vehicle.</returns>
    public bool Walk(SpanningTree tree, int lowestLevel)
    {
        var opened = carriers.Count;
        var (previous, handedDown) = (Place.Depot, default(Carrier));
        WasRefused = false;
        foreach (var node in tree.Stages)
        {
            List<int> wanted = [.. longestFirstAt[node].Where(demand => left[demand] > 0 && problem.Demands[demand].Level <= lowestLevel)];

            // Depth first, a node follows its parent only if it is the nearest child.
            handedDown = Serve(node, wanted, tree.Parent[node] == previous ? handedDown : null);
            previous = node;
        }

        return carriers.Count > opened;
    }

    public Tour[] Tours() => [.. carriers.Select(carrier => carrier.ToTour())];

    /// <summary>The length of its lanes; with no decks, that of the average units that it takes.</summary>
    private double Size(Vehicle vehicle) => vehicle.Hold.HasDecks
        ? vehicle.Hold.MaxLength
        : problem.Items.Average(item => (double)vehicle.Hold.Most(item) * Math.Max(1, item.Length));

    /// <returns>The last vehicle loaded, which may have room.</returns>
    private Carrier? Serve(int node, List<int> wanted, Carrier? handedDown)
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
    private Carrier? Open(int node, List<int> wanted)
    {
        foreach (var vehicle in largestFirst)
        {
            used[vehicle.Index]++;
            if (problem.FleetAllows(used) && new Carrier(problem, vehicle) is var carrier && Load(carrier, node, wanted))
            {
                carriers.Add(carrier);
                return carrier;
            }

            used[vehicle.Index]--;
        }

        return null;
    }

    private bool Load(Carrier carrier, int node, List<int> wanted)
    {
        if (carrier.StartAt(node) is not { } start || !loader.Load(carrier, wanted, start))
        {
            return false;
        }

        carrier.StopAt(node, start);
        visits[node]++;
        wanted.RemoveAll(demand => left[demand] == 0);
        return true;
    }
}
