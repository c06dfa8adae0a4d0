namespace Vcvrp.Files;

/// <summary>
/// Says in a request's terms, which have no closing time for a depot, that every vehicle must be back by then. Closing each customer
/// in time to drive straight home comes to the same, unless a way home through other customers is quicker.
/// </summary>
internal sealed class DepotClosing
{
    private const double Tolerance = 1e-6;

    private readonly BenchmarkNetwork network;
    private readonly double opens;
    private readonly double closes;

    /// <param name="network">With windows.</param>
    /// <param name="matrix">Null for straight lines, which no detour beats.</param>
    /// <param name="log">Is told of customers that cannot be served, and of plans that are ruled out though they are valid.</param>
    public DepotClosing(BenchmarkNetwork network, double[][]? matrix, FaultLog log)
    {
        var (given, depot) = (network.Windows!, network.Depot);
        (this.network, opens, closes) = (network, given[depot][0], given[depot][1]);
        (Windows, NeverLast) = ([.. given], new bool[given.Length]);
        var customers = Enumerable.Range(0, given.Length).Where(node => node != depot && given[node][0] <= given[node][1]).ToList();
        var outward = Quickest((from, to) => network.Service(from) + matrix![from][to], node => network.Leg(depot, node));
        var homeward = Quickest((to, from) => matrix![from][to] + network.Service(to), node => network.Leg(node, depot));
        var narrowed = customers.FindAll(node => !Close(node, outward[node], homeward[node], log));
        var neverWaits = customers.TrueForAll(node => given[node][0] <= opens && network.Service(node) == 0);
        var neverLast = customers.FindAll(node => NeverLast[node]);
        if (narrowed.Count + neverLast.Count > 0 && neverWaits)
        {
            // With no waiting and no service, a route's time is its length.
            (Windows, NeverLast, LongestRoute) = (given, new bool[given.Length], closes - opens);
            return;
        }

        if (neverLast.Count > 0)
        {
            log.Warn($"The leg home from {BenchmarkRequest.Nodes(neverLast)} is too long to be back by {closes}, and was left out.");
        }

        if (narrowed.Count > 0)
        {
            log.Warn($"The way home from {BenchmarkRequest.Nodes(narrowed)} is quicker through other customers than straight, which the "
                + "depot's closing time cannot wholly allow for. The plan is back in time, but one that delivers more or costs less may "
                + "exist, whatever it says of a lower bound or of being optimal.");
        }

        double[] Quickest(Func<int, int, double> step, Func<int, double> straight) =>
            matrix is null ? [.. Enumerable.Range(0, given.Length).Select(straight)] : VrplibDistances.Shortest(given.Length, depot, step);
    }

    /// <summary>Each node's opening and closing minute.</summary>
    public double[][] Windows { get; }

    /// <summary>Whether a node is to have no leg to the depot.</summary>
    public bool[] NeverLast { get; }

    public double? LongestRoute { get; }

    /// <returns>Whether every valid route through the customer is still allowed.</returns>
    private bool Close(int node, double quickestOut, double quickestHome, FaultLog log)
    {
        var (from, to) = (Windows[node][0], Windows[node][1]);
        var latest = Math.Min(to, closes - quickestHome - network.Service(node));
        var latestIfLast = Math.Min(to, closes - network.Leg(node, network.Depot) - network.Service(node));
        var earliest = Math.Max(from, opens + quickestOut);
        if (latest < to && latest < earliest - Tolerance)
        {
            // A window that closes before the departure keeps the customer among the unassigned.
            log.Warn($"Node {node} cannot be served in time to be back when the depot closes at {closes}.");
            Windows[node] = [opens - 1, opens - 1];
            return true;
        }

        var isExact = latest <= latestIfLast + Tolerance;
        NeverLast[node] = !isExact && Math.Max(from, opens + network.Leg(network.Depot, node)) > latestIfLast + Tolerance;
        Windows[node] = [from, Math.Max(from, NeverLast[node] ? latest : latestIfLast)];
        return isExact || earliest > latestIfLast + Tolerance;
    }
}
