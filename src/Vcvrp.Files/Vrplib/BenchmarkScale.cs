using Vcvrp.Solver;

namespace Vcvrp.Files;

/// <summary>A benchmark file names no unit. This finds legs that are too long to count, or too short to be rounded.</summary>
internal static class BenchmarkScale
{
    private const double NoWay = RequestLimits.NoWayKilometres;

    private static string Limit => $"A leg of {NoWay:N0} or more means that there is no way.";

    public static void CheckLimit(BenchmarkNetwork network, FaultLog log)
    {
        if (network.Weights is { } weights)
        {
            CheckWeights(network, weights, log);
            return;
        }

        var points = network.Points!;
        RefuseCutOff(network, node => FromDepot(network, node) >= NoWay);
        double Extent(int axis) => points.Max(point => point[axis]) - points.Min(point => point[axis]);
        if (double.Hypot(Extent(0), Extent(1)) is var diagonal and >= NoWay)
        {
            log.Warn($"The nodes lie up to {diagonal:N0} apart. {Limit} If the coordinates are metres, divide them by 1,000.");
        }
    }

    /// <summary>For a rounding that the user did not ask for. Whole coordinates are taken to be made for it.</summary>
    public static void CheckRounding(double[][] points, int depot, Rounding rounding, FaultLog log)
    {
        double Leg(double[] point, Rounding by) => VrplibDistances.Between(points[depot], point, by);
        var error = points.Sum(point => Math.Abs(Leg(point, rounding) - Leg(point, Rounding.None)))
            / points.Sum(point => Leg(point, Rounding.None));
        if (error > 0.02 && !points.All(point => point.All(double.IsInteger)))
        {
            var how = rounding == Rounding.Dimacs ? "cut to one decimal" : "rounded to whole numbers";
            log.Warn($"Legs are {how}, as is usual for this kind of file, which puts those from the depot "
                + $"{error * 100:0}% out. Give --round none to keep three decimals. For degrees, use a site with lat and lon.");
        }
    }

    private static void CheckWeights(BenchmarkNetwork network, double[][] weights, FaultLog log)
    {
        var nodes = Enumerable.Range(0, weights.Length).ToList();
        var tooLong = nodes.Sum(from => nodes.Count(to => to != from && weights[from][to] >= NoWay));
        if (tooLong == 0)
        {
            return;
        }

        var reaches = Array.ConvertAll(
            network.Depots, depot => VrplibDistances.Shortest(weights.Length, depot, (from, to) => weights[from][to] < NoWay ? 0 : 1));
        RefuseCutOff(network, node => reaches.All(reach => reach[node] > 0));
        log.Warn($"{Limit} The file has {tooLong:N0} of them. If the weights are metres, divide them by 1,000.");
    }

    private static double FromDepot(BenchmarkNetwork network, int node) => network.Depots.Min(depot => network.Leg(depot, node));

    private static void RefuseCutOff(BenchmarkNetwork network, Func<int, bool> isCutOff)
    {
        if (Enumerable.Range(0, network.Count).Where(isCutOff).ToList() is [var first, ..] nodes)
        {
            throw new VrplibException(FaultCodes.LimitExceeded,
                $"The leg from the depot to node {first} is {FromDepot(network, first):N0}. {Limit} "
                + $"That cuts off {BenchmarkRequest.Nodes(nodes)}. If the file is in metres, divide its distances by 1,000.");
        }
    }
}
